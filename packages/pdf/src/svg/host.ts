import type { BoxFragment, Rect } from "@fulgur/layout";
import type { Canvas } from "../canvas/index.js";
import type { PdfFonts } from "../fonts/index.js";

/** What SVG needs from the document that it is drawn into. */
export interface SvgHost {
  readonly fonts: PdfFonts;
  /** Makes an area of the canvas's user space a link. */
  link(canvas: Canvas, area: Rect, href: string): void;
  /** Paints the content of a `foreignObject` at the origin. */
  paintHtml(canvas: Canvas, fragment: BoxFragment): void;
}
