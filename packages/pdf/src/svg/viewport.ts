// https://svgwg.org/svg2-draft/coords.html#EstablishingANewSVGViewport
import type { Rect } from "@fulgur/layout";
import type { Element } from "@fulgur/style";
import { isEmptyRect, translation } from "../canvas/index.js";
import { clippedToRect, type Graphic, transformed } from "./graphic.js";
import { type Scope, scaledBy } from "./scope.js";
import { clipsOverflow, fitViewBox, parseViewBox } from "./view-box.js";

export interface Framing {
  readonly viewBox: Rect | undefined;
  readonly preserveAspectRatio: string | undefined;
}

export function framingOf(element: Element): Framing {
  return {
    viewBox: parseViewBox(element.attribute("viewBox")),
    preserveAspectRatio: element.attribute("preserveAspectRatio"),
  };
}

/** The children of an `svg` or a `symbol`, shown in `area`. */
export function framedChildren(element: Element, area: Rect, framing: Framing, scope: Scope): Graphic | undefined {
  const { viewBox, preserveAspectRatio } = framing;
  if (isEmptyRect(area) || isEmptyRect(viewBox ?? area)) return undefined;
  const matrix = viewBox ? fitViewBox(viewBox, area, preserveAspectRatio) : translation(area.x, area.y);
  const children = scope.builder.children(element, { ...scaledBy(scope, matrix), viewport: viewBox ?? area });
  const content = children && transformed(children, matrix);
  return content && clipsOverflow(element) ? clippedToRect(content, area) : content;
}
