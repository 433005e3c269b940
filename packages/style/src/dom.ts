import type { ComputedStyle } from "./properties/table.js";
import { INITIAL_STYLE } from "./style-object.js";

export type Namespace = "html" | "svg" | "mathml";
export type Node = Element | Text;

/** Only those that a rule styles, and that generate a box, are set; `marker` is set on every list item. */
export interface PseudoStyles {
  readonly before?: ComputedStyle;
  readonly after?: ComputedStyle;
  readonly marker?: ComputedStyle;
  readonly firstLetter?: ComputedStyle;
  readonly firstLine?: ComputedStyle;
  readonly placeholder?: ComputedStyle;
  readonly footnoteCall?: ComputedStyle;
  readonly footnoteMarker?: ComputedStyle;
}

export interface Attribute {
  /** With its prefix, as in `xlink:href`. */
  readonly name: string;
  readonly value: string;
}

export const NAMESPACES: ReadonlyMap<string, Namespace> = new Map([
  ["http://www.w3.org/1999/xhtml", "html"],
  ["http://www.w3.org/2000/svg", "svg"],
  ["http://www.w3.org/1998/Math/MathML", "mathml"],
]);

const MAX_SCANNED_ATTRIBUTES = 64;
const attributeIndexes = new WeakMap<readonly Attribute[], ReadonlyMap<string, string>>();

function indexOf(attributes: readonly Attribute[]): ReadonlyMap<string, string> {
  const index = attributeIndexes.get(attributes) ?? new Map(attributes.map(({ name, value }) => [name, value]));
  attributeIndexes.set(attributes, index);
  return index;
}

export class Text {
  readonly kind = "text";
  text: string;

  constructor(text: string) {
    this.text = text;
  }
}

export class Element {
  readonly kind = "element";
  /** Lower case for HTML; SVG keeps its case. */
  readonly tag: string;
  readonly namespace: Namespace;
  attributes: readonly Attribute[];
  parent: Element | undefined = undefined;
  children: Node[] = [];
  /** Like elements share one object. Inside `display: none`, only subtrees that hold SVG are styled. */
  style: ComputedStyle = INITIAL_STYLE;
  pseudo: PseudoStyles | undefined = undefined;
  /** The place among the parent's child elements, from 0. */
  index = 0;
  previousElement: Element | undefined = undefined;
  nextElement: Element | undefined = undefined;
  /** The line on which the start tag ends, where that is known. */
  readonly line: number | undefined;

  constructor(tag: string, namespace: Namespace, attributes: readonly Attribute[], line?: number) {
    this.tag = tag;
    this.namespace = namespace;
    this.attributes = attributes;
    this.line = line;
  }

  attribute(name: string): string | undefined {
    const attributes = this.attributes;
    if (attributes.length > MAX_SCANNED_ATTRIBUTES) return indexOf(attributes).get(name);
    for (let index = 0; index < attributes.length; index++) {
      if (attributes[index].name === name) return attributes[index].value;
    }
    return undefined;
  }
}

export function firstChildElement({ children }: Element): Element | undefined {
  for (const child of children) if (child.kind === "element") return child;
  return undefined;
}

export function ancestorNamed(tag: string, element: Element): Element | undefined {
  let ancestor = element.parent;
  while (ancestor && ancestor.tag !== tag) ancestor = ancestor.parent;
  return ancestor;
}

export function textContent(node: Node): string {
  if (node.kind === "text") return node.text;
  let text = "";
  for (const child of node.children) text += textContent(child);
  return text;
}

/** Whether it is an `svg` element that CSS lays out, rather than one inside another drawing. */
export function isOutermostSvg({ tag, namespace, parent }: Element): boolean {
  return tag === "svg" && namespace === "svg" && (parent?.namespace !== "svg" || parent.tag === "foreignObject");
}
