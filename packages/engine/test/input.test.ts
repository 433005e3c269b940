import { join } from "node:path";
import { decodeAs, type Warning } from "@fulgur/api";
import { describe, expect, test } from "vitest";
import { scratchFolder } from "../../../test/support/files.js";
import { parseJson } from "../src/input/json.js";
import { type TextKind, TextReader } from "../src/input/text-reader.js";
import { prepare } from "./prepare.js";

/** Encodes by inverting the platform's decoder over all one-byte and two-byte codes. */
function encode(text: string, encoding: string): Uint8Array {
  const codes = new Map<string, number[]>();
  const isDoubleByte = !encoding.startsWith("windows-");
  for (let lead = 0xfe; isDoubleByte && lead >= 0x81; lead--) {
    for (let trail = 0x40; trail <= 0xfe; trail++)
      codes.set(decodeAs(Uint8Array.of(lead, trail), encoding), [lead, trail]);
  }
  for (let byte = 0; byte <= 0xff; byte++) codes.set(decodeAs(Uint8Array.of(byte), encoding), [byte]);
  return Uint8Array.from([...text].flatMap((character) => codes.get(character) ?? expect.unreachable(character)));
}

function read(bytes: Uint8Array, kind: TextKind = "plain", encoding?: string) {
  const warnings: Warning[] = [];
  return { text: new TextReader(encoding, (warning) => warnings.push(warning)).read(bytes, "a.txt", kind), warnings };
}

describe("decoding", () => {
  const text = "# Größe “12 €”\nsecond line\n";

  test.each([
    ["UTF-8 with a mark and CRLF", Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`)],
    ["UTF-16LE", Buffer.from(`\ufeff${text}`, "utf16le")],
    ["UTF-16BE", Buffer.from(`\ufeff${text}`, "utf16le").swap16()],
    ["UTF-16LE without a mark", Buffer.from(text, "utf16le")],
    ["CR line ends", Buffer.from(text.replaceAll("\n", "\r"))],
  ])("%s reads as plain UTF-8 does", (_form, bytes) => {
    expect(read(bytes)).toEqual({ text, warnings: [] });
  });

  test.each([
    ["windows-1252", text],
    ["windows-1252", '{ "name": "Müller", "city": "Besançon", "note": "ação – 5 m³" }'],
    ["windows-1250", "Zażółć gęślą jaźń. Faktura została wystawiona, dziękujemy za współpracę i płatność."],
    ["windows-1251", "Счёт на оплату товаров и услуг, предоставленных в этом месяце"],
    ["windows-1251", '{ "name": "Иван Петров" }'],
    ["shift_jis", '{ "title": "請求書", "name": "山田 太郎" }'],
    ["shift_jis", "<p>ご利用ありがとうございます。テスト</p>"],
    ["euc-kr", "이번 달 청구서를 보내 드립니다. 감사합니다"],
    ["gb18030", "这是我们本月的发票，请在三十天内付款。谢谢你的合作"],
    ["gb18030", '{ "name": "张伟", "city": "北京" }'],
    ["euc-kr", '{ "name": "김민수" }'],
    ["big5", "<td>陳大文</td><td>台北市</td>"],
    ["euc-jp", "山田さん"],
    ["windows-1250", "Jiří Dvořák, Plzeň"],
    ["windows-1252", "L’été à l’hôtel: « déjà vu », año, città"],
    ["windows-1253", "Γιώργος Παπαδόπουλος"],
    ["windows-874", "บริษัท สยามพาณิชย์ จำกัด"],
    ["windows-1254", "Ayşe Yılmaz"],
  ])("undeclared %s is detected, with a warning: %s", (encoding, sample) => {
    expect(read(encode(sample, encoding))).toMatchObject({
      text: sample,
      warnings: [{ message: expect.stringContaining(encoding) }],
    });
  });

  test("the encoding option settles doubt, and leaves UTF-8 alone", () => {
    expect(read(encode("č", "windows-1250"), "plain", "windows-1250")).toEqual({ text: "č", warnings: [] });
    expect(read(Buffer.from("č"), "plain", "windows-1250").text).toBe("č");
    expect(() => read(Buffer.from(""), "plain", "ansi")).toThrow('unknown name "ansi"');
  });

  test("Korean from Windows has the syllables that EUC-KR lacks", () => {
    const bytes = Buffer.from("8141208c63b9e6b0a2c7cfc652", "hex");
    expect(read(bytes, "plain", "CP949")).toEqual({ text: "갂 똠방각하힣", warnings: [] });
  });

  test("a declaration is believed, unless it claims UTF-8 for what is not", () => {
    const [html, css, stale] = [
      '<META CHARSET="windows-1250">č',
      '@charset "shift_jis"; /* 円 */',
      '<meta charset="utf-8">Müller',
    ];
    expect(read(encode(html, "windows-1250"), "html")).toEqual({ text: html, warnings: [] });
    expect(read(encode(css, "shift_jis"), "css")).toEqual({ text: css, warnings: [] });
    expect(read(encode(stale, "windows-1252"), "html").text).toBe(stale);
  });

  test("a declaration or a mark that the bytes belie is a warning", () => {
    const warningOf = (bytes: Uint8Array) =>
      read(bytes, "html")
        .warnings.map(({ message }) => message)
        .join();
    expect(warningOf(Buffer.from("<meta charset=latin1>Müller"))).toContain("looks like UTF-8");
    expect(warningOf(Buffer.from("<meta charset=shift_jis>M\xfc ", "latin1"))).toContain("not shift_jis");
    expect(warningOf(Buffer.from("\xef\xbb\xbfM\xfcller", "latin1"))).toContain("not utf-8");
    expect(warningOf(Buffer.from("<meta charset=latin1>plain"))).toBe("");
  });

  test("one damaged byte does not spoil the rest of a UTF-8 file", () => {
    expect(read(Buffer.concat([Buffer.from("äöüß"), Uint8Array.of(0xff)])).text).toBe("äöüß\ufffd");
  });

  test("an empty file is a warning", async () => {
    const { monitor } = await prepare({ file: join(scratchFolder({ "a.md": "\ufeff" }), "a.md") });
    expect(monitor.warnings).toMatchObject([{ message: expect.stringContaining("empty") }]);
  });

  test("a binary file is refused by its kind", () => {
    expect(() => read(Buffer.from("%PDF-1.7"))).toThrow("a.txt is a PDF, not text");
    expect(() => read(Buffer.from("From: <Saved by Blink>\r\n"))).toThrow("MHTML");
  });
});

describe("JSON", () => {
  test("identifiers stay as typed, and amounts stay numbers", () => {
    const json =
      '{ "a": 007, "b": 12345678901234567890, "c": 0.5, "d": 19.989999999999998436, "e": "1 007", "f": -1e3 }';
    expect(parseJson(json, "d.json")).toEqual({
      a: "007",
      b: "12345678901234567890",
      c: 0.5,
      d: 19.99,
      e: "1 007",
      f: -1000,
    });
  });

  test("a string may have millions of escapes", () => {
    const text = '\n"007\\'.repeat(3_000_000);
    expect(parseJson(JSON.stringify(text), "d.json") === text).toBe(true);
  });

  test("in a file of blocks every number prints as typed, whatever the extension's case", async () => {
    const folder = scratchFolder({ "A.JSON": '[{ "type": "heading", "paraSequence": 1.10, "text": 12.50 }]' });
    expect((await prepare({ file: join(folder, "A.JSON") })).body).toMatch(/^<h2.*>1\.10<\/span> 12\.50<\/h2>$/);
  });

  test.each([
    ['{\n  "a": 007,\n  "b": 1 "c": 2\n}', "line 3, column 10: expected a comma"],
    ['{\n  "a": [1,]\n}', "line 2, column 11: expected a value"],
    ["{ 'a': 1 }", "line 1, column 3: this is not a JSON value"],
    ['{ "a": 1', "line 1, column 9: expected }"],
    [" ", "d.json is empty"],
  ])("%j is an error with its place", (json, message) => {
    expect(() => parseJson(json, "d.json")).toThrow(message);
  });
});
