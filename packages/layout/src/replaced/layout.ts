import type { Box } from "../box.js";
import { borderOf, insetsOf, paddingOf, ratioOf, sumInsets, usedMargin } from "../core/box-model.js";
import { LayoutResult } from "../core/result.js";
import type { Space } from "../core/space.js";
import { BoxFragment, ShapeFragment } from "../fragment.js";
import type { IntrinsicWidths } from "../geometry.js";
import { naturalBoxSize, replacedSize } from "./size.js";

export function layoutReplaced(box: Box, space: Space): LayoutResult {
  const { style } = box;
  const { percentWidth, percentHeight } = space;
  const border = borderOf(style);
  const padding = paddingOf(style, percentWidth);
  const insets = sumInsets(border, padding);
  const margins = usedMargin(style.marginLeft, percentWidth) + usedMargin(style.marginRight, percentWidth);
  const { width, height } = replacedSize(box, insets, {
    percentWidth,
    percentHeight,
    availableWidth: space.availableWidth - margins,
    width: space.width,
    height: space.height,
    ignoresHeight: space.heightMode === "content",
  });
  const fragment = new BoxFragment(box, width, height);
  fragment.border = border;
  fragment.padding = padding;
  const content = box.extras?.replaced;
  if (content?.kind === "shapes") {
    const shapes = new ShapeFragment(content.draw(width - insets.horizontal, height - insets.vertical));
    shapes.x = border.left + padding.left;
    shapes.y = border.top + padding.top;
    fragment.children = [shapes];
  }
  const result = new LayoutResult(fragment);
  // A check box stands on the baseline with its border, not its margin.
  if (content?.kind === "shapes" && box.element?.tag === "input") result.firstBaseline = height;
  return result;
}

export function replacedWidths(box: Box): IntrinsicWidths {
  const insets = insetsOf(box.style, 0);
  const width = naturalBoxSize(box, insets, ratioOf(box)).width - insets.horizontal;
  return { min: width, max: width };
}
