import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { PROJECT_ROOT } from "../support/files.js";
import { print } from "../support/print.js";
import { SCAN_DPI, scan, scanTexts } from "../support/scan.js";

const inExamples = (name: string) => join(PROJECT_ROOT, "examples", name);
const dataOf = (name: string) => JSON.parse(readFileSync(inExamples(name), "utf8"));
const printExample = (name: string, data: object) => print({ file: inExamples(name), data });

const pxToMm = (px: number) => (px * 25.4) / 96;
const dotsToMm = (dots: number) => (dots * 25.4) / SCAN_DPI;
/** Within half a millimetre. */
const near = (...lengths: number[]) => lengths.map((length) => expect.closeTo(length, 0));

describe("the SEPA codes", () => {
  test("the invoice's asks for its total", async () => {
    const data = dataOf("invoice/data.json");
    expect(await scanTexts(await printExample("invoice/invoice.html", data))).toEqual([
      `BCD\n002\n1\nSCT\nABNANL2A\n${data.seller.name}\nNL91ABNA0417164300\nEUR11192.38\n\n\n2026-0418`,
    ]);
  });

  test("an invoice in dollars has none", async () => {
    const pdf = await printExample("invoice/invoice.html", { ...dataOf("invoice/data.json"), currency: "USD" });
    expect(await scanTexts(pdf)).toEqual([]);
    expect(pdf.text).not.toContain("scan");
  });

  test("the statement's asks for its balance", async () => {
    const data = dataOf("statement/data.json");
    const pdf = await printExample("statement/statement.html", data);
    const balance = /Closing balance €([\d,.]+)/.exec(pdf.lines.join("\n"))?.[1].replaceAll(",", "");
    expect(await scanTexts(pdf, pdf.pages.length)).toEqual([
      `BCD\n002\n1\nSCT\n\n${data.supplier.name}\nNL91ABNA0417164300\nEUR${balance}\n\n\n2026-Q1-0482`,
    ]);
  });
});

describe("the QR-bill", () => {
  const data = dataOf("swiss-qr-bill/data.json");

  test("codes what it prints", async () => {
    const pdf = await printExample("swiss-qr-bill/bill.html", data);
    const [lines] = (await scanTexts(pdf)).map((text) => text.split("\n"));
    expect([3, 5, 18, 19, 21, 27, 28, 29].map((line) => lines[line])).toEqual([
      ...[data.iban, data.creditor.name, "2408.47", "CHF", data.debtor.name, "QRR", data.reference, data.message],
    ]);
    const timesPrinted = (text: string) => pdf.text.split(text).length - 1;
    expect(["CH44 3199 9123 0008 8901 2", "21 00000 00003 13947 14300 09017", "2 408.47"].map(timesPrinted)).toEqual([
      2, 2, 3,
    ]);
  });

  test.each([
    [1, 1],
    [10, 2],
  ])("with its lines %d times has the style guide's measures on page %d", async (times, pages) => {
    const pdf = await printExample("swiss-qr-bill/bill.html", { ...data, lines: Array(times).fill(data.lines).flat() });
    expect(pdf.pages).toHaveLength(pages);
    const [{ position }] = await scan(pdf, pages);
    const corners = [position.topLeft, position.bottomRight].flatMap(({ x, y }) => [x, y]);
    expect(corners.map(dotsToMm)).toEqual(near(67, 209, 113, 255));
    const places = (text: string) =>
      pdf.words.filter((word) => word.text === text).sort((one, other) => one.x - other.x);
    const lefts = (text: string) => places(text).map(({ x }) => pxToMm(x));
    expect(["Receipt", "Payment", "Account", "Currency"].flatMap(lefts)).toEqual(near(5, 67, 5, 118, 5, 67));
    expect([pdf.word("Receipt").y, pdf.word("point").right].map(pxToMm)).toEqual(near(197, 57));
    expect(places("Currency").map(({ y }) => Math.floor(pxToMm(y)))).toEqual([260, 260]);
    expect(pdf.word("Total").bottom).toBeLessThan(pdf.word("Separate").y);
  });

  test("without a debtor or an amount has boxes for them", async () => {
    const template = `<link rel="stylesheet" href="payment-part.css">{% import "payment-part.html" as qrBill %}
      <body style="margin: 0">{{ qrBill.slip(iban, creditor, "CHF", reference="RF18539007547034") }}`;
    const source = { template, data: { ...data, iban: "CH5800791123000889012" } };
    const pdf = await print(source, { root: inExamples("swiss-qr-bill"), pageSize: "A4", margin: 0 });
    expect(pdf.text.match(/name\/address|RF18 5390 0754 7034/g)).toHaveLength(4);
    const picture = pdf.picture(1, 4);
    const shadeAt = (x: number, y: number) => picture.at(Math.round(x / pxToMm(0.25)), Math.round(y / pxToMm(0.25)))[0];
    // Two corners of the payment part's box of 40 × 15 mm, and the gap in its upper edge.
    expect([shadeAt(79, 265.1), shadeAt(117.85, 278.5), shadeAt(98, 265.1)]).toEqual([0, 0, 255]);
  });
});

describe("the labels", () => {
  test("each address lies on its own label with its code, 21 to a sheet", async () => {
    const data = dataOf("labels/addresses.json");
    const pdf = await printExample("labels/addresses.html", {
      ...data,
      recipients: [...data.recipients, data.recipients[0]],
    });
    const labelAt = (x: number, y: number) => Math.floor((y - 15.15) / 38.1) * 3 + Math.floor((x - 7.2) / 66.04);
    const codes = await scan(pdf);
    expect(codes).toHaveLength(21);
    for (const { text, position } of codes) {
      const label = labelAt(dotsToMm(position.bottomRight.x), dotsToMm(position.bottomRight.y));
      const words = pdf.pages[0].words.filter(({ right, bottom }) => labelAt(pxToMm(right), pxToMm(bottom)) === label);
      const { id, name, street, postcode, city } = data.recipients[label];
      expect(text).toBe(id);
      expect(words.map((word) => word.text).join(" ")).toContain(`${name} ${street} ${postcode} ${city}`);
    }
    expect(await scanTexts(pdf, 2)).toEqual([data.recipients[0].id]);
  });

  test("the shipping label is one page of 4 × 6 in, with three GS1 codes", async () => {
    const pdf = await printExample("labels/shipping.html", dataOf("labels/shipment.json"));
    expect(pdf.pages).toMatchObject([{ width: 4 * 96, height: 6 * 96 }]);
    const codes = await scan(pdf, 1, { textMode: "HRI" });
    expect(codes.map(({ symbologyIdentifier, text }) => symbologyIdentifier + text).sort()).toEqual([
      "]C1(00)395011015300000011",
      "]C1(420)99423",
      "]d2(00)395011015300000011(02)09501101530003(15)280331(10)A26-104(37)24",
    ]);
  });
});
