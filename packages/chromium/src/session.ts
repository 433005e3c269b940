import {
  type BackendRequest,
  type Cookie,
  check,
  checkCookie,
  FulgurError,
  invalidOption,
  isWebUrl,
  type Options,
  type RenderResult,
  unsupportedOption,
  type Warning,
} from "@fulgur/api";
import type { CDPSession } from "playwright-core";
import { type BrowserHandle, browserOpener } from "./browser/open-browser.js";
import type { DevToolsObject } from "./devtools/connect.js";
import { isPlaywrightTimeout } from "./errors.js";
import { addCookie, contextSettings, openBlankPage } from "./page/context.js";
import { FontEncoder, type ListFaces } from "./page/fonts.js";
import { LOCAL_ORIGIN } from "./page/local-site.js";
import { type PageJob, preparePageJob } from "./page/page-job.js";
import { Tab } from "./page/tab.js";
import { explainSelector, waitForSelector } from "./page/waits.js";
import { print, restore } from "./print/print.js";
import { asTimeout, supervise } from "./timing.js";

/** One page in a browser of its own. Each call may take `limits.timeoutMs`. */
export interface Session {
  /** Resolves at the load event. A failure, or an HTTP status of 400 or more, is an error. */
  navigate(url: string): Promise<void>;
  /** Gives the last value of `js`, which may use `await`, as JSON would carry it. A promise is awaited. */
  evaluate<Result = unknown>(js: string): Promise<Result>;
  /** Clicks the first match, and waits for a page that this opens. False if there is no match. */
  click(selector: string): Promise<boolean>;
  /** Fails with the code `timeout` unless a match is in the document in time (default: 10 seconds). */
  waitForSelector(selector: string, timeoutMs?: number): Promise<void>;
  /** With neither `url` nor `domain`, it is for the current page's host, or else the next page's. */
  setCookie(cookie: Cookie): Promise<void>;
  /** The viewport, as PNG. */
  screenshot(): Promise<Uint8Array>;
  /** Prints the page as it is now. `options` lie over the session's. */
  pdf(options?: Options): Promise<RenderResult>;
  /** A raw DevTools command to the page. */
  send<Result = DevToolsObject>(method: string, params?: object): Promise<Result>;
  close(): Promise<void>;
}

/** What a session needs of the engine. */
export interface SessionHost {
  readonly listFaces: ListFaces;
  /** Starts the clock of one call, and gives its `Job.checkpoint`. */
  startCall(): () => void;
  /** Resolves the session's options, with `options` over them, for a page. `finish` gives the warnings or throws them. */
  prepare(url: string, options: Options): Promise<{ request: BackendRequest; finish(): Promise<Warning[]> }>;
}

const ELEMENT_TIMEOUT_MS = 10_000;
/** The others shape the browser or its context, which are made when the session opens. */
const OPTIONS_OF_A_PRINT = new Set(["waitFor", "lazyLoad", "script"]);
/** What references in the options resolve against while the page has no web address. */
const NO_SITE = `${LOCAL_ORIGIN}/`;

function checkPrintOptions({ chromium = {}, allowHosts }: Options): void {
  const given = Object.entries(chromium).filter(
    ([name, value]) => value !== undefined && !OPTIONS_OF_A_PRINT.has(name),
  );
  const [name] = [...given.map(([name]) => `chromium.${name}`), ...(allowHosts === undefined ? [] : ["allowHosts"])];
  if (name) throw unsupportedOption(name, "cannot change in a session. Give it to openSession");
}

interface SessionParts {
  readonly host: SessionHost;
  readonly fonts: FontEncoder;
  readonly handle: BrowserHandle;
  readonly tab: Tab;
  readonly job: PageJob;
}

class BrowserSession implements Session {
  readonly #parts: SessionParts;
  readonly #cookiesForNextPage: Cookie[] = [];
  /** Apart from the tab's own, so that the caller's commands cannot undo its interception. */
  #devTools: Promise<CDPSession> | undefined;
  #closing: Promise<void> | undefined;

  constructor(parts: SessionParts) {
    this.#parts = parts;
  }

  navigate(url: string): Promise<void> {
    return this.#call(async (tab) => {
      if (!URL.canParse(url) || !/^(?:https?|data|about):/i.test(url)) {
        throw new FulgurError("invalid-input", `"${url}" is not an http, https, data or about URL.`);
      }
      const { href } = new URL(url);
      for (const cookie of isWebUrl(href) ? this.#cookiesForNextPage.splice(0) : [])
        await addCookie(tab.page.context(), cookie, href);
      await tab.navigate(href, this.#parts.job);
    });
  }

  evaluate<Result>(js: string): Promise<Result> {
    return this.#call(({ scripting }) => scripting.evaluate(js) as Promise<Result>);
  }

  click(selector: string): Promise<boolean> {
    return this.#call(async ({ page }) => {
      const element = page.locator(selector).first();
      try {
        if ((await element.count()) === 0) return false;
        await element.click({ timeout: ELEMENT_TIMEOUT_MS });
        await page.waitForLoadState("load", { timeout: asTimeout(this.#parts.job.request.job.limits.fetchTimeoutMs) });
        return true;
      } catch (cause) {
        if (!isPlaywrightTimeout(cause)) throw explainSelector(cause, selector);
        const reason = "it is hidden, covered or disabled, or the page that it opens does not load";
        throw new FulgurError("timeout", `The click on "${selector}" did not finish: ${reason}.`, { cause });
      }
    });
  }

  waitForSelector(selector: string, timeoutMs = ELEMENT_TIMEOUT_MS): Promise<void> {
    return this.#call((tab) => waitForSelector(tab, selector, timeoutMs));
  }

  setCookie(cookie: Cookie): Promise<void> {
    return this.#call(async ({ page }) => {
      const fault = check.findFault(checkCookie, cookie, "cookie");
      if (fault) throw invalidOption(fault);
      if (cookie.url ?? cookie.domain ?? isWebUrl(page.url())) await addCookie(page.context(), cookie, page.url());
      else this.#cookiesForNextPage.push(cookie);
    });
  }

  screenshot(): Promise<Uint8Array> {
    return this.#call(({ page }) => page.screenshot({ type: "png", timeout: 0 }));
  }

  async pdf(options: Options = {}): Promise<RenderResult> {
    const { host, fonts, tab, job: base } = this.#parts;
    const { request, finish } = await host.prepare(isWebUrl(tab.page.url()) ? tab.page.url() : NO_SITE, options);
    checkPrintOptions(options);
    const job = await supervise(() => preparePageJob(request, fonts), request.job.checkpoint);
    const printAndRestore = async () => {
      try {
        return await print(tab, job);
      } finally {
        await restore(tab, base, job);
      }
    };
    const result = await this.#call(printAndRestore, request.job.checkpoint);
    return { ...result, warnings: await finish(), backend: "chromium" };
  }

  send<Result>(method: string, params: object = {}): Promise<Result> {
    return this.#call(async ({ page }) => {
      this.#devTools ??= page.context().newCDPSession(page);
      // Playwright's types know only the commands of its own day.
      const devTools = (await this.#devTools) as { send(method: string, params: object): Promise<unknown> };
      return (await devTools.send(method, params)) as Result;
    });
  }

  close(): Promise<void> {
    this.#closing ??= supervise(() => this.#parts.handle.close());
    return this.#closing;
  }

  #call<Result>(work: (tab: Tab) => Promise<Result>, checkpoint = this.#parts.host.startCall()): Promise<Result> {
    const { tab } = this.#parts;
    if (this.#closing) return Promise.reject(new FulgurError("browser", "The session is closed."));
    return supervise(() => tab.watch(() => work(tab)), checkpoint);
  }
}

export async function startSession(host: SessionHost): Promise<Session> {
  const { request } = await host.prepare(NO_SITE, {});
  const fonts = new FontEncoder(host.listFaces);
  return supervise(async (ended) => {
    const job = await preparePageJob(request, fonts);
    const handle = await browserOpener(request.options.chromium)();
    try {
      const tab = new Tab(await openBlankPage(handle.browser, contextSettings(request)), request);
      await tab.furnish(job);
      ended.throwIfAborted();
      return new BrowserSession({ host, fonts, handle, tab, job });
    } catch (error) {
      await handle.close();
      throw error;
    }
  }, request.job.checkpoint);
}
