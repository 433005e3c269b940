// The intrinsic widths of inline content: its widest line when every opportunity is taken, and when none is.
import { clearOf, floatSideOf } from "../block/sides.js";
import type { Box } from "../box.js";
import { usedLength } from "../core/box-model.js";
import type { LayoutContext } from "../core/context.js";
import { outerContribution } from "../core/widths.js";
import type { IntrinsicWidths } from "../geometry.js";
import { LineBreaker, type LineRange } from "./break-line.js";
import { CONTENT_START, type InlineContent } from "./content.js";
import { positionIn } from "./first-line.js";
import { loneTextOf, loneTextWidths } from "./lone-text.js";
import { Measure } from "./measure.js";
import { prepare } from "./prepare.js";

class IntrinsicMeasure extends Measure {
  readonly size: keyof IntrinsicWidths;

  constructor(context: LayoutContext, size: keyof IntrinsicWidths) {
    super(context, 0);
    this.size = size;
  }

  protected override atomicWidth(box: Box): number {
    return outerContribution(box, this.context)[this.size];
  }
}

export function inlineWidths(box: Box, context: LayoutContext): IntrinsicWidths {
  const lone = loneTextOf(box, context);
  const widths = lone && loneTextWidths(lone, box.style);
  if (widths) return widths;
  const content = prepare(box, context);
  const min = minContentWidth(content, context);
  return { min, max: Math.max(min, widestLine(content, new IntrinsicMeasure(context, "max"))) };
}

function indentOf({ box, style }: InlineContent): number {
  return box.extras?.continuesParent ? 0 : usedLength(style.textIndent, 0);
}

function minContentWidth(content: InlineContent, context: LayoutContext): number {
  let widest = widestLine(content, new IntrinsicMeasure(context, "min"));
  if (!content.hasFloats) return widest;
  for (const { kind, box } of content.items) {
    if (kind === "float") widest = Math.max(widest, outerContribution(box, context).min);
  }
  return widest;
}

function widestLine(content: InlineContent, measure: IntrinsicMeasure): number {
  const isMin = measure.size === "min";
  const room = { width: isMin ? 0 : Infinity, indent: indentOf(content), inset: 0 };
  let breaker = new LineBreaker(content.firstLine ?? content, measure, isMin);
  let widest = 0;
  for (let start = CONTENT_START; start.index < content.items.length; room.indent = 0) {
    const range = breaker.breakLine(start, room);
    let width = isMin ? range.width : breaker.widthWithHanging(range);
    if (content.hasFloats && !isMin) width = widthWithFloats(content, range, width, measure.context);
    widest = Math.max(widest, width);
    start = range.end;
    if (breaker.content !== content && start.index < content.items.length) {
      start = positionIn(content, breaker.content, start);
      breaker = new LineBreaker(content, measure, isMin);
    }
  }
  return widest;
}

/** The floats of a line stand beside it, and beside each other until one clears the rest. */
function widthWithFloats({ items }: InlineContent, range: LineRange, width: number, context: LayoutContext): number {
  const sides = { left: 0, right: 0 };
  let widest = 0;
  for (const { kind, box } of items.slice(range.start.index, range.end.index)) {
    if (kind !== "float") continue;
    const clear = clearOf(box);
    if (clear === "left" || clear === "both") sides.left = 0;
    if (clear === "right" || clear === "both") sides.right = 0;
    sides[floatSideOf(box)] += Math.max(0, outerContribution(box, context).max);
    widest = Math.max(widest, sides.left + sides.right);
  }
  return width + widest;
}
