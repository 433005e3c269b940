import { check, type Warn } from "@fulgur/api";
import { Cell } from "@fulgur/template";
import { CellReader, type Column } from "./csv-cells.js";
import { type Fields, findLayout, foldName, type Layout, variableFinder } from "./csv-layout.js";
import type { DecimalSeparator } from "./csv-numbers.js";
import { type Row, readRows } from "./csv-rows.js";
import { withCellsAt } from "./packing.js";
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
function setField(record: Record<string, unknown>, path: readonly string[], value: unknown): void {
  const name = path[0];
  if (path.length === 1) {
    record[name] = value;
    return;
  }
  const known = record[name];
  const inner = check.isRecord(known) && !(known instanceof Cell) ? known : Object.create(null);
  setField(inner, path.slice(1), value);
  record[name] = inner;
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
  const paths = columns.map(({ variable }) => variable.split("."));
  return (row) => {
    if (row.fault) throw badRecord(row.fault);
    checkWidth(row, layout);
    const doubt = (message: string) =>
      settings.warn({ code: "suspect-value", message, file: settings.name, line: row.line });
    const record: Record<string, unknown> = Object.create(null);
    const cells: string[][] = [];
    columns.forEach((column, place) => {
      const value = reader.read(column, row.cells[column.index], doubt);
      setField(record, paths[place], value);
      if (value instanceof Cell) cells.push(paths[place]);
    });
    return withCellsAt(record, cells);
  };
}

/** A value too many or too few shifts those after it, and a quote that is not closed swallows whole rows. */
function possibleKeysOf(
  { cells, fault }: Row,
  { header, delimiter }: Layout,
  column: string,
  fields: Fields,
): string[] {
  const nameOf = (heading: string) => foldName(variableFinder(fields)(heading));
  const index = header.cells.findIndex((heading) => nameOf(heading) === nameOf(column));
  const lines = fault
    ? cells
        .join(delimiter)
        .split("\n")
        .map((line) => line.split(delimiter))
    : [cells];
  return lines.flatMap((values) => {
    const shifted = index + values.length - header.cells.length;
    const candidates = values.slice(Math.max(0, Math.min(index, shifted)), Math.max(index, shifted) + 1);
    const joined = [delimiter, `${delimiter} `].map((glue) => candidates.join(glue));
    return [...(index === 0 ? values.slice(0, 1) : candidates), ...joined].map((value) =>
      value.replaceAll('"', "").trim(),
    );
  });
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
    const standsAlone = looksLikeTotals(row);
    if (standsAlone) {
      const message = "The row looks like one of totals, but is taken for a record. Remove it if it is none.";
      warn({ code: "invalid-resource", message, file: name, line });
    }
    const possibleKeys = (column: string) => possibleKeysOf(row, layout, column, fields);
    yield { line, read: () => read(row), possibleKeys, standsAlone, losesRest: row.cells.length === 0 };
  }
}
