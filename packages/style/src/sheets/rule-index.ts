import type { Compound, Selector } from "../selectors/selector.js";
import type { DeclarationBlock } from "./declarations.js";

export interface StyleRule {
  readonly selector: Selector;
  readonly block: DeclarationBlock;
  /** The index of its group in the sheet. */
  readonly group: number;
  readonly order: number;
}

interface Bucket {
  readonly rules: StyleRule[];
  /** The rules that also need an ancestor with some id or class, by its key. */
  byAncestor: Map<string, StyleRule[]> | undefined;
}

const ANY = "*";
/** From the least selective to the most. */
const KEY_MARKS = "*<[.#";

export const tagKey = (tag: string) => `<${tag.toLowerCase()}`;
export const attributeKey = (name: string) => `[${name.toLowerCase()}`;
export const classKey = (name: string) => `.${name}`;
export const idKey = (name: string) => `#${name}`;

const selectivity = (key: string) => KEY_MARKS.indexOf(key[0]);

/** The most telling thing that an element must have to match the compound. */
function keyOf({ simples }: Compound): string {
  let best = ANY;
  for (const simple of simples) {
    let key = ANY;
    if (simple.kind === "class") key = classKey(simple.name);
    else if (simple.kind === "id") key = idKey(simple.name);
    else if (simple.kind === "tag") key = tagKey(simple.name);
    else if (simple.kind === "attribute") key = attributeKey(simple.name);
    else if (simple.kind === "is" && simple.selectors.length === 1) key = keyOf(subjectOf(simple.selectors[0]));
    if (selectivity(key) > selectivity(best)) best = key;
  }
  return best;
}

const subjectOf = ({ compounds }: Selector) => compounds[compounds.length - 1];

function ancestorKeyOf(selector: Selector): string | undefined {
  const { compounds } = selector;
  for (let index = 0; index < compounds.length - 1; index++) {
    const { combinator } = compounds[index + 1];
    const key = combinator === " " || combinator === ">" ? keyOf(compounds[index]) : ANY;
    if (key[0] === "." || key[0] === "#") return key;
  }
  const only = subjectOf(selector).simples.find((simple) => simple.kind === "is");
  return only?.kind === "is" && only.selectors.length === 1 ? ancestorKeyOf(only.selectors[0]) : undefined;
}

/** A sheet's style rules, filed so that an element meets only those that could match it. */
export class RuleIndex {
  readonly #buckets = new Map<string, Bucket>();

  add(rule: StyleRule): void {
    const key = keyOf(subjectOf(rule.selector));
    let bucket = this.#buckets.get(key);
    if (!bucket) {
      bucket = { rules: [], byAncestor: undefined };
      this.#buckets.set(key, bucket);
    }
    const ancestorKey = ancestorKeyOf(rule.selector);
    if (ancestorKey === undefined) {
      bucket.rules.push(rule);
      return;
    }
    bucket.byAncestor ??= new Map();
    const rules = bucket.byAncestor.get(ancestorKey);
    if (rules) rules.push(rule);
    else bucket.byAncestor.set(ancestorKey, [rule]);
  }

  /** Neither list of keys may hold one twice. */
  forEachCandidate(keys: readonly string[], ancestorKeys: readonly string[], visit: (rule: StyleRule) => void): void {
    for (let index = -1; index < keys.length; index++) {
      const bucket = this.#buckets.get(index < 0 ? ANY : keys[index]);
      if (!bucket) continue;
      bucket.rules.forEach(visit);
      if (bucket.byAncestor) for (const key of ancestorKeys) bucket.byAncestor.get(key)?.forEach(visit);
    }
  }
}
