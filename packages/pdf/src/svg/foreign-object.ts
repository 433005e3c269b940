// https://svgwg.org/svg2-draft/embedded.html#ForeignObjectElement
import { layoutIsolated } from "@fulgur/layout";
import type { Element } from "@fulgur/style";
import { IDENTITY, intersect, invert, isEmptyRect, multiply, transformRect } from "../canvas/index.js";
import { descendantCount } from "./attributes.js";
import { clippedToRect, EVERYWHERE, type Graphic, type Target } from "./graphic.js";
import type { SvgHost } from "./host.js";
import type { Scope } from "./scope.js";
import { areaOf } from "./shapes.js";
import { clipsOverflow } from "./view-box.js";

/** Against `maxSvgElements`, by about what they cost. */
const ELEMENTS_FOR_A_LAYOUT = 50;
const ELEMENTS_PER_HTML_ELEMENT = 4;

/** Links in HTML join those of the SVG, which knows whether they are live, and where each copy of them is. */
function linkCollector({ canvas, matrix, links }: Target): SvgHost["link"] {
  const fromSheet = multiply(matrix, invert(canvas.sheetMatrix) ?? IDENTITY);
  return (inner, area, href, element) => {
    const toViewport = multiply(fromSheet, inner.sheetMatrix);
    links.push({ href, element, area: transformRect(toViewport, intersect(area, inner.visibleBounds)) });
  };
}

export function foreignObjectGraphic(element: Element, scope: Scope): Graphic | undefined {
  const area = areaOf(element, scope.viewport);
  if (isEmptyRect(area) || scope.isClip) return undefined;
  scope.builder.count(ELEMENTS_FOR_A_LAYOUT + ELEMENTS_PER_HTML_ELEMENT * descendantCount(element));
  const fragment = layoutIsolated(element, area, scope.source.tree.environment);
  const graphic: Graphic = {
    box: area,
    reach: EVERYWHERE,
    draw(target) {
      const { canvas } = target;
      const host = { ...scope.builder.host, enclosing: scope, link: linkCollector(target) };
      canvas.save();
      canvas.translate(area.x, area.y);
      host.paintHtml(canvas, fragment, host);
      canvas.restore();
    },
  };
  return clipsOverflow(element) ? clippedToRect(graphic, area) : graphic;
}
