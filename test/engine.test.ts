import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Engine, FulgurError, render, renderToFile } from "@fulgur/engine";
import { expect, test } from "vitest";
import { scratchFolder } from "./support/files.js";
import { png } from "./support/images/png.js";
import { print, printWithWarnings } from "./support/print.js";
import { runProgram } from "./support/programs.js";
import { readPdf } from "./support/read-pdf.js";

const MANY_PAGES = '<p style="break-after: page">page</p>'.repeat(5000);

test("the builder sets the options that the constructor does, and a render's lie over them", async () => {
  const source = { html: "<p>text</p>" };
  const built = Engine.builder()
    .pageSize("A5")
    .landscape()
    .title("Built")
    .css(["p::before { content: 'one ' }"])
    .build();
  const constructed = new Engine({
    pageSize: "A5",
    landscape: true,
    metadata: { title: "Built" },
    css: "p::before { content: 'one ' }",
  });
  expect((await built.render(source)).pdf).toEqual((await constructed.render(source)).pdf);

  const result = await built.render(source, {
    pageSize: "10in 5in",
    metadata: { authors: "Ada" },
    css: "p::after { content: ' two' }",
  });
  const pdf = readPdf(result.pdf);
  expect(result).toMatchObject({ pageCount: 1, warnings: [], backend: "native" });
  expect(pdf.pages).toMatchObject([{ width: 960, height: 480, text: "one text two" }]);
  expect(pdf.info).toMatchObject({ Title: "Built", Author: "Ada" });
});

test("concurrent renders share no data or warnings, and a warm engine gives a cold one's bytes", async () => {
  const engine = new Engine();
  const sourceOf = (name: string) => ({ template: '<p>{{ name }}<img src="{{ name }}.png">', data: { name } });
  const names = ["Ada", "Bo", "Cyprien", "Dörte"];
  const results = await Promise.all(names.map((name) => engine.render(sourceOf(name))));
  for (const [index, name] of names.entries()) {
    expect(results[index].warnings).toMatchObject([{ message: expect.stringContaining(`${name}.png`) }]);
    expect(results[index].pdf).toEqual((await new Engine().render(sourceOf(name))).pdf);
  }
  await engine.close();
  expect((await engine.render(sourceOf("Ada"))).pdf).toEqual(results[0].pdf);
});

test("renderToFile writes the PDF, but never over its source", async () => {
  const folder = scratchFolder({ "a.md": "text" });
  const file = join(folder, "a.md");
  const { pdf } = await renderToFile({ file }, join(folder, "a.pdf"));
  expect(Buffer.compare(readFileSync(join(folder, "a.pdf")), pdf)).toBe(0);
  await expect(renderToFile({ file }, file)).rejects.toMatchObject({ code: "io" });
  expect(readFileSync(file, "utf8")).toBe("text");
});

test("a missing image is one warning and a PDF, or with strict an error", async () => {
  const html = '<p>text</p><img src="gone.png"><img src="gone.png">';
  const { pdf, warnings } = await printWithWarnings(html, { root: scratchFolder() });
  expect(pdf.text).toBe("text");
  expect(warnings).toMatchObject([{ code: "missing-resource", message: expect.stringContaining("gone.png") }]);
  await expect(render({ html }, { strict: true })).rejects.toMatchObject({ code: "strict" });
});

test("a signal and the limits stop a render", async () => {
  const controller = new AbortController();
  const aborted = render(
    { html: MANY_PAGES },
    { signal: controller.signal, onProgress: () => controller.abort("enough") },
  );
  await expect(aborted).rejects.toMatchObject({ code: "aborted", cause: "enough" });
  await expect(render({ html: MANY_PAGES }, { limits: { timeoutMs: 1 } })).rejects.toMatchObject({ code: "timeout" });
  await expect(render({ html: MANY_PAGES }, { limits: { maxPages: 3 } })).rejects.toMatchObject({ code: "limit" });
});

test("wrong options fail early, as a FulgurError", () => {
  expect(() => new Engine({ pageSize: "A44" })).toThrow(FulgurError);
});

test("a browser-only option is refused by name on the native backend", async () => {
  const rendering = render({ html: "" }, { backend: "native", chromium: { userAgent: "x" } });
  await expect(rendering).rejects.toMatchObject({
    code: "unsupported-option",
    message: expect.stringContaining("chromium.userAgent"),
  });
});

test("a footer sees the template's data", async () => {
  const pdf = await print(
    { template: "body", data: { number: "<7>" } },
    { footer: { right: "Invoice {{ number }}, page {page}" } },
  );
  expect(pdf.lines).toEqual(["body", "Invoice <7>, page 1"]);
});

test.each([
  ["qrcode", "Grüße, 東京: https://example.com/?a=1&b=2", "qrcode", "Grüße, 東京: https://example.com/?a=1&b=2"],
  ["barcode('code128')", "Inv-2026/0418", "code128", "Inv-2026/0418"],
  ["barcode('ean13')", "400638133393", "ean13", "4006381333931"],
  ["barcode('code39')", "AB-12", "code39", "AB-12"],
])("a scanner reads what %s prints", async (filter, value, symbology, reading) => {
  const pdf = await print({ template: `{{ value | ${filter} }}`, data: { value } }, { pageSize: "A6", margin: 5 });
  const folder = scratchFolder({ "page.png": pdf.run("pdftoppm", "-png", "-r", "300", "FILE") });
  expect(
    String(
      runProgram("zbarimg", [
        "-q",
        "--oneshot",
        "-Sbinary",
        "-Sdisable",
        `-S${symbology}.enable`,
        join(folder, "page.png"),
      ]),
    ).trim(),
  ).toBe(reading);
  expect(String(pdf.run("pdfimages", "-list", "FILE"))).not.toMatch(/\bimage\b/);
});

test("an image's array may be filled again between renders", async () => {
  const grey = (level: number) => png({ width: 1, height: 1, colorType: 0, depth: 8, pixel: () => [level] });
  const bytes = grey(0);
  const renderWith = (engine: Engine) => engine.render({ html: '<img src="a">' }, { images: { a: bytes } });
  const engine = new Engine();
  const before = await renderWith(engine);
  bytes.set(grey(200));
  const after = await renderWith(engine);
  expect(after).not.toEqual(before);
  expect(after).toEqual(await renderWith(new Engine()));
});
