import { LONGHANDS, type LonghandKey } from "../properties/table.js";
import type { Declaration, DeclarationBlock, DeclarationList, UnsupportedDeclaration } from "../sheets/declarations.js";
import { isKeyword, someToken, type Token } from "../syntax/tokens.js";
import { type Attributes, type CustomDeclarations, CustomProperties } from "./custom-properties.js";

/** Cascade layers are numbered from 0, and these lie around them. */
export const USER_AGENT_LAYER = -2;
export const HINT_LAYER = -1;
export const INLINE_LAYER = Number.MAX_SAFE_INTEGER;

/** Where declarations come from. */
export interface Source {
  /** The base of their URLs. */
  readonly base: string;
  /** Names the place of an offset in the source's text, for a warning. */
  locate(offset: number): { file?: string; line?: number };
}

export interface MatchedBlock {
  readonly block: DeclarationBlock;
  readonly layer: number;
  readonly source: Source;
}

export interface Winner<Kind = Declaration> {
  readonly declaration: Kind;
  readonly origin: MatchedBlock;
}

interface RankedList {
  readonly list: DeclarationList;
  readonly origin: MatchedBlock;
}

function importantRank({ origin: { layer } }: RankedList): number {
  if (layer === INLINE_LAYER) return HINT_LAYER;
  return layer === HINT_LAYER ? INLINE_LAYER : layer;
}

/** https://drafts.csswg.org/css-cascade-5/#cascade-sort, the winner first. */
function rank(matched: readonly MatchedBlock[]): RankedList[] {
  const important: RankedList[] = [];
  const normal: RankedList[] = [];
  for (const origin of matched.toReversed()) {
    const { parsed } = origin.block;
    normal.push({ list: parsed.normal, origin });
    if (parsed.important) important.push({ list: parsed.important, origin });
  }
  return important.sort((a, b) => importantRank(a) - importantRank(b)).concat(normal);
}

function attributeNames(tokens: readonly Token[]): string[] {
  return tokens.flatMap(({ type, name, children }) => [
    ...(type === "function" && name === "attr" && children.length > 0 ? [children[0].text] : []),
    ...attributeNames(children),
  ]);
}

/** The outcome of the cascade for one list of matched blocks, shared by every element that matches them. */
export class Cascaded {
  /** The attributes that `attr()` reads. */
  readonly attributes: readonly string[];
  /** The properties that take the parent's value only because they ask for it. */
  readonly askedOfParent: readonly LonghandKey[];
  readonly unsupported: readonly Winner<UnsupportedDeclaration>[];
  readonly #matched: readonly MatchedBlock[];
  readonly #lists: readonly RankedList[];
  readonly #allows: ((key: LonghandKey) => boolean) | undefined;
  readonly #customDeclarations: readonly CustomDeclarations[];
  /** False if a custom property reads an attribute. */
  readonly #isScopeShared: boolean;
  #scopes: Map<CustomProperties | undefined, CustomProperties> | undefined;
  readonly #leftToRight: ReadonlyMap<LonghandKey, Winner>;
  #rightToLeft: ReadonlyMap<LonghandKey, Winner> | undefined;

  /** `matched` is in ascending order of layer, specificity and position. */
  constructor(matched: readonly MatchedBlock[], allows?: (key: LonghandKey) => boolean) {
    this.#matched = matched;
    this.#lists = rank(matched);
    this.#allows = allows;
    this.#customDeclarations = this.#lists.flatMap(({ list }) => list.customProperties ?? []);
    this.#leftToRight = this.#findWinners("ltr");
    this.unsupported = this.#findUnsupported();
    const inCustomProperties = this.#lists.flatMap(({ list: { customProperties }, origin }) =>
      customProperties && origin.block.mayReadAttributes ? [...customProperties.values()].flatMap(attributeNames) : [],
    );
    this.#isScopeShared = inCustomProperties.length === 0;
    const attributes = new Set(inCustomProperties);
    const asked = new Set<LonghandKey>();
    for (const { declaration } of this.#leftToRight.values()) {
      const { keyword, pending, tokens, ltr, rtl } = declaration;
      if (pending) for (const name of attributeNames(tokens)) attributes.add(name);
      const inherits = keyword === "inherit" || (pending && someToken(tokens, (token) => isKeyword(token, "inherit")));
      if (inherits && !LONGHANDS[ltr].inherited) asked.add(ltr).add(rtl);
    }
    this.attributes = [...attributes];
    this.askedOfParent = [...asked];
  }

  /** The cascade with further blocks of higher precedence. */
  beneath(blocks: readonly MatchedBlock[]): Cascaded {
    return new Cascaded([...this.#matched, ...blocks], this.#allows);
  }

  winners(direction: "ltr" | "rtl"): ReadonlyMap<LonghandKey, Winner> {
    if (direction === "ltr") return this.#leftToRight;
    this.#rightToLeft ??= this.#findWinners("rtl");
    return this.#rightToLeft;
  }

  customPropertiesUnder(parent: CustomProperties | undefined, attributes: Attributes): CustomProperties | undefined {
    if (this.#customDeclarations.length === 0) return parent?.inherited;
    if (!this.#isScopeShared) return new CustomProperties(parent, this.#customDeclarations, attributes);
    this.#scopes ??= new Map();
    const scope = this.#scopes.get(parent) ?? new CustomProperties(parent, this.#customDeclarations);
    this.#scopes.set(parent, scope);
    return scope;
  }

  #findWinners(direction: "ltr" | "rtl"): Map<LonghandKey, Winner> {
    const winners = new Map<LonghandKey, Winner>();
    /** For each reverted property, the lowest layer that it was rolled back from. */
    const reverted = new Map<LonghandKey, number>();
    for (const { list, origin } of this.#lists) {
      for (let index = list.longhands.length - 1; index >= 0; index--) {
        const declaration = list.longhands[index];
        const key = declaration[direction];
        if (winners.has(key) || this.#allows?.(key) === false) continue;
        if (reverted.size > 0 && origin.layer >= (reverted.get(key) ?? Infinity)) continue;
        if (declaration.keyword === "revert") reverted.set(key, Math.min(HINT_LAYER, origin.layer));
        else if (declaration.keyword === "revert-layer") reverted.set(key, origin.layer);
        else winners.set(key, { declaration, origin });
      }
    }
    return winners;
  }

  /** Such as a `-webkit-gradient()` that the standard gradient follows. */
  #losesToSupported({ target, source }: UnsupportedDeclaration, origin: MatchedBlock): boolean {
    const winner = target && this.#leftToRight.get(target.ltr);
    if (!winner) return false;
    if (winner.origin === origin) return winner.declaration.source.offset > source.offset;
    return this.#matched.indexOf(winner.origin) > this.#matched.indexOf(origin);
  }

  #findUnsupported(): Winner<UnsupportedDeclaration>[] {
    const found: Winner<UnsupportedDeclaration>[] = [];
    for (const { list, origin } of this.#lists) {
      for (let index = list.unsupported.length - 1; index >= 0; index--) {
        const declaration = list.unsupported[index];
        const isOverridden =
          this.#losesToSupported(declaration, origin) ||
          found.some((other) => other.declaration.name === declaration.name);
        if (!isOverridden) found.push({ declaration, origin });
      }
    }
    return found;
  }
}
