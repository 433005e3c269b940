import type { InlineContent, Position } from "./content.js";
import type { SlicedWidths } from "./fragments.js";

/** Where a line starts, with all that it needs from the lines before it. It is the token that layout resumes from. */
export class LineStart {
  readonly content: InlineContent;
  readonly position: Position;
  /** How many lines come before. */
  count = 0;
  startsParagraph = true;
  floatsPlacedUpTo = 0;
  sliced: SlicedWidths | undefined = undefined;
  /** The room that annotations may take from the line before; undefined for the first. */
  spaceAbove: number | undefined = undefined;

  constructor(content: InlineContent, position: Position) {
    this.content = content;
    this.position = position;
  }
}
