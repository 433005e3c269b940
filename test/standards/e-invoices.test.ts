import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Options } from "@fulgur/api";
import { Engine, openJoinedPdf, render, renderInvoiceXml, renderToFile } from "@fulgur/engine";
import { Cell } from "@fulgur/template";
import { describe, expect, test } from "vitest";
import { changed, PLAIN, ROUTED, validate, withLine, xpath } from "../../packages/invoice/test/samples.js";
import { fulgur } from "../support/command.js";
import { PROJECT_ROOT, scratchFolder } from "../support/files.js";
import { PdfObjects } from "../support/pdf-objects.js";
import { print } from "../support/print.js";
import { type ReadPdf, readPdf } from "../support/read-pdf.js";

const template = "<p>{{ lines[0].amount }} of {{ totals.total }}";
const xmlIn = (pdf: ReadPdf) => {
  const path = join(scratchFolder(), "invoice.xml");
  pdf.run("pdfdetach", "-save", "1", "-o", path, "FILE");
  return readFileSync(path);
};
const xmlOf = async (data: object, options: Options = {}) =>
  (await renderInvoiceXml({ template: "", data }, { eInvoice: true, ...options })).xml;

test.each([
  ["en16931", "EN 16931"],
  ["Basic", "BASIC"],
  ["XRechnung", "XRECHNUNG"],
] as const)("the profile %s labels the PDF %s", async (name, profile) => {
  const data = profile === "XRECHNUNG" ? ROUTED : PLAIN;
  const pdf = await print(
    { template, data },
    { eInvoice: { profile: name }, footer: { left: "Due {{ totals.due }}" } },
  );
  pdf.check();
  expect(pdf.lines).toEqual(["768 of 2144.96", "Due 2144.96"]);
  expect(new PdfObjects(pdf).xmp).toContain(`ConformanceLevel>${profile}<`);
  expect(validate(xmlIn(pdf), profile)).toContain("DuePayableAmount>2144.96<");
});

test("an .xml path gets the XML that the PDF holds", async () => {
  const path = join(scratchFolder(), "a.XML");
  const engine = Engine.builder().eInvoice({ profile: "BASIC" }).globals({ seller: PLAIN.seller }).build();
  const source = { template, data: { ...PLAIN, seller: undefined } };
  expect(await engine.renderToFile(source, path, { eInvoice: true })).toMatchObject({ pageCount: 0, warnings: [] });
  expect(readFileSync(path)).toEqual(xmlIn(readPdf((await engine.render(source)).pdf)));
});

test("a line that is an instance keeps its getters and methods beside its amount", async () => {
  class Line {
    readonly #hours = 3;
    readonly item = "Work";
    readonly price = 50;
    readonly vatPercent = 20;

    get quantity() {
      return this.#hours;
    }

    label() {
      return `${this.#hours} h`;
    }
  }
  const source = {
    template: "{{ lines[0].label() }} {{ lines[0].quantity }} {{ lines[0].amount }}",
    data: changed({ lines: [new Line()] }),
  };
  expect((await print(source, { eInvoice: true })).text).toBe("3 h 3 150");
});

test("a spreadsheet's cell is its meaning as a number, and its text as text", async () => {
  const xml = await xmlOf(withLine({ price: new Cell("1.234,50 €", 1234.5), item: new Cell("1,0", 1) }, { order: 0 }));
  expect(xpath(xml, "concat(//ChargeAmount, ' ', //SpecifiedTradeProduct/Name, ' ', //IssuerAssignedID)")).toBe(
    "1234.50 1,0 0",
  );
});

test.each([new Date("2026-03-31T23:30Z"), "2026-03-31T23:30Z", "2026-03-31T23:30", "01.02.2026"])(
  "%s is the same day on the page and in the XML",
  async (issued) => {
    const pdf = await print(
      { template: '{{ issued | date("iso") }}', data: changed({ issued }) },
      { eInvoice: true, timeZone: "Europe/Paris" },
    );
    expect(xpath(xmlIn(pdf), "//IssueDateTime/DateTimeString")).toBe(pdf.text.replaceAll("-", ""));
  },
);

test.each<[RegExp, Options]>([
  [/eInvoice\.profile must be "EN 16931", "BASIC" or "XRECHNUNG"/, { eInvoice: { profile: "EXTENDED" } }],
  [/Write to an \.xml file/, { eInvoice: { syntax: "ubl" } }],
  [/BASIC in UBL/, { eInvoice: { syntax: "ubl", profile: "basic" } }],
  [/cannot go with facturX/, { facturX: "<a/>" }],
  [/eInvoice needs PDF\/A-3/, { pdfA: "2b" }],
  [/forbids encryption/, { encryption: { userPassword: "a" } }],
  [/eInvoice needs the native backend/, { backend: "chromium" }],
])("refuses with %s", async (message, options) => {
  await expect(render({ template, data: PLAIN }, { eInvoice: true, ...options })).rejects.toThrow(message);
});

test("refuses a source without data, a merged file, and a password for the XML alone", async () => {
  await expect(render({ html: "a" }, { eInvoice: true })).rejects.toThrow("needs a template with data");
  await expect((await openJoinedPdf({ eInvoice: true })).add({ template, data: PLAIN })).rejects.toThrow(
    "cannot be merged",
  );
  await expect(xmlOf(PLAIN, { encryption: { userPassword: "a" } })).rejects.toThrow("cannot have a password");
});

test("strict fails the XML alone on a warning, and writes nothing", async () => {
  const path = join(scratchFolder(), "a.xml");
  await expect(
    renderToFile({ template, data: withLine({ discount: 5 }) }, path, { eInvoice: true, strict: true }),
  ).rejects.toMatchObject({ code: "strict" });
  expect(existsSync(path)).toBe(false);
});

test("a fault in the user's own XML is a warning that fails strict", async () => {
  const sound = new TextDecoder().decode(await xmlOf(PLAIN));
  const facturX = sound.replace(/<rsm:ExchangedDocument>.*Transaction>/s, "");
  expect((await render({ html: "a" }, { facturX: sound })).warnings).toEqual([]);
  expect((await render({ html: "a" }, { facturX })).warnings).toContainEqual({
    code: "invalid-invoice",
    message: expect.stringMatching(/not valid EN 16931\. BR-16/),
  });
  await expect(render({ html: "a" }, { facturX, strict: true })).rejects.toMatchObject({ code: "strict" });
});

describe("the command", () => {
  const EXAMPLE = join(PROJECT_ROOT, "examples/e-invoices");
  const records = readFileSync(join(EXAMPLE, "invoices.jsonl"), "utf8").trim().split("\n");
  const run = (output: string, input: string, ...flags: string[]) =>
    fulgur(["render", "--strict", "-o", output, "-d", "-", "--globals", "seller.json", ...flags], {
      cwd: EXAMPLE,
      input,
    });

  test.each([
    [0, "Zahlbetrag 2.731,29 €", "2731.29"],
    [1, "Gutgeschriebener Betrag 417,15 €", "417.15"],
    [2, "Amount due €3,608.40", "3608.40"],
    [3, "Amount due €6,950.00", "6950.00"],
  ])("prints record %i of the example with %s, as Factur-X, XRechnung and Peppol", (index, line, due) => {
    const record = records[index];
    const printed = run(
      "-",
      record,
      "--e-invoice",
      "--locale",
      JSON.parse(record).language,
      "--translations",
      "de.json",
      "invoice.html",
    );
    expect(printed).toMatchObject({ status: 0, stderr: "" });
    const pdf = readPdf(printed.stdout);
    expect(pdf.text.replace(/\s/g, " ")).toContain(line);
    expect(validate(xmlIn(pdf), "EN 16931")).toContain(`DuePayableAmount>${due}<`);

    const path = join(scratchFolder(), "a.xml");
    expect(run(path, record, "--e-invoice-syntax", "UBL")).toMatchObject({ status: 0, stderr: "" });
    expect(xpath(readFileSync(path), "//PayableAmount")).toBe(due);
    const routed = JSON.stringify({ buyerReference: "1", ...JSON.parse(record) });
    expect(run(path, routed, "--e-invoice-profile", "xrechnung")).toMatchObject({ status: 0, stderr: "" });
    expect(validate(readFileSync(path), "XRECHNUNG")).toContain("xrechnung_3.0");
  });

  test("names the rule and the field, and leaves the old file", () => {
    const path = join(scratchFolder({ "a.xml": "old" }), "a.xml");
    const { status, stderr } = run(path, JSON.stringify(changed({ seller: { vatId: null } })), "--e-invoice");
    expect([status, stderr]).toEqual([1, "error: BR-S-02: seller.vatId is needed for lines at the standard rate.\n"]);
    expect(readFileSync(path, "utf8")).toBe("old");
  });
});
