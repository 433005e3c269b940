import type { Box } from "../box.js";
import { usedMargin } from "../core/box-model.js";
import type { LayoutContext } from "../core/context.js";
import { outerContribution } from "../core/widths.js";
import type { IntrinsicWidths } from "../geometry.js";
import { inlineWidths } from "../inline/index.js";
import { isFormattingRoot } from "./formatting-root.js";
import { clearOf, floatSideOf } from "./sides.js";

/** The intrinsic widths of a block container's content. */
export function blockWidths(box: Box, context: LayoutContext): IntrinsicWidths {
  const widths = box.hasInlineChildren ? inlineWidths(box, context) : childWidths(box, context);
  if (!box.extras?.legend) return widths;
  const legend = outerContribution(box.extras.legend, context);
  return { min: Math.max(widths.min, legend.min), max: Math.max(widths.max, legend.max) };
}

/** With room enough, floats stand side by side, and a formatting root stands between them. */
function childWidths(box: Box, context: LayoutContext): IntrinsicWidths {
  let min = 0;
  let max = 0;
  let left = 0;
  let right = 0;
  for (const child of box.children) {
    if (child.placement === "out-of-flow") continue;
    const isFloat = child.placement === "float";
    const avoidsFloats = isFloat || isFormattingRoot(child);
    const clear = avoidsFloats ? clearOf(child) : "none";
    if (clear === "left" || clear === "both") left = 0;
    if (clear === "right" || clear === "both") right = 0;

    const widths = outerContribution(child, context);
    min = Math.max(min, widths.min);
    if (isFloat) {
      if (floatSideOf(child) === "left") left += Math.max(0, widths.max);
      else right += Math.max(0, widths.max);
      max = Math.max(max, left + right);
      continue;
    }
    const beside = avoidsFloats
      ? beyondMargin(left, child.style.marginLeft) + beyondMargin(right, child.style.marginRight)
      : 0;
    max = Math.max(max, widths.max + beside);
    left = 0;
    right = 0;
  }
  return { min, max: Math.max(min, max) };
}

/** Floats may lie in a margin. */
function beyondMargin(floatsWidth: number, margin: Box["style"]["marginLeft"]): number {
  return Math.max(0, floatsWidth - Math.max(0, usedMargin(margin, 0)));
}
