import type { Backend, BackendRequest, BackendResult, ChromiumOptions } from "@fulgur/api";
import { browserOpener } from "./browser/open-browser.js";
import { BrowserPool, type Lease } from "./browser/pool.js";
import { type BlankPage, contextSettings, openBlankPage } from "./page/context.js";
import { FontEncoder, type ListFaces } from "./page/fonts.js";
import { pageUrlOf } from "./page/local-site.js";
import { type PageJob, preparePageJob } from "./page/page-job.js";
import { SparePages } from "./page/spare-pages.js";
import { Tab } from "./page/tab.js";
import { print } from "./print/print.js";
import { supervise, within } from "./timing.js";

/** A browser that takes longer than this to close a page is taken to have hung. */
const CLOSE_TIMEOUT_MS = 3000;

function closePage(opening: Promise<BlankPage>): Promise<boolean> {
  const closing = opening.then(({ page }) => page.context().close());
  return within(CLOSE_TIMEOUT_MS, closing, () => new Error("Chromium has hung")).then(
    () => true,
    () => false,
  );
}

async function loadAndPrint(tab: Tab, job: PageJob): Promise<BackendResult> {
  const { onProgress } = job.request.options;
  onProgress?.({ stage: "load", done: 0, total: 1 });
  await tab.furnish(job);
  await tab.navigate(pageUrlOf(job.request), job);
  onProgress?.({ stage: "load", done: 1, total: 1 });
  return print(tab, job);
}

/** Prints with warm browsers, each render in a new context. */
export class ChromiumBackend implements Backend {
  readonly #fonts: FontEncoder;
  readonly #sparePages = new SparePages();
  /** One for each way of starting a browser that renders have asked for. */
  readonly #pools = new Map<string, BrowserPool>();

  constructor(listFaces: ListFaces) {
    this.#fonts = new FontEncoder(listFaces);
  }

  render(request: BackendRequest): Promise<BackendResult> {
    return supervise(async (ended) => {
      const job = await preparePageJob(request, this.#fonts);
      ended.throwIfAborted();
      return this.#renderWith(await this.#poolFor(request.options.chromium).lease(ended), job, ended);
    }, request.job.checkpoint);
  }

  async close(): Promise<void> {
    const pools = [...this.#pools.values()];
    this.#pools.clear();
    await supervise(() => Promise.all(pools.map((pool) => pool.close())));
  }

  /** The lease ends with the render, even if that is cut short while the page is still busy. */
  async #renderWith({ browser, release }: Lease, job: PageJob, ended: AbortSignal): Promise<BackendResult> {
    if (ended.aborted) release(Promise.resolve(true));
    ended.throwIfAborted();
    const { request } = job;
    const settings = contextSettings(request);
    // A browser at an endpoint is not ours to leave pages in.
    const isOurs = request.options.chromium.endpoint === undefined;
    const opening = isOurs ? this.#sparePages.take(browser, settings) : openBlankPage(browser, settings);
    let hasPrinted = false;
    ended.addEventListener("abort", () => {
      const closed = closePage(opening);
      // A browser that has just printed is sound, so the next render need not wait for this page to close.
      release(hasPrinted ? Promise.resolve(true) : closed);
    });
    const tab = new Tab(await opening, request);
    const result = await tab.watch(() => loadAndPrint(tab, job));
    hasPrinted = true;
    return result;
  }

  #poolFor(options: ChromiumOptions): BrowserPool {
    const { executablePath, args, sandbox, endpoint, pool: sizes } = options;
    const key = JSON.stringify([executablePath, args, sandbox, endpoint, sizes]);
    const pool = this.#pools.get(key) ?? new BrowserPool(browserOpener(options), sizes);
    this.#pools.set(key, pool);
    return pool;
  }
}
