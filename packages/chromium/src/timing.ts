// Nothing in this package keeps the process alive but `supervise`, so a script ends when its last call has.

import { setTimeout as sleep } from "node:timers/promises";
import { asDelay } from "@fulgur/api";
import { toFulgurError } from "./errors.js";

const CHECK_INTERVAL_MS = 25;

/** For Playwright, to which 0 means no limit. */
export const asTimeout = (milliseconds: number) => Math.max(1, asDelay(milliseconds));

export const pause = (milliseconds: number) => sleep(asTimeout(milliseconds), undefined, { ref: false });

/** Rejects with `createError()` if `work` has not settled in time. */
export function within<Result>(milliseconds: number, work: Promise<Result>, createError: () => Error): Promise<Result> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(createError()), asTimeout(milliseconds)).unref();
    work.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

/** Runs `work` until it ends or `checkpoint` throws. Either way its signal is then aborted, and errors are ours. */
export async function supervise<Result>(
  work: (ended: AbortSignal) => Promise<Result>,
  checkpoint?: () => void,
): Promise<Result> {
  const controller = new AbortController();
  let timer: NodeJS.Timeout | undefined;
  const interrupted = new Promise<never>((_resolve, reject) => {
    timer = setInterval(() => {
      try {
        checkpoint?.();
      } catch (error) {
        reject(error);
      }
    }, CHECK_INTERVAL_MS);
  });
  try {
    return await Promise.race([work(controller.signal), interrupted]);
  } catch (error) {
    throw toFulgurError(error);
  } finally {
    clearInterval(timer);
    controller.abort();
  }
}
