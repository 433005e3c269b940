import type { Box } from "../box.js";
import type { Resume } from "../core/result.js";

export interface ColumnsPosition {
  /** Among the container's children: runs of column content, and spanners. */
  readonly index: number;
  readonly resume: Resume | undefined;
}

/** A spanner that has ended, but whose overflow goes on. */
export interface SpannerOverflow {
  readonly box: Box;
  readonly resume: Resume;
}

export class ColumnsResume {
  /** Undefined when only `overflow` is left. */
  readonly position: ColumnsPosition | undefined;
  readonly overflow: readonly SpannerOverflow[];

  constructor(position: ColumnsPosition | undefined, overflow: readonly SpannerOverflow[]) {
    this.position = position;
    this.overflow = overflow;
  }
}
