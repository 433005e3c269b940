import { FulgurError } from "@fulgur/api";
import { requireOnUse } from "../lazy.js";

const QUOTE_OR_NUMBER = /"|-?\d+(?:\.\d+)?(?:[eE][+-]?\d+)?/g;
const LEADING_ZERO = /^-?0\d/;

/** Says which numbers to keep as the strings that were typed. */
export type NumberRule = (typed: string) => boolean;

/** Numbers that are really identifiers: `007`, or more digits than a double holds. Others must stay fit for sums. */
export const identifiers: NumberRule = (typed) =>
  LEADING_ZERO.test(typed) || (/^-?\d{16}/.test(typed) && !Number.isSafeInteger(Number(typed)));

/** Every number that would print otherwise than it was typed, such as `1.10`. */
export const respelledNumbers: NumberRule = (typed) => String(Number(typed)) !== typed;

const FAULTS: Readonly<Record<string, string>> = {
  InvalidSymbol: "this is not a JSON value; text needs double quotes",
  InvalidNumberFormat: "this is not a number",
  UnexpectedEndOfNumber: "this number is cut short",
  PropertyNameExpected: "expected a name in double quotes (a comma may not come last)",
  ValueExpected: "expected a value",
  ColonExpected: "expected a colon",
  CommaExpected: "expected a comma",
  CloseBraceExpected: "expected }",
  CloseBracketExpected: "expected ]",
  EndOfFileExpected: "expected the end of the file",
  InvalidCommentToken: "JSON has no comments",
  UnexpectedEndOfString: "this string is not closed on its line",
  InvalidUnicode: "\\u needs four hexadecimal digits",
  InvalidEscapeCharacter: "this string has an unknown escape; write a backslash as \\\\",
  InvalidCharacter: "this string has a control character; write a tab as \\t",
};

/** The index after the string that opens at `start`. A pattern would run out of stack on one with many escapes. */
function endOfString(text: string, start: number): number {
  for (let index = start + 1; index < text.length; index += text[index] === "\\" ? 2 : 1) {
    if (text[index] === '"') return index + 1;
  }
  return text.length;
}

/** Rewrites the numbers outside strings that `isWanted` picks. */
function replaceNumbers(text: string, isWanted: NumberRule, rewrite: (typed: string) => string): string {
  const tokens = new RegExp(QUOTE_OR_NUMBER);
  let result = "";
  let copied = 0;
  for (let match = tokens.exec(text); match; match = tokens.exec(text)) {
    const [token] = match;
    if (token === '"') tokens.lastIndex = endOfString(text, match.index);
    else if (isWanted(token)) {
      result += text.slice(copied, match.index) + rewrite(token);
      copied = tokens.lastIndex;
    }
  }
  return result + text.slice(copied);
}

/** `JSON.parse` words its errors differently in each release of Node.js, and some name no place. */
function describeFault(text: string, firstLine: number): string | undefined {
  const { visit, printParseErrorCode } = requireOnUse<typeof import("jsonc-parser")>("jsonc-parser");
  const withoutLeadingZeros = replaceNumbers(
    text,
    (typed) => LEADING_ZERO.test(typed),
    (typed) => typed.replace("0", "1"),
  );
  let description: string | undefined;
  try {
    const visitor: import("jsonc-parser").JSONVisitor = {
      onError(code, _offset, _length, line, column) {
        const fault = FAULTS[printParseErrorCode(code)] ?? "unexpected text";
        description = `line ${firstLine + line}, column ${column + 1}: ${fault}`;
        throw new SyntaxError(description);
      },
    };
    visit(withoutLeadingZeros, visitor, { disallowComments: true });
  } catch {
    // Only a throw stops it at the first fault. It recurses, so very deep nesting stops it too.
  }
  return description;
}

/** `firstLine` is where the text starts, if it is a part of a file. */
export function parseJson(text: string, name: string, keepsAsTyped: NumberRule = identifiers, firstLine = 1): unknown {
  if (text.trim() === "") throw new FulgurError("invalid-input", `${name} is empty, and should hold JSON.`);
  try {
    return JSON.parse(replaceNumbers(text, keepsAsTyped, (typed) => `"${typed}"`));
  } catch (cause) {
    throw new FulgurError("invalid-input", `${name} is not valid JSON: ${describeFault(text, firstLine) ?? cause}.`, {
      cause,
    });
  }
}
