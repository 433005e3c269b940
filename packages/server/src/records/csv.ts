import { check, type Warn } from "@fulgur/api";
import { type Fields, findLayout, type Layout, variableFinder } from "./csv-layout.js";
import { type DecimalSeparator, NumberReader } from "./csv-numbers.js";
import { type Row, readRows } from "./csv-rows.js";
import { badRecord, type RecordEntry } from "./record.js";
import { peek } from "./text-chunks.js";

export interface CsvSettings {
  readonly name: string;
  /** How the template uses its data, which is all that can tell an amount from a code that looks like one. */
  readonly fields: Fields;
  readonly decimalSeparator: DecimalSeparator | undefined;
  readonly warn: Warn;
}

interface Column {
  readonly index: number;
  readonly variable: string;
  readonly isCalculated: boolean;
}

const SAMPLE_LINES = 200;
const SAMPLE_LENGTH = 64 * 1024;

/** As text, each of these would be true in an `if`. */
const CONSTANTS = new Map<string, unknown>([
  ["0", 0],
  ["true", true],
  ["TRUE", true],
  ["false", false],
  ["FALSE", false],
]);

const TOTAL = /^((grand |sub-? ?)?total(s|e|t)?|totaal|sum(me|ma)?|gesamt(summe)?|合計):?$/i;

/** It is a record like any other, since a customer may be called Total. */
const looksLikeTotals = ({ cells }: Row) => cells.includes("") && TOTAL.test(cells.find(Boolean) ?? "");

function columnsOf({ cells, line }: Row, { name, fields }: CsvSettings): Column[] {
  const variableOf = variableFinder(fields);
  const columns = cells.flatMap((heading, index) => {
    const variable = variableOf(heading);
    return variable ? { index, variable, isCalculated: fields.get(variable)?.isCalculated ?? false } : [];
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
  const inner = check.isRecord(known) ? known : Object.create(null);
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

function rowReader(layout: Layout, settings: CsvSettings): (row: Row) => object {
  const columns = columnsOf(layout.header, settings);
  const numbers = new NumberReader(settings.decimalSeparator, layout.delimiter);
  for (const { index } of columns.filter(({ isCalculated }) => isCalculated)) {
    for (const { cells } of layout.rows) numbers.learnFrom(cells[index] ?? "");
  }
  return (row) => {
    if (row.fault) throw badRecord(row.fault);
    checkWidth(row, layout);
    const record: Record<string, unknown> = Object.create(null);
    for (const { index, variable, isCalculated } of columns) {
      const text = row.cells[index];
      const value = CONSTANTS.get(text) ?? (isCalculated ? numbers.read(text, variable) : text);
      setField(record, variable.split("."), value);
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
  // Files that were joined repeat their header.
  const isHeader = ({ cells }: Row) => cells.length > 1 && cells.every((cell, index) => cell === header.cells[index]);
  for await (const row of readRows(all, layout.delimiter)) {
    const { line } = row;
    if (line <= header.line || isHeader(row)) continue;
    if (looksLikeTotals(row)) {
      const message = "The row looks like one of totals, but is taken for a record. Remove it if it is none.";
      warn({ code: "invalid-resource", message, file: name, line });
    }
    yield { line, read: () => read(row) };
  }
}
