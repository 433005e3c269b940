// Tables, as Chromium's LayoutNG lays them out. https://drafts.csswg.org/css-tables-3/
//
// Once for a table: grid.ts finds each cell's slots, collapsed-borders.ts each edge's border, and
// column-constraints.ts what each column asks for. Once for a width: tracks.ts places the columns.
// Then page by page: layout.ts stacks captions and the grid, and row-flow.ts lays out only the rows of that page.
export { layoutTable } from "./layout.js";
export { tableWidth, tableWidths } from "./width.js";
