// From elements to graphics. https://svgwg.org/svg2-draft/render.html
import { limitError } from "@fulgur/api";
import type { Element } from "@fulgur/style";
import type { Size } from "../canvas/index.js";
import { childElements, hrefOf } from "./attributes.js";
import { withClipPath, withMask } from "./clip-and-mask.js";
import { combine } from "./combine.js";
import { passesConditions } from "./conditions.js";
import { Expansions } from "./expansions.js";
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
import { useGraphic } from "./use.js";
import { framedChildren, framingOf } from "./viewport.js";

const NO_BOX = { x: 0, y: 0, width: 0, height: 0 };
const RENDERED_TAGS = new Set(
  "a circle ellipse foreignObject g image line path polygon polyline rect svg switch text use".split(" "),
);
const isRendered = (element: Element) => RENDERED_TAGS.has(element.tag) && passesConditions(element);
const GROUP_TAGS = new Set(["g", "a", "svg"]);

function leastCountIn(parent: Element): number {
  return childElements(parent).reduce((count, child) => {
    const isShownGroup = GROUP_TAGS.has(child.tag) && child.style.display !== "none" && passesConditions(child);
    return count + 1 + (isShownGroup ? leastCountIn(child) : 0);
  }, 0);
}

/** How many of each cost as much as an element. Uncounted, a few references to a long one could make endless work. */
const PARTS_PER_ELEMENT = { "path command": 32, character: 16, "gradient stop": 2, dash: 32, chord: 4 };

/** Builds the graphics of one outermost `<svg>`, and holds them to the limits. */
export class SvgBuilder {
  readonly host: SvgHost;
  readonly expansions: Expansions;
  readonly #source: SvgSource;
  #elementCount = 0;
  #surcharge = 0;

  /** Calls `make` with the outermost scope. If the first call only proved that the limit holds, there is a second. */
  static build<Result>(source: SvgSource, host: SvgHost, viewport: Size, make: (scope: Scope) => Result): Result {
    let builder = new SvgBuilder(source, host, true);
    let result = make(builder.#outermostScope(viewport));
    if (builder.expansions.hasEstimated) {
      builder = new SvgBuilder(source, host, false);
      result = make(builder.#outermostScope(viewport));
    }
    for (let outer = host.enclosing; outer; outer = outer.builder.host.enclosing) {
      outer.builder.count(builder.elementCount);
    }
    return result;
  }

  private constructor(source: SvgSource, host: SvgHost, mayEstimate: boolean) {
    this.#source = source;
    this.host = host;
    this.expansions = new Expansions(mayEstimate);
  }

  get elementCount(): number {
    return this.#elementCount;
  }

  countParts(parts: number, kind: keyof typeof PARTS_PER_ELEMENT): void {
    this.count(Math.floor(parts / PARTS_PER_ELEMENT[kind]));
  }

  /** For work that is done once, however often its result is referred to. */
  surcharge(elements: number): void {
    this.#surcharge += elements;
    this.#checkRoomFor(0);
  }

  count(elements: number): void {
    this.#elementCount += elements;
    this.#checkRoomFor(0);
  }

  /** Building takes far longer than counting, so an `<svg>` that is too large as written is refused beforehand. */
  checkSizeOf(svg: Element): void {
    this.#checkRoomFor(leastCountIn(svg));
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

  #checkRoomFor(elements: number): void {
    const { job, name } = this.#source;
    job.checkpoint();
    if (this.#elementCount + this.#surcharge + elements <= job.limits.maxSvgElements) return;
    throw limitError(job.limits, "maxSvgElements", `The number of SVG elements in ${name}, with references expanded,`);
  }

  #outermostScope(viewport: Size): Scope {
    const { lineage, depth = 0 } = this.host.enclosing ?? {};
    return {
      builder: this,
      source: this.#source,
      viewport,
      scale: 1,
      isClip: false,
      context: undefined,
      lineage,
      depth,
    };
  }

  #content(element: Element, scope: Scope): Graphic | undefined {
    const outline = outlineOf(element, scope);
    if (outline) return shapeGraphic(element, outline, scope);
    switch (element.tag) {
      case "use":
        return useGraphic(element, scope);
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
