// The bookmarks: ISO 32000-1, 12.3.3.
import { type Dictionary, type PdfFile, type Ref, text, type Value } from "../writer/index.js";
import type { Sheet } from "./sheet.js";

export interface OutlineEntry {
  /** An entry goes under the last one that has a lower level. */
  readonly level: number;
  readonly label: string;
  readonly isOpen: boolean;
  readonly sheet: Sheet;
  readonly destination: Value;
}

interface Branch {
  readonly entry: OutlineEntry;
  readonly children: Branch[];
}

function nest(entries: readonly OutlineEntry[]): Branch[] {
  const top: Branch[] = [];
  const open: Branch[] = [];
  for (const entry of entries) {
    while (open.length > 0 && open[open.length - 1].entry.level >= entry.level) open.pop();
    const branch = { entry, children: [] };
    (open.at(-1)?.children ?? top).push(branch);
    open.push(branch);
  }
  return top;
}

/** Writes the branches, and gives what their parent says of them. `Count` is how many show when the parent is open. */
function writeBranches(file: PdfFile, branches: readonly Branch[], parent: Ref): Dictionary & { Count: number } {
  const refs = branches.map(() => file.reserve());
  let shown = branches.length;
  for (const [index, { entry, children }] of branches.entries()) {
    const below = writeBranches(file, children, refs[index]);
    if (entry.isOpen) shown += below.Count;
    const Count = (entry.isOpen ? below.Count : -below.Count) || undefined;
    const neighbours = { Parent: parent, Prev: refs[index - 1], Next: refs[index + 1] };
    file.add({ Title: text(entry.label), Dest: entry.destination, ...neighbours, ...below, Count }, refs[index]);
  }
  return { First: refs[0], Last: refs.at(-1), Count: shown };
}

export function writeOutline(file: PdfFile, entries: readonly OutlineEntry[]): Ref | undefined {
  if (entries.length === 0) return undefined;
  const root = file.reserve();
  return file.add({ Type: "Outlines", ...writeBranches(file, nest(entries), root) }, root);
}
