// Supplies the table parts that the document leaves out. https://drafts.csswg.org/css-tables-3/#fixup-algorithm
import { anonymousStyle } from "@fulgur/style";
import { Box } from "../box.js";
import { fillBlock, isWhiteSpace } from "./anonymous.js";

function isTableChild({ kind, style }: Box): boolean {
  return (
    kind === "row-group" ||
    kind === "column-group" ||
    kind === "column" ||
    (kind === "block" && style.display === "table-caption")
  );
}

function isTablePart(box: Box): boolean {
  return box.kind === "row" || box.kind === "cell" || isTableChild(box);
}

/** Wraps each run of children that are not `isProper`, dropping the white space that stands alone between the others. */
function wrapRuns(
  children: readonly Box[],
  isProper: (box: Box) => boolean,
  wrap: (run: Box[]) => Box,
): readonly Box[] {
  if (children.every(isProper)) return children;
  const wrapped: Box[] = [];
  let run: Box[] = [];
  const endRun = () => {
    if (run.length === 0) return;
    if (!run.every(isWhiteSpace)) wrapped.push(wrap(run));
    run = [];
  };
  for (const child of children) {
    if (isProper(child)) {
      endRun();
      wrapped.push(child);
    } else run.push(child);
  }
  endRun();
  return wrapped;
}

export function fillTable(table: Box, children: readonly Box[]): Box {
  const group = (run: Box[]) =>
    fillRowGroup(new Box("row-group", "block", anonymousStyle(table.style, "table-row-group")), run);
  return table.adopt(wrapRuns(children, isTableChild, group));
}

export function fillRowGroup(group: Box, children: readonly Box[]): Box {
  const row = (run: Box[]) => fillRow(new Box("row", "block", anonymousStyle(group.style, "table-row")), run);
  return group.adopt(wrapRuns(children, ({ kind }) => kind === "row", row));
}

export function fillRow(row: Box, children: readonly Box[]): Box {
  const cell = (run: Box[]) => {
    const box = new Box("cell", "block", anonymousStyle(row.style, "table-cell"));
    return fillBlock(box, withTablesAroundParts(box, run));
  };
  return row.adopt(wrapRuns(children, ({ kind }) => kind === "cell", cell));
}

/** The children of a box that is no table part, with an anonymous table around each run of those that are. */
export function withTablesAroundParts(parent: Box, children: readonly Box[]): readonly Box[] {
  if (!children.some(isTablePart)) return children;
  const isInline = parent.kind === "inline";
  const wrapped: Box[] = [];
  for (let index = 0; index < children.length; index++) {
    if (!isTablePart(children[index])) {
      wrapped.push(children[index]);
      continue;
    }
    const start = index;
    for (let next = index + 1; next < children.length; next++) {
      if (isTablePart(children[next])) index = next;
      else if (!isWhiteSpace(children[next])) break;
    }
    const table = new Box(
      "table",
      isInline ? "inline" : "block",
      anonymousStyle(parent.style, isInline ? "inline-table" : "table"),
    );
    wrapped.push(fillTable(table, children.slice(start, index + 1)));
  }
  return wrapped;
}
