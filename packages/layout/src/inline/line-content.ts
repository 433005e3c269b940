import type { Box } from "../box.js";
import { endSide, hasEdge, startSide } from "./inline-edges.js";
import { survivesCollapsing } from "./white-space.js";

/** Whether a block has a line that is not phantom. https://drafts.csswg.org/css-inline-3/#invisible-line-boxes */
export function hasLineContent(box: Box): boolean {
  return box.children.some(takesRoom);
}

function takesRoom(box: Box): boolean {
  if (box.placement !== "inline") return false;
  const { kind, style, extras } = box;
  if (kind === "text") return extras?.pageText !== undefined || survivesCollapsing(box.text, style);
  if (kind !== "inline") return kind !== "word-break";
  if (!extras?.lacksStart && hasEdge(style, startSide(style))) return true;
  return (!extras?.lacksEnd && hasEdge(style, endSide(style))) || hasLineContent(box);
}
