import type { Element } from "@fulgur/style";
import type { Box } from "./box.js";
import { layoutBox } from "./core/layout-box.js";
import { LayoutCache } from "./core/layout-cache.js";
import { Space } from "./core/space.js";
import type { BoxFragment } from "./fragment.js";
import { BoxBuilder } from "./tree/build.js";
import { detachedRoot } from "./tree/create-box.js";
import { linkAncestors } from "./tree/link-ancestors.js";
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
  const state = new TreeState(environment);
  const boxes: Box[] = [];
  new BoxBuilder(state).addNodes(element.children, element.style, boxes);
  const root = detachedRoot(element.style, boxes);
  linkAncestors(state);
  const { job, isQuirks, fontOf } = environment;
  const values = { counter: () => 0, namedString: () => "", pageOf: () => 0 };
  const context = {
    job,
    isQuirks,
    hasLineHeightQuirk: isQuirks,
    viewport: size,
    values,
    cache: new LayoutCache(),
    fontOf,
  };
  const space = new Space(context, size.width, size.height);
  space.height = size.height;
  return layoutBox(root, space).fragment;
}
