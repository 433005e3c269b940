// One JSON file gives both the page and the XML. Usage: node make-invoice.mjs OUTPUT.pdf
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { renderToFile } from "fulgur";

const beside = (name) => fileURLToPath(new URL(name, import.meta.url));

const data = JSON.parse(readFileSync(beside("data.json"), "utf8"));
await renderToFile({ file: beside("invoice.html"), data }, process.argv[2] ?? "invoice.pdf", {
  eInvoice: true,
  locale: "en-GB",
  pdfA: "3a",
  pdfUa: true,
  metadata: { creationDate: data.issued },
});
