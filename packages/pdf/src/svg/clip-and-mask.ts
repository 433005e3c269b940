// https://drafts.fxtf.org/css-masking-1/
import type { Rect } from "@fulgur/layout";
import type { Element, Url } from "@fulgur/style";
import { IDENTITY, intersect, isEmptyRect, multiply, Path, transformRect, translation } from "../canvas/index.js";
import { basicShapePath } from "../paint/clip-path.js";
import { childElements, lengthOf, UNIT_SQUARE } from "./attributes.js";
import { combine } from "./combine.js";
import { boxMatrix, clipped, clippedToRect, type Graphic, masked, type Region, transformed } from "./graphic.js";
import { enter, referencedChildren, referencedElement, type Scope } from "./scope.js";
import { referenceBox, transformOf } from "./transform.js";

const CLIP_CONTENT = ["path", "rect", "circle", "ellipse", "line", "polyline", "polygon", "text", "use"];
/** Comparing every pair of more shapes than this costs more than a mask. */
const MAX_JOINED_SHAPES = 200;

/** A PDF clip is one path, which is the union of several only if they cannot cancel each other out. */
function joinRegions(parts: readonly Graphic[]): Region | undefined {
  const rule = parts[0]?.region?.rule;
  if (!rule || parts.length > MAX_JOINED_SHAPES) return undefined;
  const path = new Path();
  for (const [index, { region, box }] of parts.entries()) {
    const overlaps = parts.slice(0, index).some((earlier) => !isEmptyRect(intersect(earlier.box, box)));
    if (region?.rule !== rule || overlaps) return undefined;
    path.append(region.path);
  }
  return { path, rule };
}

function clipShapes(clipPath: Element, scope: Scope): Graphic | undefined {
  const parts = childElements(clipPath)
    .filter(({ tag }) => CLIP_CONTENT.includes(tag))
    .flatMap((child) => scope.builder.element(child, scope) ?? []);
  const content = combine(parts);
  return content && { ...content, region: joinRegions(parts) };
}

function clipContent(clipPath: Element, box: Rect, outer: Scope): Graphic | undefined {
  const scope = { ...outer, isClip: true };
  const content = scope.builder.expansions.graphicOf({ target: clipPath }, scope, () => clipShapes(clipPath, scope));
  const units = clipPath.attribute("clipPathUnits") === "objectBoundingBox" ? boxMatrix(box) : IDENTITY;
  const matrix = multiply(transformOf(clipPath, box, scope.viewport), units);
  return content && transformed(content, matrix);
}

/** User space starts at the corner of the box. */
export function clipRegionOf(url: Url, box: Rect, scope: Scope): Region | undefined {
  const definition = referencedElement(scope, url, "clipPath");
  if (definition?.style.clipPath !== "none") return undefined;
  const content = clipContent(definition, { ...box, x: 0, y: 0 }, scope);
  return content && transformed(content, translation(box.x, box.y))?.region;
}

export function withClipPath(graphic: Graphic, element: Element, outer: Scope): Graphic {
  const { clipPath } = element.style;
  if (clipPath === "none") return graphic;
  if (clipPath.type === "shape") {
    const { shape } = clipPath;
    const box = referenceBox(clipPath.box, element.style, graphic.box, outer.viewport);
    if (!shape) return clippedToRect(graphic, box);
    return clipped(graphic, {
      path: basicShapePath(shape, box),
      rule: "fillRule" in shape ? shape.fillRule : "nonzero",
    });
  }
  const definition = referencedElement(outer, clipPath.url, "clipPath");
  const scope = definition && enter(outer, definition);
  if (!scope) return graphic;
  const content = clipContent(definition, graphic.box, scope);
  const inside = content?.region ? clipped(graphic, content.region) : masked(graphic, content, "luminosity");
  return withClipPath(inside, definition, scope);
}

function maskArea(mask: Element, box: Rect, scope: Scope): Rect {
  const usesBox = mask.attribute("maskUnits") !== "userSpaceOnUse";
  const base = usesBox ? UNIT_SQUARE : scope.viewport;
  return transformRect(usesBox ? boxMatrix(box) : IDENTITY, {
    x: lengthOf(mask, "x", base) ?? -0.1 * base.width,
    y: lengthOf(mask, "y", base) ?? -0.1 * base.height,
    width: Math.max(0, lengthOf(mask, "width", base) ?? 1.2 * base.width),
    height: Math.max(0, lengthOf(mask, "height", base) ?? 1.2 * base.height),
  });
}

export function withMask(graphic: Graphic, { style }: Element, outer: Scope): Graphic {
  const mask = style.mask === "none" || outer.isClip ? undefined : referencedElement(outer, style.mask, "mask");
  const scope = mask && enter(outer, mask);
  if (!scope) return graphic;
  const children = referencedChildren(mask, scope);
  const units = mask.attribute("maskContentUnits") === "objectBoundingBox" ? boxMatrix(graphic.box) : IDENTITY;
  const content = children && transformed(children, units);
  const type = mask.style.maskType === "alpha" ? "alpha" : "luminosity";
  return masked(graphic, content && clippedToRect(content, maskArea(mask, graphic.box, scope)), type);
}
