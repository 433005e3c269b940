// Each reader of ours gets text that is made of its own syntax, in any order, and files with any bytes changed.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import type { Options } from "@fulgur/engine";
import fc from "fast-check";
import { expect, test } from "vitest";
import { parseJson } from "../../packages/engine/src/input/json.js";
import { TextReader } from "../../packages/engine/src/input/text-reader.js";
import { trueType, woff } from "../../packages/text/test/font-files.js";
import { seeded } from "../support/property.js";
import { printOrRefuse } from "./support.js";

const soupOf = (pieces: string, maxLength: number) =>
  fc.array(fc.constantFrom(...pieces.split("¦")), { maxLength, size: "max" }).map((list) => list.join(""));

test("any bytes are decoded or refused, and replacement characters never appear without a warning", () => {
  const start = fc.constantFrom("", "\xef\xbb\xbf", "\xff\xfe", "<meta charset=shift_jis>", "<?xml encoding='big5'?>");
  const property = fc.property(start, fc.uint8Array({ maxLength: 40 }), (mark, rest) => {
    const bytes = Buffer.concat([Buffer.from(`${mark}a `, "latin1"), rest]);
    fc.pre(!bytes.includes(0xfd) && !bytes.includes("\ufffd"));
    let hasWarned = false;
    const text = new TextReader(undefined, () => (hasWarned = true)).read(bytes, "a", "html");
    expect(hasWarned || !text.includes("\ufffd")).toBe(true);
  });
  fc.assert(property, seeded(300));
});

test("JSON reads as JSON.parse reads it, but for long numbers, and a fault has its place", () => {
  const isLong = (text: string) => /\d{16}/.test(text);
  const sound = fc.property(
    fc.json().filter((text) => !isLong(text)),
    (text) => {
      expect(parseJson(text, "a")).toEqual(JSON.parse(text));
    },
  );
  const any = fc.property(soupOf('{¦}¦[¦]¦"¦"a"¦:¦,¦\\¦007¦-¦1.¦e¦null¦\n¦//¦\t', 8), (soup) => {
    let outcome = "parsed";
    try {
      parseJson(soup, "a");
    } catch (error) {
      outcome = String(error);
    }
    expect(outcome).toMatch(/^parsed|^FulgurError: a is (empty|not valid JSON: line \d+, column \d+)/);
  });
  fc.assert(sound, seeded(300));
  fc.assert(any, seeded(300));
});

test("any Markdown is printed, unless its front matter is wrong", async () => {
  const front = soupOf("title: ¦author:¦date: ¦lang: ¦\n¦\n  - ¦&a ¦*a¦[¦]¦{¦name: ¦2026-13-45¦!!int ¦? ¦a", 8);
  const body = soupOf(
    "\n¦\n\n¦# ¦> ¦- ¦- [x] ¦1. ¦    ¦```js\n¦`¦*¦_¦~~¦^¦|¦|-|\n¦[¦]¦(#a)¦![a](dot.png)¦[^1]¦[^1]: ¦^[¦: ¦<b>¦</div>¦<!--¦&#0;¦\\¦www.a.com¦word ",
    60,
  );
  const property = fc.asyncProperty(front, body, fc.boolean(), async (yaml, markdown, toc) => {
    const refusal = await printOrRefuse({ markdown: `---\ntitle: ${yaml}\n---\n` });
    if (refusal) expect(refusal.message).toContain("front matter");
    expect(await printOrRefuse({ markdown }, { toc, tagged: toc })).toBeUndefined();
  });
  await fc.assert(property, seeded(20));
});

test("any filter takes any data, or fails as a template error with its line", async () => {
  const filter = fc.constantFrom(
    ..."numformat currency number date qrcode barcode markdown format map min max unique items tojson round sum".split(
      " ",
    ),
  );
  const spec = soupOf("%¦,¦.¦0¦2¦999¦d¦f¦e¦s¦{¦}¦:¦+¦>¦_", 5);
  const word = fc.constantFrom("EUR", "de", "long", "UTC", "ean13", "code39", "2026-02-30", "1e400", "007");
  const values = fc.array(fc.oneof(fc.jsonValue({ maxDepth: 1 }), fc.double(), spec, word), {
    minLength: 1,
    maxLength: 3,
  });
  const property = fc.asyncProperty(filter, values, async (name, list) => {
    const others = list.slice(1).map((_, index) => `list[${index + 1}]`);
    const refusal = await printOrRefuse({ template: `{{ list[0] | ${name}(${others}) }}`, data: { list } });
    if (refusal) expect(refusal).toMatchObject({ code: "template", message: expect.stringContaining("line 1") });
  });
  await fc.assert(property, seeded(40));
});

test("any text for an option is honoured, or refused as an option", async () => {
  const text = soupOf("0¦1¦80¦99999¦.¦-¦,¦ ¦ ¦mm¦in¦px¦%¦e9¦auto¦A4¦2026-01-31¦T¦:¦{page}¦;¦}¦<", 5);
  const options = fc.constantFrom<(value: string) => Options>(
    (pageSize) => ({ pageSize }),
    (margin) => ({ margin }),
    (pageRanges) => ({ pageRanges }),
    (allowHosts) => ({ allowHosts }),
    (value) => ({ footer: { center: value, fontSize: value } }),
    (color) => ({ header: { center: "a", color } }),
    (creationDate) => ({ metadata: { creationDate } }),
    (language) => ({ metadata: { language } }),
  );
  const property = fc.asyncProperty(options, text, async (optionsWith, value) => {
    const refusal = await printOrRefuse({ html: "a" }, optionsWith(value));
    if (refusal) expect(refusal.code).toMatch(/^(invalid-option|limit)$/);
  });
  await fc.assert(property, seeded(60));
});

const packaged = (path: string) => readFileSync(createRequire(import.meta.url).resolve(path));
const DESIGN = { family: "Sample", characters: "abc " };

test.each([
  ["TrueType", () => trueType(DESIGN)],
  ["WOFF", () => woff(DESIGN)],
  ["variable WOFF2", () => packaged("@fontsource-variable/inter/files/inter-latin-wght-normal.woff2")],
  ["hinted TrueType", () => packaged("dejavu-fonts-ttf/ttf/DejaVuSansMono-Oblique.ttf")],
])("a %s font that is cut short or damaged never stops the document", async (_name, load) => {
  const whole = load();
  // Most of what can be wrong is in the directory and the small tables, which lie at the start.
  const place = fc.oneof(fc.nat(Math.min(400, whole.length - 1)), fc.nat(whole.length - 1));
  const changes = fc.array(fc.tuple(place, fc.nat(255)), { maxLength: 6 });
  const property = fc.asyncProperty(changes, fc.option(place, { freq: 2 }), async (bytes, end) => {
    const font = Buffer.from(whole.subarray(0, end ?? undefined));
    for (const [at, byte] of bytes) font[at] = byte;
    const face = `@font-face { font-family: F; src: url(data:;base64,${font.toString("base64")}) }`;
    const refusal = await printOrRefuse({
      html: `<style>${face}</style><p style="font: 20px F">abc <b><u>cab</u></b>`,
    });
    if (refusal) expect(refusal.message).toContain("maxFontBytes");
  });
  await fc.assert(property, seeded(8));
});
