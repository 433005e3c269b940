// https://svgwg.org/svg2-draft/struct.html#UseElement
import { type ComputedStyle, Element, restyleUnder } from "@fulgur/style";
import { translation } from "../canvas/index.js";
import { dimensionOf, hrefOf, splitReference } from "./attributes.js";
import { type Graphic, transformed } from "./graphic.js";
import { enter, type Scope } from "./scope.js";
import { areaOf, pointOf } from "./shapes.js";
import type { SvgSource } from "./source.js";
import { framedChildren, framingOf } from "./viewport.js";

interface Instance {
  readonly graphic: Graphic | undefined;
  readonly elementCount: number;
}

function targetOf(use: Element, { source }: Scope): { target: Element; source: SvgSource } | undefined {
  const href = hrefOf(use);
  if (!href) return undefined;
  const { address, id } = splitReference(href);
  const file = address ? source.image(address) : undefined;
  if (address && !file) return undefined;
  const view = file?.kind === "svg" ? file : undefined;
  const home = view?.source ?? source;
  const target = id ? home.elementById(id) : view?.root;
  if (target) return { target, source: home };
  source.job.warn({
    code: "missing-resource",
    message: `An SVG <use> refers to #${id}, which is not in ${home.name}.`,
  });
  return undefined;
}

/** A copy that keeps the declarations which matched the original, but inherits from `parent`. */
function instantiate(original: Element, parent: Element): Element {
  const copy = new Element(original.tag, original.namespace, original.attributes);
  copy.parent = parent;
  copy.style = restyleUnder(original.style, parent.style);
  copy.children = original.children.map((child) => (child.kind === "element" ? instantiate(child, copy) : child));
  return copy;
}

function expand(use: Element, target: Element, scope: Scope): Graphic | undefined {
  const { builder, viewport } = scope;
  const instance = instantiate(target, use);
  if (instance.tag !== "symbol" && instance.tag !== "svg") return builder.element(instance, scope);
  if (scope.isClip) return undefined;
  const own = areaOf(instance, viewport, viewport);
  const width = dimensionOf(use, "width", viewport) ?? own.width;
  const area = { ...own, width, height: dimensionOf(use, "height", viewport) ?? own.height };
  const content = framedChildren(instance, area, framingOf(instance), scope);
  return content && builder.withEffects(content, instance, scope);
}

/** Expands `use` elements. Like ones share a graphic, as the thousands of dots in a chart do. */
export class UseExpander {
  readonly #instances = new Map<Element, Map<ComputedStyle, Map<string, Instance>>>();

  graphicOf(use: Element, outer: Scope): Graphic | undefined {
    const found = targetOf(use, outer);
    const scope =
      found && enter({ ...outer, source: found.source, context: { element: use, scope: outer } }, found.target);
    if (!scope) return undefined;
    const { builder, viewport, scale, isClip } = scope;
    const instances = this.#instancesOf(found.target, use.style);
    const key = [
      use.attribute("width"),
      use.attribute("height"),
      viewport.width,
      viewport.height,
      scale,
      isClip,
    ].join();
    let instance = instances.get(key);
    if (instance) {
      builder.count(instance.elementCount);
    } else {
      const countBefore = builder.elementCount;
      const graphic = expand(use, found.target, scope);
      instance = { graphic, elementCount: builder.elementCount - countBefore };
      instances.set(key, instance);
    }
    return instance.graphic && transformed(instance.graphic, translation(...pointOf(use, "x", "y", viewport)));
  }

  #instancesOf(target: Element, style: ComputedStyle): Map<string, Instance> {
    const byStyle = this.#instances.get(target) ?? new Map<ComputedStyle, Map<string, Instance>>();
    const instances = byStyle.get(style) ?? new Map<string, Instance>();
    this.#instances.set(target, byStyle.set(style, instances));
    return instances;
  }
}
