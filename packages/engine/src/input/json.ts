import { FulgurError } from "@fulgur/api";
import { requireOnUse } from "../lazy.js";

/** A string need not be closed, or one that is cut short would be scanned again from each quote inside it. */
const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"?|-?\d+(?:\.\d+)?(?:[eE][+-]?\d+)?/g;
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

/** `JSON.parse` words its errors differently in each release of Node.js, and some name no place. */
function describeFault(text: string, firstLine: number): string | undefined {
  const { parse, printParseErrorCode } = requireOnUse<typeof import("jsonc-parser")>("jsonc-parser");
  const errors: import("jsonc-parser").ParseError[] = [];
  const withoutLeadingZeros = text.replace(STRING_OR_NUMBER, (token) => token.replace(/^(-?)0(?=\d)/, "$11"));
  try {
    parse(withoutLeadingZeros, errors, { disallowComments: true });
  } catch {
    // It recurses, so very deep nesting stops it. Faults before that point are known.
  }
  if (errors.length === 0) return undefined;
  const lines = text.slice(0, errors[0].offset).split("\n");
  const fault = FAULTS[printParseErrorCode(errors[0].error)] ?? "unexpected text";
  return `line ${firstLine + lines.length - 1}, column ${lines[lines.length - 1].length + 1}: ${fault}`;
}

/** `firstLine` is where the text starts, if it is a part of a file. */
export function parseJson(text: string, name: string, keepsAsTyped: NumberRule = identifiers, firstLine = 1): unknown {
  if (text.trim() === "") throw new FulgurError("invalid-input", `${name} is empty, and should hold JSON.`);
  try {
    return JSON.parse(
      text.replace(STRING_OR_NUMBER, (token) => (token[0] !== '"' && keepsAsTyped(token) ? `"${token}"` : token)),
    );
  } catch (cause) {
    throw new FulgurError("invalid-input", `${name} is not valid JSON: ${describeFault(text, firstLine) ?? cause}.`, {
      cause,
    });
  }
}
