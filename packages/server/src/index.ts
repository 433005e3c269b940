export { type FlagPatterns, isPattern } from "./batch/patterns.js";
export { runBatch } from "./batch/render-batch.js";
export * from "./public.js";
