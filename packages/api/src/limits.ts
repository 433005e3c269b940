import { FulgurError } from "./errors.js";

// A new limit must be optional, or a program that spells out all the others would no longer compile.
export interface Limits {
  /** Time for one render. */
  timeoutMs: number;
  /** Time to fetch one resource. */
  fetchTimeoutMs: number;
  maxPages: number;
  /** Size of the source, and of each resource. */
  maxInputBytes: number;
  /** Nesting of HTML elements. Those that are dearer to lay out, such as flex containers, count more than once. */
  maxHtmlDepth: number;
  /** Nesting of CSS blocks, functions and selectors. */
  maxCssDepth: number;
  /** Width or height of a page, in points. */
  maxPageSize: number;
  maxImagePixels: number;
  /** Size of one font, unpacked. */
  maxFontBytes: number;
  /** Nesting of `@import`, and of a template's includes. */
  maxImportDepth: number;
  /** Columns or rows that one table cell spans. */
  maxTableSpan: number;
  /** Tracks of a grid in one direction, columns of a table, and columns side by side. */
  maxGridTracks: number;
  /** Boxes on the pages and columns that have no text or image of their own, as where an enormous box goes on. */
  maxBlankBoxes?: number;
  /** Characters in one value after `var()` is substituted, and in one piece of generated text. */
  maxVariableLength: number;
  /** Elements that one SVG draws after `use` is expanded. */
  maxSvgElements: number;
  /** The work of an untrusted template. A step is about one value, or one item of a list. */
  maxTemplateSteps?: number;
  /** Memory for all that an untrusted template makes, with its output. */
  maxTemplateBytes?: number;
  /** Nesting of an untrusted template's macros, blocks and recursive loops. */
  maxTemplateDepth?: number;
}

export const DEFAULT_LIMITS: Readonly<Required<Limits>> = {
  timeoutMs: 300_000,
  fetchTimeoutMs: 30_000,
  maxPages: 20_000,
  maxInputBytes: 256 * 2 ** 20,
  maxHtmlDepth: 512,
  maxCssDepth: 100,
  maxPageSize: 200_000,
  maxImagePixels: 100_000_000,
  maxFontBytes: 256 * 2 ** 20,
  maxImportDepth: 32,
  maxTableSpan: 65_534,
  maxGridTracks: 100_000,
  maxBlankBoxes: 200_000,
  maxVariableLength: 2 * 2 ** 20,
  maxSvgElements: 1_000_000,
  maxTemplateSteps: 20_000_000,
  maxTemplateBytes: 128 * 2 ** 20,
  maxTemplateDepth: 100,
};

/** `subject` says what was too large, such as "The image logo.png, at 60000 × 60000 pixels,". */
export function limitError(limits: Limits, name: keyof Limits, subject: string): FulgurError {
  return new FulgurError(
    "limit",
    `${subject} is past the limit ${name} (${limits[name]}). Raise limits.${name} (--limit ${name}=…) if this is intended.`,
  );
}
