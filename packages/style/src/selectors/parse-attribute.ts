import { isDelimiter, type Token } from "../syntax/tokens.js";
import type { AttributeOperator, AttributeSelector } from "./selector.js";

/** https://html.spec.whatwg.org/#case-sensitivity-of-selectors */
const CASELESS_ATTRIBUTES = new Set(
  (
    "accept accept-charset align alink axis bgcolor charset checked clear codetype color compact declare defer dir " +
    "direction disabled enctype face frame hreflang http-equiv lang language link media method multiple nohref " +
    "noresize noshade nowrap readonly rel rev rules scope scrolling selected shape target text type valign " +
    "valuetype vlink"
  ).split(" "),
);

const OPERATORS: readonly AttributeOperator[] = ["=", "~", "|", "^", "$", "*"];

function splitName(tokens: readonly Token[]): { name: string; rest: readonly Token[] } | undefined {
  const bar = tokens.findIndex(
    (token, index) => index < 2 && isDelimiter(token, "|") && tokens[index + 1]?.type === "ident",
  );
  const nameToken = tokens[bar + 1];
  if (nameToken?.type !== "ident" || (bar >= 0 && nameToken.spaced)) return undefined;
  const prefix = bar === 1 && tokens[0].type === "ident" ? `${tokens[0].text}:` : "";
  return { name: prefix + nameToken.text, rest: tokens.slice(bar + 2) };
}

export function parseAttributeSelector(tokens: readonly Token[]): AttributeSelector | undefined {
  const { name, rest = [] } = splitName(tokens) ?? {};
  if (name === undefined) return undefined;
  const lowerName = name.toLowerCase();
  if (rest.length === 0) return { kind: "attribute", name, lowerName, operator: "", value: "", ignoresCase: false };
  const operator = OPERATORS.find((candidate) => isDelimiter(rest[0], candidate));
  if (!operator || (operator !== "=" && (!isDelimiter(rest[1], "=") || rest[1].spaced))) return undefined;
  const [value, flag, extra] = rest.slice(operator === "=" ? 1 : 2);
  if (extra || (value?.type !== "ident" && value?.type !== "string")) return undefined;
  if (flag && (flag.type !== "ident" || (flag.name !== "i" && flag.name !== "s"))) return undefined;
  const ignoresCase = flag ? flag.name === "i" : CASELESS_ATTRIBUTES.has(lowerName);
  const text = ignoresCase ? value.text.toLowerCase() : value.text;
  return { kind: "attribute", name, lowerName, operator, value: text, ignoresCase };
}
