// Chooses the kind of box for a style, and gives it its children. https://drafts.csswg.org/css-display-3/#box-generation
import type { ComputedStyle, Display, Element } from "@fulgur/style";
import { Box, type BoxKind, type Placement } from "../box.js";
import { addInline, anonymousBlock, fillBlock, fillWithItems } from "./anonymous.js";
import { fillColumns } from "./spanners.js";
import type { TreeState } from "./state.js";
import { fillRow, fillRowGroup, fillTable, withTablesAroundParts } from "./tables.js";

const KINDS: Readonly<Record<Display, BoxKind>> = {
  none: "block",
  contents: "block",
  block: "block",
  "flow-root": "block",
  "list-item": "block",
  "inline-block": "block",
  "table-caption": "block",
  inline: "inline",
  ruby: "inline",
  "ruby-text": "inline",
  flex: "flex",
  "inline-flex": "flex",
  "-webkit-box": "flex",
  "-webkit-inline-box": "flex",
  grid: "grid",
  "inline-grid": "grid",
  table: "table",
  "inline-table": "table",
  "table-row-group": "row-group",
  "table-header-group": "row-group",
  "table-footer-group": "row-group",
  "table-row": "row",
  "table-cell": "cell",
  "table-column-group": "column-group",
  "table-column": "column",
};

export function kindOf(style: ComputedStyle): BoxKind {
  const kind = KINDS[style.display];
  if (kind === "block" && (style.columnCount !== "auto" || style.columnWidth !== "auto")) return "columns";
  return kind;
}

export function placementOf({ position, float, display }: ComputedStyle): Placement {
  if (position === "absolute" || position === "fixed" || typeof position === "object") return "out-of-flow";
  if (float === "top" || float === "bottom") return "out-of-flow";
  if (float === "left" || float === "right") return "float";
  return KINDS[display] === "inline" || display.includes("inline-") ? "inline" : "block";
}

export function createBox(kind: BoxKind, style: ComputedStyle, element: Element | undefined, state: TreeState): Box {
  const box = new Box(kind, placementOf(style), style, element);
  if (kind === "flex") state.usesFlex = true;
  if (style.position === "absolute" || style.position === "fixed") state.outOfFlow.push(box);
  return box;
}

/** Fills a box and adds it to its parent's children: an inline may become several. */
export function addFilled(box: Box, children: readonly Box[], siblings: Box[]): void {
  if (box.kind === "inline") addInline(box, withTablesAroundParts(box, children), siblings);
  else siblings.push(fill(box, children));
}

function fill(box: Box, children: readonly Box[]): Box {
  switch (box.kind) {
    case "table":
      return fillTable(box, children);
    case "row-group":
      return fillRowGroup(box, children);
    case "row":
      return fillRow(box, children);
    case "column-group":
      return box.adopt(children.filter(({ kind }) => kind === "column"));
    case "column":
      return box;
    case "flex":
    case "grid":
      return fillWithItems(box, withTablesAroundParts(box, children));
    case "columns":
      return fillColumns(box, withTablesAroundParts(box, children));
    default:
      return fillBlock(box, withTablesAroundParts(box, children));
  }
}

/** An anonymous block around boxes that are laid out apart from the document's flow. */
export function detachedRoot(parent: ComputedStyle, children: readonly Box[]): Box {
  return fill(anonymousBlock(parent), children);
}
