// https://html.spec.whatwg.org/#the-fieldset-and-legend-elements
import type { Box } from "../box.js";
import { marginsOf } from "../core/box-model.js";
import { layoutBox, place } from "../core/layout-box.js";
import { Space } from "../core/space.js";
import type { BoxFragment } from "../fragment.js";
import { snap } from "../geometry.js";
import type { BlockFlow } from "./flow.js";
import { alignedLeft, insideMargins } from "./widths.js";

/** Chromium places a legend by its `text-align`. */
const SHARES = new Map([
  ["left", 0],
  ["center", 0.5],
  ["right", 1],
]);

/** Sets a legend on the top border of its fieldset, and starts the content below it. */
export function placeLegend(flow: BlockFlow, legend: Box): BoxFragment {
  const { context, contentWidth, percentHeight, left, border, padding, box } = flow.frame;
  const space = new Space(context, contentWidth, percentHeight);
  space.shrinksToFit = true;
  const { fragment } = layoutBox(legend, space);
  const room = insideMargins(legend.style, left, contentWidth);
  const share = SHARES.get(legend.style.textAlign);
  const x =
    share === undefined || legend.style.marginLeft === "auto" || legend.style.marginRight === "auto"
      ? alignedLeft(legend, box.style, room, fragment.width)
      : room.left + snap(Math.max(0, room.right - room.left - fragment.width) * share);
  const y = Math.max(0, snap((border.top - fragment.height) / 2));
  flow.children.push(place(fragment, x, y, space));
  flow.y = Math.max(border.top, y + fragment.height + marginsOf(legend.style, contentWidth).bottom) + padding.top;
  flow.hasContent = true;
  return fragment;
}

/** Runs the fieldset's top border through the middle of the legend, and leaves a gap for it. */
export function fitBorderToLegend(fieldset: BoxFragment, { x, y, width, height }: BoxFragment): void {
  const top = Math.max(0, snap((height - fieldset.border.top) / 2));
  fieldset.extras = {
    ...fieldset.extras,
    decorated: { x: 0, y: top, width: fieldset.width, height: fieldset.height - top },
    borderGap: { x, y: 0, width, height: Math.max(fieldset.border.top, y + height) },
  };
}
