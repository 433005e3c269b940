// The flex layout algorithm, for the unbroken container. https://drafts.csswg.org/css-flexbox-1/#layout-algorithm
import type { Frame } from "../core/frame.js";
import { usedWidth } from "../core/widths.js";
import { gapOf } from "../items/alignment.js";
import { type Arrangement, type BaselineSource, type Row, usedContentHeight } from "../items/arrangement.js";
import { hasRelativeHeight } from "../items/height-dependence.js";
import { assumeLongHeights, ignoresRowHeight } from "../items/long-content.js";
import { alignItems, alignLines, type FlexRoom, staticPositions } from "./align.js";
import { hasAutomaticMinimum, heightBeforeFlexing, sizeColumnItem, sizeRowItem } from "./base-size.js";
import { type FlexContainer, flexContainerOf } from "./container.js";
import { collectItems, type FlexItem } from "./flex-item.js";
import { resolveFlexibleLengths } from "./flexible-lengths.js";
import { collectLines, type FlexLine, measureLine } from "./lines.js";

/** Lines whose items have their main sizes. */
interface SizedLines {
  readonly lines: FlexLine[];
  readonly room: FlexRoom;
  readonly naturalHeight: number;
}

export function arrangeFlex(frame: Frame): Arrangement {
  const container = flexContainerOf(frame.box.style);
  const { isRow } = container;
  const items = collectItems(frame.box, container, frame.contentWidth, frame.percentHeight);
  const { lines, room, naturalHeight } = (isRow ? sizeRows : sizeColumns)(frame, container, items);
  if (container.cross.isReversed) lines.reverse();
  alignLines(lines, room);
  for (const line of lines) {
    if (container.main.isReversed) line.items.reverse();
    stretchItems(line, room);
    alignItems(line, room);
  }
  return {
    kind: isRow ? "flex-rows" : "flex-columns",
    items,
    placeholders: items.length === frame.box.children.length ? [] : staticPositions(room),
    naturalHeight,
    firstBaseline: baselineSource(lines[0], "first", isRow),
    lastBaseline: baselineSource(lines.at(-1), "last", isRow),
    lanes: lanesOf(lines, isRow, isRow ? room.crossGap : room.mainGap),
  };
}

function sizeRows(frame: Frame, container: FlexContainer, items: readonly FlexItem[]): SizedLines {
  const { context, contentWidth: mainSize, percentHeight } = frame;
  const mainGap = gapOf(frame.box.style.columnGap, mainSize);
  const crossGap = gapOf(frame.box.style.rowGap, percentHeight);
  // https://drafts.csswg.org/css-flexbox-1/#definite-sizes
  const lineHeight = container.wraps ? undefined : percentHeight;
  for (const item of items) {
    if (item.fillsLine && lineHeight !== undefined) item.fixedHeight = item.stretchedHeight(lineHeight);

    sizeRowItem(item, container, item.widthQuery(context, heightBeforeFlexing(item)));
  }
  const lines = collectLines(items, container.wraps ? mainSize : Infinity, mainGap);
  let naturalHeight = lines.length > 0 ? -crossGap : 0;
  for (const line of lines) {
    resolveFlexibleLengths(line.items, mainSize - mainGap * (line.items.length - 1));
    for (const item of line.items) item.fixedWidth = item.mainSize;
    assumeLongHeights(frame, line.items, (_, long) =>
      line.items.every(
        (each) => keepsToTop(each) && (!each.fillsLine || ignoresRowHeight(each, long, context.isQuirks)),
      ),
    );
    measureLine(line, true, context);
    naturalHeight += line.crossSize + crossGap;
  }
  const crossSize = usedContentHeight(frame, naturalHeight);
  return { lines, naturalHeight, room: { frame, container, mainSize, crossSize, mainGap, crossGap } };
}

function keepsToTop({ alignment, box }: FlexItem): boolean {
  return alignment.side === "start" && !alignment.baseline && !hasRelativeHeight(box.style);
}

function sizeColumns(frame: Frame, container: FlexContainer, items: readonly FlexItem[]): SizedLines {
  const { context, contentWidth: crossSize, percentHeight } = frame;
  const mainGap = gapOf(frame.box.style.rowGap, percentHeight);
  const crossGap = gapOf(frame.box.style.columnGap, crossSize);
  if (!container.wraps) assumeLongHeights(frame, items, (item) => canGrowInColumn(item, container, false));
  for (const item of items) {
    if (item.fillsLine && !container.wraps) item.fixedWidth = item.stretchedWidth(crossSize, context);
    else if (item.box.kind !== "replaced" && item.box.style.aspectRatio === "auto") {
      item.fixedWidth = usedWidth(item.box, item.space(context), item.insets);
    }
    sizeColumnItem(item, container, context);
  }
  const lines = collectLines(
    items,
    container.wraps ? (frame.height ?? frame.maxHeight) - frame.verticalInset : Infinity,
    mainGap,
  );
  const naturalHeight = lines.reduce((longest, line) => Math.max(longest, line.hypotheticalSize), 0);
  const mainSize = usedContentHeight(frame, naturalHeight);
  for (const line of lines) {
    resolveFlexibleLengths(line.items, mainSize - mainGap * (line.items.length - 1));
    for (const item of line.items) {
      item.canGrow = canGrowInColumn(item, container, frame.box.style.height !== "auto");
      if (item.mainSize !== item.assumedHeight) item.assumedHeight = undefined;
      item.fixedHeight = item.mainSize;
      const isDefinite = percentHeight !== undefined || item.hasDefiniteBasis || item.box.style.aspectRatio !== "auto";
      item.heightMode = isDefinite ? "definite" : "indefinite";
    }
    measureLine(line, false, context);
  }
  return { lines, naturalHeight, room: { frame, container, mainSize, crossSize, mainGap, crossGap } };
}

/** Whether the item's height comes from its content, and nothing may squeeze it. */
function canGrowInColumn(item: FlexItem, container: FlexContainer, hasOwnHeight: boolean): boolean {
  const { style } = item.box;
  if (item.mainSize >= item.maxSize) return false;
  const isSqueezed = item.shrink > 0 && hasOwnHeight;
  if (!isSqueezed && !item.hasDefiniteBasis) return true;
  const hasMinimum = style.minHeight === "auto" && hasAutomaticMinimum(style, container);
  return typeof style.height === "string" && (!isSqueezed || hasMinimum);
}

/** https://drafts.csswg.org/css-flexbox-1/#algo-stretch */
function stretchItems({ items, crossSize }: FlexLine, { container, frame }: FlexRoom): void {
  for (const item of items) {
    if (!item.fillsLine) continue;
    if (container.isRow) {
      const keepsToContainer = item.fixedHeight !== undefined && frame.box.style.height !== "auto";
      item.stretchOver(crossSize);
      item.stretches &&= !keepsToContainer;
      item.canGrow = item.stretches;
    } else if (container.wraps) {
      item.width = item.stretchedWidth(crossSize, frame.context);
      item.fixedWidth = item.width;
    }
  }
}

/** https://drafts.csswg.org/css-flexbox-1/#flex-baselines */
function baselineSource(
  line: FlexLine | undefined,
  which: "first" | "last",
  isRow: boolean,
): BaselineSource | undefined {
  if (!line) return undefined;
  if (isRow && line.baselines) {
    const side = which === "first" ? "start" : "end";
    const aligned = line.items.filter(({ alignment }) => alignment.baseline);
    const item = aligned.find(({ alignment }) => alignment.side === side) ?? aligned[0];
    return { item, which: item.alignment.baseline ?? which };
  }
  return { item: line.items[which === "first" ? 0 : line.items.length - 1], which };
}

/** Apart from `arrangeFlex`, so that the closure does not keep the frame, and with it the first page, alive. */
function lanesOf(lines: readonly FlexLine[], isRow: boolean, gap: number): () => Row[][] {
  const rowOfLine = ({ crossOffset: top, crossSize, items }: FlexLine): Row => ({
    top,
    bottom: top + crossSize,
    gap,
    margin: 0,
    items,
  });
  const rowOfItem = (item: FlexItem, index: number, items: readonly FlexItem[]): Row => {
    const above = index > 0 ? items[index - 1] : undefined;
    const margin = item.y - (above ? above.y + above.height + above.margins.bottom + gap : 0);
    return { top: item.y, bottom: item.y + item.height, gap, margin: Math.max(0, margin), items: [item] };
  };
  return () => (isRow || lines.length === 0 ? [lines.map(rowOfLine)] : lines.map((line) => line.items.map(rowOfItem)));
}
