import { type Limits, limitError } from "@fulgur/api";
import { NestingTooDeep } from "../syntax/tokens.js";

/** Runs a parser that was given `limits.maxCssDepth`, and names `subject` if it goes past it. */
export function withinCssDepth<Result>(limits: Limits, subject: string, parse: () => Result): Result {
  try {
    return parse();
  } catch (error) {
    throw error instanceof NestingTooDeep
      ? limitError(limits, "maxCssDepth", `${subject} has CSS whose nesting`)
      : error;
  }
}
