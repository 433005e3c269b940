import { join } from "node:path";
import { Engine } from "@fulgur/engine";
import { expect, test } from "vitest";
import { trueType } from "../packages/text/test/font-files.js";
import { fulgur } from "./support/command.js";
import { scratchFolder } from "./support/files.js";
import { png } from "./support/images/png.js";
import { readPdf } from "./support/read-pdf.js";

const TEXTS = {
  "page.html": `<!doctype html>\n<meta charset="utf-8"><link rel="stylesheet" href="look.css">
<pre>Größe\n{{ name }} {{ account }}</pre>{% include "part.html" %}<img src="logo.png"><img src="sign.svg">`,
  "part.html": "<p>Café\n<i>a</i>",
  "look.css": '@font-face { font-family: F; src: url(body.ttf) }\ni { font: 9px F }\np::before { content: "Maß " }',
  "sign.svg": '\n<svg xmlns="http://www.w3.org/2000/svg" width="90" height="30">\n<text y="20">Grüße</text></svg>',
  "data.json": '{\n"name": "Jürgen", "account": 00712345678901234567890\n}',
  "notes.md": "---\ntitle: Grüße\n---\n# Größe\n\n```\neins\nzwei\n```\n",
  "blocks.json": '[\n{ "type": "paragraph", "text": "Größe" }\n]',
};
const BINARIES = {
  "logo.png": png({ width: 2, height: 2, colorType: 0, depth: 8, pixel: () => [0] }),
  "body.ttf": trueType({ family: "Body", characters: "a " }),
};

interface Form {
  readonly encode?: (text: string) => string | Uint8Array;
  /** Of the file on disk. References inside files change with it only if `isReferredTo` says so. */
  readonly rename?: (name: string) => string;
  readonly isReferredTo?: boolean;
}

/** The PDFs of a template, a Markdown file and blocks, all saved in one form. */
function printAll({ encode = (text) => text, rename = (name) => name, isReferredTo }: Form): Buffer[] {
  const referring = (text: string) =>
    isReferredTo ? text.replace(/\b(look\.css|logo\.png|sign\.svg|body\.ttf)/g, rename) : text;
  const texts = Object.entries(TEXTS).map(([name, text]) => [name, encode(referring(text))] as const);
  const files = [...texts, ...Object.entries(BINARIES)].map(([name, content]) => [
    `Büro 100%/${rename(name)}`,
    content,
  ]);
  const cwd = scratchFolder(Object.fromEntries(files));
  const path = (name: string) => join("Büro 100%", rename(name));
  return [[path("page.html"), "-d", path("data.json")], [path("notes.md")], [path("blocks.json")]].map(
    (args) => fulgur(["render", "-o", "-", ...args], { cwd }).stdout,
  );
}

let clean: Buffer[] | undefined;

test.each<[string, Form]>([
  ["with a byte-order mark and CRLF", { encode: (text) => `\ufeff${text.replaceAll("\n", "\r\n")}` }],
  ["in UTF-16", { encode: (text) => Buffer.from(`\ufeff${text}`, "utf16le") }],
  ["in Windows-1252, undeclared", { encode: (text) => Buffer.from(text, "latin1") }],
  ["under upper-case names", { rename: (name) => name.toUpperCase() }],
  [
    "with images and fonts under wrong extensions",
    { rename: (name) => name.replace(/\.(png|svg|ttf)$/, ".jpg"), isReferredTo: true },
  ],
])("files that are saved %s give the same PDFs as clean ones", (_name, form) => {
  clean ??= printAll({});
  expect(clean.map((pdf) => readPdf(pdf).text)).toEqual([
    "Größe Jürgen 00712345678901234567890 Maß Café a Grüße",
    "Größe eins zwei",
    "Größe",
  ]);
  expect(printAll(form)).toEqual(clean);
});

test("XHTML and upper-case HTML give the same PDF as plain HTML", async () => {
  const folder = scratchFolder({
    "a.html": "<!doctype html><title></title><b></b><p class=a>x &lt; y&nbsp;é<br>z",
    "b.HTM": "<!DOCTYPE HTML><TITLE></TITLE><B></B><P CLASS=a>x &LT; y&nbsp;é<BR>z",
    "c.xhtml": `<?xml version="1.0"?><html xmlns="http://www.w3.org/1999/xhtml"><head><title/></head>
      <body><b/><p class="a"><![CDATA[x < y]]>&nbsp;é<br/>z</p></body></html>`,
  });
  const engine = new Engine();
  const [plain, ...others] = await Promise.all(
    ["a.html", "b.HTM", "c.xhtml"].map((name) => engine.render({ file: join(folder, name) })),
  );
  expect(others).toEqual([plain, plain]);
});

test("a style sheet follows its document's character set or the option, whatever was rendered before", async () => {
  const link = '<link rel="stylesheet" href="a.css"><p>';
  const sheet = Buffer.from('p::before { content: "\xe8" }', "latin1");
  const root = scratchFolder({ "a.css": sheet, "a.html": `<meta charset="windows-1250">${link}` });
  const engine = new Engine({ root, strict: true });
  expect(readPdf((await engine.render({ file: join(root, "a.html") })).pdf).text).toBe("č");
  expect(readPdf((await engine.render({ html: link }, { encoding: "windows-1251" })).pdf).text).toBe("и");
});
