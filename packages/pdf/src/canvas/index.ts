export { type ByteBuffer, inRange, roundTo } from "./byte-buffer.js";
export { Canvas } from "./canvas.js";
export type { TextMode } from "./content-stream.js";
export * from "./matrix.js";
export * from "./paint.js";
export { type FillRule, Path } from "./path.js";
export * from "./rect.js";
export { Resources } from "./resources.js";
export { meanColor } from "./shading.js";
