export { decodePart } from "./format.js";
export { PartImporter } from "./part-importer.js";
export { type PartStandards, PartWriter } from "./part-writer.js";
