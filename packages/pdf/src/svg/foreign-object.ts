// https://svgwg.org/svg2-draft/embedded.html#ForeignObjectElement
import { layoutIsolated } from "@fulgur/layout";
import type { Element } from "@fulgur/style";
import { isEmptyRect } from "../canvas/index.js";
import { clippedToRect, EVERYWHERE, type Graphic } from "./graphic.js";
import type { Scope } from "./scope.js";
import { areaOf } from "./shapes.js";
import { clipsOverflow } from "./view-box.js";

export function foreignObjectGraphic(element: Element, scope: Scope): Graphic | undefined {
  const area = areaOf(element, scope.viewport);
  if (isEmptyRect(area) || scope.isClip) return undefined;
  const fragment = layoutIsolated(element, area, scope.source.tree.environment);
  const graphic: Graphic = {
    box: area,
    reach: EVERYWHERE,
    draw({ canvas }) {
      canvas.save();
      canvas.translate(area.x, area.y);
      scope.builder.host.paintHtml(canvas, fragment);
      canvas.restore();
    },
  };
  return clipsOverflow(element) ? clippedToRect(graphic, area) : graphic;
}
