import { declarationsOf, type RawRule } from "../syntax/rules.js";
import { parseTokens } from "../syntax/tokens.js";
import { type Parser, parseAll } from "../values/reader.js";
import { InitialContext } from "../values/units.js";

/** The text of every declaration of an at-rule's descriptor, the last first. */
export function descriptorTexts(rule: RawRule, name: string): string[] {
  return declarationsOf(rule.items)
    .filter((declaration) => declaration.name === name)
    .map(({ value }) => value)
    .reverse();
}

/** The last valid value of an at-rule's descriptor. */
export function descriptor<Value>(rule: RawRule, name: string, parser: Parser<Value>): Value | undefined {
  for (const text of descriptorTexts(rule, name)) {
    const value = parseAll(parseTokens(text), parser, new InitialContext());
    if (value !== undefined) return value;
  }
  return undefined;
}
