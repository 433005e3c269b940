export { type Feature, type FileOptions, type ObjectSink, PdfFile } from "./pdf-file.js";
export { type Cipher, readSrgbProfile } from "./pdfkit-adapter.js";
export { type Dictionary, name, type Ref, text, type Value, Verbatim } from "./values.js";
