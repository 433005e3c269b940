import type { Job } from "@fulgur/api";
import type { ComputedStyle } from "@fulgur/style";
import type { Font } from "@fulgur/text";
import type { PageValues } from "../pages/page-values.js";
import type { BlankTally } from "./blank-tally.js";
import type { LayoutCache } from "./layout-cache.js";

/** What is the same for every box of a page. */
export interface LayoutContext {
  readonly job: Job;
  readonly isQuirks: boolean;
  /** Quirks or limited-quirks mode: both have the line height quirk. */
  readonly hasLineHeightQuirk: boolean;
  /** What fixed boxes, and absolute ones without a positioned ancestor, are placed in. */
  readonly viewport: { readonly width: number; readonly height: number };
  readonly values: PageValues;
  readonly cache: LayoutCache;
  /** The document's. */
  readonly blanks: BlankTally;
  fontOf(style: ComputedStyle): Font;
}
