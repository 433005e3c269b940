export type { DocumentSource } from "./document/document-sink.js";
export { turnGrey } from "./document/grey.js";
export { PdfWriter } from "./document/pdf-writer.js";
export type { WrittenDocument } from "./document/written-document.js";
export type { DocumentImages } from "./images/document-images.js";
export { ImageLibrary } from "./images/library.js";
export { PageImporter } from "./import/page-importer.js";
export type { PartImporter, PartStandards } from "./parts/index.js";
export type { SvgTree } from "./svg/source.js";
export { svgNaturalSize } from "./svg/view-box.js";

/** Only a batch that merges needs these. */
export const loadParts = () => import("./parts/index.js");
