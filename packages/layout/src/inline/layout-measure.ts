// Lays out the atomic inlines of a block, once each, however often a line is tried.

import type { Box } from "../box.js";
import { isScrollContainer, marginsOf, relativeX, relativeY } from "../core/box-model.js";
import { centresContent } from "../core/controls.js";
import { layoutBox, measureBox } from "../core/layout-box.js";
import type { LineArea } from "../core/lines.js";
import type { LayoutResult } from "../core/result.js";
import { Space } from "../core/space.js";
import type { BoxFragment } from "../fragment.js";
import { Measure } from "./measure.js";

/** Sizes are of the margin box. The fragment is placed relative to the left end of the baseline. */
export interface Atomic {
  readonly fragment: BoxFragment;
  readonly width: number;
  readonly ascent: number;
  readonly descent: number;
}

export class LayoutMeasure extends Measure {
  readonly #area: LineArea;
  #atomics: Map<Box, Atomic> | undefined = undefined;

  constructor(area: LineArea) {
    super(area.context, area.width);
    this.#area = area;
  }

  atomic(box: Box): Atomic {
    this.#atomics ??= new Map();
    let atomic = this.#atomics.get(box);
    if (!atomic) {
      atomic = layOutAtomic(box, this.#area);
      this.#atomics.set(box, atomic);
    }
    return atomic;
  }

  protected override atomicWidth(box: Box): number {
    return this.atomic(box).width;
  }
}

function layOutAtomic(box: Box, { context, width, percentHeight }: LineArea): Atomic {
  const space = new Space(context, width, percentHeight);
  space.shrinksToFit = true;
  const result = box.kind === "replaced" ? layoutBox(box, space) : measureBox(box, space);
  const { fragment } = result;
  const margins = marginsOf(box.style, width);
  const height = margins.top + fragment.height + margins.bottom;
  const baseline = baselineOf(box, result);
  const ascent = baseline === undefined ? height : margins.top + baseline;
  fragment.x = margins.left + relativeX(box, width);
  fragment.y = margins.top - ascent + relativeY(box, percentHeight);
  return { fragment, width: margins.left + fragment.width + margins.right, ascent, descent: height - ascent };
}

/** Undefined where the bottom margin edge stands in. https://drafts.csswg.org/css-inline-3/#baseline-source */
function baselineOf(box: Box, result: LayoutResult): number | undefined {
  const { kind, style } = box;
  if (style.contain.layout) return undefined;
  if (style.baselineSource === "first") return result.firstBaseline;
  if (style.baselineSource === "last") return result.lastBaseline;
  if (kind !== "block" && kind !== "columns") return result.firstBaseline;
  return isScrollContainer(style) && !centresContent(box) ? undefined : result.lastBaseline;
}
