// Finds the delimiter and the header of a CSV file from its first lines.
import type { FieldUse } from "@fulgur/template";
import { type Row, readRows } from "./csv-rows.js";
import { badRecord } from "./record.js";

export type Fields = ReadonlyMap<string, FieldUse>;

export interface Layout {
  readonly delimiter: string;
  readonly header: Row;
  /** The sample's rows, from its first. */
  readonly rows: readonly Row[];
}

/** Of two that fit equally the earlier wins: a comma is the likeliest to be part of a value. */
const DELIMITERS = ["\t", ";", ",", "|"];
/** Excel's way to name the delimiter. */
const DECLARATION = /^"?sep=(.)"?\n/i;
const MAX_NAMES_SHOWN = 8;

const NAME = /[\p{L}\p{M}\p{N}_$]+/gu;
const DOTTED_PATH = new RegExp(`^${NAME.source}(\\.${NAME.source})*$`, "u");

export const foldName = (name: string) => name.normalize().toLowerCase().replaceAll("_", "");

/**
 * Gives the variable that a column is. `buyer.name` is a field of `buyer`. `Due date` is `Due_date`, or `dueDate` or
 * `due_date` if the template has that instead.
 */
export function variableFinder(fields: Fields): (heading: string) => string {
  const byFolded = new Map([...fields.keys()].map((path) => [foldName(path), path]));
  return (heading) => {
    const name = DOTTED_PATH.test(heading) ? heading : (heading.match(NAME) ?? []).join("_");
    return fields.has(name) ? name : (byFolded.get(foldName(name)) ?? name);
  };
}

const countFilled = ({ cells }: Row) => cells.filter(Boolean).length;

function best<Item>(items: readonly Item[], score: (item: Item) => number): Item | undefined {
  const scores = items.map(score);
  return items[scores.indexOf(scores.reduce((most, each) => Math.max(most, each), 0))];
}

function list(names: readonly string[]): string {
  return names.slice(0, MAX_NAMES_SHOWN).join(", ") + (names.length > MAX_NAMES_SHOWN ? ", …" : "");
}

/** The header is the row that names most of the template's variables, and else the first that is no title. */
export async function findLayout(sample: string, name: string, fields: Fields): Promise<Layout | undefined> {
  const declared = DECLARATION.exec(sample)?.[1];
  const variableOf = variableFinder(fields);
  const countKnown = ({ cells }: Row) => new Set(cells.map(variableOf).filter((each) => fields.has(each))).size;
  const layouts: Layout[] = [];
  for (const delimiter of declared ? [declared] : DELIMITERS) {
    const rows: Row[] = [];
    for await (const row of readRows([sample], delimiter)) if (!declared || row.line > 1) rows.push(row);
    const header = best(rows, (row) => countKnown(row) * 2 + Number(countFilled(row) > 1));
    if (header) layouts.push({ delimiter, header, rows });
  }
  // Below 1, so that it only decides between headers that name equally many variables.
  const regularity = ({ header: { cells }, rows }: Layout) =>
    (cells.length > 1 ? rows.filter((row) => row.cells.length === cells.length).length : 0.5) / (rows.length + 1);
  const layout = best(layouts, (each) => countKnown(each.header) + regularity(each));
  const required = [...fields].filter(([path, use]) => use.isRequired && !path.includes(".")).map(([path]) => path);
  if (!layout || countKnown(layout.header) > 0 || required.length === 0) return layout;
  throw badRecord(
    `${name} has no header that names a variable of the template (${list(required)}). ` +
      `Its line ${layout.header.line} has: ${list(layout.header.cells)}.`,
  );
}
