import type { Box, Edges } from "@fulgur/layout";
import { isTableTrack, type PlacedBox, snapRect } from "./box/placed-box.js";
import { evenEdges, inset, insetRect, type RoundedRect, roundedRect, spread } from "./box/rounded-rect.js";

/** A link in a chain of clips, which applies together with all its ancestors. */
export class Clip {
  readonly parent: Clip | undefined;
  readonly depth: number;
  readonly shape: RoundedRect;
  /** The box whose overflow this clips. Undefined for a clip that nothing escapes. */
  readonly owner: Box | undefined;

  constructor(parent: Clip | undefined, shape: RoundedRect, owner?: Box) {
    this.parent = parent;
    this.depth = (parent?.depth ?? 0) + 1;
    this.shape = shape;
    this.owner = owner;
  }
}

export function commonClip(first: Clip | undefined, second: Clip | undefined): Clip | undefined {
  let [a, b] = [first, second];
  while (a && b && a !== b) {
    if (a.depth > b.depth) a = a.parent;
    else b = b.parent;
  }
  return a === b ? a : undefined;
}

/** Overflow does not clip what is positioned in a block further out: https://drafts.csswg.org/css2/#overflow */
export function clipOfOutOfFlow(box: Box, inherited: Clip | undefined): Clip | undefined {
  const containingBlock = box.extras?.containingBlock;
  let clip = inherited;
  for (let ancestor = box.parent; clip && ancestor && ancestor !== containingBlock; ancestor = ancestor.parent) {
    if (clip.owner === ancestor) clip = clip.parent;
  }
  return clip;
}

export const canClipOverflow = (box: Box): boolean => box.kind !== "inline" && !isTableTrack(box);

/** Past any page, yet within the numbers that PDF/A-1 allows. */
const FAR = 16_000;
const OPEN_ACROSS: Edges = { ...evenEdges(0), left: -FAR, right: -FAR };
const OPEN_DOWN: Edges = { ...evenEdges(0), top: -FAR, bottom: -FAR };

export function overflowShape(placed: PlacedBox): RoundedRect {
  const { overflowX, overflowY, overflowClipMargin, contain } = placed.style;
  const { fragment } = placed;
  if (fragment.box.kind === "table" && fragment.extras?.decorated) {
    return snapRect(placed.x, placed.y, fragment.width, fragment.height);
  }
  const isCollapsedTable = fragment.box.kind === "table" && placed.style.borderCollapse === "collapse";
  const paddingBox = isCollapsedTable ? placed.shape : inset(placed.shape, fragment.border);
  if (overflowX !== "visible" && overflowX !== "clip") return paddingBox;
  if (contain.paint || overflowX === overflowY) {
    return spread(placed.shapeOf(overflowClipMargin.box), Math.round(overflowClipMargin.margin));
  }
  return roundedRect(insetRect(paddingBox, overflowX === "visible" ? OPEN_ACROSS : OPEN_DOWN));
}

/** https://drafts.fxtf.org/css-masking/#clip-property */
export function clipPropertyShape({ style: { clip }, rect }: PlacedBox): RoundedRect | undefined {
  if (clip === "auto") return undefined;
  const left = clip.left === "auto" ? 0 : clip.left;
  const top = clip.top === "auto" ? 0 : clip.top;
  const right = clip.right === "auto" ? rect.width : clip.right;
  const bottom = clip.bottom === "auto" ? rect.height : clip.bottom;
  return snapRect(rect.x + left, rect.y + top, Math.max(0, right - left), Math.max(0, bottom - top));
}
