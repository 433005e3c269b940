import { type Limits, limitError } from "@fulgur/api";
import { hasSubstitution, isSubstitution, wideKeyword } from "../sheets/declarations.js";
import type { PropertyRule } from "../sheets/property-rules.js";
import { isDelimiter, literalToken, parseTokens, type Token } from "../syntax/tokens.js";

type Tokens = readonly Token[];
/** The values of the attributes that `attr()` reads. */
export type Attributes = ReadonlyMap<string, string | undefined>;
export type CustomDeclarations = ReadonlyMap<string, Tokens>;

/** Tokens after substitution, with the measures that limits apply to. */
interface Substituted {
  readonly tokens: Tokens;
  readonly length: number;
  /** Nested tokens included. */
  readonly count: number;
  readonly depth: number;
}

/** What substitution has done in one pass over a document. */
export class SubstitutionWork {
  /** The tokens of long values, once for each reference. */
  copiedTokens = 0;
  /** The references and functions that are being substituted, one inside another. */
  nesting = 0;
}

export interface SubstitutionRules {
  readonly work: SubstitutionWork;
  readonly registered: ReadonlyMap<string, PropertyRule>;
  readonly limits: Limits;
}

interface Substitution extends SubstitutionRules {
  readonly scope: CustomProperties | undefined;
  /** The properties being resolved, outermost first. */
  readonly resolving: { readonly scope: CustomProperties; readonly name: string; isCyclic: boolean }[];
  readonly attributes: Attributes;
}

/** A chain of references may be this many times as long as `maxCssDepth`. */
const REFERENCES_PER_LEVEL = 5;
/** Doubling makes a value just short of the limit from a few lines, and each reference to it copies it. */
const LONG_VALUE_TOKENS = 256;
export const NO_ATTRIBUTES: Attributes = new Map();
const SAFE_AREA = /^(?:safe-area|keyboard)-(?:max-)?inset-/;

/**
 * The custom properties of an element. Nothing is copied or resolved until a `var()` asks for it, so the hundreds that a
 * framework sets on `*` cost nothing.
 */
export class CustomProperties {
  readonly #parent: CustomProperties | undefined;
  /** The winning block first. */
  readonly #declarations: readonly CustomDeclarations[];
  readonly #attributes: Attributes;
  readonly #resolved = new Map<string, Substituted | undefined>();
  #inherited: CustomProperties | undefined;

  constructor(
    parent: CustomProperties | undefined,
    declarations: readonly CustomDeclarations[],
    attributes = NO_ATTRIBUTES,
  ) {
    this.#parent = parent;
    this.#declarations = declarations;
    this.#attributes = attributes;
  }

  /** The properties of a child that declares none. They differ, since registered properties need not inherit. */
  get inherited(): CustomProperties {
    if (this.#declarations.length === 0) return this;
    this.#inherited ??= new CustomProperties(this, []);
    return this.#inherited;
  }

  resolve(name: string, substitution: Substitution): Substituted | undefined {
    if (this.#resolved.has(name)) return this.#resolved.get(name);
    const { resolving } = substitution;
    const start = resolving.findIndex((entry) => entry.scope === this && entry.name === name);
    if (start >= 0) {
      for (const entry of resolving.slice(start)) entry.isCyclic = true;
      return undefined;
    }
    const entry = { scope: this, name, isCyclic: false };
    resolving.push(entry);
    const value = this.#compute(name, { ...substitution, scope: this, attributes: this.#attributes });
    resolving.pop();
    const result = entry.isCyclic ? initialValue(name, substitution) : value;
    this.#resolved.set(name, result);
    return result;
  }

  #declared(name: string): Tokens | undefined {
    return this.#declarations.find((block) => block.has(name))?.get(name);
  }

  #compute(name: string, substitution: Substitution): Substituted | undefined {
    const rule = substitution.registered.get(name);
    const declared = this.#declared(name);
    const value = declared && substitute(declared, substitution);
    const keyword = declared ? value && wideKeyword(value.tokens) : "unset";
    if (!keyword && (!rule?.isTyped || (value && rule.accepts(value.tokens)))) return value;
    const inherits = keyword === "inherit" || (keyword !== "initial" && rule?.inherits !== false);
    let source = inherits ? this.#parent : undefined;
    if (rule?.inherits !== false) while (source && !source.#declared(name)) source = source.#parent;
    return source ? source.resolve(name, substitution) : initialValue(name, substitution);
  }
}

function initialValue(name: string, substitution: Substitution): Substituted | undefined {
  const initial = substitution.registered.get(name)?.initial;
  return initial && !hasSubstitution(initial) ? substitute(initial, substitution) : undefined;
}

/** https://drafts.csswg.org/css-values-5/#attr-notation */
function attributeValue([name, type]: Tokens, hasFallback: boolean, substitution: Substitution): Tokens | undefined {
  const value = substitution.attributes.get(name?.text ?? "");
  const isText = type?.type !== "function" && ["", "string", "raw-string", "url"].includes(type?.name ?? "");
  if (isText && !isDelimiter(type, "%")) {
    return value === undefined && hasFallback ? undefined : [literalToken("string", value ?? "")];
  }
  if (value === undefined || /[([{]/.test(value)) return undefined;
  if (type.type === "function") return parseTokens(value);
  const unit = type.name === "number" ? "" : type.text;
  return /^\s*[+-]?(?:\d+(?:\.\d+)?|\.\d+)\s*$/.test(value) ? parseTokens(value.trim() + unit) : undefined;
}

function replacement({ name, children }: Token, substitution: Substitution): Substituted | undefined {
  const comma = children.findIndex((token) => isDelimiter(token, ","));
  const reference = children[0]?.text ?? "";
  let value: Substituted | undefined;
  if (name === "var") {
    const { scope } = substitution;
    value = scope ? scope.resolve(reference, substitution) : initialValue(reference, substitution);
  } else {
    const environment = SAFE_AREA.test(reference) ? parseTokens("0px") : undefined;
    const tokens = name === "env" ? environment : attributeValue(children, comma >= 0, substitution);
    value = tokens && { tokens, length: 1, count: tokens.length, depth: 0 };
  }
  const { work, limits } = substitution;
  if (value && value.count > LONG_VALUE_TOKENS) work.copiedTokens += value.count;
  if (work.copiedTokens > 2 * limits.maxVariableLength)
    throw limitError(limits, "maxVariableLength", "The sum of the long values that var() and attr() stand for");
  return value ?? (comma < 0 ? undefined : substitute(children.slice(comma + 1), substitution));
}

function substituteToken(token: Token, substitution: Substitution): Substituted | undefined {
  if (isSubstitution(token)) return replacement(token, substitution);
  const length = token.text.length + 1;
  if (token.children.length === 0) return { tokens: [token], length, count: 1, depth: 0 };
  const inner = substitute(token.children, substitution);
  return (
    inner && {
      tokens: [{ ...token, children: inner.tokens }],
      length: length + inner.length,
      count: inner.count + 1,
      depth: inner.depth + 1,
    }
  );
}

function substitute(source: Tokens, substitution: Substitution): Substituted | undefined {
  const { limits, work } = substitution;
  if (++work.nesting > limits.maxCssDepth * REFERENCES_PER_LEVEL)
    throw limitError(limits, "maxCssDepth", `A chain of var() references, at ${REFERENCES_PER_LEVEL} for each level,`);
  const tokens: Token[] = [];
  let [length, count, depth, isValid] = [0, 0, 0, true];
  for (const token of source) {
    // An invalid reference does not end the loop: a later one may still close a cycle.
    const part = substituteToken(token, substitution);
    isValid &&= part !== undefined;
    length += part?.length ?? 0;
    count += part?.count ?? 0;
    depth = Math.max(depth, part?.depth ?? 0);
    if (length > limits.maxVariableLength) throw limitError(limits, "maxVariableLength", "A value with var() in it");
    if (depth > limits.maxCssDepth) throw limitError(limits, "maxCssDepth", "The nesting of a value with var() in it");
    for (const each of part?.tokens ?? []) tokens.push(each);
  }
  work.nesting--;
  return isValid ? { tokens, length, count, depth } : undefined;
}

/** Replaces `var()`, `env()` and `attr()`. Undefined means invalid at computed-value time. */
export function substituteValue(tokens: Tokens, source: Omit<Substitution, "resolving">): Tokens | undefined {
  return substitute(tokens, { ...source, resolving: [] })?.tokens;
}
