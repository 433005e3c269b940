export { glyphOutline, glyphOutlines, placeGlyphs } from "./outlines.js";
export { PdfFonts } from "./pdf-fonts.js";
