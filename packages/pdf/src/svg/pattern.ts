// https://svgwg.org/svg2-draft/pservers.html#Patterns
import type { Rect } from "@fulgur/layout";
import type { Element } from "@fulgur/style";
import {
  IDENTITY,
  isEmptyRect,
  type Matrix,
  multiply,
  scaling,
  type Tiling,
  transformRect,
  translation,
} from "../canvas/index.js";
import { boxMatrix, transformed } from "./graphic.js";
import { enter, referencedChildren, type Scope } from "./scope.js";
import { Template } from "./template.js";
import { fitViewBox, parseViewBox } from "./view-box.js";

function contentMatrix(template: Template, cell: Rect, box: Rect): Matrix {
  const viewBox = parseViewBox(template.attribute("viewBox"));
  if (viewBox) return fitViewBox(viewBox, cell, template.attribute("preserveAspectRatio"));
  return template.attribute("patternContentUnits") === "objectBoundingBox" ? scaling(box.width, box.height) : IDENTITY;
}

/** `undefined` when the pattern cannot paint this box, so that the fallback colour applies. */
export function patternPaint(pattern: Element, box: Rect, outer: Scope): Tiling | undefined {
  const template = new Template(pattern, outer);
  const usesBox = template.attribute("patternUnits") !== "userSpaceOnUse";
  const [x, y, width, height] = ["x", "y", "width", "height"].map((name) => template.length(name, usesBox) ?? 0);
  const tile = transformRect(usesBox ? boxMatrix(box) : IDENTITY, { x, y, width, height });
  const holder = template.contentHolder(() => true);
  const scope = holder && enter(outer, holder);
  if (!scope || width < 0 || height < 0 || isEmptyRect(tile)) return undefined;

  const cell = { ...tile, x: 0, y: 0 };
  const children = referencedChildren(holder, scope);
  const content = children && transformed(children, contentMatrix(template, cell, box));
  return {
    kind: "tiling",
    cell,
    stepX: cell.width,
    stepY: cell.height,
    matrix: multiply(template.transform(box), translation(tile.x, tile.y)),
    draw: (canvas) => content?.draw({ canvas, matrix: IDENTITY, links: [] }),
  };
}
