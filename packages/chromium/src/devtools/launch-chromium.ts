import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { check, invalidOption } from "@fulgur/api";
import { BrowserProcess } from "../browser/browser-process.js";
import type { LaunchOptions } from "../browser/flags.js";
import { pause, supervise } from "../timing.js";

const POLL_INTERVAL_MS = 20;

export interface LaunchedChromium {
  readonly pid: number;
  /** On 127.0.0.1. */
  readonly port: number;
  /** For `connect` and `chromium.endpoint`. */
  readonly wsUrl: string;
  readonly userDataDir: string;
  /** Ends the browser and removes its profile, as the end of this process also does. */
  kill(): Promise<void>;
}

const checkLaunchOptions = check.object<LaunchOptions>({
  executablePath: check.text,
  args: check.listOf(check.text),
  sandbox: check.boolean,
});

/** Chromium writes the port that it chose, and its path, into its profile. */
async function readAddress(userDataDir: string, ended: AbortSignal): Promise<{ port: number; wsUrl: string }> {
  const file = join(userDataDir, "DevToolsActivePort");
  for (;;) {
    ended.throwIfAborted();
    const [port, path] = existsSync(file) ? readFileSync(file, "utf8").split(/\r?\n/) : [];
    if (path) return { port: Number(port), wsUrl: `ws://127.0.0.1:${port}${path}` };
    await pause(POLL_INTERVAL_MS);
  }
}

/** Starts a headless browser that listens for DevTools connections on a free loopback port. */
export function launchChromium(options: LaunchOptions = {}): Promise<LaunchedChromium> {
  return supervise(async (ended) => {
    const fault = check.findFault(checkLaunchOptions, options, "options");
    if (fault) throw invalidOption(fault);
    const browser = new BrowserProcess(options, ["--remote-debugging-port=0", "about:blank"]);
    const { pid, userDataDir } = browser;
    const address = await browser.started(readAddress(userDataDir, ended));
    return { pid, ...address, userDataDir, kill: () => browser.kill() };
  });
}
