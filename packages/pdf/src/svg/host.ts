import type { BoxFragment, Rect } from "@fulgur/layout";
import type { Element } from "@fulgur/style";
import type { Canvas } from "../canvas/index.js";
import type { PdfFonts } from "../fonts/index.js";
import type { Scope } from "./scope.js";

/** What SVG needs from the document that it is drawn into. */
export interface SvgHost {
  readonly fonts: PdfFonts;
  /** For SVG in the HTML of a `foreignObject`: the scope of that, whose limits and cycles it shares. */
  readonly enclosing: Scope | undefined;
  /** Makes an area of the canvas's user space a link. */
  link(canvas: Canvas, area: Rect, href: string, element?: Element): void;
  /** Paints the content of a `foreignObject` at the origin. Its links and its own SVG go to `host`. */
  paintHtml(canvas: Canvas, fragment: BoxFragment, host: SvgHost): void;
}
