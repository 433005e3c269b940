import type { Rect } from "@fulgur/layout";
import type { Element } from "@fulgur/style";
import { IDENTITY, type Matrix } from "../canvas/index.js";
import { childElements, hrefOf, lengthOf, splitReference, UNIT_SQUARE } from "./attributes.js";
import type { Scope } from "./scope.js";
import { hasTransform, transformOf } from "./transform.js";

const kindOf = ({ tag }: Element) => (tag.endsWith("Gradient") ? "gradient" : tag);

/**
 * A gradient or pattern together with those that its `href` leads to, from which it takes whatever it lacks.
 * https://svgwg.org/svg2-draft/pservers.html#PaintServerTemplates
 */
export class Template {
  readonly #chain: Element[];
  readonly #scope: Scope;

  constructor(server: Element, scope: Scope) {
    const chain = new Set([server]);
    for (const element of chain) {
      const next = scope.source.elementById(splitReference(hrefOf(element) ?? "").id);
      if (next && kindOf(next) === kindOf(server)) chain.add(next);
    }
    scope.builder.count(chain.size);
    this.#chain = [...chain];
    this.#scope = scope;
  }

  attribute(name: string): string | undefined {
    return this.#holderOf(name)?.attribute(name);
  }

  /** In user units, or as a share of the bounding box. */
  length(name: string, isShare: boolean): number | undefined {
    const holder = this.#holderOf(name);
    return holder && lengthOf(holder, name, isShare ? UNIT_SQUARE : this.#scope.viewport);
  }

  transform(box: Rect): Matrix {
    const holder = this.#chain.find(hasTransform);
    return holder ? transformOf(holder, box, this.#scope.viewport) : IDENTITY;
  }

  /** The first in the chain to have children of the wanted kind. */
  contentHolder(isContent: (child: Element) => boolean): Element | undefined {
    return this.#chain.find((element) => childElements(element).some(isContent));
  }

  #holderOf(name: string): Element | undefined {
    return this.#chain.find((element) => element.attribute(name) !== undefined);
  }
}
