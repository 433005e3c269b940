import type { NaturalSize, Rect } from "@fulgur/layout";
import type { Element } from "@fulgur/style";
import type { Matrix } from "../canvas/index.js";
import { parseLength } from "./attributes.js";
import { parseNumbers } from "./number-scanner.js";

const ALIGNMENTS: Readonly<Record<string, number>> = { Min: 0, Mid: 0.5, Max: 1 };

export function parseViewBox(text: string | undefined): Rect | undefined {
  const [x, y, width, height, ...rest] = parseNumbers(text);
  return width >= 0 && height >= 0 && rest.length === 0 ? { x, y, width, height } : undefined;
}

/** https://svgwg.org/svg2-draft/coords.html#ComputingAViewportsTransform */
export function fitViewBox(viewBox: Rect, viewport: Rect, preserveAspectRatio = ""): Matrix {
  let scaleX = viewport.width / viewBox.width;
  let scaleY = viewport.height / viewBox.height;
  if (!preserveAspectRatio.includes("none")) {
    scaleX = preserveAspectRatio.includes("slice") ? Math.max(scaleX, scaleY) : Math.min(scaleX, scaleY);
    scaleY = scaleX;
  }
  const [, alignX = "Mid", alignY = "Mid"] = /x(Min|Mid|Max)Y(Min|Mid|Max)/.exec(preserveAspectRatio) ?? [];
  const x = viewport.x - viewBox.x * scaleX + (viewport.width - viewBox.width * scaleX) * ALIGNMENTS[alignX];
  const y = viewport.y - viewBox.y * scaleY + (viewport.height - viewBox.height * scaleY) * ALIGNMENTS[alignY];
  return [scaleX, 0, 0, scaleY, x, y];
}

function naturalLength(svg: Element, name: "width" | "height"): number | undefined {
  const length = parseLength(svg.attribute(name), svg.style.fontSize);
  return typeof length === "number" && length >= 0 ? length : undefined;
}

/** Of an outermost `<svg>`. https://svgwg.org/svg2-draft/coords.html#SizingSVGInCSS */
export function svgNaturalSize(svg: Element, viewBox = parseViewBox(svg.attribute("viewBox"))): NaturalSize {
  const width = naturalLength(svg, "width");
  const height = naturalLength(svg, "height");
  if (width && height) return { width, height, ratio: width / height };
  return { width, height, ratio: viewBox?.width && viewBox.height ? viewBox.width / viewBox.height : undefined };
}

/** https://svgwg.org/svg2-draft/render.html#OverflowAndClipProperties */
export function clipsOverflow({ style }: Element): boolean {
  return style.overflowX !== "visible" && style.overflowX !== "auto";
}
