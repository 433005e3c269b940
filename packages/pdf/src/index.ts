export type { DocumentSource } from "./document/document-sink.js";
export { PdfWriter } from "./document/pdf-writer.js";
export { turnGrey, type WrittenDocument } from "./document/written-document.js";
export type { DocumentImages } from "./images/document-images.js";
export type { Image } from "./images/image.js";
export { ImageLibrary } from "./images/library.js";
export { PageImporter } from "./import/import-pages.js";
export type { SvgTree } from "./svg/source.js";
export { svgNaturalSize } from "./svg/view-box.js";
