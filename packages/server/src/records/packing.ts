// A record on its way to a thread or through a queue. Neither keeps classes, so the places of its cells go with it.
import { Cell } from "@fulgur/template";

export interface PackedRecord {
  readonly data: object;
  /** The paths at which `data` has `{ text, meaning }` for a cell. */
  readonly cells?: readonly (readonly string[])[];
}

const cellPaths = new WeakMap<object, (readonly string[])[]>();

/** Whoever puts a cell in a record says so, which spares going through all the others. */
export function noteCell(record: object, path: readonly string[]): void {
  cellPaths.set(record, [...(cellPaths.get(record) ?? []), path]);
}

export const pack = (data: object): PackedRecord => ({ data, cells: cellPaths.get(data) });

function withCell(value: unknown, [name, ...rest]: readonly string[]): unknown {
  const fields = Object(value);
  if (name !== undefined) return { ...fields, [name]: withCell(fields[name], rest) };
  // A later column of the same name may have taken the cell's place.
  return Object.hasOwn(fields, "meaning") ? new Cell(fields.text, fields.meaning) : value;
}

export const unpack = ({ data, cells = [] }: PackedRecord): object => Object(cells.reduce<unknown>(withCell, data));
