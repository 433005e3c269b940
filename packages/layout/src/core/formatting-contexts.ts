// The one place that knows which code lays out which kind of box.
import { blockWidths } from "../block/intrinsic.js";
import { layoutBlock } from "../block/layout.js";
import type { Box } from "../box.js";
import { columnsWidths, layoutColumns } from "../columns/index.js";
import { flexWidths, layoutFlex } from "../flex/index.js";
import type { IntrinsicWidths } from "../geometry.js";
import { gridWidths, layoutGrid } from "../grid/index.js";
import { layoutReplaced, replacedWidths } from "../replaced/layout.js";
import { layoutTable, tableWidths } from "../table/index.js";
import type { LayoutContext } from "./context.js";
import type { LayoutResult, Resume } from "./result.js";
import type { Space } from "./space.js";

export function layoutContent(box: Box, space: Space, resume: Resume | undefined): LayoutResult {
  switch (box.kind) {
    case "flex":
      return layoutFlex(box, space, resume);
    case "grid":
      return layoutGrid(box, space, resume);
    case "table":
      return layoutTable(box, space, resume);
    case "columns":
      return layoutColumns(box, space, resume);
    case "replaced":
      return layoutReplaced(box, space);
    default:
      return layoutBlock(box, space, resume);
  }
}

/** Of the content box, except for a table, which alone knows its borders and so includes them. */
export function contentWidths(box: Box, context: LayoutContext): IntrinsicWidths {
  switch (box.kind) {
    case "flex":
      return flexWidths(box, context);
    case "grid":
      return gridWidths(box, context);
    case "table":
      return tableWidths(box, context);
    case "columns":
      return columnsWidths(box, context);
    case "replaced":
      return replacedWidths(box);
    default:
      return blockWidths(box, context);
  }
}
