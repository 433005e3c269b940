// ISO 32000-1, 7.7.3.
import type { PdfFile, Ref } from "../writer/index.js";
import type { Sheet } from "./sheet.js";

/** Readers search the tree for each page, and PDF/A-1 limits the length of an array. */
const PAGES_IN_A_NODE = 1000;

export function writePageTree(file: PdfFile, sheets: readonly Sheet[], parent?: Ref): Ref {
  const node = file.reserve();
  const Kids: Ref[] = [];
  if (sheets.length > PAGES_IN_A_NODE) {
    for (let start = 0; start < sheets.length; start += PAGES_IN_A_NODE) {
      Kids.push(writePageTree(file, sheets.slice(start, start + PAGES_IN_A_NODE), node));
    }
  } else {
    for (const sheet of sheets) {
      sheet.write(node);
      Kids.push(sheet.ref);
    }
  }
  return file.add({ Type: "Pages", Parent: parent, Kids, Count: sheets.length }, node);
}
