import type { ChromiumOptions, Progress } from "@fulgur/api";
import { scrollBy } from "../in-page/content.js";
import { pause } from "../timing.js";
import type { Tab } from "./tab.js";

const STEPS_PER_PAGE = 2;
const MAX_STILL_STEPS = 10;
/** A feed may start to fetch a little after its end comes into view. */
const STILL_STEPS_AT_BOTTOM = 3;

export interface LazyLoad extends NonNullable<ChromiumOptions["lazyLoad"]> {
  /** In px. */
  readonly paperHeight: number;
  readonly onProgress: ((progress: Progress) => void) | undefined;
}

/** Scrolls down as a reader would, so that the page loads what it keeps for then, and returns to the top. */
export async function scrollThrough({ scripting, network }: Tab, settings: LazyLoad): Promise<void> {
  const { pages, paperHeight, onProgress, delayMs = 200, timeoutMs = 30_000 } = settings;
  const deadline = performance.now() + timeoutMs;
  const stride = Math.ceil(paperHeight / STEPS_PER_PAGE);
  let before = await scripting.call(scrollBy, 0);
  let stillSteps = 0;
  for (let step = 1; performance.now() < deadline; step++) {
    await scripting.call(scrollBy, stride);
    await pause(Math.min(delayMs, deadline - performance.now()));
    const now = await scripting.call(scrollBy, 0);
    const stepsLeft = Math.max(0, Math.ceil((pages * paperHeight - now.top) / stride));
    onProgress?.({ stage: "scroll", done: step, total: step + stepsLeft });

    stillSteps = now.top === before.top && now.height <= before.height ? stillSteps + 1 : 0;
    const hasStoppedGrowing = now.isAtBottom && stillSteps >= STILL_STEPS_AT_BOTTOM && network.quietMs > 0;
    before = now;
    if (stepsLeft === 0 || hasStoppedGrowing || stillSteps >= MAX_STILL_STEPS) break;
  }
  await scripting.call(scrollBy, -before.height);
  await pause(delayMs);
}
