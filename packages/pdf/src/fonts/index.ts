export { glyphOutlines } from "./outlines.js";
export { PdfFonts } from "./pdf-fonts.js";
