// A table's rows and cells: ISO 32000-1, 14.8.4.3.4, and ISO 14289-1, 7.5.
import type { Box } from "@fulgur/layout";
import type { Role, StructureNode } from "./node.js";
import { isPresentational } from "./semantics.js";

/** Adds what is inside a cell or caption to its node. */
type AddContent = (box: Box, node: StructureNode) => void;

/** https://html.spec.whatwg.org/multipage/tables.html#attributes-common-to-td-and-th-elements */
const MAX_COLUMN_SPAN = 1000;

/** Tables made with CSS, or marked as presentation, only arrange their content. */
export function isDataTable(box: Box): boolean {
  // A <table> shown as a block, to make it scroll, has its rows in an anonymous table.
  const element = box.element ?? box.parent?.element;
  if (box.kind !== "table" || !element || isPresentational(element)) return false;
  return element.tag === "table" || element.attribute("role") === "table";
}

const isHeader = ({ element }: Box) => element?.tag === "th" || /header$/.test(element?.attribute("role") ?? "");

function scopeOf(cell: Box, isInHead: boolean): string {
  const scope = cell.element?.attribute("scope")?.toLowerCase() ?? cell.element?.attribute("role");
  if (scope?.startsWith("row")) return "Row";
  if (scope?.startsWith("col")) return "Column";
  const isColumnHead = (each: Box) => isHeader(each) || each.children.length === 0;
  return isInHead || cell.parent?.children.every(isColumnHead) ? "Column" : "Row";
}

function spanOf({ element }: Box, attribute: string, limit: number): number {
  const given = element?.attribute(attribute);
  if (given === undefined) return 1;
  const span = Number.parseInt(given, 10);
  return span === 0 && attribute === "rowspan" ? limit : Math.min(limit, Math.max(1, span || 1));
}

/** Gives each row's node with how many columns its cells, and those that reach into it, take. */
function addRows(group: Box, groupNode: StructureNode, addContent: AddContent): [StructureNode, number][] {
  const rows = group.children;
  const taken = new Array<number>(rows.length).fill(0);
  return rows.map((row, index) => {
    const rowNode = groupNode.add("TR");
    for (const cell of row.children) {
      if (cell.kind !== "cell") continue;
      const columns = spanOf(cell, "colspan", MAX_COLUMN_SPAN);
      const spannedRows = spanOf(cell, "rowspan", rows.length - index);
      for (let below = 0; below < spannedRows; below++) taken[index + below] += columns;
      const node = rowNode.add(isHeader(cell) ? "TH" : "TD");
      if (node.role === "TH" || columns > 1 || spannedRows > 1) {
        const Scope = node.role === "TH" ? scopeOf(cell, groupNode.role === "THead") : undefined;
        const spans = {
          ColSpan: columns > 1 ? columns : undefined,
          RowSpan: spannedRows > 1 ? spannedRows : undefined,
        };
        node.describe({ A: { O: "Table", Scope, ...spans } });
      }
      addContent(cell, node);
    }
    return [rowNode, taken[index]];
  });
}

/** In the order of printing. A table has at most one head and one foot, and neither without a body. */
function sectionsOf(table: Box): [Box, Role][] {
  const groups = table.children.filter((child) => child.kind === "row-group" && child.children.length > 0);
  const head = groups.find(({ style }) => style.display === "table-header-group");
  const foot = groups.find(({ style }) => style.display === "table-footer-group");
  const bodies = groups.filter((group) => group !== head && group !== foot);
  const roleOf = (group: Box): Role => (group === head ? "THead" : group === foot ? "TFoot" : "TBody");
  const ordered = [head, ...bodies, foot].filter((group) => group !== undefined);
  return ordered.map((group) => [group, bodies.length > 0 ? roleOf(group) : "TBody"]);
}

export function addTableParts(table: Box, node: StructureNode, addContent: AddContent): void {
  for (const child of table.children) if (child.kind === "block") addContent(child, node.continue("Caption"));
  const rows = sectionsOf(table).flatMap(([group, role]) => addRows(group, node.add(role), addContent));
  // Every row must be equally wide, for a screen reader to find a cell's headers.
  const width = rows.reduce((widest, [, columns]) => Math.max(widest, columns), 0);
  for (const [row, columns] of rows) {
    if (columns < width) row.add("TD").describe({ A: { O: "Table", ColSpan: width - columns } });
  }
}
