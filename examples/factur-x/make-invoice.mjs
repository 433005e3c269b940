// One JSON file gives both the page and the XML. Usage: node make-invoice.mjs OUTPUT.pdf
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { renderToFile } from "fulgur";
import { invoiceXml } from "./invoice-xml.mjs";

const beside = (name) => fileURLToPath(new URL(name, import.meta.url));
const toCents = (amount) => Math.round(Number((amount * 100).toPrecision(15))) / 100;
const sum = (amounts) => toCents(amounts.reduce((total, amount) => total + amount, 0));

/** The sums are worked out once, so that the page and the XML cannot disagree. */
function withTotals(invoice) {
  const lines = invoice.lines.map((line) => ({ ...line, amount: toCents(line.quantity * line.price) }));
  const taxes = [...new Set(lines.map((line) => line.vatPercent))].map((percent) => {
    const basis = sum(lines.filter((line) => line.vatPercent === percent).map((line) => line.amount));
    return { percent, basis, amount: toCents((basis * percent) / 100) };
  });
  const net = sum(lines.map((line) => line.amount));
  const vat = sum(taxes.map((tax) => tax.amount));
  return { ...invoice, lines, taxes, net, vat, total: sum([net, vat]) };
}

const data = withTotals(JSON.parse(readFileSync(beside("data.json"), "utf8")));
await renderToFile({ file: beside("invoice.html"), data }, process.argv[2] ?? "invoice.pdf", {
  locale: "en-GB",
  facturX: invoiceXml(data),
  pdfA: "3a",
  pdfUa: true,
  metadata: { authors: data.seller.name, creationDate: data.issued },
});
