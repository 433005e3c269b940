import { standardName, TARGETS, type Target } from "../properties/names.js";
import { SHORTHANDS } from "../properties/shorthands/index.js";
import type { Shorthand } from "../properties/shorthands/shorthand.js";
import { LONGHANDS } from "../properties/table.js";
import { isUnsupportedProperty, isUnsupportedValue } from "../properties/unsupported.js";
import type { RawDeclaration } from "../syntax/rules.js";
import {
  isDelimiter,
  isKeyword,
  literalToken,
  parseTokens,
  serializeTokens,
  someToken,
  type Token,
} from "../syntax/tokens.js";
import { CSS_WIDE_KEYWORDS, parseAll } from "../values/reader.js";
import { InitialContext } from "../values/units.js";
import { withoutQuirks } from "./quirks.js";

type WideKeyword = (typeof CSS_WIDE_KEYWORDS)[number];

/** The value of one longhand. */
export interface Declaration extends Target {
  readonly tokens: readonly Token[];
  readonly keyword: WideKeyword | undefined;
  /** The computed value, where it is the same for every element. */
  readonly constant: unknown;
  /** Set while `tokens` hold `var()`, `env()` or `attr()`: they are then the whole value of `source`. */
  readonly pending: { readonly shorthand: Shorthand | undefined; readonly index: number } | undefined;
  readonly source: RawDeclaration;
}

/** A declaration that a browser would use and that does nothing here. */
export interface UnsupportedDeclaration {
  readonly name: string;
  /** For an unsupported value of a supported property, the first longhand that it would have set. */
  readonly target: Target | undefined;
  readonly tokens: readonly Token[];
  readonly source: RawDeclaration;
}

/** The declarations of one importance in one block. */
export class DeclarationList {
  readonly longhands: Declaration[] = [];
  readonly unsupported: UnsupportedDeclaration[] = [];
  customProperties: Map<string, readonly Token[]> | undefined = undefined;
}

export interface ParsedBlock {
  readonly normal: DeclarationList;
  readonly important: DeclarationList | undefined;
}

export const isSubstitution = (token: Token) =>
  token.type === "function" && (token.name === "var" || token.name === "env" || token.name === "attr");

export const hasSubstitution = (tokens: readonly Token[]) => someToken(tokens, isSubstitution);

function isMalformed(token: Token): boolean {
  if (token.type !== "function" || token.name !== "var") return token.type === "bad";
  const [name, comma] = token.children;
  return name?.type !== "ident" || !name.text.startsWith("--") || (comma !== undefined && !isDelimiter(comma, ","));
}

export function wideKeyword(tokens: readonly Token[]): WideKeyword | undefined {
  return tokens.length === 1 ? CSS_WIDE_KEYWORDS.find((name) => isKeyword(tokens[0], name)) : undefined;
}

function declare(target: Target, source: RawDeclaration, value: Partial<Declaration>): Declaration {
  const { tokens = [], keyword, constant, pending } = value;
  return { ltr: target.ltr, rtl: target.rtl, tokens, keyword, constant, pending, source };
}

function parseLonghand(target: Target, source: RawDeclaration, tokens: readonly Token[]): Declaration | undefined {
  const context = new InitialContext();
  const value = parseAll<unknown>(tokens, LONGHANDS[target.ltr].parse, context);
  if (value === undefined) return undefined;
  return declare(target, source, { tokens, constant: context.wasConsulted ? undefined : value });
}

const resetsByKeyword = new Map<WideKeyword, readonly Declaration[]>();

/** `all` stands for hundreds of longhands in a few characters, so every use shares them. */
function resetAll(keyword: WideKeyword): readonly Declaration[] {
  const source: RawDeclaration = { kind: "declaration", name: "all", value: keyword, offset: 0 };
  const declarations =
    resetsByKeyword.get(keyword) ?? targetsOf("all").map((target) => declare(target, source, { keyword }));
  resetsByKeyword.set(keyword, declarations);
  return declarations;
}

function targetsOf(name: string): Target[] {
  return (SHORTHANDS.get(name)?.longhands ?? [name]).flatMap((longhand) => TARGETS.get(longhand) ?? []);
}

/** The longhands that a declaration sets, or undefined if it is unknown or invalid. */
export function expandDeclaration(
  source: RawDeclaration,
  tokens: readonly Token[],
): readonly Declaration[] | undefined {
  const name = standardName(source.name);
  const keyword = wideKeyword(tokens);
  if (keyword && name === "all") return resetAll(keyword);
  const shorthand = SHORTHANDS.get(name);
  const targets = targetsOf(name);
  if (targets.length === 0 || tokens.length === 0) return undefined;
  if (keyword) return targets.map((target) => declare(target, source, { keyword }));
  if (hasSubstitution(tokens)) {
    return targets.map((target, index) => declare(target, source, { tokens, pending: { shorthand, index } }));
  }
  const expansion = shorthand ? parseAll(tokens, shorthand.expand, new InitialContext()) : [tokens];
  if (!expansion) return undefined;
  const declarations = targets.map((target, index) => {
    const part = expansion[index];
    return part ? parseLonghand(target, source, part) : declare(target, source, { keyword: "initial" });
  });
  return declarations.every((declaration) => declaration !== undefined) ? declarations : undefined;
}

/** The tokens of a value without its `!important`, or undefined if no property could accept them. */
function valueTokens(value: string): { tokens: Token[]; isImportant: boolean } | undefined {
  const tokens = parseTokens(value);
  const isImportant = isKeyword(tokens.at(-1), "important") && isDelimiter(tokens.at(-2), "!");
  if (isImportant) tokens.length -= 2;
  const isInvalid = someToken(tokens, isMalformed) || tokens.some((token) => isDelimiter(token, "!"));
  return isInvalid ? undefined : { tokens, isImportant };
}

function addDeclaration(
  list: DeclarationList,
  source: RawDeclaration,
  tokens: readonly Token[],
  isQuirks: boolean,
): void {
  if (source.name.startsWith("--")) {
    list.customProperties ??= new Map();
    list.customProperties.set(source.name, tokens);
    return;
  }
  const name = standardName(source.name);
  const declarations = expandDeclaration(source, isQuirks ? withoutQuirks(name, tokens) : tokens);
  if (declarations) {
    list.longhands.push(...declarations);
    return;
  }
  const target = targetsOf(name).at(0);
  if (target ? isUnsupportedValue(name, serializeTokens(tokens)) : isUnsupportedProperty(name))
    list.unsupported.push({ name, target, tokens, source });
}

/** The declarations of a rule or of a `style` attribute, parsed when they are first needed. */
export class DeclarationBlock {
  readonly raw: readonly RawDeclaration[];
  readonly #isQuirks: boolean;
  #parsed: ParsedBlock | undefined;
  #mayReadAttributes: boolean | undefined;

  constructor(raw: readonly RawDeclaration[], isQuirks: boolean) {
    this.raw = raw;
    this.#isQuirks = isQuirks;
  }

  /** A `lang` attribute, which no CSS can stand for. */
  static ofLanguage(language: string): DeclarationBlock {
    const block = new DeclarationBlock([], false);
    const source: RawDeclaration = { kind: "declaration", name: "lang", value: language, offset: 0 };
    const tokens = [literalToken("string", language.toLowerCase())];
    block.parsed.normal.longhands.push(declare({ ltr: "language", rtl: "language" }, source, { tokens }));
    return block;
  }

  get mayGenerateContent(): boolean {
    return this.raw.some(({ name }) => name === "content");
  }

  get mayReadAttributes(): boolean {
    this.#mayReadAttributes ??= this.raw.some(({ value }) => /attr\(/i.test(value));
    return this.#mayReadAttributes;
  }

  get parsed(): ParsedBlock {
    this.#parsed ??= this.#parse();
    return this.#parsed;
  }

  #parse(): ParsedBlock {
    const normal = new DeclarationList();
    let important: DeclarationList | undefined;
    for (const source of this.raw) {
      const value = valueTokens(source.value);
      if (!value) continue;
      if (value.isImportant) important ??= new DeclarationList();
      addDeclaration((value.isImportant && important) || normal, source, value.tokens, this.#isQuirks);
    }
    return { normal, important };
  }
}
