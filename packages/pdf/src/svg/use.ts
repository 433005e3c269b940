// https://svgwg.org/svg2-draft/struct.html#UseElement
import { Element, restyleUnder } from "@fulgur/style";
import { translation } from "../canvas/index.js";
import { descendantCount, dimensionOf, hrefOf, splitReference } from "./attributes.js";
import { type Graphic, transformed } from "./graphic.js";
import { enter, type Scope } from "./scope.js";
import { areaOf, pointOf } from "./shapes.js";
import type { SvgSource } from "./source.js";
import { framedChildren, framingOf } from "./viewport.js";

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

function instanceGraphic(use: Element, instance: Element, scope: Scope): Graphic | undefined {
  const { builder, viewport } = scope;
  if (instance.tag !== "symbol" && instance.tag !== "svg") return builder.element(instance, scope);
  if (scope.isClip) return undefined;
  const own = areaOf(instance, viewport, viewport);
  const width = dimensionOf(use, "width", viewport) ?? own.width;
  const area = { ...own, width, height: dimensionOf(use, "height", viewport) ?? own.height };
  const content = framedChildren(instance, area, framingOf(instance), scope);
  return content && builder.withEffects(content, instance, scope);
}

function expand(use: Element, target: Element, scope: Scope): Graphic | undefined {
  const { builder } = scope;
  const leastCount = builder.elementCount + descendantCount(target);
  const graphic = instanceGraphic(use, instantiate(target, use), scope);
  // Hidden elements are copied too.
  builder.count(Math.max(0, leastCount - builder.elementCount));
  return graphic;
}

/** Like ones share a graphic, as the thousands of dots in a chart do. */
export function useGraphic(use: Element, outer: Scope): Graphic | undefined {
  const found = targetOf(use, outer);
  if (!found) return undefined;
  const { target, source } = found;
  const scope = enter({ ...outer, source, context: { element: use, scope: outer } }, target, { isCopy: true });
  const reference = { target, style: use.style, variant: `${use.attribute("width")} ${use.attribute("height")}` };
  const graphic = scope?.builder.expansions.graphicOf(reference, scope, () => expand(use, target, scope));
  return graphic && transformed(graphic, translation(...pointOf(use, "x", "y", outer.viewport)));
}
