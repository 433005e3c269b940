import { type Element, isOutermostSvg } from "../dom.js";
import type { SelectorMatcher } from "../selectors/matcher.js";
import { STATE_ATTRIBUTES } from "../selectors/pseudo-classes.js";
import type { Selector, Vocabulary } from "../selectors/selector.js";
import { type ContainerQuery, matchesContainer, type QueryContainer } from "../sheets/container-queries.js";
import {
  type AncestorKeys,
  attributeKey,
  attributeValueKey,
  classKey,
  idKey,
  type StyleRule,
  tagKey,
  withKeys,
} from "../sheets/rule-index.js";
import type { ActiveRules, ActiveSheet } from "./active-rules.js";
import type { MatchedBlock } from "./cascaded.js";
import { Trie } from "./trie.js";

export interface Candidate extends MatchedBlock {
  readonly selector: Selector;
  readonly sheetOrder: number;
  readonly ruleOrder: number;
  /** The at-rule or pseudo-element that keeps it from applying. */
  readonly unsupported: string | undefined;
  readonly containers: readonly ContainerQuery[] | undefined;
}

/**
 * What selectors can tell of an element and its ancestors without looking at siblings or content. The cells of a table
 * share a handful of these, so their rules are found once, and only such tests as `:nth-child` are run for each.
 */
export class Lineage<Match> {
  /** The rules that match or may match, in ascending order of precedence. */
  readonly candidates: readonly Candidate[];
  /** The candidates that only the element itself can decide. */
  readonly undecided: readonly Candidate[];
  /** The ids, classes and attributes here and above, as keys of the rule index. */
  readonly keysForDescendants: AncestorKeys | undefined;
  readonly children = new Trie<Lineage<Match>>();
  /** By the undecided candidates that matched. */
  readonly matches = new Trie<Match>();

  constructor(candidates: readonly Candidate[], keysForDescendants: AncestorKeys | undefined) {
    this.candidates = candidates;
    this.undecided = candidates.filter(({ selector, containers }) => !selector.isStatic || containers);
    this.keysForDescendants = keysForDescendants;
  }
}

function byPrecedence(a: Candidate, b: Candidate): number {
  return (
    a.layer - b.layer ||
    a.selector.specificity - b.selector.specificity ||
    a.sheetOrder - b.sheetOrder ||
    a.ruleOrder - b.ruleOrder
  );
}

function applies(
  { selector, containers }: Candidate,
  element: Element,
  matcher: SelectorMatcher,
  container: QueryContainer | undefined,
): boolean {
  if (containers && !containers.every((query) => matchesContainer(query, container))) return false;
  return selector.isStatic || matcher.matches(selector, element);
}

/** Finds the rules that match elements. `create` turns each distinct list of rules, for each tag, into a `Match`. */
export class RuleFinder<Match> {
  readonly top = new Lineage<Match>([], undefined);
  /** A rough count of the objects held, for the cache that bounds them. */
  size = 0;
  readonly #sheets: readonly { active: ActiveSheet; candidates: Map<StyleRule, Candidate> }[];
  readonly #vocabulary: Vocabulary;
  readonly #create: (rules: readonly Candidate[]) => Match;
  readonly #matches = new Trie<Match>();
  /** For each `class` attribute, the classes in it that some selector mentions. */
  readonly #knownClasses = new Map<string, string>();

  constructor(rules: ActiveRules, create: (rules: readonly Candidate[]) => Match) {
    this.#sheets = rules.sheets.map((active) => ({ active, candidates: new Map() }));
    this.#vocabulary = rules.vocabulary();
    for (const name of STATE_ATTRIBUTES) this.#vocabulary.addAttribute(name, false);
    this.#create = create;
  }

  lineageOf(element: Element, parent: Lineage<Match>, matcher: SelectorMatcher): Lineage<Match> {
    let node = parent.children.step(element.namespace).step(element.tag);
    for (const { name, value } of element.attributes) {
      if (name === "class") node = node.step(0).step(this.#classesIn(value, matcher));
      else if (name === "id" && this.#vocabulary.ids.has(matcher.foldCase(value))) node = node.step(1).step(value);
      const needsValue = this.#vocabulary.attributes.get(name);
      if (needsValue !== undefined) node = needsValue ? node.step(name).step(value) : node.step(name);
      if (needsValue && !node.value) this.size += value.length >> 10;
    }
    node.value ??= this.#createLineage(element, parent, matcher);
    return node.value;
  }

  match(
    element: Element,
    lineage: Lineage<Match>,
    matcher: SelectorMatcher,
    container: QueryContainer | undefined,
  ): Match {
    let node = lineage.matches;
    for (const candidate of lineage.undecided) {
      if (applies(candidate, element, matcher, container)) node = node.step(candidate);
    }
    node.value ??= this.#intern(
      element,
      lineage.candidates.filter((candidate) => applies(candidate, element, matcher, container)),
    );
    return node.value;
  }

  #intern(element: Element, rules: readonly Candidate[]): Match {
    let node = this.#matches.step(element.namespace).step(element.tag).step(isOutermostSvg(element));
    for (const rule of rules) node = node.step(rule);
    this.size++;
    node.value ??= this.#create(rules);
    return node.value;
  }

  #classesIn(attribute: string, matcher: SelectorMatcher): string {
    let known = this.#knownClasses.get(attribute);
    if (known === undefined) {
      known = [...matcher.classList(attribute)].filter((name) => this.#vocabulary.classes.has(name)).join(" ");
      this.#knownClasses.set(attribute, known);
      this.size++;
    }
    return known;
  }

  #createLineage(element: Element, parent: Lineage<Match>, matcher: SelectorMatcher): Lineage<Match> {
    const classes = this.#classesIn(element.attribute("class") ?? "", matcher);
    const names = classes === "" ? [] : classes.split(" ").map(classKey);
    const id = matcher.foldCase(element.attribute("id") ?? "");
    if (this.#vocabulary.ids.has(id)) names.push(idKey(id));
    for (const { name, value } of element.attributes) {
      const needsValue = this.#vocabulary.attributes.get(name);
      if (needsValue !== undefined) names.push(attributeKey(name));
      if (needsValue) names.push(attributeValueKey(name, value));
    }
    const keys = [tagKey(element.tag), ...new Set(names)];
    const found: Candidate[] = [];
    for (const { active, candidates } of this.#sheets) {
      active.sheet.index.forEachCandidate(keys, parent.keysForDescendants, (rule) => {
        const group = active.groups[rule.group];
        if (!group || !matcher.mayMatch(rule.selector, element)) return;
        const candidate = candidates.get(rule) ?? {
          block: rule.block,
          layer: group.layer.rank,
          source: active.source,
          selector: rule.selector,
          sheetOrder: active.order,
          ruleOrder: rule.order,
          unsupported: group.unsupported ?? rule.selector.unsupported,
          containers: group.containers,
        };
        candidates.set(rule, candidate);
        found.push(candidate);
      });
    }
    this.size += 1 + ((found.length + names.length) >> 7);
    return new Lineage(found.sort(byPrecedence), withKeys(parent.keysForDescendants, names));
  }
}
