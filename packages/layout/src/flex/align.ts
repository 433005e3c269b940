// Places lines in their container and items in their lines. Both are in order from the container's start by now.
import type { Frame } from "../core/frame.js";
import type { Placeholder } from "../fragment.js";
import { snap } from "../geometry.js";
import { distributionOf, hasAutoMargin, placeholderIn, type Side, selfSide, usedSide } from "../items/alignment.js";
import { alignSelfOf, type FlexContainer } from "./container.js";
import type { FlexItem } from "./flex-item.js";
import { crossAscent, type FlexLine, outerCrossSize } from "./lines.js";
import { placeRun, type RunBox } from "./yoga.js";

/** A container with the room in its content box. */
export interface FlexRoom {
  readonly frame: Frame;
  readonly container: FlexContainer;
  readonly mainSize: number;
  readonly crossSize: number;
  readonly mainGap: number;
  readonly crossGap: number;
}

/** https://drafts.csswg.org/css-flexbox-1/#algo-line-stretch and https://drafts.csswg.org/css-flexbox-1/#algo-line-align */
export function alignLines(lines: readonly FlexLine[], { frame, container, crossSize, crossGap }: FlexRoom): void {
  if (!container.wraps) {
    for (const line of lines) line.crossSize = crossSize;
    return;
  }
  const { alignContent } = frame.box.style;
  let freeSpace = lines.reduce((rest, line) => rest - line.crossSize - crossGap, crossSize + crossGap);
  if (freeSpace > 0 && (alignContent.position === "normal" || alignContent.position === "stretch")) {
    for (const [index, line] of lines.entries()) {
      const share = snap(freeSpace / (lines.length - index));
      line.crossSize += share;
      freeSpace -= share;
    }
  }
  const boxes = lines.map((line) => runBox(line.crossSize, 0, "start", false, false));
  const distribution = distributionOf(alignContent, container.cross, freeSpace, lines.length);
  placeRun({ boxes, mainSize: crossSize, crossSize: 0, gap: crossGap, distribution });
  for (const [index, line] of lines.entries()) line.crossOffset = boxes[index].mainOffset;
}

/** https://drafts.csswg.org/css-flexbox-1/#main-alignment and https://drafts.csswg.org/css-flexbox-1/#cross-alignment */
export function alignItems(line: FlexLine, room: FlexRoom): void {
  const { container, mainSize, mainGap, frame } = room;
  const { isRow, main } = container;
  const { items, crossSize } = line;
  let freeSpace = mainSize + mainGap;
  for (const item of items) freeSpace -= item.mainSize + item.mainMargins + mainGap;
  const boxes = items.map((item) => {
    const outerSize = outerCrossSize(item, isRow);
    const side = outerSize === crossSize ? "start" : usedSide(item.alignment, crossSize - outerSize);
    const isAutoBefore = freeSpace > 0 && hasAutoMargin(item.box.style, main, "start");
    const isAutoAfter = freeSpace > 0 && hasAutoMargin(item.box.style, main, "end");
    return runBox(item.mainSize + item.mainMargins, outerSize, side, isAutoBefore, isAutoAfter);
  });
  const distribution = distributionOf(container.justifyContent, main, freeSpace, items.length);
  placeRun({ boxes, mainSize, crossSize, gap: mainGap, distribution });

  const isRightToLeft = frame.box.style.direction === "rtl";
  for (let index = 0; index < items.length; index++) {
    const item = items[index];
    const { mainOffset } = boxes[index];
    const crossOffset = line.crossOffset + boxes[index].crossOffset + baselineShift(item, line, room);
    const fromStart = isRow ? mainOffset : crossOffset;
    item.x = isRightToLeft
      ? frame.contentWidth - fromStart - item.margins.right - item.width
      : fromStart + item.margins.left;
    item.y = (isRow ? crossOffset : mainOffset) + item.margins.top;
  }
}

function runBox(
  mainSize: number,
  crossSize: number,
  side: Side,
  hasAutoMarginBefore: boolean,
  hasAutoMarginAfter: boolean,
): RunBox {
  return { mainSize, crossSize, side, hasAutoMarginBefore, hasAutoMarginAfter, mainOffset: 0, crossOffset: 0 };
}

function baselineShift(item: FlexItem, line: FlexLine, { container: { isRow }, frame }: FlexRoom): number {
  const { baseline, side } = item.alignment;
  const group = baseline && line.baselines?.[baseline];
  if (!group) return 0;
  const shim = group.shim(crossAscent(item, isRow, frame.context), outerCrossSize(item, isRow), side === "end");
  return side === "end" ? -shim : shim;
}

/** An out-of-flow child stands where it would as the only item. https://drafts.csswg.org/css-flexbox-1/#abspos-items */
export function staticPositions({ frame, container, mainSize, crossSize }: FlexRoom): Placeholder[] {
  const { isRow, main, cross, justifyContent } = container;
  const placeholders: Placeholder[] = [];
  for (const child of frame.box.children) {
    if (child.placement !== "out-of-flow") continue;
    const distribution = distributionOf(justifyContent, main, Infinity, 1);
    const mainSide = distribution === "start" || distribution === "end" ? distribution : "center";
    const crossSide = selfSide(alignSelfOf(child.style, container), child.style, cross);
    const area = { x: frame.left, y: frame.top, width: frame.contentWidth, height: isRow ? crossSize : mainSize };
    placeholders.push(placeholderIn(area, child, isRow ? mainSide : crossSide, isRow ? crossSide : mainSide));
  }
  return placeholders;
}
