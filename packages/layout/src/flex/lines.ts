import type { LayoutContext } from "../core/context.js";
import { BaselineGroup } from "../items/baselines.js";
import type { FlexItem } from "./flex-item.js";

export class FlexLine {
  readonly items: FlexItem[] = [];
  /** With margins and gaps, before flexing. */
  hypotheticalSize = 0;
  crossSize = 0;
  crossOffset = 0;
  baselines: { first?: BaselineGroup; last?: BaselineGroup } | undefined = undefined;
}

/** https://drafts.csswg.org/css-flexbox-1/#algo-line-break */
export function collectLines(items: readonly FlexItem[], length: number, gap: number): FlexLine[] {
  const lines: FlexLine[] = [];
  let line: FlexLine | undefined;
  for (const item of items) {
    const size = item.hypotheticalSize + item.mainMargins;
    if (line && line.hypotheticalSize + gap + size <= length) line.hypotheticalSize += gap + size;
    else {
      line = new FlexLine();
      line.hypotheticalSize = size;
      lines.push(line);
    }
    line.items.push(item);
  }
  return lines;
}

export function outerCrossSize(item: FlexItem, isRow: boolean): number {
  return isRow ? item.height + item.marginHeight : item.width + item.marginWidth;
}

/** Text has no baseline across a column, so there the items' left border edges stand in for it. */
export function crossAscent(item: FlexItem, isRow: boolean, context: LayoutContext): number {
  if (isRow) return item.ascent(item.alignment.baseline ?? "first", context);
  return item.box.parent?.style.direction === "rtl" ? item.margins.right + item.width : item.margins.left;
}

/** Measures a line's items at their main sizes. https://drafts.csswg.org/css-flexbox-1/#algo-cross-line */
export function measureLine(line: FlexLine, isRow: boolean, context: LayoutContext): void {
  for (const item of line.items) {
    item.measure(context);
    let size = outerCrossSize(item, isRow);
    const { baseline } = item.alignment;
    if (baseline) {
      line.baselines ??= {};
      const group = line.baselines[baseline] ?? new BaselineGroup();
      line.baselines[baseline] = group;
      group.add(crossAscent(item, isRow, context), size);
      size = group.size;
    }
    line.crossSize = Math.max(line.crossSize, size);
  }
}
