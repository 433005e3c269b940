import { type Element, firstChildElement } from "../dom.js";
import { isInProgression } from "./progression.js";
import {
  type AttributeSelector,
  type Compound,
  isStaticSimple,
  type NthSelector,
  type Selector,
  type SimpleSelector,
} from "./selector.js";

/** How far a failure reaches, which spares trying other ancestors or siblings that must fail too. */
type Outcome = "matches" | "fails-here" | "fails-for-siblings" | "fails-everywhere";

interface SiblingRanks {
  /** By `index`: the place, from 1, among the siblings that count; 0 for the others. */
  readonly ranks: readonly number[];
  readonly total: number;
}

/** How far the children of one parent have been searched for the first that matches. */
interface SiblingSearch {
  next: Element | undefined;
  first: Element | undefined;
}

/** A list of selectors that took more steps than this is not tried on that element again. */
const STEPS_WORTH_REMEMBERING = 32;
const STEPS_BETWEEN_CHECKPOINTS = 4096;
const WHITE_SPACE = /[ \t\n\r\f]+/;

function valueMatches({ operator, value: wanted }: AttributeSelector, value: string): boolean {
  switch (operator) {
    case "":
      return true;
    case "=":
      return value === wanted;
    case "|":
      return value === wanted || value.startsWith(`${wanted}-`);
    case "~":
      return wanted !== "" && value.split(WHITE_SPACE).includes(wanted);
    case "^":
      return wanted !== "" && value.startsWith(wanted);
    case "$":
      return wanted !== "" && value.endsWith(wanted);
    case "*":
      return wanted !== "" && value.includes(wanted);
  }
}

function entryOf<Key, Value>(map: Map<Key, Value>, key: Key, create: () => Value): Value {
  let value = map.get(key);
  if (value === undefined) {
    value = create();
    map.set(key, value);
  }
  return value;
}

/** Matches selectors against one unchanging tree, remembering what keeps backtracking from multiplying. */
export class SelectorMatcher {
  readonly #isQuirks: boolean;
  readonly #checkpoint: () => void;
  readonly #classLists = new Map<string, ReadonlySet<string>>();
  readonly #ranks = new Map<unknown, Map<Element, SiblingRanks>>();
  readonly #siblingSearches = new Map<Compound, Map<Element, SiblingSearch>>();
  readonly #relatives = new Map<Compound, Map<Element, boolean>>();
  readonly #listResults = new Map<readonly Selector[], Map<Element, boolean>>();
  readonly #staticListResults = new Map<readonly Selector[], Map<Element, boolean>>();
  #steps = 0;

  constructor(isQuirks: boolean, checkpoint: () => void) {
    this.#isQuirks = isQuirks;
    this.#checkpoint = checkpoint;
  }

  matches(selector: Selector, element: Element): boolean {
    return this.#matchFrom(selector.compounds, selector.compounds.length - 1, element, false) === "matches";
  }

  /** False only if the static parts of the selector rule the element out. */
  mayMatch(selector: Selector, element: Element): boolean {
    return this.#matchFrom(selector.compounds, selector.compounds.length - 1, element, true) === "matches";
  }

  foldCase(name: string): string {
    return this.#isQuirks ? name.toLowerCase() : name;
  }

  classList(attribute: string): ReadonlySet<string> {
    let names = this.#classLists.get(attribute);
    if (!names) {
      names = new Set(this.foldCase(attribute).split(WHITE_SPACE));
      this.#classLists.set(attribute, names);
    }
    return names;
  }

  #matchFrom(compounds: readonly Compound[], last: number, element: Element, onlyStatic: boolean): Outcome {
    if (!this.#compoundMatches(compounds[last], element, onlyStatic)) return "fails-here";
    let index = last;
    if (onlyStatic) while (index > 0 && "+~".includes(compounds[index].combinator)) index--;
    if (index === 0) return "matches";
    const { parent, previousElement } = element;
    switch (compounds[index].combinator) {
      case ">": {
        const outcome = parent ? this.#matchFrom(compounds, index - 1, parent, onlyStatic) : "fails-everywhere";
        return outcome === "fails-here" ? "fails-for-siblings" : outcome;
      }
      case "+":
        return previousElement ? this.#matchFrom(compounds, index - 1, previousElement, false) : "fails-for-siblings";
      case "~":
        return this.#hasEarlierSibling(compounds, index - 1, element) ? "matches" : "fails-for-siblings";
      case " ":
        for (let ancestor = parent; ancestor; ancestor = ancestor.parent) {
          const outcome = this.#matchFrom(compounds, index - 1, ancestor, onlyStatic);
          if (outcome === "matches" || outcome === "fails-everywhere") return outcome;
        }
        return "fails-everywhere";
    }
  }

  #hasEarlierSibling(compounds: readonly Compound[], index: number, { parent, index: place }: Element): boolean {
    if (!parent) return false;
    const searches = entryOf(this.#siblingSearches, compounds[index], () => new Map<Element, SiblingSearch>());
    const search = entryOf(searches, parent, () => ({ next: firstChildElement(parent), first: undefined }));
    for (; !search.first && search.next && search.next.index < place; search.next = search.next.nextElement) {
      if (this.#matchFrom(compounds, index, search.next, false) === "matches") search.first = search.next;
    }
    return search.first !== undefined && search.first.index < place;
  }

  #compoundMatches({ simples }: Compound, element: Element, onlyStatic: boolean): boolean {
    if (++this.#steps % STEPS_BETWEEN_CHECKPOINTS === 0) this.#checkpoint();
    for (const simple of simples) {
      if (!onlyStatic || isStaticSimple(simple)) {
        if (!this.#simpleMatches(simple, element)) return false;
      } else if (simple.kind === "is" && !this.#matchesAny(simple.selectors, element, true)) {
        return false;
      }
    }
    return true;
  }

  #matchesAny(selectors: readonly Selector[], element: Element, onlyStatic = false): boolean {
    const results = onlyStatic ? this.#staticListResults : this.#listResults;
    const known = results.get(selectors)?.get(element);
    if (known !== undefined) return known;
    const before = this.#steps;
    const matches = selectors.some(
      ({ compounds, pseudoElement }) =>
        !pseudoElement && this.#matchFrom(compounds, compounds.length - 1, element, onlyStatic) === "matches",
    );
    if (this.#steps - before > STEPS_WORTH_REMEMBERING)
      entryOf(results, selectors, () => new Map()).set(element, matches);
    return matches;
  }

  #simpleMatches(simple: SimpleSelector, element: Element): boolean {
    switch (simple.kind) {
      case "tag":
        return element.tag === simple.lowerName || element.tag === simple.name;
      case "class": {
        const attribute = element.attribute("class");
        return attribute !== undefined && this.classList(attribute).has(simple.name);
      }
      case "id":
        return this.foldCase(element.attribute("id") ?? "") === simple.name;
      case "attribute": {
        const value = element.attribute(element.namespace === "html" ? simple.lowerName : simple.name);
        return value !== undefined && valueMatches(simple, simple.ignoresCase ? value.toLowerCase() : value);
      }
      case "namespace":
        return element.namespace === simple.namespace;
      case "state":
        return simple.test(element);
      case "nth":
        return this.#nthMatches(simple, element);
      case "is":
        return this.#matchesAny(simple.selectors, element);
      case "not":
        return !this.#matchesAny(simple.selectors, element);
      case "has":
        return simple.selectors.some(({ compounds }) => this.#hasRelative(compounds, 0, element));
    }
  }

  #nthMatches(selector: NthSelector, element: Element): boolean {
    const { among, fromEnd } = selector;
    const { parent } = element;
    if (among === "children" && !fromEnd) return isInProgression(selector, element.index + 1);
    if (among === "children" && selector.step === 0 && selector.offset === 1) return !element.nextElement;
    const counts = (sibling: Element) =>
      typeof among === "string"
        ? among === "children" || sibling.tag === element.tag
        : this.#matchesAny(among, sibling);
    if (!parent) return counts(element) && isInProgression(selector, 1);
    const byParent = entryOf(this.#ranks, among === "type" ? `<${element.tag}` : among, () => new Map());
    const { ranks, total } = entryOf(byParent, parent, () => rankChildren(parent, counts));
    const rank = ranks[element.index];
    return rank > 0 && isInProgression(selector, fromEnd ? total - rank + 1 : rank);
  }

  /** Whether the compounds from `index` on can be found, left to right, starting from `anchor`. */
  #hasRelative(compounds: readonly Compound[], index: number, anchor: Element): boolean {
    const compound = compounds[index];
    if (!compound) return true;
    const results = entryOf(this.#relatives, compound, () => new Map());
    const known = results.get(anchor);
    if (known !== undefined) return known;
    const continues = (element: Element) =>
      this.#compoundMatches(compound, element, false) && this.#hasRelative(compounds, index + 1, element);
    if (compound.combinator === "+") return anchor.nextElement !== undefined && continues(anchor.nextElement);
    if (compound.combinator === "~") {
      let found = false;
      for (const sibling of anchor.parent?.children.toReversed() ?? []) {
        if (sibling.kind !== "element") continue;
        results.set(sibling, found);
        found ||= continues(sibling);
      }
      return results.get(anchor) ?? false;
    }
    const descends = compound.combinator === " ";
    const found = anchor.children.some(
      (child) =>
        child.kind === "element" && (continues(child) || (descends && this.#hasRelative(compounds, index, child))),
    );
    results.set(anchor, found);
    return found;
  }
}

function rankChildren(parent: Element, counts: (child: Element) => boolean): SiblingRanks {
  const ranks: number[] = [];
  let total = 0;
  for (const child of parent.children) {
    if (child.kind === "element") ranks.push(counts(child) ? ++total : 0);
  }
  return { ranks, total };
}
