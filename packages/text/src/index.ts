export type { Face } from "./faces/face.js";
export type { FontFile } from "./faces/font-file.js";
export type { Font } from "./font.js";
export { type GlyphRun, type Glyphs, type ShapedWord, type StyledFace, sliceGlyphs } from "./glyphs.js";
export type { FontMetrics } from "./metrics.js";
export type { FontRequest, FontSetting } from "./request.js";
export * from "./segmentation/index.js";
