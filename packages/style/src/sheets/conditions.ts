import { standardName } from "../properties/names.js";
import { UNPRINTED_PROPERTY } from "../properties/unsupported.js";
import { parseSelectorList } from "../selectors/parse.js";
import { Vocabulary } from "../selectors/selector.js";
import { isDelimiter, isKeyword, type Token } from "../syntax/tokens.js";
import { expandDeclaration } from "./declarations.js";

/** Undefined is the "unknown" of https://drafts.csswg.org/mediaqueries/#evaluating, which also covers bad syntax. */
export type Truth = boolean | undefined;

/** `not`, `and`, `or` and parentheses, around the tests that `evaluateTest` knows. */
export function evaluateCondition(tokens: readonly Token[], evaluateTest: (token: Token) => Truth): Truth {
  const operand = (token: Token | undefined): Truth => {
    if (token?.type !== "(" && token?.type !== "function") return undefined;
    const [first] = token.children;
    const isNested =
      token.type === "(" && (first?.type === "(" || first?.type === "function" || isKeyword(first, "not"));
    return isNested ? evaluateCondition(token.children, evaluateTest) : evaluateTest(token);
  };
  if (isKeyword(tokens[0], "not")) {
    const value = tokens.length === 2 ? operand(tokens[1]) : undefined;
    return value === undefined ? undefined : !value;
  }
  const operator = isKeyword(tokens[1], "or") ? "or" : "and";
  if (tokens.length % 2 === 0 || tokens.some((token, index) => index % 2 === 1 && !isKeyword(token, operator))) {
    return undefined;
  }
  const values = tokens.filter((_, index) => index % 2 === 0).map(operand);
  const decisive = operator === "or";
  if (values.includes(decisive)) return decisive;
  return values.includes(undefined) ? undefined : !decisive;
}

function supportsDeclaration([property, colon, ...value]: readonly Token[]): boolean {
  if (property?.type !== "ident" || !isDelimiter(colon, ":")) return false;
  if (property.text.startsWith("--")) return true;
  if (UNPRINTED_PROPERTY.test(standardName(property.name))) return value.length > 0;
  const tokens = isKeyword(value.at(-1), "important") ? value.slice(0, -2) : value;
  return expandDeclaration({ kind: "declaration", name: property.name, value: "", offset: 0 }, tokens) !== undefined;
}

function supportsTest({ type, name, children }: Token): boolean {
  if (type === "(") return supportsDeclaration(children);
  if (name === "font-format") return /^(?:woff2?|truetype|opentype|collection)$/.test(children[0]?.name);
  if (name === "font-tech") return /^(?:variations|features-opentype)$/.test(children[0]?.name);
  const scope = { isQuirks: false, namespaces: new Map(), parent: undefined, vocabulary: new Vocabulary() };
  return name === "selector" && parseSelectorList(children, scope)?.length === 1;
}

/** https://drafts.csswg.org/css-conditional/#at-supports */
export function isSupported(condition: readonly Token[]): boolean {
  return evaluateCondition(condition, supportsTest) === true;
}
