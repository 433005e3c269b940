import { FulgurError } from "@fulgur/api";

/** What JavaScript itself runs out of. A document can get there when limits are raised, or on a small stack. */
const CAUSES: readonly (readonly [RegExp, string])[] = [
  [/call stack/, "is nested too deeply for the stack. Flatten it, or run Node.js with a larger --stack-size"],
  [/string length|array length|allocation failed/i, "is too large for Node.js to hold. Print it in parts"],
];

/** Any other error is passed on as it is. */
export function asLimitError(error: unknown): unknown {
  const cause = error instanceof RangeError && CAUSES.find(([pattern]) => pattern.test(error.message));
  return cause ? new FulgurError("limit", `The document ${cause[1]}.`, { cause: error }) : error;
}
