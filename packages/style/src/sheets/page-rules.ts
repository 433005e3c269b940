import { isInProgression, parseProgression } from "../selectors/progression.js";
import { declarationsOf, type RawRule } from "../syntax/rules.js";
import { isDelimiter, isKeyword, parseTokens, serializeTokens, splitTokens, type Token } from "../syntax/tokens.js";
import { DeclarationBlock } from "./declarations.js";

export interface PageDescription {
  /** The page's name, or empty. */
  readonly name: string;
  /** From 0. */
  readonly index: number;
  /** The place, from 0, in the run of pages that share its name; `:nth(1 of chapter)` needs it. */
  readonly indexInGroup?: number;
  readonly isFirst: boolean;
  readonly side: "left" | "right";
  readonly isBlank: boolean;
}

type PageTest = (page: PageDescription) => boolean;

export interface PageRule {
  readonly tests: readonly PageTest[];
  readonly specificity: number;
  readonly block: DeclarationBlock;
  /** The margin boxes and `footnote`, by their at-rules' names. */
  readonly areas: readonly (readonly [name: string, block: DeclarationBlock])[];
}

const NAME = 2 ** 20;
const POSITION = 2 ** 10;

function nthTest(tokens: readonly Token[]): PageTest | undefined {
  const group = isKeyword(tokens.at(-2), "of") ? tokens.at(-1)?.text : undefined;
  const progression = parseProgression(serializeTokens(group === undefined ? tokens : tokens.slice(0, -2)));
  if (!progression) return undefined;
  if (group === undefined) return ({ index }) => isInProgression(progression, index + 1);
  return ({ name, index, indexInGroup = index }) => name === group && isInProgression(progression, indexInGroup + 1);
}

function pseudoPageTest({ type, name, children }: Token): PageTest | undefined {
  if (type !== "ident") return type === "function" && name === "nth" ? nthTest(children) : undefined;
  if (name === "left" || name === "right") return ({ side }) => side === name;
  if (name === "first") return ({ isFirst }) => isFirst;
  return name === "blank" ? ({ isBlank }) => isBlank : undefined;
}

/** https://drafts.csswg.org/css-page/#page-selectors */
function parsePageSelector(tokens: readonly Token[]): Pick<PageRule, "tests" | "specificity"> | undefined {
  const isNamed = tokens[0]?.type === "ident";
  const tests: PageTest[] = isNamed ? [({ name }) => name === tokens[0].text] : [];
  let specificity = isNamed ? NAME : 0;
  for (let index = tests.length; index < tokens.length; index += 2) {
    const pseudo = tokens[index + 1];
    const test = isDelimiter(tokens[index], ":") && pseudo ? pseudoPageTest(pseudo) : undefined;
    if (!test) return undefined;
    tests.push(test);
    specificity += pseudo.name === "left" || pseudo.name === "right" ? 1 : POSITION;
  }
  return { tests, specificity };
}

/** One rule for each selector in the list. */
export function parsePageRule(rule: RawRule, isQuirks: boolean): PageRule[] {
  const selectors = splitTokens(parseTokens(rule.prelude), ",").map(parsePageSelector);
  if (!selectors.every((selector) => selector !== undefined)) return [];
  const blockOf = ({ items }: RawRule) => new DeclarationBlock(declarationsOf(items), isQuirks);
  const block = blockOf(rule);
  const areas = (rule.items ?? []).flatMap((item) =>
    item.kind === "rule" ? [[item.name, blockOf(item)] as const] : [],
  );
  return selectors.map((selector) => ({ ...selector, block, areas }));
}
