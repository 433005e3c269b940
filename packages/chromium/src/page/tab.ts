import { type BackendRequest, FulgurError, isWebUrl } from "@fulgur/api";
import type { CDPSession, Page } from "playwright-core";
import { loadsImages } from "../browser/flags.js";
import { FETCH_TIMEOUT_ADVICE, isPlaywrightTimeout, reasonOf, showUrl } from "../errors.js";
import {
  defineReadySignal,
  type EncodedFont,
  fillLocalStorage,
  installFonts,
  installStyleSheets,
} from "../in-page/install.js";
import { asTimeout } from "../timing.js";
import { addCookie, type BlankPage, isFenced } from "./context.js";
import { Interceptor } from "./interceptor.js";
import { isLocalUrl } from "./local-site.js";
import { NetworkLog } from "./network-log.js";
import type { PageJob } from "./page-job.js";
import { Scripting } from "./scripting.js";

/** One page, in a browser context of its own. */
export class Tab {
  readonly page: Page;
  readonly devTools: CDPSession;
  readonly scripting: Scripting;
  readonly network: NetworkLog;
  readonly loadsImages: boolean;
  /** Those that each new document gets. */
  fonts: readonly EncodedFont[] = [];
  readonly #watchers = new Set<(error: unknown) => void>();
  #failure: unknown;
  #hasVisitedSite = false;

  constructor({ page, devTools }: BlankPage, request: BackendRequest) {
    this.page = page;
    this.devTools = devTools;
    this.scripting = new Scripting(devTools);
    this.network = new NetworkLog(page, isFenced(request));
    this.loadsImages = loadsImages(request.options.chromium);
    const crash = (message: string) => () => this.#fail(new FulgurError("browser", message));
    page.on("crash", crash("The page crashed in Chromium, most likely for lack of memory."));
    page.on("close", crash("Chromium ended, or the page was closed, before the work was done."));
    const listener = request.options.chromium.console;
    if (!listener) return;
    const log = (type: string, text: string) => {
      try {
        listener({ type, text });
      } catch (error) {
        this.#fail(error);
      }
    };
    page.on("console", (message) => log(message.type(), message.text()));
    page.on("pageerror", (error) => log("error", `Uncaught ${error.name}: ${error.message}`));
  }

  /** Fails as soon as the page or its browser does, which some DevTools commands would wait out for ever. */
  async watch<Result>(work: () => Promise<Result>): Promise<Result> {
    if (this.#failure) throw this.#failure;
    let watcher = (_error: unknown) => {};
    const failed = new Promise<never>((_resolve, reject) => {
      watcher = reject;
    });
    this.#watchers.add(watcher);
    try {
      return await Promise.race([work(), failed]);
    } catch (error) {
      throw this.#failure ?? error;
    } finally {
      this.#watchers.delete(watcher);
    }
  }

  /** Resolves at the page's load event. The first site that a tab visits is its own, and gets the caller's credentials. */
  async navigate(url: string, job: PageJob): Promise<void> {
    const isFirstVisit = !this.#hasVisitedSite && isWebUrl(url);
    this.#hasVisitedSite ||= isFirstVisit;
    const { localStorage: items } = job.request.options.chromium;
    if (isFirstVisit) await this.#settleIn(url, job.request);
    const origin = new URL(url).origin;
    const stopFilling =
      isFirstVisit && items && (await this.scripting.callOnEachDocument("ours", fillLocalStorage, { origin, items }));
    // A local document takes as long as its size needs, within the render's own limit.
    const { fetchTimeoutMs } = job.request.job.limits;
    await this.#goTo(url, isLocalUrl(url) ? Number.POSITIVE_INFINITY : fetchTimeoutMs);
    if (stopFilling) await stopFilling();
  }

  /** Gives every later document the job's fonts and style sheets, before its first script runs. */
  async furnish({ fonts, styleSheets }: PageJob): Promise<void> {
    const { scripting } = this;
    this.fonts = fonts;
    await Promise.all([
      this.devTools.send("Page.enable"),
      scripting.mainFrameId(),
      scripting.callOnEachDocument("page", defineReadySignal, undefined),
      fonts.length > 0 && scripting.callOnEachDocument("ours", installFonts, fonts),
      styleSheets.length > 0 && scripting.callOnEachDocument("ours", installStyleSheets, styleSheets),
    ]);
  }

  /** Throws if the page has gone on to an address that failed. */
  checkPage(): void {
    if (this.network.pageFault) throw this.network.pageFault;
  }

  async #settleIn(url: string, request: BackendRequest): Promise<void> {
    const { cookies = [] } = request.options.chromium;
    await Interceptor.start(this.devTools, {
      request,
      ownOrigin: new URL(url).origin,
      pageUrl: () => (this.page.url() === "about:blank" ? url : this.page.url()),
      onError: (error) => this.#fail(error),
    });
    for (const cookie of cookies) await addCookie(this.page.context(), cookie, url);
  }

  async #goTo(url: string, timeoutMs: number): Promise<void> {
    this.network.startOver();
    try {
      await this.page.goto(url, { timeout: asTimeout(timeoutMs) });
    } catch (cause) {
      this.checkPage();
      if (isPlaywrightTimeout(cause)) {
        const advice = this.network.describePending() + FETCH_TIMEOUT_ADVICE;
        throw new FulgurError("timeout", `The page ${showUrl(url)} did not load in ${timeoutMs} ms.${advice}`, {
          cause,
        });
      }
      const [reason] = /net::\w+|Download is starting/.exec(reasonOf(cause)) ?? [];
      if (!reason || this.page.isClosed() || !this.page.context().browser()?.isConnected()) throw cause;
      throw new FulgurError("navigation", `The page ${showUrl(url)} could not be opened: ${reason}.`, { cause });
    }
    this.checkPage();
  }

  #fail(error: unknown): void {
    this.#failure ??= error;
    for (const watcher of this.#watchers) watcher(this.#failure);
  }
}
