// Which inputs go to Chromium, and what their flags are there.
import { unescape as percentDecode } from "node:querystring";
import type { ChromiumOptions, Cookie, WaitCondition } from "@fulgur/api";
import type { FlagName } from "./flags.js";
import type { Input } from "./inputs.js";
import type { Log } from "./log.js";
import { type Settings, wrongValue } from "./settings.js";

const DEFAULT_DELAY_MS = 200;
/** wkhtmltopdf would wait for ever. */
const STATUS_TIMEOUT_MS = 120_000;
const SCRIPT_FLAGS: readonly FlagName[] = ["javascript-delay", "window-status", "run-script"];
const SERVER_FLAGS: readonly FlagName[] = ["custom-header", "username", "password"];

/** wkhtmltopdf goes on when a script throws. */
const runOnce = (script: string) =>
  `try { (0, eval)(${JSON.stringify(script)}) } catch (error) { console.error(String(error)) } true`;

/** Scripts come before the waits, as one often sets the status that is waited for. */
function waitsOf(settings: Settings): WaitCondition[] {
  const status = settings.text("window-status");
  const delayMs = settings.number("javascript-delay", 0) ?? DEFAULT_DELAY_MS;
  const waits: WaitCondition[] = settings.all("run-script").map(([script]) => ({ expression: runOnce(script) }));
  if (status) waits.push({ expression: `window.status === ${JSON.stringify(status)}`, timeoutMs: STATUS_TIMEOUT_MS });
  return [...waits, { delayMs }];
}

function cookiesIn(header: string): Cookie[] {
  return [...header.matchAll(/([^=;\s]+)=([^;]*)/g)].map(([, name, value]) => ({ name, value }));
}

/** Chromium has settings of its own for two of the headers. */
function requestOptionsOf(settings: Settings, hasServer: boolean): ChromiumOptions {
  const headers = new Map(settings.all("custom-header").map(([name, value]) => [name.toLowerCase(), value]));
  const { cookie = "", "user-agent": userAgent, ...others } = Object.fromEntries(headers);
  const cookies = settings.all("cookie").map(([name, value]) => ({ name, value: percentDecode(value) }));
  const [username, password = ""] = [settings.text("username"), settings.text("password")];
  return {
    userAgent,
    cookies: [...cookiesIn(cookie), ...cookies],
    headers: hasServer && Object.keys(others).length > 0 ? others : undefined,
    auth: hasServer && username ? { username, password } : undefined,
  };
}

function viewportOf(settings: Settings): ChromiumOptions["viewport"] {
  const text = settings.text("viewport-size");
  if (text === undefined) return undefined;
  const [, width, height = width] = /^([1-9]\d*)(?:x([1-9]\d*))?$/i.exec(text) ?? [];
  if (!width) throw wrongValue("viewport-size", text, "a width and a height, such as 1280x1024");
  return { width: Number(width), height: Number(height) };
}

/** Undefined if the input is printed natively. */
export function browserOptionsOf({ source, hasScripts }: Input, settings: Settings, log: Log) {
  const isUrl = "url" in source;
  const runsScripts = !settings.prefers("disable-javascript", "enable-javascript");
  const wantsScripts = hasScripts || SCRIPT_FLAGS.some((flag) => settings.has(flag));
  for (const flag of isUrl ? [] : SERVER_FLAGS.filter((each) => settings.has(each))) {
    log.lacks(`--${flag} is ignored for an input that is not a URL, and is not sent for its images and style sheets.`);
  }
  if (!isUrl && !settings.has("cookie") && !(runsScripts && wantsScripts)) {
    if (settings.has("viewport-size")) log.lacks("--viewport-size is ignored: the page is laid out for the paper.");
    return undefined;
  }
  const switchedOff = [
    ...(runsScripts ? [] : ["scriptEnabled=false"]),
    ...(settings.prefers("no-images", "images") ? ["imagesEnabled=false"] : []),
  ];
  const isDebugged = settings.prefers("debug-javascript", "no-debug-javascript");
  return {
    ...requestOptionsOf(settings, isUrl),
    args: switchedOff.length > 0 ? [`--blink-settings=${switchedOff}`] : undefined,
    waitFor: runsScripts ? waitsOf(settings) : undefined,
    viewport: viewportOf(settings),
    console: isDebugged ? ({ text }) => log.warn(text) : undefined,
  } satisfies ChromiumOptions;
}
