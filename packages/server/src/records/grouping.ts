// Makes one record of the rows that share a key. The last row may belong to the first record, so all are read first.
import { setImmediate } from "node:timers/promises";
import { deserialize, serialize } from "node:v8";
import { check, invalidOption, type Warn } from "@fulgur/api";
import { Cell } from "@fulgur/template";
import { toFailure } from "../failure.js";
import { type Fields, foldName, variableFinder } from "./csv-layout.js";
import { NumberList } from "./number-list.js";
import { type PackedRecord, pack, unpack, withCellsAt } from "./packing.js";
import { badRecord, type RecordEntry } from "./record.js";
import { Spool } from "./spool.js";

export interface Grouping {
  /** The column, as the caller wrote it. */
  readonly by: string;
  /** The variable for the rows. */
  readonly as: string;
  /** Those that the templates use of the first row, and not through the list. */
  readonly headFields: readonly string[];
}

export interface GroupSettings {
  readonly grouping: Grouping;
  readonly fields: Fields;
  /** Rows from a file are JSON, which is quicker to keep than any value of a program. */
  readonly areJson: boolean;
  readonly signal: AbortSignal;
  readonly warn: Warn;
}

interface BadRow {
  readonly place: string;
  readonly line: number | undefined;
  readonly message: string;
  readonly possibleKeys: readonly string[];
  /** It is a row of totals, which no document lacks. */
  readonly standsAlone: boolean;
  /** How many good rows came before it. */
  readonly position: number;
}

const NO_ROW = -1;
const ROWS_BETWEEN_PAUSES = 5000;
const KEYS_FOR_SHAPES = 1000;

const fieldAt = (record: unknown, path: readonly string[]) =>
  path.reduce((owner, name) => (check.isRecord(owner) && Object.hasOwn(owner, name) ? owner[name] : undefined), record);

function textOf(value: unknown): string {
  if (value instanceof Date) return value.toISOString();
  const isText = value instanceof Cell || ["string", "number", "bigint", "boolean"].includes(typeof value);
  return isText ? String(value).trim() : "";
}

/** `R-0042` and `R-107` have one shape. */
const shapeOf = (key: string) => key.replace(/\d+/g, "9").replace(/\p{L}+/gu, (word) => (/\d/.test(key) ? word : "a"));

class Groups {
  readonly #settings: GroupSettings;
  readonly #spool = new Spool();
  /** Each key's last row. */
  readonly #lastRows = new Map<string, number>();
  /** For each row, the one before it that has its key. */
  readonly #earlierRows = new NumberList();
  readonly #badRows: BadRow[] = [];
  #keyPath: readonly string[] | undefined;
  #isContiguous = true;

  constructor(settings: GroupSettings) {
    this.#settings = settings;
  }

  add(entry: RecordEntry): void {
    const position = this.#earlierRows.length;
    const { line, standsAlone = false } = entry;
    const place = line === undefined ? `row ${position + this.#badRows.length + 1}` : `row on line ${line}`;
    const refuse = (message: string, possibleKeys: readonly string[]) =>
      void this.#badRows.push({ place, line, message, possibleKeys, standsAlone, position });
    let data: object;
    try {
      data = entry.read();
    } catch (error) {
      const { message } = toFailure(error);
      if (entry.losesRest) throw badRecord(`Any document may lack rows, as the ${place} is bad. ${message}`);
      refuse(message, entry.possibleKeys?.(this.#settings.grouping.by) ?? []);
      return;
    }
    const key = this.#keyOf(data);
    if (key === "") refuse(`It has no ${this.#settings.grouping.by}.`, []);
    else this.#keep(key, { ...pack(data), line }, (message) => refuse(message, [key]));
  }

  #keep(key: string, row: PackedRecord & { line?: number }, refuse: (message: string) => void): void {
    let content: Uint8Array | string;
    try {
      content = this.#settings.areJson ? JSON.stringify(row) : serialize(row);
    } catch {
      refuse("It holds a value that cannot be copied, such as a function.");
      return;
    }
    const index = this.#spool.add(content);
    const earlier = this.#lastRows.get(key);
    if (earlier !== undefined && earlier !== index - 1) this.#isContiguous = false;
    this.#earlierRows.add(earlier ?? NO_ROW);
    // A copy, because a slice would keep the text that it was cut from alive.
    this.#lastRows.set(earlier === undefined ? structuredClone(key) : key, index);
  }

  #keyOf(data: object): string {
    const { grouping, fields } = this.#settings;
    const { by, as } = grouping;
    if (Object.hasOwn(data, as))
      throw invalidOption(`groupAs is "${as}", which the rows have as a field. Choose another (--group-as).`);
    const alike = () => Object.keys(data).filter((name) => foldName(name) === foldName(variableFinder(fields)(by)));
    this.#keyPath ??= [[by], by.split("."), ...alike().map((name) => [name])].find(
      (path) => fieldAt(data, path) !== undefined,
    );
    return this.#keyPath ? textOf(fieldAt(data, this.#keyPath)) : "";
  }

  /** For each key, the first bad row that may be its own. Other bad rows are given apart. */
  #blame(): { spoiled: Map<string, BadRow>; strays: BadRow[] } {
    const spoiled = new Map<string, BadRow>();
    const strays: BadRow[] = [];
    const shapes = new Set<string>();
    for (const key of this.#lastRows.keys()) if (shapes.add(shapeOf(key)).size > KEYS_FOR_SHAPES) break;
    for (const row of this.#badRows) {
      const known = row.possibleKeys.filter((key) => this.#lastRows.has(key));
      const isOwnDocument = row.standsAlone || row.possibleKeys.some((key) => key !== "" && shapes.has(shapeOf(key)));
      if (known.length === 0) strays.push(row);
      const keys = known.length > 0 || isOwnDocument ? known : this.#keysAround(row);
      for (const key of keys) if (!spoiled.has(key)) spoiled.set(key, row);
    }
    return { spoiled, strays };
  }

  /** Where the rows of each key stand together, a row with no readable key belongs to one of its neighbours. */
  #keysAround({ position, place, message }: BadRow): string[] {
    if (!this.#isContiguous)
      throw badRecord(
        `Any document may lack the ${place}, whose ${this.#settings.grouping.by} is not known. ${message}`,
      );
    const neighbours = [position - 1, position].filter((index) => index >= 0 && index < this.#earlierRows.length);
    return neighbours.map((index) => this.#keyOf(this.#row(index).record));
  }

  #row(index: number): { record: object; line?: number } {
    const bytes = this.#spool.get(index);
    const row: PackedRecord & { line?: number } = this.#settings.areJson
      ? JSON.parse(bytes.toString())
      : deserialize(bytes);
    return { record: unpack(row), line: row.line };
  }

  *entries(onCount: (count: number) => void): Generator<RecordEntry> {
    const { by } = this.#settings.grouping;
    if (!this.#keyPath && this.#badRows.some(({ message }) => message === `It has no ${by}.`))
      throw invalidOption(`groupBy is "${by}", which no row has.`);
    const { spoiled, strays } = this.#blame();
    onCount(this.#lastRows.size + strays.length);
    const lastRows = Float64Array.from(this.#lastRows.values());
    // The threads are about to need the memory.
    this.#lastRows.clear();
    for (const last of lastRows) {
      const rows = [];
      for (let index = last; index !== NO_ROW; index = this.#earlierRows.get(index)) rows.push(this.#row(index));
      rows.reverse();
      const key = this.#keyOf(rows[0].record);
      const bad = spoiled.get(key);
      if (bad)
        yield failing(rows[0].line, `${by} ${key} is not printed, as it would lack the ${bad.place}. ${bad.message}`);
      else yield this.#join(key, rows);
    }
    for (const { line, message } of strays) yield failing(line, message);
  }

  #join(key: string, rows: readonly { record: object; line?: number }[]): RecordEntry {
    const { grouping, warn } = this.#settings;
    const records = rows.map(({ record }) => record);
    const read = () => {
      for (const field of grouping.headFields) {
        const texts = records.map((record) => textOf(fieldAt(record, field.split("."))));
        const other = texts.findIndex((text) => text !== "" && text !== texts[0]);
        if (other < 0) continue;
        const where = rows[other].line === undefined ? "" : ` on line ${rows[other].line}`;
        const message = `The rows of ${grouping.by} ${key} differ in ${field}${where}. Outside ${grouping.as}, the first row's is used.`;
        warn({ code: "doubtful-records", message });
      }
      const inRows = records.flatMap((record, index) =>
        (pack(record).cells ?? []).map((path) => [grouping.as, String(index), ...path]),
      );
      return withCellsAt({ ...records[0], [grouping.as]: records }, [...(pack(records[0]).cells ?? []), ...inRows]);
    };
    return { line: rows[0].line, read };
  }

  close(): void {
    this.#spool.close();
  }
}

const failing = (line: number | undefined, message: string): RecordEntry => ({
  line,
  read() {
    throw badRecord(message);
  },
});

/** The records come in the order of their first rows. */
export async function* groupRecords(
  rows: AsyncIterable<RecordEntry>,
  settings: GroupSettings,
  onCount: (count: number) => void,
) {
  const groups = new Groups(settings);
  try {
    let count = 0;
    for await (const row of rows) {
      groups.add(row);
      if (++count % ROWS_BETWEEN_PAUSES === 0) await setImmediate();
      settings.signal.throwIfAborted();
    }
    yield* groups.entries(onCount);
  } finally {
    groups.close();
  }
}
