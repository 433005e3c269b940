// https://drafts.csswg.org/css-lists-3/#list-style-position-outside

import type { Box } from "../box.js";
import { marginsOf } from "../core/box-model.js";
import type { Frame } from "../core/frame.js";
import { layoutBox } from "../core/layout-box.js";
import { Space } from "../core/space.js";
import { type BoxFragment, moved } from "../fragment.js";
import type { BlockFlow } from "./flow.js";

/** An outside marker, hanging beside the border box of its list item, at the top of the content. */
export function layoutMarker(frame: Frame, marker: Box): { fragment: BoxFragment; baseline: number } {
  const space = new Space(frame.context, frame.contentWidth, undefined);
  space.shrinksToFit = true;
  const { fragment, firstBaseline } = layoutBox(marker, space);
  const margins = marginsOf(marker.style, 0);
  fragment.x = frame.box.style.direction === "ltr" ? 0 - margins.right - fragment.width : frame.width + margins.left;
  fragment.y = frame.top;
  return { fragment, baseline: firstBaseline ?? fragment.height };
}

/** Sets an outside marker beside the first baseline of its list item, whose content has been laid out. */
export function placeMarker(flow: BlockFlow, marker: Box): void {
  const { frame } = flow;
  const { fragment, baseline } = layoutMarker(frame, marker);
  if (flow.firstBaseline === undefined) {
    if (frame.top + fragment.height > flow.y) flow.y = frame.top + fragment.height;
    flow.addBaselines(baseline, baseline, frame.top);
  } else {
    const lack = frame.top + baseline - flow.firstBaseline;
    if (lack > 0 && flow.y + lack <= flow.end) pushContentDown(flow, lack);
    fragment.y = flow.firstBaseline - baseline;
  }

  // The marker moves in as far as earlier floats push the content.
  const { left, right } = flow.floats.outerBand(fragment.y, fragment.height);
  fragment.x += frame.box.style.direction === "ltr" ? left - frame.left : right - frame.left - frame.contentWidth;
  flow.children.unshift(fragment);
}

function pushContentDown(flow: BlockFlow, distance: number): void {
  flow.children.forEach((child, index) => {
    flow.children[index] = moved(child, 0, distance);
  });
  flow.y += distance;
  if (flow.firstBaseline !== undefined) flow.firstBaseline += distance;
  if (flow.lastBaseline !== undefined) flow.lastBaseline += distance;
}
