import type { Rect } from "@fulgur/layout";
import type { Canvas } from "../canvas/index.js";

/** What SVG needs from the document that it is drawn into. */
export interface SvgHost {
  /** Makes an area of the canvas's user space a link. */
  link(canvas: Canvas, area: Rect, href: string): void;
}
