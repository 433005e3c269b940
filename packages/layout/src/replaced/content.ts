import type { Element, Url } from "@fulgur/style";
import type { Shape } from "../fragment.js";

/** In CSS px; an SVG may lack any of the three. https://drafts.csswg.org/css-images-3/#natural-dimensions */
export interface NaturalSize {
  readonly width: number | undefined;
  readonly height: number | undefined;
  /** Width over height. */
  readonly ratio: number | undefined;
}

export type ReplacedContent = { readonly natural: NaturalSize } & (
  | { readonly kind: "image"; readonly url: Url }
  /** An `<svg>` element of the document. */
  | { readonly kind: "svg"; readonly element: Element }
  /** A bullet, a form control, or nothing at all. Layout adds the shapes to the fragment, so the painter draws no more. */
  | { readonly kind: "shapes"; draw(width: number, height: number): readonly Shape[] }
);
