// Multi-column containers. https://drafts.csswg.org/css-multicol-1/
export { layoutColumns } from "./layout.js";
export { columnsWidths } from "./widths.js";
