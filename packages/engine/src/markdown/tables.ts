// Markdown gives every row as many cells as the header has. https://github.github.com/gfm/#example-204
import type { MarkdownIt, StateBlock } from "markdown-it";
import { contextOf } from "./context.js";

/** The header and the line under it. */
const HEAD_LINES = 2;

function writtenCells(state: StateBlock, line: number): string[] {
  const row = state.src.slice(state.bMarks[line] + state.tShift[line], state.eMarks[line]).trim();
  return row.replace(/^\||(?<!\\)\|$/g, "").split(/(?<!\\)\|/);
}

function firstShortRow(state: StateBlock, firstLine: number, endLine: number): number {
  const columns = writtenCells(state, firstLine).length;
  let line = firstLine + HEAD_LINES;
  while (line < endLine && !state.isEmpty(line) && writtenCells(state, line).length >= columns) line++;
  return line;
}

/** Of the table that has just been parsed. */
function reviewRows(state: StateBlock, firstLine: number): void {
  const context = contextOf(state);
  const columns = writtenCells(state, firstLine).length;
  for (let line = firstLine + HEAD_LINES; line < state.line; line++) {
    const cells = writtenCells(state, line);
    context.paddingLeft -= Math.max(0, columns - cells.length);
    const dropped = cells
      .slice(columns)
      .flatMap((cell) => cell.trim() || [])
      .join(" | ");
    if (!dropped) continue;
    const message = `A table row has more cells than its header, so "${dropped}" is left out. Write a | in a cell as \\|.`;
    context.job.warn({ code: "content-overflow", message });
  }
}

/** Warns of the cells that a long row loses, and bounds those that short rows gain. */
export function reviewTables({ block: { ruler } }: MarkdownIt): void {
  const { fn: parseTable, alt } = ruler.__rules__[ruler.__find__("table")];
  const parseAndReview: typeof parseTable = (state, firstLine, endLine, isTrial) => {
    const isTable = parseTable(state, firstLine, endLine, true);
    if (!isTable || isTrial) return isTable;
    const mayPad = contextOf(state).paddingLeft > 0;
    parseTable(state, firstLine, mayPad ? endLine : firstShortRow(state, firstLine, endLine), false);
    reviewRows(state, firstLine);
    return true;
  };
  ruler.at("table", parseAndReview, { alt });
}
