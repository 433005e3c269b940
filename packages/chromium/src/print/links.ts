import { LOCAL_ORIGIN } from "../page/local-site.js";
import type { PrintedPdf } from "./printed-pdf.js";

const DEAD_ACTION = new RegExp(
  String.raw`/A <<[^()]*/URI \((?:${LOCAL_ORIGIN}/|file:|javascript:|vbscript:|data:|blob:|about:).*\)>>`,
  "s",
);

/** As natively, a link that would open the reader's own files or run code is not live. */
export function removeDeadLinks(pdf: PrintedPdf): void {
  const dead = new Set(pdf.findAll("<</Type /Annot\n").filter((object) => DEAD_ACTION.test(pdf.read(object))));
  if (dead.size === 0) return;
  // The structure tree may still refer to the annotation.
  for (const object of dead) pdf.write(object, pdf.read(object).replace(DEAD_ACTION, ""));
  for (const page of pdf.findAll("<</Type /Page\n")) {
    const source = pdf.read(page);
    const cleaned = source.replace(/(\d+) 0 R/g, (reference, object) => (dead.has(Number(object)) ? "" : reference));
    if (cleaned !== source) pdf.write(page, cleaned);
  }
}
