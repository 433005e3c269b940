import { domainToASCII } from "node:url";
import { type BackendRequest, type Cookie, invalidOption } from "@fulgur/api";
import type { Browser, BrowserContext } from "playwright-core";
import { reasonOf } from "../errors.js";

export const DEFAULT_VIEWPORT = { width: 1280, height: 900 };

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

/** A context shares no cookies, storage or cache with any other. */
export function createContext(browser: Browser, request: BackendRequest): Promise<BrowserContext> {
  const { viewport = DEFAULT_VIEWPORT, userAgent, bypassCsp } = request.options.chromium;
  return browser.newContext({
    viewport,
    userAgent,
    bypassCSP: bypassCsp,
    acceptDownloads: false,
    // One would answer requests before they are intercepted.
    serviceWorkers: "block",
    proxy: isFenced(request) ? fenceAround(request.allowedHosts) : undefined,
  });
}

/** A cookie with neither `url` nor `domain` is for the host of `pageUrl`. */
export async function addCookie(context: BrowserContext, cookie: Cookie, pageUrl: string): Promise<void> {
  const { domain = new URL(pageUrl).hostname, path = "/" } = cookie;
  try {
    await context.addCookies([cookie.url === undefined ? { ...cookie, domain, path } : cookie]);
  } catch (cause) {
    if (!context.browser()?.isConnected()) throw cause;
    throw invalidOption(`The cookie "${cookie.name}" cannot be set: ${reasonOf(cause)}.`);
  }
}
