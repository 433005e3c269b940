import { type ChromiumOptions, FulgurError, invalidOption } from "@fulgur/api";
import type { Browser } from "playwright-core";
import { asTimeout } from "../timing.js";
import type { BrowserHandle } from "./open-browser.js";

/** How long browsers beyond `minSize` are kept after the last render. */
const IDLE_TIMEOUT_MS = 30_000;

/** One browser, for one render at a time: a crash or a hang then harms no other. */
export interface Lease {
  readonly browser: Browser;
  /** Call once. The browser is used again only if `isSound` comes true. */
  release(isSound: Promise<boolean>): void;
}

interface Member {
  readonly handle: BrowserHandle;
  uses: number;
}

export class BrowserPool {
  readonly #open: () => Promise<BrowserHandle>;
  readonly #settings: Required<NonNullable<ChromiumOptions["pool"]>>;
  /** The latest last. Some are still starting or being checked; one that comes to nothing leaves its place free. */
  #idle: Promise<Member | undefined>[] = [];
  readonly #waiting = new Set<() => void>();
  /** What `close` has to wait for: leases, and browsers on their way out. */
  readonly #unfinished = new Set<Promise<void>>();
  #leased = 0;
  #isClosed = false;
  #idleTimer: NodeJS.Timeout | undefined;

  constructor(open: () => Promise<BrowserHandle>, given: ChromiumOptions["pool"] = {}) {
    const { minSize = 1, maxSize = Math.max(5, minSize), maxUsesPerBrowser = 100, leaseTimeoutMs = 30_000 } = given;
    if (minSize > maxSize) throw invalidOption(`chromium.pool.minSize (${minSize}) is above maxSize (${maxSize}).`);
    this.#open = open;
    this.#settings = { minSize, maxSize, maxUsesPerBrowser, leaseTimeoutMs };
  }

  /** Waits its turn, unless `signal` aborts first. The time that a browser takes to start is not waiting. */
  async lease(signal: AbortSignal): Promise<Lease> {
    await this.#takePlace(signal);
    let finish = () => {};
    this.#track(new Promise((resolve) => (finish = resolve)));
    const giveBack = (member: Promise<Member | undefined> | undefined) => {
      if (member) this.#idle.push(member);
      this.#leavePlace();
      finish();
    };
    try {
      const member = await this.#takeMember();
      member.uses++;
      this.#warmUp();
      return { browser: member.handle.browser, release: (isSound) => giveBack(this.#recycle(member, isSound)) };
    } catch (error) {
      giveBack(undefined);
      throw error;
    }
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    do {
      this.#shrinkTo(0);
      await Promise.all(this.#unfinished);
    } while (this.#idle.length > 0 || this.#unfinished.size > 0);
    clearTimeout(this.#idleTimer);
  }

  async #takePlace(signal: AbortSignal): Promise<void> {
    const { maxSize, leaseTimeoutMs } = this.#settings;
    if (this.#leased < maxSize) {
      this.#leased++;
      return;
    }
    await new Promise<void>((resolve, reject) => {
      const leaveQueue = (error?: unknown) => {
        clearTimeout(timer);
        this.#waiting.delete(leaveQueue);
        if (error) reject(error);
        else resolve();
      };
      const message =
        `No browser came free in ${leaseTimeoutMs} ms: all ${maxSize} of the pool are busy. ` +
        "Raise chromium.pool.maxSize or chromium.pool.leaseTimeoutMs, or render fewer documents at once.";
      const timer = setTimeout(() => leaveQueue(new FulgurError("timeout", message)), asTimeout(leaseTimeoutMs));
      signal.addEventListener("abort", () => leaveQueue(signal.reason));
      this.#waiting.add(leaveQueue);
    });
  }

  /** The place goes straight to the render that has waited longest, so that no newcomer overtakes it. */
  #leavePlace(): void {
    const [next] = this.#waiting;
    if (next) next();
    else this.#leased--;
    clearTimeout(this.#idleTimer);
    this.#idleTimer = setTimeout(() => this.#shrinkTo(this.#settings.minSize), IDLE_TIMEOUT_MS).unref();
  }

  async #takeMember(): Promise<Member> {
    const member = await this.#idle.pop();
    if (member?.handle.browser.isConnected()) return member;
    await member?.handle.close();
    return this.#start();
  }

  async #start(): Promise<Member> {
    return { handle: await this.#open(), uses: 0 };
  }

  /** A failure here is not reported: the render that needs the browser tries again, and learns of it. */
  async #startSpare(): Promise<Member | undefined> {
    return this.#isClosed ? undefined : this.#start().catch(() => undefined);
  }

  #warmUp(): void {
    while (this.#leased + this.#idle.length < this.#settings.minSize) this.#idle.unshift(this.#startSpare());
  }

  async #recycle(member: Member, isSound: Promise<boolean>): Promise<Member | undefined> {
    const { minSize, maxUsesPerBrowser } = this.#settings;
    if ((await isSound) && member.uses < maxUsesPerBrowser) return member;
    await member.handle.close();
    return minSize > 0 ? this.#startSpare() : undefined;
  }

  #shrinkTo(size: number): void {
    const surplus = this.#idle.splice(0, Math.max(0, this.#leased + this.#idle.length - size));
    for (const member of surplus) this.#track(member.then((each) => each?.handle.close()));
  }

  #track(work: Promise<void>): void {
    const tracked = work.finally(() => this.#unfinished.delete(tracked));
    this.#unfinished.add(tracked);
  }
}
