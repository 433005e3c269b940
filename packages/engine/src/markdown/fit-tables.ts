// A table is never narrower than its columns' longest words together. Letting every cell break anywhere would fit
// any page, but would also chop short words beside a wordy column. So only the cells to blame are marked for the theme.

/** Roughly the characters across a page in the default theme, and what a column's padding takes of them. */
const LINE_LENGTH = 76;
const COLUMN_PADDING = 2;

const TABLE = /<table\b[\s\S]*?(?:<\/table>|$)/gi;
const CELL = /<(t[dh])\b([^<>]*)>([\s\S]*?)(?=<\/?t[dhr]\b|$)/gi;

function longestWord(html: string): number {
  const words = html
    .replace(/<br\b[^<>]*>/gi, " ")
    .replace(/<[^<>]*>/g, "")
    .replace(/&#?\w+;/g, "x")
    .split(/\s+/);
  return words.reduce((longest, word) => Math.max(longest, word.length), 0);
}

/** The longest word that may stay whole if the table is to fit. */
function wordLimit(table: string): number {
  const columns: number[] = [];
  for (const row of table.split(/<tr\b/i)) {
    for (const [column, [, , , content]] of [...row.matchAll(CELL)].entries()) {
      columns[column] = Math.max(columns[column] ?? 0, longestWord(content));
    }
  }
  const widthAt = (limit: number) => columns.reduce((width, word) => width + Math.min(word, limit) + COLUMN_PADDING, 0);
  let limit = LINE_LENGTH;
  while (limit > 0 && widthAt(limit) > LINE_LENGTH) limit--;
  return limit;
}

export function markLongCells(html: string): string {
  return html.replace(TABLE, (table) => {
    const limit = wordLimit(table);
    return table.replace(CELL, (cell, tag: string, attributes: string, content: string) =>
      longestWord(content) > limit ? `<${tag} data-long-word${attributes}>${content}` : cell,
    );
  });
}
