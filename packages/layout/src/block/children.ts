// Stacks block-level children, collapsing their margins, until the fragmentainer is full.

import type { Box } from "../box.js";
import { isScrollContainer, usedMargin } from "../core/box-model.js";
import { avoidsBreakInside, type ForcedBreak, offersEarlierBreaks, ruleBetween } from "../core/break-rules.js";
import {
  Appeal,
  appealBefore,
  appealOfEarlierBreak,
  breakAt,
  chooseBreak,
  endingBefore,
  findEarlierBreak,
} from "../core/breaks.js";
import { copySpace, layoutBox, place } from "../core/layout-box.js";
import type { Resume } from "../core/result.js";
import type { Fragmentainer } from "../core/space.js";
import { Placeholder } from "../fragment.js";
import type { BlockFlow, FlowBreak, FlowMark } from "./flow.js";
import { LeadingMargin } from "./leading-margin.js";
import { joinMargins, NO_MARGIN, sizeOf, TRUNCATED_MARGIN, withMargin } from "./margins.js";
import { type Trial, tryChild } from "./place-child.js";
import type { FlowPosition } from "./resume.js";

const LONG_FLOAT_RUN = 32;

/** A child that fitted, kept in case a break before or inside it turns out to be the best. */
interface Kept {
  readonly index: number;
  readonly mark: FlowMark;
  readonly trial: Trial;
  readonly before: Appeal;
}

export class ChildStacker {
  readonly #flow: BlockFlow;
  readonly #kept: Kept[] = [];
  /** The last in-flow child in this fragment. */
  #previous: Box | undefined = undefined;

  constructor(flow: BlockFlow) {
    this.#flow = flow;
  }

  stack(from: FlowPosition | undefined): FlowBreak | undefined {
    const flow = this.#flow;
    const { children } = flow.frame.box;
    const first = from && "index" in from ? from.index : 0;
    for (let index = first; index < children.length; index++) {
      const child = children[index];
      if (child.placement === "float") {
        if (flow.floats.isFull && startsLongFloatRun(children, index)) return breakBefore(index, Appeal.Perfect);
        flow.floats.place(child, flow.nextEdge);
      } else if (child.placement === "out-of-flow") flow.children.push(this.#placeholderOf(child));
      else {
        const flowBreak = this.#add(index, index === first ? from : undefined);
        if (flowBreak) return this.#bestBreak(flowBreak);
      }
    }
    return undefined;
  }

  /** Goes on with what overflows a child that has itself ended. */
  resumeOverflow(child: Box, resume: Resume): void {
    this.#append(tryChild(this.#flow, child, this.#flow.y, resume, true));
  }

  #add(index: number, from: FlowPosition | undefined): FlowBreak | undefined {
    const flow = this.#flow;
    const { fragmentainer, box, space } = flow.frame;
    const child = box.children[index];
    const resume = from?.kind === "inside-child" ? from.resume : undefined;
    const rule = fragmentainer && this.#previous ? ruleBetween(this.#previous, child, fragmentainer) : "auto";
    if (typeof rule === "object") return breakBefore(index, Appeal.Perfect, rule);
    if (fragmentainer?.breaksBefore === child && !resume) return breakBefore(index, Appeal.Perfect);

    const leading = resume ? undefined : new LeadingMargin(child, flow);
    if (from?.kind === "before-child" && !from.keepsMargin) flow.pendingMargin = TRUNCATED_MARGIN;
    const margin =
      flow.isAdjoiningTop || !leading ? flow.pendingMargin : joinMargins(flow.pendingMargin, leading.margin);
    const unclearedY = flow.y + sizeOf(margin);
    const clearance = resume ? -Infinity : flow.floats.clearance(child);
    const isCleared = clearance > unclearedY;
    const isEmpty = leading?.collapsesThrough === true;
    // A margin does not carry an empty child over to the next fragmentainer.
    const y = isCleared ? clearance : Math.min(unclearedY, isEmpty ? Math.max(flow.y, flow.end) : Infinity);
    if (isCleared && y > flow.end) {
      // To Chromium, floats alone do not part a clearfix from the top edge of its parent.
      const isAtEdge = isEmpty && !this.#previous && !flow.isAdjoiningTop && !flow.isAtStart && !flow.frame.resume;
      return breakBefore(index, isAtEdge ? Appeal.LastResort : Appeal.Perfect);
    }

    const trial = tryChild(flow, child, y, resume, flow.isAtStart && !isCleared);
    const isPushed = trial.y > unclearedY;
    let isBroken = trial.result.isBroken;
    if (fragmentainer) {
      const isAtStart = isBroken ? flow.isAtStart : flow.mustKeep(trial.y, trial.result.fragment.height);
      const before = resume
        ? Appeal.Impossible
        : appealBefore(rule, isPushed || this.#previous !== undefined, isAtStart && !isPushed);
      const isSettled = trial.result.forced || (isEmpty && !isBroken);
      const choice =
        isSettled && (isEmpty || y < flow.end)
          ? "inside"
          : chooseBreak(trial.result, fragmentainer, space.offset + trial.y, before);
      if (choice === "before") return breakBefore(index, before);
      isBroken &&= choice === "inside";
      if (!isBroken) this.#kept.push({ index, mark: flow.mark(), trial, before });
    }
    if (isBroken) return this.#breakInside(index, trial);

    this.#append(trial);
    this.#previous = child;
    if (leading && isEmpty)
      this.#passThrough(trial, isCleared && margin !== TRUNCATED_MARGIN ? leading.margin : margin, isCleared);
    else this.#advancePast(trial);
    return undefined;
  }

  #append({ box, space, x, y, result }: Trial): void {
    const flow = this.#flow;
    flow.children.push(place(result.fragment, x, y, space));
    if (result.floats) flow.floats.list = result.floats;
    if (result.resume?.isPastEnd) flow.parallel.push({ box, resume: result.resume });
  }

  #advancePast({ box, y, result }: Trial): void {
    const flow = this.#flow;
    const { height } = result.fragment;
    const marginBottom = usedMargin(box.style.marginBottom, flow.frame.contentWidth);
    flow.addBaselines(result.firstBaseline, lastBaselineOf(box, result, height + marginBottom), y);
    flow.y = y + height;
    flow.pendingMargin = withMargin(result.trailingMargin, this.#isDefaultAtEnd(box) ? 0 : marginBottom);
    flow.holdsPendingMargin = false;
    flow.isAdjoiningTop = false;
    flow.hasContent ||= height > 0;
    flow.hasSolidChild = true;
  }

  /** An empty child adds its margins to those that are pending. After clearance, they start again above its edge. */
  #passThrough({ box, y }: Trial, above: BlockFlow["pendingMargin"], isCleared: boolean): void {
    const flow = this.#flow;
    if (isCleared) {
      flow.y = y - sizeOf(above);
      flow.holdsPendingMargin = above !== TRUNCATED_MARGIN;
      flow.isAdjoiningTop = false;
      flow.hasContent = true;
    }
    const isDropped = flow.dropsDefaultMargins && box.style.hasQuirkyMarginBottom;
    const marginBottom = isDropped ? 0 : usedMargin(box.style.marginBottom, flow.frame.contentWidth);
    flow.pendingMargin = flow.isAdjoiningTop ? NO_MARGIN : withMargin(above, marginBottom);
  }

  #isDefaultAtEnd(child: Box): boolean {
    const { box } = this.#flow.frame;
    return (
      child.style.hasQuirkyMarginBottom &&
      box.kind === "cell" &&
      this.#flow.isQuirkContainer &&
      box.children.at(-1) === child
    );
  }

  #breakInside(index: number, trial: Trial): FlowBreak | undefined {
    const { resume, appeal, forced, fragment, firstBaseline } = trial.result;
    this.#append(trial);
    this.#flow.addBaselines(firstBaseline, undefined, trial.y);
    this.#flow.y = trial.y + fragment.height;
    return resume && { position: { kind: "inside-child", index, resume }, appeal, forced };
  }

  /** Trades a poor break for a better one before or inside an earlier child. */
  #bestBreak(latest: FlowBreak): FlowBreak {
    const { fragmentainer } = this.#flow.frame;
    if (latest.appeal === Appeal.Perfect || !fragmentainer) return latest;
    const inside = new Map<Kept, Trial>();
    // Each kept child offers two candidates: before it, and inside it.
    const best = findEarlierBreak(2 * this.#kept.length, latest.appeal, (candidate) => {
      const kept = this.#kept[candidate >> 1];
      if (candidate % 2 === 0) return kept.before;
      const trial = tryBreakingInside(kept.trial, fragmentainer, latest.appeal);
      if (trial) inside.set(kept, trial);
      return trial ? trial.result.appeal : Appeal.Impossible;
    });
    if (best === undefined) return latest;
    const kept = this.#kept[best >> 1];
    const trial = best % 2 === 1 ? inside.get(kept) : undefined;
    this.#flow.cutAt(kept.mark);
    const earlier = (trial && this.#breakInside(kept.index, trial)) ?? breakBefore(kept.index, kept.before);
    return { ...earlier, appeal: appealOfEarlierBreak(earlier.appeal, fragmentainer) };
  }

  #placeholderOf(child: Box): Placeholder {
    const flow = this.#flow;
    const { box, left, contentWidth } = flow.frame;
    const y = flow.nextEdge;
    const isRightToLeft = box.style.direction === "rtl";
    let x = isRightToLeft ? left + contentWidth : left;
    if (child.style.wasInline) {
      // It stands where an empty line would put it.
      const band = flow.floats.band(y, 0);
      x = band.left + (band.right - band.left) * alignmentShare(box);
    }
    const placeholder = new Placeholder(child, x, y);
    placeholder.alignX = isRightToLeft ? "end" : "start";
    return placeholder;
  }
}

/** A few floats wait for the next fragmentainer while the flow goes on. Very many take the flow along, or every page would list them all. */
function startsLongFloatRun(children: readonly Box[], index: number): boolean {
  const run = children.slice(index, index + LONG_FLOAT_RUN);
  return run.length === LONG_FLOAT_RUN && run.every(({ placement }) => placement === "float");
}

function alignmentShare({ style: { textAlign, direction } }: Box): number {
  if (textAlign.endsWith("center")) return 0.5;
  if (textAlign.endsWith("left")) return 0;
  if (textAlign.endsWith("right")) return 1;
  return (textAlign === "end") === (direction === "ltr") ? 1 : 0;
}

function breakBefore(index: number, appeal: Appeal, forced?: ForcedBreak): FlowBreak {
  return breakAt({ kind: "before-child", index, keepsMargin: forced !== undefined }, appeal, forced);
}

function tryBreakingInside(trial: Trial, fragmentainer: Fragmentainer, toBeat: Appeal): Trial | undefined {
  const { box, space } = trial;
  if (!offersEarlierBreaks(box) || (toBeat >= Appeal.BreaksAvoid && avoidsBreakInside(box, fragmentainer)))
    return undefined;
  const shorter = endingBefore(fragmentainer, trial.result.fragment, space.offset + trial.result.fragment.height);
  const result = layoutBox(box, copySpace(space).within(shorter, space.offset, space.isAtStart), trial.resume);
  return result.isBroken ? { ...trial, result } : undefined;
}

/** The baseline that a child gives to an inline block around it. https://drafts.csswg.org/css2/#propdef-vertical-align */
function lastBaselineOf(box: Box, result: Trial["result"], marginEdge: number): number | undefined {
  if (box.kind === "table") return undefined;
  if (box.kind === "flex" || box.kind === "grid") return result.firstBaseline;
  return box.kind === "block" && isScrollContainer(box.style) ? marginEdge : result.lastBaseline;
}
