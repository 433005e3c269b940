export { Box } from "./box.js";
export * from "./fragment.js";
export { type Edges, NO_EDGES, type Rect, union } from "./geometry.js";
export type { Anchor, Bookmark, Page, PageSink } from "./page.js";
export type { NaturalSize, ReplacedContent } from "./replaced/content.js";
