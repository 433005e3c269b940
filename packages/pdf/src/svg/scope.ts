import type { Element, SvgPaint, Url } from "@fulgur/style";
import type { Matrix, Size } from "../canvas/index.js";
import { splitReference } from "./attributes.js";
import type { SvgBuilder } from "./builder.js";
import type { Graphic } from "./graphic.js";
import type { SvgSource } from "./source.js";

interface Lineage {
  readonly element: Element;
  readonly isCopy: boolean;
  readonly parent: Lineage | undefined;
}

/** What an element's rendering depends on, besides itself. */
export interface Scope {
  readonly builder: SvgBuilder;
  readonly source: SvgSource;
  /** What percentages refer to. */
  readonly viewport: Size;
  /** About how many px a user unit is. */
  readonly scale: number;
  /** Within a clip path, where only geometry counts. */
  readonly isClip: boolean;
  /** The shape or `use` that `context-fill` and `context-stroke` take their paint from. */
  readonly context: { readonly element: Element; readonly scope: Scope } | undefined;
  /** The referenced elements that are being expanded. */
  readonly lineage: Lineage | undefined;
  readonly depth: number;
}

/** The scope inside a referenced element; `undefined`, with a warning, when the reference leads round in a circle. */
export function enter(scope: Scope, element: Element, { isCopy = false } = {}): Scope | undefined {
  for (let ancestor = scope.lineage; ancestor; ancestor = ancestor.parent) {
    // A shape that `use` copies may be part of its own pattern or marker. If that is a cycle, the pattern comes again.
    if (isCopy && !ancestor.isCopy) break;
    if (ancestor.element !== element) continue;
    const id = element.attribute("id");
    const message = `The SVG <${element.tag}>${id ? ` #${id}` : ""} in ${scope.source.name} refers to itself.`;
    scope.source.job.warn({ code: "invalid-resource", message });
    return undefined;
  }
  return { ...scope.builder.descend(scope), lineage: { element, isCopy, parent: scope.lineage } };
}

/** Follows `context-fill` and `context-stroke` outwards to a paint, and gives the scope that it is resolved in. */
export function contextPaint(
  paint: SvgPaint,
  scope: Scope,
): { paint: Exclude<SvgPaint, `context-${string}`>; scope: Scope } {
  if (paint !== "context-fill" && paint !== "context-stroke") return { paint, scope };
  const { context } = scope;
  if (!context) return { paint: "none", scope };
  return contextPaint(context.element.style[paint === "context-fill" ? "fill" : "stroke"], context.scope);
}

/** The children of a pattern, a mask or a marker, in the scope inside it. */
export function referencedChildren(target: Element, scope: Scope): Graphic | undefined {
  return scope.builder.expansions.graphicOf({ target }, scope, () => scope.builder.children(target, scope));
}

export function scaledBy(scope: Scope, [a, b, c, d]: Matrix): Scope {
  return { ...scope, scale: (scope.scale * Math.hypot(a, b, c, d)) / Math.SQRT2 };
}

/** The element of this document that a `url()` names, if it has one of the tags. */
export function referencedElement(scope: Scope, url: Url, ...tags: readonly string[]): Element | undefined {
  const { address, id } = splitReference(url.reference);
  const element = scope.source.elementById(id);
  if (address && !element) {
    const message = `url(${url.reference.slice(0, 200)}) is ignored. Copy the gradient, pattern, clip, mask or marker into ${scope.source.name}.`;
    scope.source.job.warn({ code: "invalid-resource", message });
  }
  return element && tags.includes(element.tag) ? element : undefined;
}
