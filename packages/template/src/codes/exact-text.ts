import { Fault } from "../faults.js";
import type { Run } from "../run/run.js";
import { asText } from "../values/kinds.js";
import { Decimal } from "../values/numbers.js";
import { describe, toUnescapedText } from "../values/text.js";

/** The text of a value, where a machine will rely on every character. `what` is such as "the name". */
export function exactText(run: Run, value: unknown, what: string): string {
  if (typeof value === "number" && !(Math.abs(value) <= Number.MAX_SAFE_INTEGER))
    throw new Fault(`${what} is the number ${value}, which may have lost digits; give it as text`);
  const isNumber = typeof value === "number" || typeof value === "bigint" || value instanceof Decimal;
  if (!isNumber && asText(value) === undefined) throw new Fault(`${what} must be text, not ${describe(value)}`);
  const text = toUnescapedText(run, value);
  if (/\p{Surrogate}/u.test(text)) throw new Fault(`${what} has half of a character (a lone surrogate)`);
  return text;
}
