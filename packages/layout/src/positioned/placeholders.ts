// Finds, in a host's fragment, the static positions and containing blocks of the boxes that it lays out.
import { alignedLeft, insideMargins, widthBeforeLayout } from "../block/widths.js";
import type { Box } from "../box.js";
import { borderOf, insetsOf, paddingOf } from "../core/box-model.js";
import { Space } from "../core/space.js";
import { type BoxFragment, type Fragment, moved, Placeholder } from "../fragment.js";
import type { Rect } from "../geometry.js";
import type { StaticPosition } from "./absolute.js";

/** A fragment with its place in the host, as if the host's fragments were stacked. */
export interface Located {
  readonly fragment: BoxFragment;
  readonly x: number;
  readonly y: number;
}

export class HostContents {
  /** In tree order, and stacked like `Located`. */
  readonly staticPositions = new Map<Box, StaticPosition>();
  /** The first fragments of the inline containing blocks that go on in the host's next fragment. */
  readonly openInlines: Map<Box, Located>;
  readonly #firsts: Map<Box, Located>;
  readonly #lasts = new Map<Box, Located>();
  readonly #host: Box;
  readonly #top: number;

  constructor(host: BoxFragment, top: number, openInlines: ReadonlyMap<Box, Located>) {
    this.#host = host.box;
    this.#top = top;
    this.#firsts = new Map(openInlines);
    this.openInlines = new Map(openInlines);
    this.add(host.children);
  }

  /** Takes fragments that are placed in the host's. */
  add(fragments: readonly Fragment[]): void {
    this.#visit(fragments, 0, this.#top);
  }

  /** The padding box of a containing block that is not the host itself, such as an inline or a table row. */
  areaOf(container: Box): Rect | undefined {
    const first = this.#firsts.get(wholeOf(container));
    const last = this.#lasts.get(wholeOf(container)) ?? first;
    if (!first || !last) return undefined;
    // https://drafts.csswg.org/css-position-3/#def-cb
    const [leftmost, rightmost] = container.style.direction === "ltr" ? [first, last] : [last, first];
    const left = leftmost.x + leftmost.fragment.border.left;
    const right = rightmost.x + rightmost.fragment.width - rightmost.fragment.border.right;
    const y = first.y + first.fragment.border.top;
    const height = Math.max(0, last.y + last.fragment.height - last.fragment.border.bottom - y);
    const x = container.style.direction === "ltr" ? left : Math.min(left, right);
    return { x, y, width: Math.max(0, right - left), height };
  }

  /** The nearest ancestor with a fragment here, which takes a box whose placeholder is in another fragmentainer. */
  adopterOf(absolute: Box): BoxFragment | undefined {
    for (let box = absolute.parent; box && box !== this.#host; box = box.parent) {
      const found = this.#lasts.get(box);
      if (found) return found.fragment;
    }
    return undefined;
  }

  #visit(fragments: readonly Fragment[], originX: number, originY: number): void {
    for (const fragment of fragments) {
      const x = originX + fragment.x;
      const y = originY + fragment.y;
      if (fragment.kind === "line") this.#visit(fragment.children, x, y);
      else if (fragment.kind === "placeholder") {
        const { box, alignX, alignY } = fragment;
        if (hostOf(box) === this.#host) this.staticPositions.set(box, { x, y, alignX, alignY });
      } else if (fragment.kind === "box" && leadsToOutOfFlow(fragment.box)) {
        this.#note({ fragment, x, y });
        this.#visit(fragment.children, x, y);
      }
    }
  }

  #note(located: Located): void {
    const { box, extras } = located.fragment;
    const whole = wholeOf(box);
    const first = this.#firsts.get(whole) ?? located;
    this.#firsts.set(whole, first);
    this.#lasts.set(whole, located);
    if (box.kind !== "inline") return;
    if (extras?.continues || box.extras?.lacksEnd) this.openInlines.set(whole, first);
    else this.openInlines.delete(whole);
  }
}

/** After a break, a cell that spans rows goes on in a row that is not its parent. */
function leadsToOutOfFlow(box: Box): boolean {
  return (box.kind === "row" ? box.parent : box)?.extras?.leadsToOutOfFlow === true;
}

/** The first part stands for all of an inline that is split around blocks. */
export function wholeOf(box: Box): Box {
  return box.extras?.firstPart ?? box;
}

/** The box that lays an absolute box out: its containing block, or the nearest box around that with a layout of its own. */
export function hostOf(absolute: Box): Box | undefined {
  const container = absolute.extras?.containingBlock;
  let host = container;
  while (host && (host.kind === "inline" || host.kind === "row" || host.kind === "row-group")) host = host.parent;
  // The parts of a split inline lie in separate anonymous blocks.
  const isSplit = container?.extras?.lacksStart || container?.extras?.lacksEnd;
  while (isSplit && host?.isAnonymous && host.parent?.kind === "block") host = host.parent;
  return host;
}

/** Fragments to put into a host's, in whose coordinates they are placed. */
export interface Insertions {
  /** Each takes the place of its placeholder. */
  readonly byPlaceholder: ReadonlyMap<Box, BoxFragment>;
  /** Each goes to the end of an ancestor's fragment. */
  readonly byAdopter: ReadonlyMap<BoxFragment, readonly BoxFragment[]>;
}

/** What it passes through is copied, as it may be shared. */
export function withInsertions(
  fragments: readonly Fragment[],
  insertions: Insertions,
  originX = 0,
  originY = 0,
): Fragment[] {
  return fragments.map((original) => {
    const replacement = original.kind === "placeholder" ? insertions.byPlaceholder.get(original.box) : undefined;
    const fragment = replacement ?? original;
    const [x, y] = replacement ? [replacement.x, replacement.y] : [originX + original.x, originY + original.y];
    const leadsOn = fragment.kind === "line" || (fragment.kind === "box" && leadsToOutOfFlow(fragment.box));
    if (!leadsOn) return replacement ? moved(replacement, -originX, -originY) : original;
    const adopted = (fragment.kind === "box" && insertions.byAdopter.get(fragment)) || [];
    const inner = [...fragment.children, ...adopted.map((each) => new Placeholder(each.box, 0, 0))];
    return Object.assign(moved(fragment, 0, 0), {
      x: x - originX,
      y: y - originY,
      children: withInsertions(inner, insertions, x, y),
    });
  });
}

/** The static position of a box that is needed before its place in the flow is reached: at the start of its parent's content. */
export function foreseenPosition(absolute: Box, host: BoxFragment, space: Space): StaticPosition {
  const contentOf = (box: Box | undefined): { left: number; width: number } => {
    if (!box?.parent || box === host.box) {
      const left = host.border.left + host.padding.left;
      return { left, width: host.width - left - host.border.right - host.padding.right };
    }
    const outer = contentOf(box.parent);
    if (box.placement !== "block") return outer;
    const width = widthBeforeLayout(box, new Space(space.context, outer.width, undefined));
    const left = alignedLeft(box, box.parent.style, insideMargins(box.style, outer.left, outer.width), width);
    const inset = borderOf(box.style).left + paddingOf(box.style, outer.width).left;
    return { left: left + inset, width: width - insetsOf(box.style, outer.width).horizontal };
  };
  const { left, width } = contentOf(absolute.parent);
  const isRightToLeft = absolute.parent?.style.direction === "rtl";
  return { x: isRightToLeft ? left + width : left, y: 0, alignX: isRightToLeft ? "end" : "start", alignY: "start" };
}
