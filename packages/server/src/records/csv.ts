import { check, type Warn } from "@fulgur/api";
import { Cell } from "@fulgur/template";
import { CellReader, type Column } from "./csv-cells.js";
import { type Fields, findLayout, type Layout, variableFinder } from "./csv-layout.js";
import type { DecimalSeparator } from "./csv-numbers.js";
import { type Row, readRows } from "./csv-rows.js";
import { noteCell } from "./packing.js";
import { badRecord, type RecordEntry } from "./record.js";
import { peek } from "./text-chunks.js";

export interface CsvSettings {
  readonly name: string;
  /** How the template uses its data, which is all that can tell an amount from a code that looks like one. */
  readonly fields: Fields;
  readonly decimalSeparator: DecimalSeparator | undefined;
  readonly warn: Warn;
}

const SAMPLE_LINES = 200;
const SAMPLE_LENGTH = 64 * 1024;

const TOTAL = /^((grand |sub-? ?)?total(s|e|t)?|totaal|sum(me|ma)?|gesamt(summe)?|合計):?$/i;

/** It is a record like any other, since a customer may be called Total. */
const looksLikeTotals = ({ cells }: Row) => cells.includes("") && TOTAL.test(cells.find(Boolean) ?? "");

function columnsOf({ cells, line }: Row, { name, fields }: CsvSettings): Column[] {
  const variableOf = variableFinder(fields);
  const columns = cells.flatMap((heading, index) => {
    const variable = variableOf(heading);
    return variable ? { index, variable, use: fields.get(variable) ?? {} } : [];
  });
  for (const column of columns) {
    const { variable } = column;
    const clashes = (other: Column) => other !== column && `${other.variable}.`.startsWith(`${variable}.`);
    if (columns.some(clashes) && fields.has(variable)) {
      throw badRecord(`${name} has two columns for the variable ${variable} on line ${line}. Rename one.`);
    }
  }
  return columns;
}

/** The objects have no prototype, so that no heading can reach one. */
function setField(record: Record<string, unknown>, [name, ...rest]: readonly string[], value: unknown): void {
  const known = record[name];
  const inner = check.isRecord(known) && !(known instanceof Cell) ? known : Object.create(null);
  if (rest.length > 0) setField(inner, rest, value);
  record[name] = rest.length > 0 ? inner : value;
}

function checkWidth({ cells }: Row, { header, delimiter }: Layout): void {
  const named = header.cells.findLastIndex(Boolean) + 1;
  const isShort = cells.length < named;
  if (!isShort && !cells.slice(named).some(Boolean)) return;
  const advice = isShort
    ? ""
    : ` Put quotes around a value that has a ${delimiter === "\t" ? "tab" : delimiter} in it.`;
  throw badRecord(
    `The row has ${cells.length} value${cells.length === 1 ? "" : "s"}, and the header ${named}.${advice}`,
  );
}

/** Files that were joined repeat their header. */
const repeats = (header: Row, { cells }: Row) =>
  cells.length > 1 && cells.every((cell, index) => cell === header.cells[index]);

function rowReader(layout: Layout, settings: CsvSettings): (row: Row) => object {
  const { header, rows, delimiter } = layout;
  const columns = columnsOf(header, settings);
  const sample = rows.filter((row) => row.line > header.line && !repeats(header, row)).map(({ cells }) => cells);
  const reader = new CellReader(columns, sample, settings.decimalSeparator, delimiter);
  return (row) => {
    if (row.fault) throw badRecord(row.fault);
    checkWidth(row, layout);
    const doubt = (message: string) =>
      settings.warn({ code: "suspect-value", message, file: settings.name, line: row.line });
    const record: Record<string, unknown> = Object.create(null);
    for (const column of columns) {
      const [path, value] = [column.variable.split("."), reader.read(column, row.cells[column.index], doubt)];
      setField(record, path, value);
      if (value instanceof Cell) noteCell(record, path);
    }
    return record;
  };
}

export async function* readCsv(texts: AsyncIterable<string>, settings: CsvSettings): AsyncGenerator<RecordEntry> {
  const { name, fields, warn } = settings;
  const isEnough = (seen: readonly string[]) => seen.join("").split("\n").length > SAMPLE_LINES;
  const { head, all } = await peek(texts, isEnough);
  const start = head.join("");
  const layout = await findLayout(start.slice(0, start.indexOf("\n", SAMPLE_LENGTH) + 1 || undefined), name, fields);
  if (!layout) return;

  const { header } = layout;
  const read = rowReader(layout, settings);
  for (const { line, cells } of layout.rows.filter((row) => row.line < header.line)) {
    if (cells.filter(Boolean).length < header.cells.filter(Boolean).length || cells.length === 1) continue;
    const message = `The row lies above the header, on line ${header.line}, so it is not taken for a record.`;
    warn({ code: "invalid-resource", message, file: name, line });
  }
  for await (const row of readRows(all, layout.delimiter)) {
    const { line } = row;
    if (line <= header.line || repeats(header, row)) continue;
    if (looksLikeTotals(row)) {
      const message = "The row looks like one of totals, but is taken for a record. Remove it if it is none.";
      warn({ code: "invalid-resource", message, file: name, line });
    }
    yield { line, read: () => read(row) };
  }
}
