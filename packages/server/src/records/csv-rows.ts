import { Parser } from "csv-parse";

export interface Row {
  /** Where it starts, from 1. */
  readonly line: number;
  readonly cells: readonly string[];
  /** Why the cells cannot be trusted. */
  readonly fault?: string;
}

/** How a spreadsheet is told to keep leading zeros. */
const TEXT_FORMULA = /^="([^"]*)"$/;

const countLineEnds = (text: string) => (text.includes("\n") ? text.split("\n").length - 1 : 0);

/** The rows that are not empty. https://www.rfc-editor.org/rfc/rfc4180, but a quote inside a value is text. */
export async function* readRows(texts: AsyncIterable<string> | Iterable<string>, delimiter: string) {
  const rows: Row[] = [];
  let line = 1;
  const take = (cells: string[]) => {
    const lastLine = line + cells.reduce((sum, cell) => sum + countLineEnds(cell), 0);
    // The parser keeps the opening quote of a value whose closing one is out of place.
    const hasRunOn = cells.some((cell) => cell.startsWith('"') && cell.includes("\n"));
    const fault = hasRunOn ? `A quote is not closed, so lines ${line} to ${lastLine} ran together.` : undefined;
    const values = cells.map((cell) => cell.trim().replace(TEXT_FORMULA, "$1"));
    if (values.some(Boolean)) rows.push({ line, cells: values, fault });
    line = lastLine + 1;
    return null;
  };
  const settings = { relax_column_count: true, relax_quotes: true, ltrim: true, record_delimiter: "\n" };
  const parser = new Parser({ ...settings, delimiter, on_record: take }).on("error", () => undefined);
  // Rows are taken as they are parsed, since a stream drops those that it holds when it fails.
  const feed = (text?: string) =>
    new Promise<unknown>((done) => (text === undefined ? parser.end(done) : parser.write(text, done)));
  for await (const text of texts) {
    await feed(text);
    yield* rows.splice(0);
  }
  if (await feed())
    rows.push({ line, cells: [], fault: "A quote is not closed, so the rest of the file was not read." });
  yield* rows;
}
