// Stacks rows of columns and the spanners between them.

import { type CollapsedMargin, NO_MARGIN, sizeOf, withMargin } from "../block/margins.js";
import { layoutMarker } from "../block/marker.js";
import { alignedLeft, insideMargins } from "../block/widths.js";
import type { Box } from "../box.js";
import { marginsOf } from "../core/box-model.js";
import { type BreakRule, ruleBetween } from "../core/break-rules.js";
import { Appeal, appealBefore, type Break, breakAt, chooseBreak, fits } from "../core/breaks.js";
import { finishBox } from "../core/finish.js";
import { Frame } from "../core/frame.js";
import { layoutBox, place } from "../core/layout-box.js";
import type { LayoutResult, Resume } from "../core/result.js";
import { Space } from "../core/space.js";
import { type Fragment, RuleFragment } from "../fragment.js";
import { snap } from "../geometry.js";
import { fillRow } from "./balance.js";
import { type ColumnsPosition, ColumnsResume, type SpannerOverflow } from "./resume.js";
import { type ColumnRow, contentHeightOf } from "./row.js";
import { type ColumnTracks, columnTracks, isSpanner } from "./widths.js";

type ColumnsBreak = Break<ColumnsPosition>;

export function layoutColumns(box: Box, space: Space, resume: Resume | undefined): LayoutResult {
  const frame = new Frame(box, space, resume);
  const stack = new ColumnStack(frame);
  const token = resume?.content instanceof ColumnsResume ? resume.content : undefined;
  for (const overflow of token?.overflow ?? []) stack.resumeOverflow(overflow);
  const from = resume ? token?.position : { index: 0, resume: undefined };
  const broken = from && stack.fill(from);
  if (box.extras?.marker && !resume) stack.addMarker(box.extras.marker);
  return stack.finish(broken);
}

class ColumnStack {
  readonly #frame: Frame;
  readonly #tracks: ColumnTracks;
  readonly #children: Fragment[] = [];
  readonly #overflow: SpannerOverflow[] = [];
  #y: number;
  /** The margins of neighbouring spanners collapse. */
  #margin: CollapsedMargin = NO_MARGIN;
  /** The last child in this fragment. */
  #previous: Box | undefined = undefined;
  /** The rules of the last row, unless a spanner follows it. */
  #lastRules: RuleFragment[] = [];
  #firstBaseline: number | undefined = undefined;
  #lastBaseline: number | undefined = undefined;

  constructor(frame: Frame) {
    this.#frame = frame;
    this.#tracks = columnTracks(frame.box.style, frame.contentWidth);
    this.#y = frame.top;
  }

  fill(from: ColumnsPosition): ColumnsBreak | undefined {
    const { box, fragmentainer } = this.#frame;
    for (let index = from.index; index < box.children.length; index++) {
      const child = box.children[index];
      const position = index === from.index ? from : { index, resume: undefined };
      const rule = fragmentainer && this.#previous ? ruleBetween(this.#previous, child, fragmentainer) : "auto";
      if (typeof rule === "object") return breakAt(position, Appeal.Perfect, rule);
      const broken = isSpanner(child) ? this.#addSpanner(position, rule) : this.#addRow(position, rule);
      if (broken) return broken;
    }
    return undefined;
  }

  resumeOverflow({ box, resume }: SpannerOverflow): void {
    const space = this.#spannerSpace(this.#y, true);
    this.#placeSpanner(layoutBox(box, space, resume), this.#y, space);
  }

  /** The marker of a list item stands beside the first line of the first column, or else at the top. */
  addMarker(marker: Box): void {
    const { fragment, baseline } = layoutMarker(this.#frame, marker);
    if (this.#firstBaseline === undefined) this.#y = Math.max(this.#y, fragment.y + fragment.height);
    else fragment.y = this.#firstBaseline - baseline;
    this.#children.unshift(fragment);
  }

  finish(broken: ColumnsBreak | undefined): LayoutResult {
    const frame = this.#frame;
    const goesOn = broken !== undefined || this.#overflow.length > 0;
    const bottom = broken ? this.#y : Math.min(this.#y + sizeOf(this.#margin), Math.max(this.#y, frame.end));
    const token = new ColumnsResume(broken?.position, this.#overflow);
    const appeal = broken?.appeal ?? Appeal.Perfect;
    const contentBreak = goesOn ? { token, isInFlow: broken !== undefined, appeal, forced: broken?.forced } : undefined;
    const result = finishBox(frame, this.#children, Math.max(frame.top, bottom), contentBreak);
    const { height, border, padding } = result.fragment;
    for (const rule of this.#lastRules)
      rule.height = Math.max(rule.height, height - border.bottom - padding.bottom - rule.y);
    result.firstBaseline = this.#firstBaseline;
    result.lastBaseline = this.#lastBaseline;
    return result;
  }

  #appealBefore({ resume }: ColumnsPosition, rule: BreakRule): Appeal {
    const isFirst = this.#previous === undefined;
    return appealBefore(rule, !isFirst, resume !== undefined || (isFirst && this.#frame.space.isAtStart));
  }

  #addRow(position: ColumnsPosition, rule: BreakRule): ColumnsBreak | undefined {
    const frame = this.#frame;
    const { box, fragmentainer, space } = frame;
    const content = box.children[position.index];
    const y = this.#y + sizeOf(this.#margin);
    const before = this.#appealBefore(position, rule);
    const mayDefer = before !== Appeal.Impossible;
    // Content does not make a height from the styles grow, as it can go on in further columns.
    const tallest = (space.height === undefined ? frame.height : undefined) ?? frame.usedHeight(Infinity);
    const own = Math.max(0, tallest - frame.consumed - frame.bottomInset - y);
    const outer = fragmentainer ? Math.max(0, fragmentainer.limit - space.offset - y) : Infinity;
    const precedesSpanner = position.index < box.children.length - 1;
    const run = { frame, tracks: this.#tracks, content, resume: position.resume };
    const row = fillRow(run, { own, outer, mayDefer, precedesSpanner });

    const isCutShort = outer < own && row.height >= outer;
    if (isCutShort && (row.resume || row.appeal < Appeal.Perfect)) {
      if (row.shortage < Infinity) fits(fragmentainer, space.offset + y + row.height + row.shortage);
      if (mayDefer && (row.appeal < before || row.appeal === Appeal.LastResort)) return breakAt(position, before);
    }
    // Columns too low for a line let it overflow, and the page's end would cut through it.
    const overflowsOuter = row.appeal === Appeal.LastResort && row.contentHeights.some((reach) => reach > outer);
    if (mayDefer && overflowsOuter) return breakAt(position, before);
    // A single column that is not full ends with its content.
    const followsContent = frame.height === undefined || frame.heightCanGrow;
    const isPartFull = isCutShort && !row.resume && row.columns.length === 1 && followsContent;
    const height = isPartFull ? contentHeightOf(row.columns[0].fragment, true) : row.height;
    this.#placeRow(row, y, height);
    if (height > 0 || row.resume) {
      this.#y = y + height;
      this.#margin = NO_MARGIN;
      this.#previous = content;
    }
    if (!row.resume) return undefined;
    return {
      position: { index: position.index, resume: row.resume },
      appeal: mayDefer ? row.appeal : Appeal.Perfect,
      forced: row.pageBreak,
    };
  }

  #placeRow({ columns }: ColumnRow, y: number, height: number): void {
    const { box, left, contentWidth } = this.#frame;
    const { width, gap } = this.#tracks;
    const { direction, columnRuleWidth, columnRuleStyle, columnRuleColor } = box.style;
    const leftOf = (index: number) =>
      left + (direction === "ltr" ? index * (width + gap) : contentWidth - width - index * (width + gap));
    const stroke = { style: columnRuleStyle, color: columnRuleColor, side: "left" } as const;
    this.#lastRules = [];
    for (let index = 1; index < columns.length && columnRuleWidth > 0; index++) {
      const middle = (leftOf(index - 1) + leftOf(index) + width) / 2;
      const rule = new RuleFragment(stroke, snap(middle - columnRuleWidth / 2), y, columnRuleWidth, height);
      this.#lastRules.push(rule);
      this.#children.push(rule);
    }
    let first = Infinity;
    let last = -Infinity;
    columns.forEach(({ fragment, firstBaseline, lastBaseline }, index) => {
      fragment.x = leftOf(index);
      fragment.y = y;
      this.#children.push(fragment);
      first = Math.min(first, firstBaseline ?? Infinity);
      last = Math.max(last, lastBaseline ?? -Infinity);
    });
    if (first < Infinity) this.#firstBaseline ??= y + first;
    if (last > -Infinity) this.#lastBaseline = y + last;
  }

  #addSpanner(position: ColumnsPosition, rule: BreakRule): ColumnsBreak | undefined {
    const frame = this.#frame;
    const { fragmentainer, space: outer } = frame;
    const spanner = frame.box.children[position.index];
    const margins = marginsOf(spanner.style, frame.contentWidth);
    const followsBreak = frame.resume !== undefined && !this.#previous;
    const y = followsBreak ? this.#y : this.#y + sizeOf(withMargin(this.#margin, margins.top));
    const before = this.#appealBefore(position, rule);
    const space = this.#spannerSpace(y, before === Appeal.Impossible);
    const result = layoutBox(spanner, space, position.resume);
    if (fragmentainer && !result.forced && chooseBreak(result, fragmentainer, outer.offset + y, before) === "before") {
      return breakAt(position, before);
    }
    this.#placeSpanner(result, y, space);
    this.#y = y + result.fragment.height;
    this.#margin = withMargin(NO_MARGIN, margins.bottom);
    this.#previous = spanner;
    this.#lastRules = [];
    if (result.firstBaseline !== undefined) this.#firstBaseline ??= y + result.firstBaseline;
    if (result.lastBaseline !== undefined) this.#lastBaseline = y + result.lastBaseline;
    if (!result.isBroken) return undefined;
    return { position: { index: position.index, resume: result.resume }, appeal: result.appeal, forced: result.forced };
  }

  #spannerSpace(y: number, isAtStart: boolean): Space {
    const { context, contentWidth, percentHeight, fragmentainer, space } = this.#frame;
    return new Space(context, contentWidth, percentHeight).within(fragmentainer, space.offset + y, isAtStart);
  }

  #placeSpanner({ fragment, resume }: LayoutResult, y: number, space: Space): void {
    const { box, left, contentWidth } = this.#frame;
    const x = alignedLeft(fragment.box, box.style, insideMargins(fragment.style, left, contentWidth), fragment.width);
    this.#children.push(place(fragment, x, y, space));
    if (resume?.isPastEnd) this.#overflow.push({ box: fragment.box, resume });
  }
}
