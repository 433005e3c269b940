import type { Break } from "../core/breaks.js";
import type { Frame } from "../core/frame.js";
import type { Fragment } from "../fragment.js";
import type { FloatList } from "./float-list.js";
import { BlockFloats } from "./floats.js";
import { type CollapsedMargin, NO_MARGIN, sizeOf } from "./margins.js";
import type { FlowPosition, ParallelFlow } from "./resume.js";

export type FlowBreak = Break<FlowPosition>;

/** The state of a flow between two children or lines, to break there after all. */
export interface FlowMark {
  readonly childCount: number;
  readonly parallelCount: number;
  readonly floats: FloatList;
  readonly y: number;
  readonly firstBaseline: number | undefined;
  readonly lastBaseline: number | undefined;
}

/** One fragment of a block container as it is being filled. Positions are measured from its border box. */
export class BlockFlow {
  readonly frame: Frame;
  readonly floats: BlockFloats;
  readonly children: Fragment[] = [];
  readonly parallel: ParallelFlow[] = [];
  /** Where the content so far ends, without `pendingMargin`. */
  y: number;
  pendingMargin: CollapsedMargin = NO_MARGIN;
  /** The pending margin stays inside this block, as it follows clearance. */
  holdsPendingMargin = false;
  /** Nothing yet parts the next child's margin from this block's own, so it has been applied above the block. */
  isAdjoiningTop: boolean;
  /** Whether anything in this fragment takes room. */
  hasContent = false;
  /** Whether it has a child that margins do not collapse through, even one without height. */
  hasSolidChild = false;
  firstBaseline: number | undefined = undefined;
  lastBaseline: number | undefined = undefined;

  constructor(frame: Frame) {
    this.frame = frame;
    this.floats = new BlockFloats(this);
    this.y = frame.top;
    this.isAdjoiningTop = frame.space.floats !== undefined && frame.top === 0 && !frame.resume;
  }

  /** Nothing comes before the next child or line in the fragmentainer. */
  get isAtStart(): boolean {
    return this.frame.space.isAtStart && !this.hasContent;
  }

  /** Whether something unbreakable at `y` stays although it overflows, as the next fragmentainer would do no better. */
  mustKeep(y: number, height: number): boolean {
    const { space, fragmentainer, resume } = this.frame;
    const wouldFitNext =
      !resume && space.offset + y > 0 && y + height > this.end && height <= (fragmentainer?.height ?? 0);
    return this.isAtStart && !wouldFitNext;
  }

  /** Where the next float or static position goes. */
  get nextEdge(): number {
    return this.y + sizeOf(this.pendingMargin);
  }

  get end(): number {
    return this.frame.end;
  }

  /** In quirks mode, a cell and the body ignore the default margins of paragraphs and the like at their edges. */
  get isQuirkContainer(): boolean {
    const { box, context } = this.frame;
    return context.isQuirks && (box.kind === "cell" || box.element?.tag === "body");
  }

  get dropsDefaultMargins(): boolean {
    return !this.hasContent && !this.hasSolidChild && !this.frame.resume && this.isQuirkContainer;
  }

  addBaselines(first: number | undefined, last: number | undefined, y: number): void {
    if (first !== undefined) this.firstBaseline ??= y + first;
    if (last !== undefined) this.lastBaseline = y + last;
  }

  mark(): FlowMark {
    return {
      childCount: this.children.length,
      parallelCount: this.parallel.length,
      floats: this.floats.list,
      y: this.y,
      firstBaseline: this.firstBaseline,
      lastBaseline: this.lastBaseline,
    };
  }

  /** Ends the flow at a mark: what came after it is for the next fragment. */
  cutAt(mark: FlowMark): void {
    this.children.length = mark.childCount;
    this.parallel.length = mark.parallelCount;
    this.floats.list = mark.floats;
    this.y = mark.y;
    this.firstBaseline = mark.firstBaseline;
    this.lastBaseline = mark.lastBaseline;
  }
}
