import { FulgurError } from "@fulgur/api";

export interface TemplateSource {
  readonly text: string;
  /** A file's path, or a stand-in such as "<header>". */
  readonly name: string;
}

/** Lines and columns count from 1. */
export interface Place {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

/** What is wrong, in words that follow a place. Whoever catches it knows the place, unless it has its own. */
export class Fault extends Error {
  readonly at: Omit<Place, "file"> | undefined;

  constructor(problem: string, options?: { at?: { lineno: number; colno: number }; cause?: unknown }) {
    super(problem, options);
    this.at = options?.at && { line: options.at.lineno + 1, column: options.at.colno + 1 };
  }
}

export const isStackOverflow = (error: unknown) => error instanceof RangeError && /call stack/i.test(error.message);

/** A JavaScript engine's own words mean nothing to a template's author, and differ between engines. */
function problemOf(error: unknown): string {
  if (error instanceof Fault) return error.message;
  if (isStackOverflow(error)) return "it is nested too deeply, or calls itself without end";
  const isEngines = [TypeError, RangeError, SyntaxError, ReferenceError].some((kind) => error instanceof kind);
  return isEngines ? "a value here cannot be used in this way" : `reading the data failed: ${messageOf(error)}`;
}

export const messageOf = (error: unknown) => (error instanceof Error ? error.message : String(error));

export function templateError(place: Place, error: unknown): FulgurError {
  if (error instanceof FulgurError) return error;
  const { file, line, column } = { ...place, ...(error instanceof Fault && error.at) };
  const problem = problemOf(error).replace(/[.?]?$/, (end) => end || ".");
  const cause = (error instanceof Fault && error.cause) || error;
  return new FulgurError("template", `${file}, line ${line}, column ${column}: ${problem}`, { cause });
}
