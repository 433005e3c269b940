import type { Box } from "../box.js";
import type { Resume } from "../core/result.js";

/** A float, or the overflow of a block, that goes on beside the flow. A float without `resume` has not started. */
export interface ParallelFlow {
  readonly box: Box;
  readonly resume: Resume | undefined;
}

/** Where the flow of a block's children or lines goes on. */
export type FlowPosition =
  | { readonly kind: "inside-child"; readonly index: number; readonly resume: Resume }
  /** Margins are dropped after a break, unless it is forced. */
  | { readonly kind: "before-child"; readonly index: number; readonly keepsMargin: boolean }
  | {
      readonly kind: "line";
      /** Undefined for the first line. */
      readonly start: object | undefined;
      /** Floats in that line that an earlier fragment has dealt with. */
      readonly placedFloats: ReadonlySet<Box> | undefined;
      /** The `<br>` before it, if that clears floats that go on. */
      readonly clearing: Box | undefined;
    }
  /** Only the clearance of a last `<br>` is left. */
  | { readonly kind: "after-lines"; readonly clearing: Box };

export class BlockResume {
  readonly parallel: readonly ParallelFlow[];
  /** Undefined when the flow has ended. */
  readonly position: FlowPosition | undefined;

  constructor(parallel: readonly ParallelFlow[], position: FlowPosition | undefined) {
    this.parallel = parallel;
    this.position = position;
  }
}
