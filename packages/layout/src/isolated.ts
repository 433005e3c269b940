import type { Element } from "@fulgur/style";
import { BlankTally } from "./core/blank-tally.js";
import { layoutBox } from "./core/layout-box.js";
import { LayoutCache } from "./core/layout-cache.js";
import { Space } from "./core/space.js";
import type { BoxFragment } from "./fragment.js";
import { buildDetached } from "./tree/build.js";
import { type TreeEnvironment, TreeState } from "./tree/state.js";

/**
 * Lays out the children of an element in a box of their own that is on no page, as for SVG's `foreignObject`.
 * `loadFlexLayout` must have finished, as they may use flex.
 */
export function layoutIsolated(
  element: Element,
  size: { readonly width: number; readonly height: number },
  environment: TreeEnvironment,
): BoxFragment {
  const root = buildDetached(element, new TreeState(environment));
  const { job, isQuirks, fontOf } = environment;
  const values = { counter: () => 0, namedString: () => "", pageOf: () => 0 };
  const context = {
    job,
    isQuirks,
    hasLineHeightQuirk: isQuirks,
    viewport: size,
    values,
    cache: new LayoutCache(),
    blanks: new BlankTally(job.limits),
    fontOf,
  };
  const space = new Space(context, size.width, size.height);
  space.height = size.height;
  return layoutBox(root, space).fragment;
}
