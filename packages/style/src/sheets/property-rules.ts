import type { RawRule } from "../syntax/rules.js";
import { parseTokens, type Token } from "../syntax/tokens.js";
import { color } from "../values/color.js";
import { image } from "../values/image.js";
import { angle, integer, length, lengthPercentage, number, percent, resolution } from "../values/numeric.js";
import { commaList, customIdent, keywords, type Parser, parseAll, repeated, string, url } from "../values/reader.js";
import { transformFunction } from "../values/transform.js";
import { InitialContext } from "../values/units.js";
import { descriptor, descriptorTexts } from "./descriptors.js";

/** https://drafts.css-houdini.org/css-properties-values-api/#at-property-rule */
export interface PropertyRule {
  readonly name: string;
  readonly inherits: boolean;
  readonly initial: readonly Token[] | undefined;
  /** False for the syntax `*`, which takes anything and computes nothing. */
  readonly isTyped: boolean;
  accepts(tokens: readonly Token[]): boolean;
}

const TYPES = new Map(
  Object.entries<Parser<unknown>>({
    length,
    number,
    integer,
    angle,
    resolution,
    color,
    image,
    url,
    string,
    percentage: percent,
    "length-percentage": lengthPercentage,
    "custom-ident": customIdent(),
    "transform-function": transformFunction,
    "transform-list": repeated(transformFunction),
    time: (input) => input.accept(/^m?s$/.test(input.peek()?.name ?? "") || undefined),
  }),
);

function component(text: string): Parser<unknown> | undefined {
  const [, type, keyword, multiplier] = /^(?:<([a-z-]+)>|([\w-]+))([+#]?)$/.exec(text.trim()) ?? [];
  const parser = keyword ? keywords(keyword.toLowerCase()) : TYPES.get(type);
  if (!parser || !multiplier) return parser;
  return multiplier === "+" ? repeated(parser) : commaList(parser);
}

export function parsePropertyRule(rule: RawRule): PropertyRule | undefined {
  const name = rule.prelude.trim();
  const syntax = descriptor(rule, "syntax", string)?.trim();
  const inherits = descriptor(rule, "inherits", keywords("true", "false"));
  if (!name.startsWith("--") || !syntax || !inherits) return undefined;
  const isTyped = syntax !== "*";
  const parsers = syntax.split("|").map(component);
  const accepts = (tokens: readonly Token[]) =>
    !isTyped || parsers.some((parser) => parser && parseAll(tokens, parser, new InitialContext()) !== undefined);
  const [initialText] = descriptorTexts(rule, "initial-value");
  const initial = initialText === undefined ? undefined : parseTokens(initialText);
  return accepts(initial ?? []) ? { name, inherits: inherits === "true", initial, isTyped, accepts } : undefined;
}
