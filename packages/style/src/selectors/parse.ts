import type { Namespace } from "../dom.js";
import { isDelimiter, isKeyword, parseTokens, serializeTokens, splitTokens, type Token } from "../syntax/tokens.js";
import { parseAttributeSelector } from "./parse-attribute.js";
import { parseProgression } from "./progression.js";
import { directionSelector, languageSelector, NEVER, PSEUDO_CLASSES, ROOT } from "./pseudo-classes.js";
import { hostsOfPart, PSEUDO_ELEMENTS, SINGLE_COLON_ELEMENTS, UNPRINTED_ELEMENT } from "./pseudo-elements.js";
import {
  type Combinator,
  type Compound,
  isStaticSimple,
  type LogicalSelector,
  type Selector,
  type SimpleSelector,
  type Vocabulary,
} from "./selector.js";

export interface SelectorScope {
  /** In quirks mode, ids and classes are compared in lower case. */
  readonly isQuirks: boolean;
  /** By prefix; the default namespace has an empty one. Undefined stands for a namespace that no element is in. */
  readonly namespaces: ReadonlyMap<string, Namespace | undefined>;
  /** What `&` stands for. */
  readonly parent: readonly Selector[] | undefined;
  /** What `:scope` stands for inside `@scope`. */
  readonly scopeRoots?: readonly Selector[];
  /** `:has()` cannot be nested. */
  readonly isInsideHas?: boolean;
  readonly vocabulary: Vocabulary;
}

const ID = 2 ** 20;
const CLASS = 2 ** 10;
const TAG = 1;
const COMBINATORS: readonly Combinator[] = [">", "+", "~"];
/** Entering a list of arguments takes as much of the stack as this many compounds. */
const ARGUMENTS_DEPTH = 4;

const isValid = (selector: Selector | undefined) => selector !== undefined;

/** Parses one complex selector: https://drafts.csswg.org/selectors/#grammar */
class SelectorParser {
  readonly #tokens: readonly Token[];
  readonly #scope: SelectorScope;
  #position = 0;
  #specificity = 0;
  #simples: SimpleSelector[] = [];
  #pseudoElement: Selector["pseudoElement"];
  #unsupported: string | undefined;
  #hasRelative = false;
  #depthOfArguments = 0;

  constructor(tokens: readonly Token[], scope: SelectorScope) {
    this.#tokens = tokens;
    this.#scope = scope;
  }

  parse(isRelative: boolean): Selector | undefined {
    const compounds: Compound[] = [];
    let isStatic = true;
    do {
      const combinator = COMBINATORS.find((text) => isDelimiter(this.#tokens[this.#position], text));
      if (combinator) this.#position++;
      if (this.#pseudoElement || (combinator && compounds.length === 0 && !isRelative)) return undefined;
      if (!this.#compound()) return undefined;
      compounds.push({ combinator: combinator ?? " ", simples: this.#simples });
      isStatic &&= combinator !== "+" && combinator !== "~" && this.#simples.every(isStaticSimple);
    } while (this.#position < this.#tokens.length);
    return {
      compounds,
      specificity: this.#specificity,
      pseudoElement: this.#pseudoElement,
      unsupported: this.#unsupported,
      isStatic,
      hasRelative: this.#hasRelative,
      depth: compounds.length + this.#depthOfArguments,
    };
  }

  #compound(): boolean {
    const start = this.#position;
    this.#simples = [];
    if (!this.#typeSelector()) return false;
    for (let token = this.#tokens[this.#position]; token; token = this.#tokens[this.#position]) {
      if ((token.spaced && this.#position > start) || COMBINATORS.some((text) => isDelimiter(token, text))) break;
      this.#position++;
      if ((this.#pseudoElement && !isDelimiter(token, ":")) || !this.#subclass(token)) return false;
    }
    return this.#position > start;
  }

  #typeSelector(): boolean {
    const { namespaces } = this.#scope;
    const isName = (token: Token | undefined) => token?.type === "ident" || isDelimiter(token, "*");
    const first = this.#tokens[this.#position];
    const hasPrefix = isName(first) && isDelimiter(this.#tokens[this.#position + 1], "|");
    const prefix = hasPrefix ? first.text : "";
    if (hasPrefix) this.#position += 2;
    if (namespaces.has(prefix)) this.#simples.push({ kind: "namespace", namespace: namespaces.get(prefix) });
    else if (hasPrefix && prefix !== "*") return false;
    const token = this.#tokens[this.#position];
    if (!isName(token)) return !hasPrefix;
    this.#position++;
    return token.type !== "ident" || this.#add({ kind: "tag", name: token.text, lowerName: token.name }, TAG);
  }

  #add(simple: SimpleSelector, specificity: number): true {
    this.#simples.push(simple);
    this.#specificity += specificity;
    return true;
  }

  /** Takes note of the selectors that this one is built on, and gives their highest specificity. */
  #include(selectors: readonly Selector[]): number {
    let highest = 0;
    for (const { specificity, depth, hasRelative } of selectors) {
      highest = Math.max(highest, specificity);
      this.#depthOfArguments = Math.max(this.#depthOfArguments, depth + ARGUMENTS_DEPTH);
      this.#hasRelative ||= hasRelative;
    }
    return highest;
  }

  #addLogical(kind: LogicalSelector["kind"], selectors: readonly Selector[], specificity?: number): true {
    const highest = this.#include(selectors);
    const isStatic = kind !== "has" && selectors.every((selector) => selector.isStatic);
    this.#hasRelative ||= kind === "has";
    return this.#add({ kind, selectors, isStatic }, specificity ?? highest);
  }

  /** `&` or `:scope`, which outside any rule is the root. */
  #addOuter(selectors: readonly Selector[] | undefined, specificity?: number): true {
    if (!selectors) return this.#add(ROOT, specificity ?? 0);
    const usable = this.#scope.isInsideHas ? selectors.filter(({ hasRelative }) => !hasRelative) : selectors;
    return this.#addLogical("is", usable, specificity);
  }

  #adjacent(): Token | undefined {
    const token = this.#tokens[this.#position++];
    return token?.spaced ? undefined : token;
  }

  #named(kind: "id" | "class", token: Token): true {
    const { isQuirks, vocabulary } = this.#scope;
    const name = isQuirks ? token.name : token.text;
    (kind === "id" ? vocabulary.ids : vocabulary.classes).add(name);
    return this.#add({ kind, name }, kind === "id" ? ID : CLASS);
  }

  #subclass(token: Token): boolean {
    if (token.type === "hash") return token.number === 0 && this.#named("id", token);
    if (token.type === "[") return this.#attribute(token.children);
    if (isDelimiter(token, "&")) return this.#addOuter(this.#scope.parent);
    const next = this.#adjacent();
    if (isDelimiter(token, ".")) return next?.type === "ident" && this.#named("class", next);
    if (!next || !isDelimiter(token, ":")) return false;
    if (isDelimiter(next, ":")) return this.#element(this.#adjacent());
    if (next.type === "function") return this.#functional(next);
    if (next.type !== "ident") return false;
    if (SINGLE_COLON_ELEMENTS.includes(next.name)) return this.#element(next);
    if (next.name === "scope") return this.#addOuter(this.#scope.scopeRoots, CLASS);
    const simples = PSEUDO_CLASSES.get(next.name);
    // Scroll bars have states of their own, such as `:horizontal`.
    if (!simples && this.#pseudoElement === "scrollbar") this.#pseudoElement = "other";
    if (!simples) return this.#pseudoElement === "other";
    for (const simple of simples) this.#simples.push(simple);
    this.#specificity += CLASS;
    return true;
  }

  #attribute(tokens: readonly Token[]): boolean {
    const selector = parseAttributeSelector(tokens);
    if (!selector) return false;
    this.#scope.vocabulary.addAttribute(selector.name, selector.operator !== "");
    this.#scope.vocabulary.addAttribute(selector.lowerName, selector.operator !== "");
    return this.#add(selector, CLASS);
  }

  #element(token: Token | undefined): boolean {
    if (token?.type !== "ident" && token?.type !== "function") return false;
    const known = token.type === "ident" ? PSEUDO_ELEMENTS.get(token.name) : undefined;
    if (!known && !UNPRINTED_ELEMENT.test(token.name)) return false;
    if (this.#pseudoElement && known && known !== "marker") return false;
    const hosts = hostsOfPart(token.name);
    if (hosts) this.#addLogical("is", parseEach(parseTokens(hosts), this.#scope).filter(isValid), 0);
    if (hosts || (this.#pseudoElement && known)) this.#unsupported = `::${token.name}`;
    this.#pseudoElement = known && !this.#pseudoElement ? known : "other";
    this.#specificity += TAG;
    return true;
  }

  #functional({ name, children }: Token): boolean {
    if (name === "is" || name === "where" || name === "-webkit-any") {
      return this.#addLogical("is", parseEach(children, this.#scope).filter(isValid), name === "where" ? 0 : undefined);
    }
    if (name === "not" || (name === "has" && !this.#scope.isInsideHas)) {
      const scope = name === "has" ? { ...this.#scope, isInsideHas: true } : this.#scope;
      const selectors = allValid(parseEach(children, scope, name === "has"));
      return selectors !== undefined && this.#addLogical(name, selectors);
    }
    if (name === "lang") {
      const ranges = splitTokens(children, ",").map(([range]) => range?.text.toLowerCase());
      return ranges.every(Boolean) && this.#add(languageSelector(ranges), CLASS);
    }
    if (name === "dir") return children.length === 1 && this.#add(directionSelector(children[0].name), CLASS);
    if (/^(?:host(?:-context)?|state|active-view-transition-type)$/.test(name)) return this.#add(NEVER, CLASS);
    return /^nth-(?:last-)?(?:child|of-type)$/.test(name) && this.#nth(name, children);
  }

  #nth(name: string, tokens: readonly Token[]): boolean {
    const of = name.endsWith("child") ? tokens.findIndex((token) => isKeyword(token, "of")) : -1;
    const progression = parseProgression(serializeTokens(of < 0 ? tokens : tokens.slice(0, of)));
    const filter = of < 0 ? [] : allValid(parseEach(tokens.slice(of + 1), this.#scope));
    if (!progression || !filter) return false;
    const among = of >= 0 ? filter : name.endsWith("child") ? "children" : "type";
    const { step, offset } = progression;
    return this.#add(
      { kind: "nth", step, offset, fromEnd: name.includes("last"), among },
      CLASS + this.#include(filter),
    );
  }
}

/** The arguments of a pseudo-class, among which a pseudo-element is invalid. */
function parseEach(tokens: readonly Token[], scope: SelectorScope, isRelative = false): (Selector | undefined)[] {
  return splitTokens(tokens, ",").map((part) => {
    const selector = new SelectorParser(part, scope).parse(isRelative);
    return selector?.pseudoElement ? undefined : selector;
  });
}

function allValid(selectors: readonly (Selector | undefined)[]): readonly Selector[] | undefined {
  return selectors.every(isValid) ? selectors : undefined;
}

const NESTING: Token = { type: "delimiter", text: "&", name: "", number: 0, children: [], spaced: false };

function namesParent(tokens: readonly Token[], scope: SelectorScope): boolean {
  const isScopeRoot = (index: number) =>
    scope.parent === scope.scopeRoots && isKeyword(tokens[index], "scope") && isDelimiter(tokens[index - 1], ":");
  return tokens.some(
    (token, index) => isDelimiter(token, "&") || isScopeRoot(index) || namesParent(token.children, scope),
  );
}

/** https://drafts.csswg.org/css-nesting/#syntax: a nested selector is relative to its parent unless it says where `&` is. */
function anchored(tokens: readonly Token[], scope: SelectorScope): readonly Token[] {
  if (tokens.length === 0) return tokens;
  const startsWithCombinator = COMBINATORS.some((text) => isDelimiter(tokens[0], text));
  return namesParent(tokens, scope) && !startsWithCombinator
    ? tokens
    : [NESTING, { ...tokens[0], spaced: true }, ...tokens.slice(1)];
}

/** One invalid selector makes the whole list invalid. */
export function parseSelectorList(tokens: readonly Token[], scope: SelectorScope): readonly Selector[] | undefined {
  const parts = splitTokens(tokens, ",");
  return allValid(
    parts.map((part) => new SelectorParser(scope.parent ? anchored(part, scope) : part, scope).parse(false)),
  );
}
