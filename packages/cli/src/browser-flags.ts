import { type ChromiumOptions, invalidOption, type WaitCondition } from "@fulgur/api";
import type { InputReader } from "@fulgur/engine";
import { type Command, InvalidArgumentError } from "commander";
import { collect, positiveNumber } from "./flag-values.js";

type Pair = [name: string, value: string];

export interface BrowserFlags {
  waitFor?: string[];
  waitForExpression?: string[];
  waitForSignal?: boolean;
  waitForNetworkIdle?: boolean;
  waitDelay?: number;
  waitTimeout?: number;
  lazyLoad?: number;
  lazyLoadDelay?: number;
  lazyLoadTimeout?: number;
  cookie?: string[];
  httpHeader?: string[];
  auth?: string;
  localStorage?: string[];
  userAgent?: string;
  viewport?: ChromiumOptions["viewport"];
  script?: string;
  bypassCsp?: boolean;
  verbose?: boolean;
  chromiumPath?: string;
  chromiumArg?: string[];
  chromiumEndpoint?: string;
  sandbox?: boolean;
}

function parseViewport(value: string): ChromiumOptions["viewport"] {
  const [, width, height] = /^(\d+)[x×](\d+)$/i.exec(value) ?? [];
  if (width) return { width: Number(width), height: Number(height) };
  throw new InvalidArgumentError("It must be a width and a height, such as 1280x900.");
}

function milliseconds(value: string): number {
  if (/^\d+$/.test(value)) return Number(value);
  throw new InvalidArgumentError("It must be a whole number of milliseconds.");
}

export function addBrowserFlags(command: Command): void {
  command
    .optionsGroup("In a browser (each of these picks the Chromium backend):")
    .option("--wait-for <selector>", "… wait until an element matches", collect)
    .option("--wait-for-expression <js>", "… wait until this is true", collect)
    .option("--wait-for-signal", "wait until the page calls window.fulgurReady()")
    .option("--wait-for-network-idle", "wait until no request has been under way for 500 ms")
    .option("--wait-delay <ms>", "wait this long, after the other waits", milliseconds)
    .option("--wait-timeout <ms>", "the longest that each wait may take (default: 30000)", milliseconds)
    .option("--lazy-load <pages>", "first scroll through this many paper heights", positiveNumber)
    .option("--lazy-load-delay <ms>", "the pause after each step (default: 200)", milliseconds)
    .option("--lazy-load-timeout <ms>", "when to stop scrolling (default: 30000)", milliseconds)
    .option("--script <file>", "JavaScript to run after the waits")
    .option("--cookie <name=value>", "… a cookie for the page's host", collect)
    .option("--http-header <name:value>", "… a header for the page's own origin", collect)
    .option("--auth <user:password>", "HTTP authentication for the page's own origin")
    .option("--local-storage <key=value>", "… an item in the page's localStorage", collect)
    .option("--user-agent <text>", "the User-Agent")
    .option("--viewport <WxH>", "the window's size (default: 1280x900)", parseViewport)
    .option("--bypass-csp", "ignore the page's Content-Security-Policy")
    .option("--verbose", "print the page's console messages")
    .optionsGroup("Which browser, when one is needed:")
    .option("--chromium-path <file>", "the program (default: FULGUR_CHROMIUM, then the usual places)")
    .option("--chromium-arg <flag>", "… a flag for it, besides those in CHROME_FLAGS", collect)
    .option("--chromium-endpoint <url>", "the DevTools address of a running browser, to use instead")
    .option("--no-sandbox", "turn its sandbox off, for trusted pages only");
}

/** The value is left out of the message, as it is often a secret. */
function split(flag: string, separator: string, value: string): Pair {
  const index = value.indexOf(separator);
  if (index <= 0) throw invalidOption(`${flag} needs a name, then "${separator}", then a value.`);
  return [value.slice(0, index), value.slice(index + 1)];
}

function toWaits(flags: BrowserFlags): WaitCondition[] | undefined {
  const { waitFor = [], waitForExpression = [], waitDelay: delayMs, waitTimeout: timeoutMs } = flags;
  const waits: WaitCondition[] = [
    ...waitFor.map((selector) => ({ selector, timeoutMs })),
    ...waitForExpression.map((expression) => ({ expression, timeoutMs })),
  ];
  if (flags.waitForSignal) waits.push({ signal: true, timeoutMs });
  if (flags.waitForNetworkIdle) waits.push({ networkIdle: true, timeoutMs });
  if (timeoutMs !== undefined && waits.length === 0) throw invalidOption("--wait-timeout needs a --wait-for flag.");
  if (delayMs !== undefined) waits.push({ delayMs });
  return waits.length > 0 ? waits : undefined;
}

function toLazyLoad({ lazyLoad: pages, lazyLoadDelay: delayMs, lazyLoadTimeout: timeoutMs }: BrowserFlags) {
  if (pages !== undefined) return { pages, delayMs, timeoutMs };
  if ((delayMs ?? timeoutMs) === undefined) return undefined;
  throw invalidOption("--lazy-load-delay and --lazy-load-timeout need --lazy-load.");
}

export function flagsToChromiumOptions(flags: BrowserFlags, inputs: InputReader): ChromiumOptions {
  const { userAgent, viewport, bypassCsp, sandbox, script } = flags;
  const auth = flags.auth === undefined ? undefined : split("--auth", ":", flags.auth);
  const headers = flags.httpHeader?.map((header) => split("--http-header", ":", header).map((part) => part.trim()));
  const items = flags.localStorage?.map((item) => split("--local-storage", "=", item));
  return {
    userAgent,
    viewport,
    bypassCsp,
    executablePath: flags.chromiumPath,
    args: flags.chromiumArg,
    endpoint: flags.chromiumEndpoint,
    // commander makes it true when --no-sandbox is absent, which would demand a sandbox even of root.
    sandbox: sandbox === false ? false : undefined,
    waitFor: toWaits(flags),
    lazyLoad: toLazyLoad(flags),
    script: script === undefined ? undefined : inputs.text(inputs.bytes(script, "the script"), script, "plain"),
    cookies: flags.cookie?.map((cookie) => split("--cookie", "=", cookie)).map(([name, value]) => ({ name, value })),
    headers: headers && Object.fromEntries(headers),
    auth: auth && { username: auth[0], password: auth[1] },
    localStorage: items && Object.fromEntries(items),
    console: flags.verbose ? ({ type, text }) => process.stderr.write(`page ${type}: ${text}\n`) : undefined,
  };
}
