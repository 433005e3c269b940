import { type Box, type BoxFragment, type Edges, NO_EDGES, type Rect } from "@fulgur/layout";
import type { ComputedStyle } from "@fulgur/style";
import { hasRadius } from "../traits.js";
import { inset, insetRect, type RoundedRect, resolveRadii, roundedRect, SQUARE } from "./rounded-rect.js";

export type BoxEdge = "border-box" | "padding-box" | "content-box";

/** Chromium lets no length longer than this vanish by snapping. */
const SMALLEST_VISIBLE = 4 / 64;

function snapLength(start: number, length: number): number {
  return Math.round(start + length) - Math.round(start) || (length > SMALLEST_VISIBLE ? 1 : 0);
}

/** Moves each edge to the nearest whole px, as Chromium does with all that it paints of a box. */
export function snapRect(x: number, y: number, width: number, height: number): RoundedRect {
  return {
    x: Math.round(x),
    y: Math.round(y),
    width: snapLength(x, width),
    height: snapLength(y, height),
    radii: undefined,
  };
}

export const snapped = ({ x, y, width, height }: Rect): RoundedRect => snapRect(x, y, width, height);

export function hasCollapsedBorders(box: Box): boolean {
  const table = box.kind === "cell" ? box.parent?.parent?.parent : box;
  return table?.kind === "table" && table.style.borderCollapse === "collapse";
}

export function isTableTrack({ kind }: Box): boolean {
  return kind === "row" || kind === "row-group" || kind === "column" || kind === "column-group";
}

/** How far the whole box reaches past each edge of a fragment: https://drafts.csswg.org/css-break/#break-decoration */
function slicesOf({ box, style, extras, width, height }: BoxFragment): Edges {
  if ((!extras && !box.extras) || style.boxDecorationBreak === "clone") return NO_EDGES;
  const before = Math.max(extras?.before ?? 0, box.extras?.lacksStart ? 1 : 0);
  const continues = extras?.continues || box.extras?.lacksEnd;
  if (before === 0 && !continues) return NO_EDGES;
  const isInline = box.kind === "inline";
  const after = continues ? Math.max(1, (extras?.total ?? 0) - before - (isInline ? width : height)) : 0;
  if (!isInline) return { top: before, right: 0, bottom: after, left: 0 };
  const isRightToLeft = style.direction === "rtl";
  return { top: 0, right: isRightToLeft ? before : after, bottom: 0, left: isRightToLeft ? after : before };
}

/** A box fragment at its place on the page, with the shapes that its decorations follow. */
export class PlacedBox {
  readonly fragment: BoxFragment;
  readonly style: ComputedStyle;
  /** The fragment's corner. */
  readonly x: number;
  readonly y: number;
  /** The border box, as laid out. */
  readonly rect: Rect;
  /** The border box, as painted. */
  readonly shape: RoundedRect;
  readonly slices: Edges;

  constructor(fragment: BoxFragment, x: number, y: number) {
    const { style, box } = fragment;
    const part = fragment.extras?.decorated;
    this.fragment = fragment;
    this.style = style;
    this.x = x;
    this.y = y;
    this.rect = part
      ? { x: x + part.x, y: y + part.y, width: part.width, height: part.height }
      : { x, y, width: fragment.width, height: fragment.height };
    this.slices = slicesOf(fragment);
    this.shape = snapped(this.rect);
    if (hasRadius(style) && !isTableTrack(box) && !hasCollapsedBorders(box)) this.shape = this.#rounded(this.shape);
  }

  shapeOf(edge: BoxEdge): RoundedRect {
    if (edge === "border-box") return this.shape;
    const { border, padding } = this.fragment;
    const paddingBox = inset(this.shape, border);
    if (edge === "padding-box") return paddingBox;
    return roundedRect(snapped(this.contentRect), inset(paddingBox, padding).radii);
  }

  /** As laid out. */
  get contentRect(): Rect {
    return insetRect(insetRect(this.rect, this.fragment.border), this.fragment.padding);
  }

  /** An edge of the box as if it had never been broken. */
  wholeRect(edge: BoxEdge): Rect {
    const { top, right, bottom, left } = this.slices;
    const own = this.shapeOf(edge);
    if (this.slices === NO_EDGES) return own;
    const { style } = this;
    const within = (slice: number, border: number, padding: unknown) => {
      const paddingWidth = edge === "content-box" && typeof padding === "number" ? padding : 0;
      return -Math.max(0, Math.round(slice - (edge === "border-box" ? 0 : border + paddingWidth)));
    };
    return insetRect(own, {
      top: within(top, style.borderTopWidth, style.paddingTop),
      right: within(right, style.borderRightWidth, style.paddingRight),
      bottom: within(bottom, style.borderBottomWidth, style.paddingBottom),
      left: within(left, style.borderLeftWidth, style.paddingLeft),
    });
  }

  #rounded(rect: Rect): RoundedRect {
    const { style } = this;
    const { top, right, bottom, left } = this.slices;
    const whole = insetRect(rect, { top: -top, right: -right, bottom: -bottom, left: -left });
    const specified = [
      style.borderTopLeftRadius,
      style.borderTopRightRadius,
      style.borderBottomRightRadius,
      style.borderBottomLeftRadius,
    ];
    const cuts = [top + left, top + right, bottom + right, bottom + left];
    const radii = resolveRadii(specified, whole);
    return roundedRect(
      rect,
      radii.map((radius, corner) => (cuts[corner] > 0 ? SQUARE : radius)),
    );
  }
}
