// A record on its way to a thread, a queue or a spool. None keeps classes, so the places of its cells go with it.
import { Cell } from "@fulgur/template";

type Path = readonly string[];

export interface PackedRecord {
  readonly data: object;
  /** The paths at which `data` has `{ text, meaning }` for a cell. */
  readonly cells?: readonly Path[];
}

const cellPaths = new WeakMap<object, readonly Path[]>();

/** Whoever puts cells in a record says so, which spares going through all the others. */
export function withCellsAt<Data extends object>(record: Data, paths: readonly Path[]): Data {
  if (paths.length > 0) cellPaths.set(record, paths);
  return record;
}

export const pack = (data: object): PackedRecord => ({ data, cells: cellPaths.get(data) });

/** It changes the data, which must be a copy. */
function replaceCells({ data, cells = [] }: PackedRecord, replace: (cell: Cell) => unknown): object {
  const step = (owner: unknown, name: string) => (Object.hasOwn(Object(owner), name) ? Object(owner)[name] : undefined);
  for (const path of cells) {
    const [owner, name] = [path.slice(0, -1).reduce(step, data), path[path.length - 1]];
    const cell = Object(step(owner, name));
    // A later column of the same name may have taken the cell's place.
    if (Object.hasOwn(cell, "meaning")) Object(owner)[name] = replace(cell);
  }
  return data;
}

export const unpack = (packed: PackedRecord) =>
  withCellsAt(
    replaceCells(packed, ({ text, meaning }) => new Cell(text, meaning)),
    packed.cells ?? [],
  );

/** For a program's own code, which gets what each cell means. */
export function withoutCells(record: object): object {
  const { cells } = pack(record);
  return cells ? replaceCells({ data: structuredClone(record), cells }, ({ meaning }) => meaning) : record;
}
