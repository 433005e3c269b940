import { boolean, callable, choice, integer, listOf, number, object, oneOrMany, recordOf, text } from "../check.js";

export interface Cookie {
  name: string;
  value: string;
  url?: string;
  domain?: string;
  path?: string;
  /** Unix time in seconds. */
  expires?: number;
  httpOnly?: boolean;
  secure?: boolean;
  sameSite?: "Strict" | "Lax" | "None";
}

export type WaitCondition = { timeoutMs?: number } & (
  | { selector: string }
  | { expression: string }
  | { signal: true }
  | { networkIdle: true }
  | { delayMs: number }
);

export interface ChromiumOptions {
  executablePath?: string;
  args?: readonly string[];
  sandbox?: boolean;
  /** The DevTools WebSocket address of a running browser. */
  endpoint?: string;
  pool?: { minSize?: number; maxSize?: number; maxUsesPerBrowser?: number; leaseTimeoutMs?: number };
  cookies?: readonly Cookie[];
  /** Sent only to the page's own origin. */
  headers?: Readonly<Record<string, string>>;
  auth?: { username: string; password: string };
  userAgent?: string;
  viewport?: { width: number; height: number };
  localStorage?: Readonly<Record<string, string>>;
  /** JavaScript to run after `waitFor`, just before printing. It may use `await`. */
  script?: string;
  bypassCsp?: boolean;
  console?: (message: { type: string; text: string }) => void;
  waitFor?: WaitCondition | readonly WaitCondition[];
  lazyLoad?: { pages: number; delayMs?: number; timeoutMs?: number };
}

/** These say which browser to use when one is needed, so setting them does not ask for one. */
const LAUNCH_OPTIONS = new Set(["executablePath", "args", "sandbox", "endpoint", "pool"]);

/** The names of the set options that only a browser can honour. */
export function browserOnlyOptions(options: ChromiumOptions): string[] {
  return Object.entries(options)
    .filter(([name, value]) => value !== undefined && !LAUNCH_OPTIONS.has(name))
    .map(([name]) => `chromium.${name}`);
}

const milliseconds = number(0);

export const checkCookie = object<Cookie>(
  {
    name: text,
    value: text,
    url: text,
    domain: text,
    path: text,
    expires: number(-1),
    httpOnly: boolean,
    secure: boolean,
    sameSite: choice("Strict", "Lax", "None"),
  },
  ["name", "value"],
);

const CHECKS = {
  executablePath: text,
  args: listOf(text),
  sandbox: boolean,
  endpoint: text,
  pool: object({
    minSize: integer(0),
    maxSize: integer(1),
    maxUsesPerBrowser: integer(1),
    leaseTimeoutMs: milliseconds,
  }),
  cookies: listOf(checkCookie),
  headers: recordOf(text),
  auth: object({ username: text, password: text }, ["username", "password"]),
  userAgent: text,
  viewport: object({ width: integer(1), height: integer(1) }, ["width", "height"]),
  localStorage: recordOf(text),
  script: text,
  bypassCsp: boolean,
  console: callable,
  waitFor: oneOrMany(
    object({
      selector: text,
      expression: text,
      signal: choice(true),
      networkIdle: choice(true),
      delayMs: milliseconds,
      timeoutMs: milliseconds,
    }),
  ),
  lazyLoad: object({ pages: integer(1), delayMs: milliseconds, timeoutMs: milliseconds }, ["pages"]),
};

export const checkChromiumOptions = object<ChromiumOptions>(CHECKS);
export const CHROMIUM_OPTION_NAMES: readonly string[] = Object.keys(CHECKS);
