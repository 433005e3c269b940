import { type Element, isOutermostSvg } from "../dom.js";
import { SVG_PROPERTIES } from "../properties/svg.js";
import { cssName } from "../properties/table.js";
import type { Hint } from "./hints.js";

/** https://svgwg.org/svg2-draft/styling.html#PresentationAttributes, but for `transform`, whose syntax is its own. */
const PRESENTATION_ATTRIBUTES = new Set([
  ...Object.keys(SVG_PROPERTIES).map(cssName),
  ...(
    "clip-path color direction display filter font-family font-size font-stretch font-style font-variant font-weight " +
    "image-rendering letter-spacing opacity overflow text-decoration text-rendering transform-origin unicode-bidi " +
    "visibility word-spacing writing-mode"
  ).split(" "),
]);

export function svgHint(element: Element, name: string, value: string): Hint[] | undefined {
  if (name === "transform-origin") return [[name, value.replace(/(\d)(?=\s|$)/g, "$1px")]];
  if (PRESENTATION_ATTRIBUTES.has(name)) return [[name, value]];
  if (name === "xml:space") return [["white-space", value === "preserve" ? "pre" : "nowrap"]];
  return isOutermostSvg(element) && (name === "width" || name === "height") ? [[name, value]] : undefined;
}
