import type { Limits } from "./limits.js";
import type { ResourceLoader } from "./resources.js";
import type { Warn } from "./warnings.js";

/** What every stage of one render is handed. */
export interface Job {
  readonly loader: ResourceLoader;
  readonly limits: Required<Limits>;
  readonly warn: Warn;
  /** Throws once the render has timed out or been aborted. Cheap: call it in any loop that input can make long. */
  checkpoint(): void;
  /** Lets timers and I/O run if they have waited long, since only they can fire an abort signal. Then a checkpoint. */
  pause(): Promise<void>;
}
