import type { Browser } from "playwright-core";
import { type BlankPage, type ContextSettings, openBlankPage } from "./context.js";

interface Spare {
  readonly settings: string;
  /** Undefined if none was opened, or that failed. */
  readonly page: Promise<BlankPage | undefined> | undefined;
}

const discard = (spare: BlankPage | undefined) =>
  spare?.page
    .context()
    .close()
    .catch(() => undefined);

/**
 * Starting a page's process is much of a short render. So once a browser has had two alike in a row, the page for a
 * third is opened while the second prints. It has a new context like any other, and ends with its browser.
 */
export class SparePages {
  readonly #spares = new WeakMap<Browser, Spare>();
  readonly #lost = new WeakSet<BlankPage>();

  async take(browser: Browser, given: ContextSettings): Promise<BlankPage> {
    const settings = JSON.stringify(given);
    const last = this.#spares.get(browser);
    const isAlike = last?.settings === settings;
    if (!isAlike) void last?.page?.then(discard);
    const spare = isAlike ? await last.page : undefined;
    const page = spare && !this.#lost.has(spare) ? spare : await openBlankPage(browser, given);
    this.#spares.set(browser, { settings, page: isAlike ? this.#open(browser, given) : undefined });
    return page;
  }

  async #open(browser: Browser, settings: ContextSettings): Promise<BlankPage | undefined> {
    const spare = await openBlankPage(browser, settings).catch(() => undefined);
    // The system may end an idle process when memory runs short.
    spare?.page.on("crash", () => {
      this.#lost.add(spare);
      void discard(spare);
    });
    return spare;
  }
}
