// What each value of a CSV file becomes, by how the template uses its column.
import { Cell, type FieldUse } from "@fulgur/template";
import { FlagColumn } from "./csv-flags.js";
import { type DecimalSeparator, isZero, NumberReader, undecorated } from "./csv-numbers.js";
import { badRecord } from "./record.js";

export interface Column {
  readonly index: number;
  readonly variable: string;
  readonly use: Partial<FieldUse>;
}

/** In any column, since the template may test it in a way that cannot be foreseen. */
const CONSTANTS = new Map<string, unknown>([
  ["0", 0],
  ["true", true],
  ["false", false],
  ["TRUE", new Cell("TRUE", true)],
  ["FALSE", new Cell("FALSE", false)],
]);

export class CellReader {
  readonly #amounts: NumberReader;
  /** Columns that are only compared may hold codes, which must not tell how amounts are written. */
  readonly #numbers: NumberReader;
  readonly #flags = new Map<Column, FlagColumn>();

  constructor(
    columns: readonly Column[],
    sample: readonly (readonly string[])[],
    given: DecimalSeparator | undefined,
    delimiter: string,
  ) {
    this.#amounts = new NumberReader(given, delimiter);
    this.#numbers = new NumberReader(given, delimiter);
    for (const column of columns) {
      const { isCalculated, mayBeNumber, isTested } = column.use;
      if (isTested) this.#flags.set(column, new FlagColumn(column.variable));
      for (const text of sample.map((cells) => cells[column.index] ?? "")) {
        if (isCalculated) this.#amounts.learnFrom(text);
        if (isCalculated || mayBeNumber) this.#numbers.learnFrom(text);
        this.#flags.get(column)?.learnFrom(text);
      }
    }
  }

  /** `doubt` takes a warning about the value. */
  read(column: Column, text: string, doubt: (message: string) => void): unknown {
    const { variable, use } = column;
    const flag = this.#flags.get(column)?.read(text);
    if (CONSTANTS.has(text)) return CONSTANTS.get(text);
    if (flag?.isDoubtful) {
      doubt(
        `${JSON.stringify(text)} in the column ${variable} is taken for no, but may be a code or a name. ` +
          `Write FALSE for no, or have the template ask ${variable} != "".`,
      );
    }
    if (flag) return new Cell(text, flag.meaning);
    if (use.isTested && isZero(text)) return new Cell(text, 0);
    if (!use.isCalculated && !use.mayBeNumber) return text;

    const number = (use.isCalculated ? this.#amounts : this.#numbers).read(text, variable);
    if (typeof number === "object") {
      if (use.isCalculated) throw badRecord(number.ambiguity);
      doubt(number.ambiguity);
      return text;
    }
    if (number === undefined) return text;
    if (use.isCalculated && undecorated(text) === text) return number;
    return String(number) === text ? text : new Cell(text, number);
  }
}
