// From elements to graphics. https://svgwg.org/svg2-draft/render.html
import { limitError } from "@fulgur/api";
import type { Element } from "@fulgur/style";
import type { Size } from "../images/raster.js";
import { childElements, hrefOf } from "./attributes.js";
import { withClipPath, withMask } from "./clip-and-mask.js";
import { combine } from "./combine.js";
import { passesConditions } from "./conditions.js";
import { foreignObjectGraphic } from "./foreign-object.js";
import { type Graphic, grouped, linked, transformed, withOpacity } from "./graphic.js";
import type { SvgHost } from "./host.js";
import { imageGraphic } from "./image-element.js";
import { type Scope, scaledBy } from "./scope.js";
import { shapeGraphic } from "./shape-graphic.js";
import { areaOf, outlineOf } from "./shapes.js";
import type { SvgSource } from "./source.js";
import { textGraphic } from "./text/text-graphic.js";
import { hasTransform, transformOf } from "./transform.js";
import { UseExpander } from "./use.js";
import { framedChildren, framingOf } from "./viewport.js";

const NO_BOX = { x: 0, y: 0, width: 0, height: 0 };
const RENDERED_TAGS = new Set(
  "a circle ellipse foreignObject g image line path polygon polyline rect svg switch text use".split(" "),
);
const isRendered = (element: Element) => RENDERED_TAGS.has(element.tag) && passesConditions(element);

/** Builds the graphics of one outermost `<svg>`, and holds them to the limits. */
export class SvgBuilder {
  readonly host: SvgHost;
  readonly #source: SvgSource;
  readonly #uses = new UseExpander();
  #elementCount = 0;

  constructor(source: SvgSource, host: SvgHost) {
    this.#source = source;
    this.host = host;
  }

  get elementCount(): number {
    return this.#elementCount;
  }

  outermostScope(viewport: Size): Scope {
    const source = this.#source;
    return {
      builder: this,
      source,
      viewport,
      scale: 1,
      isClip: false,
      context: undefined,
      lineage: undefined,
      depth: 0,
    };
  }

  count(elements: number): void {
    const { job, name } = this.#source;
    job.checkpoint();
    this.#elementCount += elements;
    if (this.#elementCount <= job.limits.maxSvgElements) return;
    throw limitError(job.limits, "maxSvgElements", `The number of SVG elements in ${name}, with references expanded,`);
  }

  /** The scope one level further in. */
  descend(scope: Scope): Scope {
    const { job, name } = this.#source;
    if (scope.depth < job.limits.maxHtmlDepth) return { ...scope, depth: scope.depth + 1 };
    throw limitError(job.limits, "maxHtmlDepth", `The nesting of SVG elements in ${name}, with references expanded,`);
  }

  children(parent: Element, scope: Scope): Graphic | undefined {
    return combine(childElements(parent).map((child) => this.element(child, scope)));
  }

  element(element: Element, outer: Scope): Graphic | undefined {
    this.count(1);
    if (element.style.display === "none" || !isRendered(element)) return undefined;
    const scope = this.descend(outer);
    // The bounding box is not known yet, but a transform takes only its offset from that.
    const inner = hasTransform(element) ? scaledBy(scope, transformOf(element, NO_BOX, scope.viewport)) : scope;
    const content = this.#content(element, inner);
    return content && this.withEffects(content, element, scope);
  }

  /** Clips, masks, composites and transforms the content of an element. */
  withEffects(content: Graphic, element: Element, scope: Scope): Graphic | undefined {
    const { opacity, mixBlendMode: blendMode, isolation } = element.style;
    let graphic = withMask(withClipPath(content, element, scope), element, scope);
    if (!scope.isClip) {
      const needsGroup = blendMode !== "normal" || isolation === "isolate";
      graphic = needsGroup ? grouped(graphic, () => ({ opacity, blendMode })) : withOpacity(graphic, opacity);
    }
    return hasTransform(element) ? transformed(graphic, transformOf(element, content.box, scope.viewport)) : graphic;
  }

  #content(element: Element, scope: Scope): Graphic | undefined {
    const outline = outlineOf(element, scope);
    if (outline) return shapeGraphic(element, outline, scope);
    switch (element.tag) {
      case "use":
        return this.#uses.graphicOf(element, scope);
      case "text":
        return textGraphic(element, scope);
      case "foreignObject":
        return foreignObjectGraphic(element, scope);
      case "image":
        return imageGraphic(element, scope);
      case "svg":
        return framedChildren(element, areaOf(element, scope.viewport, scope.viewport), framingOf(element), scope);
      case "switch": {
        const chosen = childElements(element).find(isRendered);
        return chosen && this.element(chosen, scope);
      }
      default: {
        const children = scope.isClip ? undefined : this.children(element, scope);
        const href = element.tag === "a" ? hrefOf(element) : undefined;
        return children && href ? linked(children, href) : children;
      }
    }
  }
}
