import { type ChildProcess, spawn, spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { Socket } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { FulgurError } from "@fulgur/api";
import { onExit } from "signal-exit";
import { pipeTransport, type Transport } from "../devtools/transport.js";
import { within } from "../timing.js";
import { findExecutable } from "./find-executable.js";
import { type LaunchOptions, launchFlags } from "./flags.js";

const START_TIMEOUT_MS = 60_000;
const KEPT_LOG_LENGTH = 2000;
const REMOVAL_ATTEMPTS = 20;
const REMOVAL_PAUSE_MS = 10;
const IS_WINDOWS = process.platform === "win32";

function unreference(child: ChildProcess): void {
  child.unref();
  for (const stream of child.stdio) if (stream instanceof Socket) stream.unref().on("error", () => stream.destroy());
}

/** With all that it started: a package's `chromium` is often a script around the real program. */
function killTree(pid: number): void {
  try {
    if (IS_WINDOWS) spawnSync("taskkill", ["/pid", String(pid), "/t", "/f"], { windowsHide: true });
    else process.kill(-pid, "SIGKILL");
  } catch {
    // It has ended already.
  }
}

/** Synchronous, for the end of the process. A killed browser may still add a file or hold one for a moment. */
function removeProfile(path: string): void {
  for (let attempt = 0; attempt < REMOVAL_ATTEMPTS && existsSync(path); attempt++) {
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, REMOVAL_PAUSE_MS);
    try {
      rmSync(path, { recursive: true, force: true });
    } catch {
      // Even the last failure must not spoil a finished render.
    }
  }
}

/** Cleans up when this process or thread ends without running its handlers, as after SIGKILL: its input then closes. */
function startWatchdog(pid: number, profile: string): ChildProcess | undefined {
  if (IS_WINDOWS) return undefined;
  const script = 'read -r _; kill -9 "-$1"; rm -rf "$2" || { sleep 1; rm -rf "$2"; }';
  const watchdog = spawn("/bin/sh", ["-c", script, "fulgur-watchdog", String(pid), profile], {
    detached: true,
    stdio: ["pipe", "ignore", "ignore"],
  });
  unreference(watchdog);
  // An image without a shell does without it.
  return watchdog.on("error", () => undefined);
}

/** A running Chromium and its temporary profile. Neither outlives this process, nor keeps it alive. */
export class BrowserProcess {
  readonly userDataDir: string;
  readonly transport: Transport;
  readonly #child: ChildProcess;
  readonly #watchdog: ChildProcess | undefined;
  readonly #exited: Promise<string>;
  #isKilled = false;
  #log = "";

  constructor(options: LaunchOptions, extraFlags: readonly string[]) {
    const executable = findExecutable(options.executablePath);
    const flags = launchFlags(options);
    this.userDataDir = mkdtempSync(join(tmpdir(), "fulgur-"));
    this.#child = spawn(executable, [`--user-data-dir=${this.userDataDir}`, ...flags, ...extraFlags], {
      detached: !IS_WINDOWS,
      windowsHide: true,
      // Its own temporary files then go with the profile.
      env: { ...process.env, TMPDIR: this.userDataDir },
      stdio: ["ignore", "ignore", "pipe", "pipe", "pipe"],
    });
    // A handler that removed itself while it ran would make the next one be skipped.
    const forgetExitHandler = onExit(() => this.#destroy());
    this.#exited = new Promise<string>((resolve) => {
      this.#child.on("error", ({ message }) => resolve(message));
      this.#child.on("exit", (code, signal) => resolve(`${executable} ended with ${signal ?? `status ${code}`}`));
    }).finally(() => {
      this.#destroy();
      forgetExitHandler();
      this.#watchdog?.kill("SIGKILL");
    });
    this.#child.stderr?.setEncoding("utf8").on("data", (text: string) => {
      this.#log = (this.#log + text).slice(-KEPT_LOG_LENGTH);
    });
    unreference(this.#child);
    this.#watchdog = this.pid === 0 ? undefined : startWatchdog(this.pid, this.userDataDir);
    const [, , , input, output] = this.#child.stdio;
    if (!(input instanceof Socket && output instanceof Socket)) throw this.#startError("no pipe could be opened");
    this.transport = pipeTransport(input, output);
  }

  /** 0 if it could not be started. */
  get pid(): number {
    return this.#child.pid ?? 0;
  }

  /** Waits for `ready`, the first sign of life. If that does not come, the browser is killed and its log reported. */
  async started<Result>(ready: Promise<Result>): Promise<Result> {
    const ended = this.#exited.then((reason) => Promise.reject(new Error(reason)));
    try {
      const silence = () => new Error(`it did not answer in ${START_TIMEOUT_MS / 1000} seconds`);
      // A closed pipe says less than the exit that follows it.
      return await within(START_TIMEOUT_MS, Promise.race([ready.catch(() => ended), ended]), silence);
    } catch (error) {
      await this.kill();
      throw this.#startError(error instanceof Error ? error.message : String(error));
    }
  }

  /** The profile is thrown away, so a graceful exit has nothing to save. */
  async kill(): Promise<void> {
    this.#destroy();
    this.#child.ref();
    await this.#exited;
    removeProfile(this.userDataDir);
  }

  #destroy(): void {
    if (this.#isKilled) return;
    this.#isKilled = true;
    if (this.pid !== 0) killTree(this.pid);
    removeProfile(this.userDataDir);
  }

  #startError(reason: string): FulgurError {
    const advice = /sandbox/i.test(this.#log)
      ? " Its sandbox does not work here. If the pages are trusted, set chromium.sandbox to false (--no-sandbox)."
      : "";
    return new FulgurError("browser", `Chromium did not start: ${reason}.${advice}\n${this.#log}`.trim());
  }
}
