import type { OutlineEntry } from "./outline.js";
import type { Sheet } from "./sheet.js";

/** What is kept of a document until its file ends. */
export interface WrittenDocument {
  readonly sheets: readonly Sheet[];
  readonly outline: readonly OutlineEntry[];
}
