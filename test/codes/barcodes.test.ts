import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { fulgur } from "../support/command.js";
import { scratchFolder } from "../support/files.js";
import { print, printWithWarnings } from "../support/print.js";
import { seeded } from "../support/property.js";
import { readPdf } from "../support/read-pdf.js";
import { scan, scanTexts } from "../support/scan.js";

const SMALL = { pageSize: "A6", landscape: true, margin: 5 } as const;
const printCode = (value: unknown, type: string, rest = "") =>
  print({ template: `{{ value | barcode(type${rest}) }}`, data: { value, type } }, SMALL);

const GS1 = "(01)09501101530003(10)AB-1(17)281231(21)x/7";
const GS1_CODED = "010950110153000310AB-1\x1d1728123121x/7";

/** The type, the value, its caption, what a scanner reads, and the identifier that it gives the symbology. */
const SAMPLES = [
  ["code128", "Inv-2026/^065", "Inv-2026/^065", "Inv-2026/^065", "]C0"],
  ["code39", "ab-12", "AB-12", "AB-12", "]A0"],
  ["ean13", "400638133393", "4006381333931", "4006381333931", "]E0"],
  ["ean8", "0638507", "06385071", "06385071", "]E4"],
  ["upca", "03600029145", "036000291452", "0036000291452", "]E0"],
  ["itf14", "0540014128876", "05400141288766", "05400141288766", "]I1"],
  ["gs1-128", GS1, GS1, GS1_CODED, "]C1"],
  ["datamatrix", "007 ^FNC1", "007 ^FNC1", "007 ^FNC1", "]d1"],
  ["gs1-datamatrix", GS1, "(01)09501101530003 (10)AB-1 (17)281231 (21)x/7", GS1_CODED, "]d2"],
  ["pdf417", "Seat 14C, gate B7", "Seat 14C, gate B7", "Seat 14C, gate B7", "]L2"],
  ["aztec", "Ticket 0042", "Ticket 0042", "Ticket 0042", "]z0"],
];

describe.each(SAMPLES)("%s", (type, value, caption, text, symbologyIdentifier) => {
  test("is read from the page, which has no caption", async () => {
    const pdf = await printCode(value, type);
    expect(await scan(pdf)).toMatchObject([{ text, symbologyIdentifier }]);
    expect(pdf.text).toBe("");
  });

  test("has its caption as text below it", async () => {
    const pdf = await printCode(value, type, ", text=true");
    const codes = await scan(pdf);
    expect(codes).toMatchObject([{ text }]);
    expect(pdf.text).toBe(caption);
    expect(pdf.words[0].y + 2).toBeGreaterThan((codes[0].position.bottomLeft.y * 96) / 300);
  });
});

test("the built command has every type, and loads their library only for a barcode", async () => {
  const cwd = scratchFolder({
    "all.html": `{% for type, value in samples %}<p>{{ value | barcode(type) }}{% endfor %}`,
    "qr.html": "{{ 1 | qrcode }}",
    "data.json": JSON.stringify({ samples: SAMPLES.map((sample) => sample.slice(0, 2)) }),
  });
  const loadsLibrary = (file: string) => {
    const result = fulgur(["render", "-d", "data.json", "-o", `${file}.pdf`, file], {
      cwd,
      env: { NODE_DEBUG: "module" },
    });
    expect(result.status).toBe(0);
    expect(result.stderr).not.toContain("bwip-js");
    return result.stderr.includes("barcodes.cjs");
  };
  expect(["all.html", "qr.html"].map(loadsLibrary)).toEqual([true, false]);
  const texts = await scanTexts(readPdf(readFileSync(join(cwd, "all.html.pdf"))));
  expect(texts.sort()).toEqual(SAMPLES.map((sample) => sample[3]).sort());
});

test.each(["datamatrix", "pdf417", "aztec"])("any text in %s reads back as it was written", async (type) => {
  const piece = fc.oneof(
    fc.string({ unit: "binary", maxLength: 4 }),
    fc.string({ unit: "binary-ascii" }),
    fc.stringMatching(/^(?:\d{1,20}|[A-Z ]{1,12}|[a-z]{1,12})$/),
    fc.constantFrom("^", "^^", "^ECI000003", "^065", "\\", "\r\n", "é", "東京"),
  );
  const text = fc.array(piece, { minLength: 1, maxLength: 6 }).map((pieces) => `${pieces.join("")}.`);
  await fc.assert(
    fc.asyncProperty(text, async (value) => {
      expect(await scanTexts(await printCode(value, type))).toEqual([value]);
    }),
    { ...seeded(8), examples: [["Grüße, 東京 ^ 😀"], ["Ã©"]] },
  );
});

test("a mapping gives GS1 values that hold brackets, and none becomes an identifier", async () => {
  const pdf = await printCode({ 10: "A(21)B", 17: 281231, "01": "09501101530003" }, "gs1-datamatrix");
  expect(await scanTexts(pdf)).toEqual(["01095011015300031728123110A(21)B"]);
});

test.each([
  ["code128", 'class="barcode" role="img" aria-label="AB-12" width="140" height="45" viewBox="0 0 112 36"', "AB-12"],
  ["code39", 'class="barcode" role="img" aria-label="ab-12" width="167.5" height="45" viewBox="0 0 134 36"', "ab-12"],
  ["EAN-13", 'aria-label="400638133393" width="146.25" height="45" viewBox="0 0 117 36"', "400638133393"],
])("%s keeps its class, size and quiet zone", async (type, attributes, value) => {
  const svg = await markupOf(value, type);
  expect(svg).toContain(`${attributes} preserveAspectRatio="none"`);
  expect(svg).toContain('<path d="M11 0h');
});

async function markupOf(value: string, type: string): Promise<string> {
  let markup = "";
  const keep = (svg: unknown) => {
    markup = String(svg);
    return "kept";
  };
  await print({ template: "{{ value | barcode(type) | keep }}", data: { value, type } }, { filters: { keep } });
  return markup;
}

test.each([
  ["code128", "a\tZ7~".repeat(200)],
  ["code39", "AB-12".repeat(101)],
])("%s longer than the library takes is read whole", async (type, value) => {
  const [, width] = /viewBox="0 0 (\d+)/.exec(await markupOf(value, type)) ?? [];
  // Two dots of the scan to a module.
  const size = `width: ${Number(width) * 0.64}px; height: 20px`;
  const css = `@page { size: ${Number(width) * 0.64 + 20}px 60px; margin: 0 } body { margin: 0 } svg { ${size} }`;
  const pdf = await print({ template: "{{ value | barcode(type) }}", data: { value, type } }, { css });
  expect(await scanTexts(pdf)).toEqual([value]);
});

test("a caption keeps its letters' shape when the bars are stretched", async () => {
  const printAt = (width: string) =>
    print({ template: `<style>.barcode { width: ${width} }</style>{{ "AB-12" | barcode(text=true) }}` });
  const [narrow, wide] = [await printAt("40mm"), await printAt("120mm")];
  expect(wide.word("AB-12").width).toBeCloseTo(narrow.word("AB-12").width, 1);
  expect(await scanTexts(wide)).toEqual(["AB-12"]);
});

test("a caption is text in HTML and in Markdown, and a long one is whole", async () => {
  const data = { value: "*a* <b>&amp; _c_ `d` [e](f) --", long: "0123456789".repeat(9) };
  const template = "{{ value | barcode(text=true) }}\n\n{{ long | barcode('datamatrix', text=true) }}";
  for (const source of [{ template }, { markdown: template }]) {
    const pdf = await print({ ...source, data });
    expect(pdf.text.replaceAll(" ", "")).toContain(data.value.replaceAll(" ", ""));
    expect(pdf.text.replace(/\D/g, "")).toBe(data.long);
    expect((await scanTexts(pdf)).sort()).toEqual([data.value, data.long]);
  }
});

test.each([
  ["'1' | barcode('maxicode')", "the type must be one of code128, code39"],
  ["'1' | barcode(text='Hello')", "text must be true or false"],
  ["'A*B' | barcode('code39')", "letters, digits, spaces"],
  ["'96385075' | barcode('ean8')", "7 digits, or 8 with a right check digit"],
  ["'01234565' | barcode('upca')", "11 digits, or 12"],
  ["'0360002914520' | barcode('upca')", "11 digits, or 12"],
  ["'15400141288764' | barcode('itf14')", "13 digits, or 14"],
  ["'0109501101530003' | barcode('gs1-128')", "application identifiers in brackets"],
  ["'(10)AB(2l)7' | barcode('gs1-128')", "application identifiers in brackets"],
  ["'(01)09501101530004' | barcode('gs1-128')", "AI 01: Bad checksum"],
  ["'(01)9501101530003' | barcode('gs1-128')", "AI 01: Too short"],
  ["'(17)281331' | barcode('gs1-128')", "AI 17: Invalid month"],
  ["'(23)1' | barcode('gs1-128')", "AI 23: Unrecognised"],
  ["'(10)é' | barcode('gs1-128')", "AI 10: Invalid"],
  ["'(10)^065' | barcode('gs1-128')", "AI 10: Invalid"],
  ["('(10)' ~ 'A' * 20 ~ '(21)' ~ 'B' * 20 ~ '(22)C') | barcode('gs1-128')", "48 characters, not 49"],
  ["{ '1': '09501101530003' } | barcode('gs1-128')", '"1" is not an application identifier'],
  ["{ '10': none } | barcode('gs1-128')", "the value of (10) must be text"],
  ["'(17)281231' | barcode('gs1-datamatrix')", "AI (17) are missing"],
  ["('aB1 -' * 400) | barcode('pdf417')", "too long"],
  ["('a' * 100000) | barcode('aztec')", "too long"],
  ["[1] | barcode('datamatrix')", "must be text, not a list"],
  ["half | barcode('datamatrix')", "half of a character"],
])("%s is refused", async (expression, message) => {
  await expect(print({ template: `{{ ${expression} }}`, data: { half: "a\ud83d" } })).rejects.toThrow(message);
});

test.each([
  [36000291452, "upca", "may be 036000291452"],
  [2 ** 60, "code128", "too long to have kept all its digits"],
])("the number %d, which may have lost digits, is a warning", async (value, type, message) => {
  const { warnings } = await printWithWarnings({ template: "{{ value | barcode(type) }}", data: { value, type } });
  expect(warnings).toMatchObject([{ code: "suspect-value", message: expect.stringContaining(message) }]);
});

test.each([
  "'a' | barcode('aztec')",
  "'(01)09501101530003' | barcode('gs1-128')",
  "'(01)09501101530003' | barcode('gs1-datamatrix')",
  "'NL91ABNA0417164300' | epcqr(name='A')",
])("an untrusted template pays for %s", async (expression) => {
  const printTimes = (count: number) =>
    print(
      { template: `Text{% for i in range(${count}) %}{% set code = ${expression} %}{% endfor %}` },
      { untrustedTemplate: true, limits: { maxTemplateSteps: 200_000 } },
    );
  await printTimes(1);
  await expect(printTimes(50)).rejects.toThrow("maxTemplateSteps");
});
