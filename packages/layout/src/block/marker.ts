// https://drafts.csswg.org/css-lists-3/#list-style-position-outside
import type { Box } from "../box.js";
import { marginsOf } from "../core/box-model.js";
import { layoutBox } from "../core/layout-box.js";
import { Space } from "../core/space.js";
import { moved } from "../fragment.js";
import type { BlockFlow } from "./flow.js";

/** Sets an outside marker beside the first baseline of its list item, whose content has been laid out. */
export function placeMarker(flow: BlockFlow, marker: Box): void {
  const { frame } = flow;
  const space = new Space(frame.context, frame.contentWidth, undefined);
  space.shrinksToFit = true;
  const { fragment, firstBaseline = fragment.height } = layoutBox(marker, space);
  const margins = marginsOf(marker.style, 0);
  fragment.y = frame.top;
  if (flow.firstBaseline === undefined) {
    if (frame.top + fragment.height > flow.y) flow.y = frame.top + fragment.height;
    flow.addBaselines(firstBaseline, firstBaseline, frame.top);
  } else {
    const lack = frame.top + firstBaseline - flow.firstBaseline;
    if (lack > 0 && flow.y + lack <= flow.end) pushContentDown(flow, lack);
    fragment.y = flow.firstBaseline - firstBaseline;
  }

  // The marker hangs outside the item's border box, and moves in as far as earlier floats push the content.
  const band = flow.floats.outerBand(fragment.y, fragment.height);
  fragment.x =
    frame.box.style.direction === "ltr"
      ? band.left - frame.left - margins.right - fragment.width
      : frame.width - (frame.left + frame.contentWidth - band.right) + margins.left;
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
