// Markdown gives every row as many cells as the header has. https://github.github.com/gfm/#example-204
import type { MarkdownIt, StateBlock, Token } from "markdown-it";
import { contextOf } from "./context.js";

/** Its opening tag, its content and its closing tag. */
const TOKENS_PER_CELL = 3;

function writtenCells(state: StateBlock, line: number): string[] {
  const row = state.src.slice(state.bMarks[line] + state.tShift[line], state.eMarks[line]).trim();
  return row.replace(/^\||(?<!\\)\|$/g, "").split(/(?<!\\)\|/);
}

function warnOfSurplus(state: StateBlock, surplus: readonly string[]): void {
  const dropped = surplus.map((cell) => cell.trim()).filter(Boolean);
  if (dropped.length === 0) return;
  contextOf(state).job.warn({
    code: "content-overflow",
    message: `A table row has more cells than its header, so "${dropped.join(" | ")}" is left out. Write a | in a cell as \\|.`,
  });
}

/** `start` is the index of the table's first token. */
function reviewRows(state: StateBlock, start: number): void {
  const tokens = state.tokens.splice(start);
  const columns = tokens.filter(({ type }) => type === "th_open").length;
  const cellCounts = new Map<Token, number>();
  let padding = 0;
  for (const row of tokens.filter(({ type }) => type === "tr_open").slice(1)) {
    const cells = writtenCells(state, row.map?.[0] ?? 0);
    warnOfSurplus(state, cells.slice(columns));
    if (cells.length >= columns) continue;
    cellCounts.set(row, cells.length);
    padding += columns - cells.length;
  }
  if (contextOf(state).allowsPadding(padding)) cellCounts.clear();
  let room = Number.POSITIVE_INFINITY;
  for (const token of tokens) {
    if (token.type === "tr_close") room = Number.POSITIVE_INFINITY;
    if (room-- > 0) state.tokens.push(token);
    const count = cellCounts.get(token);
    if (count !== undefined) room = count * TOKENS_PER_CELL;
  }
}

/** Warns of the cells that a long row loses, and bounds those that short rows gain. */
export function reviewTables({ block: { ruler } }: MarkdownIt): void {
  const { fn: parseTable, alt } = ruler.__rules__[ruler.__find__("table")];
  const parseAndReview: typeof parseTable = (state, firstLine, endLine, isTrial) => {
    const start = state.tokens.length;
    const isTable = parseTable(state, firstLine, endLine, isTrial);
    if (isTable && !isTrial) reviewRows(state, start);
    return isTable;
  };
  ruler.at("table", parseAndReview, { alt });
}
