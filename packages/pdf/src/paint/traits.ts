// What a style asks of the painter, as flags, so that a plain box is passed over with one lookup.
import { hasTransform } from "@fulgur/layout";
import type { ComputedStyle, CornerRadius } from "@fulgur/style";

/** A background, a shadow or a border image. */
export const DECORATED = 1;
export const POSITIONED = 2;
/** A stacking context whatever its `z-index`. */
export const STACKS = 4;
export const TRANSFORMED = 8;
export const CLIPS = 16;
export const OUTLINED = 32;
export const HIDDEN = 64;

const STACKING_CHANGES = new Set(["transform", "translate", "rotate", "scale", "opacity", "filter", "clip-path"]);

const isRound = ({ x, y }: CornerRadius) => x !== 0 && y !== 0;

export function hasRadius(style: ComputedStyle): boolean {
  return (
    isRound(style.borderTopLeftRadius) ||
    isRound(style.borderTopRightRadius) ||
    isRound(style.borderBottomRightRadius) ||
    isRound(style.borderBottomLeftRadius)
  );
}

export function hasBackgroundImage({ backgroundImage }: ComputedStyle): boolean {
  return backgroundImage.length > 1 ? backgroundImage.some((image) => image !== "none") : backgroundImage[0] !== "none";
}

function alwaysStacks(style: ComputedStyle): boolean {
  return (
    style.position === "fixed" ||
    style.position === "sticky" ||
    style.opacity < 1 ||
    style.mixBlendMode !== "normal" ||
    style.isolation === "isolate" ||
    style.clipPath !== "none" ||
    style.contain.paint ||
    style.contain.layout ||
    style.willChange.some((property) => STACKING_CHANGES.has(property))
  );
}

function computeTraits(style: ComputedStyle): number {
  let traits = 0;
  const hasBackground = style.backgroundColor.a > 0 || hasBackgroundImage(style);
  if (hasBackground || style.boxShadow.length > 0 || style.borderImageSource !== "none") traits |= DECORATED;
  if (typeof style.position === "string" && style.position !== "static") traits |= POSITIONED;
  if (alwaysStacks(style)) traits |= STACKS;
  if (hasTransform(style)) traits |= TRANSFORMED;
  if (style.overflowX !== "visible" || style.overflowY !== "visible" || style.contain.paint) traits |= CLIPS;
  if (style.outlineStyle !== "none" && style.outlineWidth > 0) traits |= OUTLINED;
  if (style.visibility !== "visible") traits |= HIDDEN;
  return traits;
}

export class StyleTraits {
  readonly #known = new Map<ComputedStyle, number>();

  of(style: ComputedStyle): number {
    let traits = this.#known.get(style);
    if (traits === undefined) {
      traits = computeTraits(style);
      this.#known.set(style, traits);
    }
    return traits;
  }
}
