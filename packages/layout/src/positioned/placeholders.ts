// Finds, in a host's fragment, the static positions and containing blocks of the boxes that it lays out.
import { alignedLeft, insideMargins, widthBeforeLayout } from "../block/widths.js";
import type { Box } from "../box.js";
import { borderOf, insetsOf, paddingOf } from "../core/box-model.js";
import { Space } from "../core/space.js";
import { type BoxFragment, type Fragment, LineFragment, moved } from "../fragment.js";
import type { Rect } from "../geometry.js";
import type { StaticPosition } from "./absolute.js";

/** A fragment with its place in the host's. */
interface Located {
  readonly fragment: BoxFragment;
  readonly x: number;
  readonly y: number;
}

export class HostContents {
  /** In tree order. */
  readonly staticPositions = new Map<Box, StaticPosition>();
  readonly #containers = new Map<Box, { first: Located; last: Located }>();
  readonly #host: Box;

  constructor(host: BoxFragment) {
    this.#host = host.box;
    this.#visit(host.children, 0, 0);
  }

  /** The padding box of a containing block that is not the host itself, such as an inline or a table row. */
  areaOf(container: Box): Rect | undefined {
    const found = this.#containers.get(container);
    if (!found) return undefined;
    const { first, last } = found;
    // https://drafts.csswg.org/css-position-3/#def-cb
    const [leftmost, rightmost] = container.style.direction === "ltr" ? [first, last] : [last, first];
    const left = leftmost.x + leftmost.fragment.border.left;
    const right = rightmost.x + rightmost.fragment.width - rightmost.fragment.border.right;
    const y = first.y + first.fragment.border.top;
    const height = Math.max(0, last.y + last.fragment.height - last.fragment.border.bottom - y);
    const x = container.style.direction === "ltr" ? left : Math.min(left, right);
    return { x, y, width: Math.max(0, right - left), height };
  }

  #visit(fragments: readonly Fragment[], originX: number, originY: number): void {
    for (const fragment of fragments) {
      const x = originX + fragment.x;
      const y = originY + fragment.y;
      if (fragment.kind === "line") this.#visit(fragment.children, x, y);
      else if (fragment.kind === "placeholder") {
        const { box, alignX, alignY } = fragment;
        if (hostOf(box) === this.#host) this.staticPositions.set(box, { x, y, alignX, alignY });
      } else if (fragment.kind === "box" && fragment.box.extras?.leadsToOutOfFlow) {
        const located = { fragment, x, y };
        this.#containers.set(fragment.box, {
          first: this.#containers.get(fragment.box)?.first ?? located,
          last: located,
        });
        this.#visit(fragment.children, x, y);
      }
    }
  }
}

/** The box that lays an absolute box out: its containing block, or the nearest box around that with a layout of its own. */
export function hostOf(absolute: Box): Box | undefined {
  let host = absolute.extras?.containingBlock;
  while (host && (host.kind === "inline" || host.kind === "row" || host.kind === "row-group")) host = host.parent;
  return host;
}

/**
 * Puts fragments, which are placed in the host's coordinates, where their placeholders stand, and takes them out of
 * `laidOut`. What it passes through is copied, as it may be shared.
 */
export function replacePlaceholders(
  fragments: readonly Fragment[],
  laidOut: Map<Box, BoxFragment>,
  originX = 0,
  originY = 0,
): readonly Fragment[] {
  return fragments.map((fragment) => {
    if (fragment.kind === "placeholder") {
      const replacement = laidOut.get(fragment.box);
      laidOut.delete(fragment.box);
      return replacement ? moved(replacement, -originX, -originY) : fragment;
    }
    const leadsOn = fragment.kind === "line" || (fragment.kind === "box" && fragment.box.extras?.leadsToOutOfFlow);
    if (!leadsOn || laidOut.size === 0) return fragment;
    const children = replacePlaceholders(fragment.children, laidOut, originX + fragment.x, originY + fragment.y);
    const copy =
      fragment.kind === "line" ? new LineFragment(fragment.width, fragment.height, children) : fragment.clone();
    return Object.assign(copy, { x: fragment.x, y: fragment.y, children });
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
    const left = alignedLeft(box.style, box.parent.style, insideMargins(box.style, outer.left, outer.width), width);
    const inset = borderOf(box.style).left + paddingOf(box.style, outer.width).left;
    return { left: left + inset, width: width - insetsOf(box.style, outer.width).horizontal };
  };
  const { left, width } = contentOf(absolute.parent);
  const isRightToLeft = absolute.parent?.style.direction === "rtl";
  return { x: isRightToLeft ? left + width : left, y: 0, alignX: isRightToLeft ? "end" : "start", alignY: "start" };
}
