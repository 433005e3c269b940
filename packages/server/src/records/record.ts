import { check, FulgurError } from "@fulgur/api";

/** A file of JSON Lines, a JSON list or CSV, where `-` is standard input; or the records themselves. */
export type Records = string | Iterable<object> | AsyncIterable<object>;

/** One record of a batch, found but not yet parsed, so that counting is cheap and a bad one stops no other. */
export interface RecordEntry {
  /** Where it starts in its file, from 1. */
  readonly line?: number;
  /** Throws a `FulgurError` that says what is wrong with it. */
  read(): object;
  /** Of a bad one: the texts that may be its value in this column. */
  possibleKeys?(column: string): readonly string[];
  /** It is so bad that those after it were not read. */
  readonly losesRest?: boolean;
  /** It looks like a row of totals. */
  readonly standsAlone?: boolean;
}

export const badRecord = (message: string) => new FulgurError("invalid-input", message);

/** For a fault after which nothing can be read. */
export function faultAt(line: number, message: string): RecordEntry {
  return {
    line,
    losesRest: true,
    read() {
      throw badRecord(message);
    },
  };
}

export function asRecord(value: unknown): object {
  if (check.isRecord(value)) return value;
  throw badRecord('The record must be an object, whose fields are the variables of the template: { "number": 1 }.');
}
