import type { Box } from "../box.js";
import { isScrollContainer } from "../core/box-model.js";

/**
 * Whether a box keeps floats and margins inside it apart from those outside.
 * https://drafts.csswg.org/css-display-3/#independent-formatting-context
 */
export function isFormattingRoot(box: Box): boolean {
  const { parent } = box;
  if (box.kind !== "block" || box.placement !== "block" || !parent?.parent) return true;
  if (parent.kind !== "block" && parent.kind !== "cell") return true;
  const { style, tag } = box;
  if (style.display !== "block" && style.display !== "list-item") return true;
  if (
    isScrollContainer(style) ||
    style.contain.layout ||
    style.contain.paint ||
    style.containerType !== "normal" ||
    style.alignContent.position !== "normal"
  )
    return true;
  return tag === "fieldset" || tag === "button";
}
