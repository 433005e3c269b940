import { domainToASCII } from "node:url";
import { type BackendRequest, type Cookie, FulgurError } from "@fulgur/api";
import type { Browser, BrowserContext, CDPSession, Page } from "playwright-core";
import { reasonOf } from "../errors.js";
import { within } from "../timing.js";
import { LOCAL_ORIGIN } from "./local-site.js";

export const DEFAULT_VIEWPORT = { width: 1280, height: 900 };

const OPEN_TIMEOUT_MS = 30_000;
/** No socket can listen on port 0. */
const DEAD_PROXY = "http://127.0.0.1:0";

export const isFenced = ({ allowedHosts }: BackendRequest) => !allowedHosts.some((host) => host.trim() === "*");

/**
 * Every request goes to a dead proxy, but for the allowed hosts. Unlike interception, that also holds for WebSockets,
 * workers, pop-ups and prefetches. https://chromium.googlesource.com/chromium/src/+/HEAD/net/docs/proxy.md
 */
function fenceAround(allowedHosts: readonly string[]) {
  const rules = allowedHosts.map((host) =>
    host.trim().replace(/^(\*\.)?([^:[]+)/, (_all, wildcard = "", name) => wildcard + domainToASCII(name)),
  );
  // The first rule takes back the exception that Chromium makes for loopback and link-local addresses.
  return { server: DEAD_PROXY, bypass: ["<-loopback>", ...rules.filter((rule) => !/[,;]/.test(rule))].join() };
}

/** All that is fixed once a context exists. */
export function contextSettings(request: BackendRequest) {
  const { viewport = DEFAULT_VIEWPORT, userAgent, bypassCsp } = request.options.chromium;
  const proxy = isFenced(request) ? fenceAround(request.allowedHosts) : undefined;
  const isLocalWithHosts = "html" in request.document && request.allowedHosts.length > 0;
  return { viewport, userAgent, bypassCSP: bypassCsp, proxy, isLocalWithHosts };
}

export type ContextSettings = ReturnType<typeof contextSettings>;

export interface BlankPage {
  readonly page: Page;
  readonly devTools: CDPSession;
}

/** Opens it in a new context, which shares no cookies, storage or cache with any other. */
export function openBlankPage(
  browser: Browser,
  { isLocalWithHosts, ...settings }: ContextSettings,
): Promise<BlankPage> {
  const open = async () => {
    // A service worker would answer requests before they are intercepted.
    const context = await browser.newContext({ ...settings, acceptDownloads: false, serviceWorkers: "block" });
    // Chromium would keep a local document from private addresses, where `allowHosts` is to decide. Older ones never do.
    if (isLocalWithHosts)
      await context.grantPermissions(["local-network-access"], { origin: LOCAL_ORIGIN }).catch(() => undefined);
    const page = await context.newPage();
    return { page, devTools: await context.newCDPSession(page) };
  };
  const message = `Chromium has hung: it opened no page in ${OPEN_TIMEOUT_MS / 1000} seconds.`;
  return within(OPEN_TIMEOUT_MS, open(), () => new FulgurError("browser", message));
}

/** A cookie with neither `url` nor `domain` is for the host of `pageUrl`. */
export async function addCookie(context: BrowserContext, cookie: Cookie, pageUrl: string): Promise<void> {
  const { domain = new URL(pageUrl).hostname, path = "/" } = cookie;
  try {
    await context.addCookies([cookie.url === undefined ? { ...cookie, domain, path } : cookie]);
  } catch (cause) {
    if (!context.browser()?.isConnected()) throw cause;
    throw new FulgurError("invalid-option", `The cookie "${cookie.name}" cannot be set: ${reasonOf(cause)}.`);
  }
}
