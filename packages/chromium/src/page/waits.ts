import { FulgurError, type WaitCondition } from "@fulgur/api";
import { FETCH_TIMEOUT_ADVICE, isPlaywrightTimeout, reasonOf } from "../errors.js";
import { awaitFontsAndImages } from "../in-page/content.js";
import { asTimeout, pause, within } from "../timing.js";
import { isInterruption, ScriptError } from "./scripting.js";
import type { Tab } from "./tab.js";

const DEFAULT_TIMEOUT_MS = 30_000;
const POLL_INTERVAL_MS = 25;
/** How long the network must be quiet to count as idle. */
const IDLE_MS = 500;

/** `hint` is asked for when time is up, and adds a sentence to the message. */
interface Wait {
  readonly subject: string;
  readonly timeoutMs: number;
  readonly hint?: () => string;
}

function timeoutError({ subject, timeoutMs, hint }: Wait): FulgurError {
  return new FulgurError("timeout", `Waited ${timeoutMs} ms in vain for ${subject}.${hint?.() ?? ""}`);
}

async function poll(tab: Tab, wait: Wait, isMet: () => boolean | Promise<boolean>): Promise<void> {
  let isOver = false;
  const repeat = async () => {
    while (!isOver && !tab.page.isClosed()) {
      tab.checkPage();
      try {
        if (await isMet()) return;
      } catch (error) {
        if (!isInterruption(error)) throw error;
      }
      await pause(POLL_INTERVAL_MS);
    }
  };
  try {
    await within(wait.timeoutMs, repeat(), () => timeoutError(wait));
  } finally {
    isOver = true;
  }
}

/** An element counts once it is in the document, since what is for print is often hidden on screen. */
export async function waitForSelector({ page }: Tab, selector: string, timeoutMs: number): Promise<void> {
  try {
    await page
      .locator(selector)
      .first()
      .waitFor({ state: "attached", timeout: asTimeout(timeoutMs) });
  } catch (error) {
    throw isPlaywrightTimeout(error)
      ? timeoutError({ subject: `the selector "${selector}"`, timeoutMs })
      : explainSelector(error, selector);
  }
}

export function explainSelector(error: unknown, selector: string): unknown {
  const isInvalid = /while parsing|not a valid selector|Unknown engine/.test(reasonOf(error));
  return isInvalid ? new FulgurError("invalid-option", `"${selector}" is not a valid selector.`) : error;
}

/** An expression may throw until the page has defined what it names. */
function waitForExpression(tab: Tab, expression: string, timeoutMs: number): Promise<void> {
  let thrown = "";
  const hint = () => thrown && ` It last threw ${thrown}`;
  return poll(tab, { subject: `the expression "${expression}"`, timeoutMs, hint }, async () => {
    try {
      const isMet = await tab.scripting.holds(expression);
      thrown = "";
      return isMet;
    } catch (error) {
      if (!(error instanceof ScriptError)) throw error;
      thrown = error.thrown;
      if (/^SyntaxError(?!.*JSON)/s.test(thrown))
        throw new FulgurError("invalid-option", `The expression "${expression}" has a ${thrown}`);
      return false;
    }
  });
}

export function waitFor(tab: Tab, condition: WaitCondition): Promise<void> {
  const { network, scripting } = tab;
  const { timeoutMs = DEFAULT_TIMEOUT_MS } = condition;
  // A field may be there and undefined, so `in` would not tell the kinds apart.
  const {
    selector,
    expression,
    signal,
    delayMs,
  }: Partial<Record<"selector" | "expression", string>> & { signal?: true; delayMs?: number; timeoutMs?: number } =
    condition;
  if (selector !== undefined) return waitForSelector(tab, selector, timeoutMs);
  if (expression !== undefined) return waitForExpression(tab, expression, timeoutMs);
  if (signal) {
    const subject = "the page's signal, a call of window.fulgurReady()";
    return poll(tab, { subject, timeoutMs }, () => scripting.holds("window.fulgurReady?.wasCalled"));
  }
  if (delayMs !== undefined) {
    if (delayMs <= (condition.timeoutMs ?? delayMs)) return pause(delayMs);
    return Promise.reject(timeoutError({ subject: `a delay of ${delayMs} ms`, timeoutMs }));
  }
  const wait = { subject: "the network to be idle", timeoutMs, hint: () => network.describePending() };
  return poll(tab, wait, () => network.quietMs >= IDLE_MS);
}

/** Waits for the load event, fonts and images of whichever document the page ends up at. */
export function settle(tab: Tab, timeoutMs: number): Promise<void> {
  const { page, network, scripting } = tab;
  const hint = () => network.describePending() + FETCH_TIMEOUT_ADVICE;
  return poll(tab, { subject: "the page's fonts and images", timeoutMs, hint }, async () => {
    await page.waitForLoadState("load", { timeout: 0 });
    const brokenImages = await scripting.call(awaitFontsAndImages, tab.loadsImages);
    // Layout may have asked for backgrounds, or a script for another page.
    if (network.isLoadingContent) return false;
    for (const url of brokenImages) network.reportBrokenImage(url);
    tab.checkPage();
    return true;
  });
}
