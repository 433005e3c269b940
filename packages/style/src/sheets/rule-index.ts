import type { Compound, Selector, SimpleSelector } from "../selectors/selector.js";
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
  /** The rules that also need an ancestor with some id, class or attribute, by its key. */
  byAncestor: Map<string, StyleRule[]> | undefined;
}

/** The keys of an element's ancestors, the nearest first. No key is on two levels. */
export interface AncestorKeys {
  readonly keys: ReadonlySet<string>;
  readonly outer: AncestorKeys | undefined;
}

export function withKeys(outer: AncestorKeys | undefined, added: readonly string[]): AncestorKeys | undefined {
  let keys = added;
  for (let level = outer; level && keys.length > 0; level = level.outer) {
    const known = level.keys;
    keys = keys.filter((key) => !known.has(key));
  }
  return keys.length > 0 ? { keys: new Set(keys), outer } : outer;
}

const ANY = "*";
/** The first characters of keys, from the least selective to the most. */
const KEY_MARKS = "*<[=.#";

export const tagKey = (tag: string) => `<${tag.toLowerCase()}`;
export const attributeKey = (name: string) => `[${name.toLowerCase()}`;
export const attributeValueKey = (name: string, value: string) => `=${name} ${value}`.toLowerCase();
export const classKey = (name: string) => `.${name}`;
export const idKey = (name: string) => `#${name}`;

const selectivity = (key: string) => KEY_MARKS.indexOf(key[0]);
const subjectOf = ({ compounds }: Selector) => compounds[compounds.length - 1];

/** Of `:is()` or `&` with a single selector. */
const soleArgument = (simple: SimpleSelector) =>
  simple.kind === "is" && simple.selectors.length === 1 ? simple.selectors[0] : undefined;

function keyOf(simple: SimpleSelector): string {
  switch (simple.kind) {
    case "class":
      return classKey(simple.name);
    case "id":
      return idKey(simple.name);
    case "tag":
      return tagKey(simple.name);
    case "attribute":
      return simple.operator === "=" ? attributeValueKey(simple.name, simple.value) : attributeKey(simple.name);
    default:
      return ANY;
  }
}

/** How many rules a key already has. */
type Load = (key: string) => number;

/** The most telling thing that an element must have to match. Of two classes, it is the one with fewer rules. */
function bestKey({ simples }: Compound, load: Load): string {
  const nested = simples.find(soleArgument);
  let best = ANY;
  for (const simple of simples) {
    // Looking inside just one argument keeps `&&`, nested deeply, from costing exponential time.
    const argument = simple === nested ? soleArgument(simple) : undefined;
    const key = argument ? bestKey(subjectOf(argument), load) : keyOf(simple);
    if ((selectivity(key) - selectivity(best) || load(best) - load(key)) > 0) best = key;
  }
  return best;
}

/** The id, class or attribute, of those that ancestors must have, that has the fewest rules. */
function bestAncestorKey(selector: Selector, load: Load): string | undefined {
  const { compounds } = selector;
  let best: string | undefined;
  for (let index = 0; index < compounds.length - 1; index++) {
    const { combinator } = compounds[index + 1];
    const key = combinator === " " || combinator === ">" ? bestKey(compounds[index], load) : ANY;
    if (key !== ANY && key[0] !== "<" && (best === undefined || load(key) < load(best))) best = key;
  }
  const argument = best === undefined ? subjectOf(selector).simples.map(soleArgument).find(Boolean) : undefined;
  return argument ? bestAncestorKey(argument, load) : best;
}

/** A sheet's style rules, filed so that an element meets only those that could match it. */
export class RuleIndex {
  readonly #buckets = new Map<string, Bucket>();

  add(rule: StyleRule): void {
    const key = bestKey(subjectOf(rule.selector), (each) => this.#buckets.get(each)?.rules.length ?? 0);
    let bucket = this.#buckets.get(key);
    if (!bucket) {
      bucket = { rules: [], byAncestor: undefined };
      this.#buckets.set(key, bucket);
    }
    const { byAncestor } = bucket;
    const ancestorKey = bestAncestorKey(rule.selector, (each) => byAncestor?.get(each)?.length ?? 0);
    if (ancestorKey === undefined) {
      bucket.rules.push(rule);
      return;
    }
    bucket.byAncestor ??= new Map();
    const rules = bucket.byAncestor.get(ancestorKey);
    if (rules) rules.push(rule);
    else bucket.byAncestor.set(ancestorKey, [rule]);
  }

  /** `keys` may not hold one twice. */
  forEachCandidate(
    keys: readonly string[],
    ancestors: AncestorKeys | undefined,
    visit: (rule: StyleRule) => void,
  ): void {
    for (let index = -1; index < keys.length; index++) {
      const bucket = this.#buckets.get(index < 0 ? ANY : keys[index]);
      if (!bucket) continue;
      const { rules, byAncestor } = bucket;
      rules.forEach(visit);
      for (let level = ancestors; byAncestor && level; level = level.outer) {
        const fewer = level.keys.size < byAncestor.size ? level.keys : byAncestor.keys();
        for (const key of fewer) if (level.keys.has(key)) byAncestor.get(key)?.forEach(visit);
      }
    }
  }
}
