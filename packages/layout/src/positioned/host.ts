// Lays out the absolute and fixed boxes of a host, one fragment of the host at a time. Vertical positions are kept as
// if all the host's fragments were stacked, so that a box can wait for a later page, or go on there.
import { FloatList } from "../block/float-list.js";
import { widthBeforeLayout } from "../block/widths.js";
import type { Box } from "../box.js";
import { definiteSize, insetsOf } from "../core/box-model.js";
import { layoutContent } from "../core/formatting-contexts.js";
import { copySpace, layoutBox } from "../core/layout-box.js";
import { LayoutResult, type Resume } from "../core/result.js";
import type { Space } from "../core/space.js";
import { BoxFragment, type Fragment, Placeholder } from "../fragment.js";
import type { Rect } from "../geometry.js";
import { type AbsolutePlacement, placeAbsolute, type StaticPosition } from "./absolute.js";
import { foreseenPosition, HostContents, type Located, withInsertions } from "./placeholders.js";

interface Waiting {
  readonly box: Box;
  readonly placement: AbsolutePlacement;
  readonly resume: Resume | undefined;
}

class OutOfFlowResume {
  /** Where the host's next fragment starts. */
  top = 0;
  /** Placed, but further down or broken. */
  readonly waiting: Waiting[] = [];
  /** Boxes that hang from the host's bottom, which only its last fragment knows. */
  readonly unplaced = new Map<Box, StaticPosition>();
  /** Fixed boxes, which are on every page. */
  readonly repeated = new Map<Box, StaticPosition>();
  /** Placed before their placeholders were reached. */
  foreseen: ReadonlySet<Box> = new Set();
  openInlines: ReadonlyMap<Box, Located> = new Map();
  /** The host's height over all its fragments, once that has been looked up. */
  height: number | undefined = undefined;
}

/** Adds the hosted boxes to a result that nobody else has seen yet. */
export function layoutOutOfFlow(
  hosted: readonly Box[],
  result: LayoutResult,
  space: Space,
  resume: Resume | undefined,
): void {
  new Host(result, space, resume).layOut(hosted);
}

/** The fragment of a box that has ended, for its absolute boxes to go on in. */
export function emptyRemainder(box: Box, space: Space): LayoutResult {
  const fragment = new BoxFragment(box, widthBeforeLayout(box, space), 0);
  fragment.extras = { isBare: true };
  return new LayoutResult(fragment);
}

class Host {
  readonly #result: LayoutResult;
  readonly #box: Box;
  readonly #space: Space;
  readonly #resume: Resume | undefined;
  readonly #before: OutOfFlowResume;
  readonly #after = new OutOfFlowResume();
  readonly #contents: HostContents;
  readonly #laidOut = new Map<Box, BoxFragment>();

  constructor(result: LayoutResult, space: Space, resume: Resume | undefined) {
    this.#result = result;
    this.#box = result.fragment.box;
    this.#space = space;
    this.#resume = resume;
    this.#before = resume?.outOfFlow instanceof OutOfFlowResume ? resume.outOfFlow : new OutOfFlowResume();
    this.#after.height = this.#before.height;
    this.#after.foreseen = this.#before.foreseen;
    this.#contents = new HostContents(result.fragment, this.#before.top, this.#before.openInlines);
  }

  layOut(hosted: readonly Box[]): void {
    const before = this.#before;
    const found = new Map([...before.unplaced, ...before.repeated]);
    const { staticPositions } = this.#contents;
    for (const waiting of before.waiting) this.#advance(waiting);
    for (const [box, at] of found) this.#place(box, at);
    // A box that is laid out may hold further placeholders, which join this list as it is walked.
    for (const [box, at] of staticPositions) {
      if (before.foreseen.has(box) || found.has(box)) continue;
      found.set(box, at);
      this.#place(box, at);
    }
    const isWaiting = this.#result.resume !== undefined || this.#after.waiting.length > 0;
    const unfound = () => hosted.filter((box) => !found.has(box));
    if (!this.#resume && isWaiting) this.#foresee(unfound());
    // A blank page, or one that only holds footnotes, starts afresh and has just the fixed boxes.
    else if (this.#isPage && this.#resume && !this.#resume.outOfFlow) this.#foresee(unfound().filter(isFixed));
    this.#finish();
  }

  #place(box: Box, at: StaticPosition): void {
    if (this.#isPage && isFixed(box)) this.#after.repeated.set(box, this.#repeat(box, at));
    else this.#start(box, at);
  }

  #keep(fragment: BoxFragment): void {
    this.#laidOut.set(fragment.box, fragment);
    if (fragment.box.extras?.leadsToOutOfFlow) this.#contents.add([fragment]);
  }

  /** The initial containing block, or the root of something else that is laid out apart. */
  get #isPage(): boolean {
    return this.#box.parent === undefined && this.#box.element === undefined;
  }

  /** A box with its own `top` or `bottom` may belong on a page before that of its place in the document. */
  #foresee(boxes: readonly Box[]): void {
    const foreseen = new Set<Box>();
    for (const box of boxes) {
      const isAnchored = box.style.top !== "auto" || (this.#isPage && box.style.bottom !== "auto");
      // One inside another that was foreseen has its placeholder in that.
      const at = this.#contents.staticPositions.get(box);
      if (!at && (!isAnchored || box.extras?.containingBlock !== this.#box)) continue;
      foreseen.add(box);
      this.#place(box, at ?? foreseenPosition(box, this.#result.fragment, this.#space));
    }
    this.#after.foreseen = foreseen;
  }

  #repeat(box: Box, at: StaticPosition): StaticPosition {
    const isRepeat = this.#before.repeated.has(box);
    const onPage = isRepeat ? at : { ...at, y: at.y - this.#before.top };
    const { x, y, space } = placeAbsolute(box, this.#areaOf(box), onPage, this.#space.context);
    const { fragment } = layoutBox(box, space);
    fragment.x = x;
    fragment.y = y - this.#space.offset;
    if (isRepeat) fragment.extras = { ...fragment.extras, isRepeat };
    this.#keep(fragment);
    return onPage;
  }

  #start(box: Box, at: StaticPosition): void {
    const hangsFromBottom = box.style.top === "auto" && box.style.bottom !== "auto";
    const isOwn = box.extras?.containingBlock === this.#box;
    if (hangsFromBottom && isOwn && this.#result.isBroken && !this.#isPage && this.#styledHeight() === undefined) {
      this.#after.unplaced.set(box, at);
      return;
    }
    const placement = placeAbsolute(box, this.#areaOf(box), at, this.#space.context);
    // Earlier pages are finished, so what would start on one of them starts here.
    const y = this.#resume ? Math.max(placement.y, this.#before.top - this.#space.offset) : placement.y;
    this.#advance({ box, placement: { ...placement, y }, resume: undefined });
  }

  /** Lays out the part of a box that belongs in this fragmentainer. */
  #advance(waiting: Waiting): void {
    const { box, placement, resume } = waiting;
    const isClipped = !this.#result.isBroken && this.#box.style.overflowY !== "visible";
    const y = resume ? 0 - this.#space.offset : placement.y - this.#before.top;
    const offset = this.#space.offset + y;
    // Beside unbreakable content that overflows the fragmentainer, the box overflows with it.
    const overflows = offset >= (this.#space.fragmentainer?.height ?? 0) && y < this.#result.fragment.height;
    const fragmentainer = (isClipped || overflows) && !resume ? undefined : this.#space.fragmentainer;
    if (fragmentainer && offset >= fragmentainer.height && offset > 0) {
      this.#after.waiting.push(waiting);
      return;
    }
    const whole = fragmentainer && { ...fragmentainer, limit: fragmentainer.height, onShortage: undefined };
    const space = Object.assign(copySpace(placement.space), { context: this.#space.context }).within(
      whole,
      offset,
      offset <= 0,
    );
    const result = layoutBox(box, space, resume);
    this.#keep(Object.assign(result.fragment, { x: placement.x, y }));
    if (result.resume) this.#after.waiting.push({ box, placement, resume: result.resume });
  }

  #areaOf(box: Box): Rect {
    const { fragment } = this.#result;
    const container = box.extras?.containingBlock;
    const inner = container && container !== this.#box ? this.#contents.areaOf(container) : undefined;
    if (inner) return inner;
    if (this.#isPage && this.#space.fragmentainer) return { x: 0, y: 0, ...this.#space.context.viewport };
    const gridArea = fragment.extras?.areaOf?.(box);
    if (gridArea) return { ...gridArea, y: gridArea.y + this.#before.top };

    const { left, right } = fragment.border;
    const top = this.#resume ? this.#box.style.borderTopWidth : fragment.border.top;
    const bottom = this.#result.isBroken ? this.#box.style.borderBottomWidth : fragment.border.bottom;
    const height = dependsOnHeight(box) ? this.#totalHeight() : 0;
    return {
      x: left,
      y: top,
      width: Math.max(0, fragment.width - left - right),
      height: Math.max(0, height - top - bottom),
    };
  }

  #styledHeight(): number | undefined {
    const { style } = this.#box;
    const space = this.#space;
    return (
      space.height ??
      definiteSize(style, style.height, space.percentHeight, insetsOf(style, space.percentWidth).vertical)
    );
  }

  /** Lays out the rest of a broken host, only to learn its height. */
  #totalHeight(): number {
    let result = this.#result;
    let consumed = this.#resume?.consumed ?? 0;
    if (!result.isBroken) return consumed + result.fragment.height;
    this.#after.height ??= this.#styledHeight();
    if (this.#after.height !== undefined) return this.#after.height;
    const next = copySpace(this.#space).within(this.#space.fragmentainer, 0, true);
    if (next.fragmentainer) {
      // Footnotes may leave this page no room at all, in which the host would never end.
      const height = next.fragmentainer.height >= 1 ? next.fragmentainer.height : next.context.viewport.height;
      next.fragmentainer = { ...next.fragmentainer, height, limit: height, onShortage: undefined };
    }
    next.floats &&= FloatList.EMPTY;
    while (result.resume && result.isBroken) {
      next.context.job.checkpoint();
      consumed = result.resume.consumed;
      result = layoutContent(this.#box, next, result.resume);
    }
    this.#after.height = consumed + result.fragment.height;
    return this.#after.height;
  }

  #withLaidOut(children: readonly Fragment[]): Fragment[] {
    const byAdopter = new Map<BoxFragment, BoxFragment[]>();
    const earlier: Placeholder[] = [];
    const later: Placeholder[] = [];
    for (const [box, fragment] of this.#laidOut) {
      if (this.#contents.staticPositions.has(box)) continue;
      const adopter = this.#contents.adopterOf(box);
      // Without an ancestor here, a box comes before this fragment's content in the tree, unless it was foreseen.
      if (adopter) byAdopter.set(adopter, [...(byAdopter.get(adopter) ?? []), fragment]);
      else (this.#after.foreseen.has(box) ? later : earlier).push(new Placeholder(box, 0, 0));
    }
    return withInsertions([...earlier, ...children, ...later], { byPlaceholder: this.#laidOut, byAdopter });
  }

  #finish(): void {
    const result = this.#result;
    const { fragment } = result;
    const after = this.#after;
    const { fragmentainer, offset } = this.#space;
    fragment.children = this.#withLaidOut(fragment.children);
    after.openInlines = this.#contents.openInlines;
    if (!fragmentainer || (!result.resume && after.waiting.length === 0)) return;
    after.top = this.#before.top + (result.isBroken ? fragment.height : Math.max(0, fragmentainer.height - offset));
    const consumed = (this.#resume?.consumed ?? 0) + fragment.height;
    result.resume = { consumed, isPastEnd: true, content: undefined, ...result.resume, outOfFlow: after };
  }
}

function isFixed({ style }: Box): boolean {
  return style.position === "fixed";
}

function dependsOnHeight({ style }: Box): boolean {
  const isPercentage = [style.top, style.height, style.minHeight, style.maxHeight].some(
    (value) => typeof value === "object",
  );
  return isPercentage || style.bottom !== "auto" || style.height === "stretch";
}
