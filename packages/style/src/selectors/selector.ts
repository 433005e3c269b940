import type { Element, Namespace, PseudoStyles } from "../dom.js";

export type PseudoElement = keyof PseudoStyles | "scrollbar";
export type Combinator = " " | ">" | "+" | "~";
export type AttributeOperator = "" | "=" | "~" | "|" | "^" | "$" | "*";

export interface AttributeSelector {
  readonly kind: "attribute";
  /** As written; it is lowered for HTML elements. */
  readonly name: string;
  readonly lowerName: string;
  /** Empty when only presence is tested, else the first character of the operator. */
  readonly operator: AttributeOperator;
  readonly value: string;
  readonly ignoresCase: boolean;
}

export interface NthSelector {
  readonly kind: "nth";
  readonly step: number;
  readonly offset: number;
  readonly fromEnd: boolean;
  readonly among: "children" | "type" | readonly Selector[];
}

export interface LogicalSelector {
  readonly kind: "is" | "not" | "has";
  readonly selectors: readonly Selector[];
  readonly isStatic: boolean;
}

export type SimpleSelector =
  | { readonly kind: "tag"; readonly name: string; readonly lowerName: string }
  | { readonly kind: "namespace"; readonly namespace: Namespace | undefined }
  | { readonly kind: "id" | "class"; readonly name: string }
  | { readonly kind: "state"; readonly test: (element: Element) => boolean; readonly isStatic: boolean }
  | AttributeSelector
  | NthSelector
  | LogicalSelector;

export interface Compound {
  /** What joins it to the compound on its left, or, inside `:has()`, to the anchor. */
  readonly combinator: Combinator;
  readonly simples: readonly SimpleSelector[];
}

export interface Selector {
  /** From left to right. */
  readonly compounds: readonly Compound[];
  readonly specificity: number;
  /** `other` stands for the valid pseudo-elements that are not printed, such as `::selection`. */
  readonly pseudoElement: PseudoElement | "other" | undefined;
  /** The name of such a pseudo-element, if a browser would print it. */
  readonly unsupported: string | undefined;
  /** Whether the tags and attributes of an element and its ancestors alone decide a match. */
  readonly isStatic: boolean;
  /** Whether `:has()` is anywhere in it. */
  readonly hasRelative: boolean;
  /** How deep matching it may recurse, in compounds. */
  readonly depth: number;
}

/** What selectors mention. Elements that differ in nothing mentioned are matched once for all of them. */
export class Vocabulary {
  readonly ids = new Set<string>();
  readonly classes = new Set<string>();
  /** For each attribute, whether its value matters or only its presence. */
  readonly attributes = new Map<string, boolean>();

  addAttribute(name: string, needsValue: boolean): void {
    if (!this.attributes.get(name)) this.attributes.set(name, needsValue);
  }
}

export function isStaticSimple(simple: SimpleSelector): boolean {
  return "isStatic" in simple ? simple.isStatic : simple.kind !== "nth";
}
