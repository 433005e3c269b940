import type { MarkdownOptions, Options } from "@fulgur/api";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { seeded } from "../../../test/support/property.js";
import { DEFAULT_CSS } from "../src/index.js";
import { prepare } from "./prepare.js";

const bodyOf = async (markdown: string, options?: Options) => (await prepare({ markdown }, options)).body;

test.each<[keyof MarkdownOptions, string, string]>([
  ["tables", "a|b\n-|-\n1|2", "<td>2</td>"],
  ["footnotes", "a[^n]\n\n[^n]: a note", '<a href="#fn1" id="fnref1">1</a>'],
  ["strikethrough", "~~a~~", "<s>a</s>"],
  ["taskLists", "- [x] done", '<li class="task"><span class="task-box">☑</span> done'],
  ["autolinks", "see www.example.com", '<a href="http://www.example.com">'],
  ["superscript", "m^2^", "<sup>2</sup>"],
  ["descriptionLists", "term\n: meaning", "<dd>meaning</dd>"],
  ["html", "a <b>b</b>", "<b>b</b>"],
  ["highlight", "```js\nconst a\n```", '<span class="hljs-keyword">const</span>'],
  ["highlight", "```dockerfile\nFROM node\n```", '<span class="hljs-keyword">FROM</span>'],
])("the extension %s is on until it is switched off", async (extension, markdown, html) => {
  expect(await bodyOf(markdown)).toContain(html);
  expect(await bodyOf(markdown, { markdown: { [extension]: false } })).not.toContain(html);
});

test("a file name is not a link, and code in an unknown language stays text", async () => {
  expect(await bodyOf("README.md\n```nonesuch\n<a>\n```")).toBe(
    '<p>README.md</p>\n<pre><code class="language-nonesuch">&lt;a&gt;\n</code></pre>',
  );
});

test("headings get GitHub's anchors, also in raw HTML", async () => {
  const body = await bodyOf(
    '# Q&A: `render()`\n## Größe\n## Größe\n<h2 align="center">Raw</h2>\n<h2 id="own">Own</h2>',
  );
  expect([...body.matchAll(/ id="(.*?)"/g)].map(([, id]) => id)).toEqual([
    "qa-render",
    "größe",
    "größe-1",
    "raw",
    "own",
  ]);
});

test("nothing that Markdown would drop goes in silence", async () => {
  const { body, monitor } = await prepare({
    markdown: "a|b\n-|-\n1|2|third\n`x\\|y`|2|\n\n[^unused]: an uncited note",
  });
  expect(body).toContain("an uncited note");
  expect(monitor.warnings).toMatchObject([{ code: "content-overflow", message: expect.stringContaining('"third"') }]);
});

test.each([
  ["- a|b\n  -|-\n  1|2|third", '"third"'],
  ["> |a|\n> |-|\n> |1|x| |y|", '"x | y"'],
  [`${"> ".repeat(101)}a`, "100 levels"],
])("%j warns of what it loses", async (markdown, loss) => {
  expect((await prepare({ markdown })).monitor.warnings).toMatchObject([{ message: expect.stringContaining(loss) }]);
});

test.each([
  ["defined twice", "a[^n]\n\n[^n]: one\n\n[^n]: two", ["two", "one"]],
  ["inside an inline one", "a^[one ^[two]]", ["one 2", "two"]],
  ["cited by an inline one", "a^[one[^n]]\n\n[^n]: two", ["one2", "two"]],
  ["defined inside another", "a[^m]\n\n[^m]: one\n\n    [^n]: two\n\n    three", ["one three", "two"]],
])("a footnote that is %s is kept", async (_form, markdown, texts) => {
  const notes = (await bodyOf(markdown)).match(/<li.*?<\/li>/gs) ?? [];
  expect(notes.map((note) => note.replace(/<.*?>/g, "").replace(/\s+/g, " ").trim())).toEqual(texts);
});

test("every word of any tables and footnotes is printed, or named in a warning", async () => {
  const syntax = "\n¦\n\n¦> ¦- ¦    ¦|¦\\|¦\n-|-\n¦[^1] ¦[^2] ¦\n[^1]: a ¦\n[^2]: a ¦ ^[¦] ".split("¦");
  const pieces = fc.array(fc.option(fc.constantFrom(...syntax), { freq: 3 }), { maxLength: 25, size: "max" });
  const property = fc.asyncProperty(pieces, async (list) => {
    const markdown = list.map((piece, index) => piece ?? `w${index}w`).join("");
    const { body, monitor } = await prepare({ markdown });
    const told = body + JSON.stringify(monitor.warnings);
    expect(markdown.match(/w\d+w/g)?.filter((word) => !told.includes(word)) ?? []).toEqual([]);
  });
  await fc.assert(property, seeded(200));
});

describe("a small source does not become a huge document", () => {
  const cellsIn = (html: string) => html.split("<td").length - 1;

  test("by short rows, which are filled up only while they are few", async () => {
    const table = `${"a|".repeat(201)}\n${"-|".repeat(201)}\n${"b\n".repeat(300)}\n`;
    const body = await bodyOf(table.repeat(2));
    expect(body.split("</table>").map(cellsIn)).toEqual([201 * 300, 0, 0]);
    expect(body.match(/\bb\b/g)).toHaveLength(600);
    const blocks = [{ type: "table" as const, headers: Array(5000).fill("a"), rows: Array(5000).fill(["b"]) }];
    expect(cellsIn((await prepare({ blocks })).body)).toBe(5000);
  });

  test("by repeating a long address", async () => {
    const markdown = `[a]: /${"x".repeat(50_000)}\n\n${"[a] ".repeat(6000)}`;
    await expect(bodyOf(markdown)).rejects.toMatchObject({
      code: "limit",
      message: expect.stringContaining("maxInputBytes"),
    });
  });
});

test("long code is highlighted whole, but for a part that has an endless word", async () => {
  const code = "/* a\nb */\nconst a = '😀';\n\n".repeat(1500);
  const body = await bodyOf(`~~~js\n${code}${"x".repeat(200_000)} < 1\n~~~`);
  expect(body.split('"hljs-comment">/* a\nb */<')).toHaveLength(1501);
  expect(body.replace(/<.*?>/g, "")).toBe(`${code.replaceAll("'", "&#x27;")}${"x".repeat(200_000)} &lt; 1\n`);
});

describe("front matter", () => {
  test("that is never closed is text", async () => {
    expect(await bodyOf("---\ntitle: a\n\nb")).toBe("<hr>\n<p>title: a</p>\n<p>b</p>");
  });

  test("gives metadata, under the caller's", async () => {
    const markdown = "---\ntitle: 007\nauthor: [Ada, {name: Bo}]\ntags: a, b\nlang: de\ndate: 2025-03-31\n---\ntext";
    const { options, body, html } = await prepare({ markdown }, { metadata: { keywords: "mine" } });
    expect(options.metadata).toEqual({
      title: "007",
      authors: ["Ada", "Bo"],
      keywords: ["mine"],
      language: "de",
      creationDate: new Date("2025-03-31"),
    });
    expect(body).toBe("<p>text</p>");
    expect(html).toContain('<html lang="de">');
  });

  test("text between two rules is not front matter", async () => {
    expect(await bodyOf("---\n\nSome text\n\n---\n")).toBe("<hr>\n<p>Some text</p>\n<hr>");
  });

  test("broken YAML is an error with its line", async () => {
    await expect(bodyOf("---\nlang: de\ntitle: a: b\n---\n")).rejects.toThrow(
      /line 3: the front matter is not valid YAML/,
    );
  });
});

test("a theme replaces the default one, and HTML gets none", async () => {
  expect((await prepare({ markdown: "a" })).html).toContain(DEFAULT_CSS);
  const { html } = await prepare({ markdown: "a" }, { theme: 'p::after { content: "</style>" }' });
  expect(html).toContain('<style>p::after { content: "<\\/style>" }</style>');
  expect(html).not.toContain(DEFAULT_CSS);
  expect((await prepare({ html: "<p>a" }, { theme: "p { color: red }" })).html).toBe("<p>a");
});

describe("a Markdown template's data stays text", () => {
  const value = "*a* <b> | `c` [d](e) &amp; www.f.com\n# g";
  const escaped = "*a* &lt;b&gt; | `c` [d](e) &amp;amp; www.f.com\n# g";

  test.each([
    ["{{ value }}", `<p>${escaped}</p>`],
    ["**{{ value }}**", `<strong>${escaped}</strong>`],
    ["a|b\n-|-\n{{ value }}|2", `<td>${escaped}</td>\n<td>2</td>`],
    ["`{{ value }}`", `<code>${escaped}</code>`],
    ["```\n{{ value }}\n```", `<code>${escaped}\n</code>`],
    ["<div>{{ value }}</div>", `<div>${escaped}</div>`],
    ["[a]({{ url }})", '<a href="https://example.com/a%20b?c=(d)&amp;e">a</a>'],
    ["{{ '*a*' | safe }}", "<em>a</em>"],
  ])("%j", async (markdown, html) => {
    expect((await prepare({ markdown, data: { value, url: "https://example.com/a b?c=(d)&e" } })).body).toContain(html);
  });

  test("in front matter too", async () => {
    const { options } = await prepare({ markdown: "---\n\ntitle: {{ value }}\n---\n", data: { value } });
    expect(options.metadata.title).toBe(value);
  });
});

describe("blocks", () => {
  const textsOf = (html: string, tag: string) =>
    [...html.matchAll(new RegExp(`<(${tag})\\b[^>]*>(.*?)</\\1>`, "gs"))].map(
      ([, name, text]) => `${name} ${text.replace(/<\/?span.*?>/g, "")}`,
    );

  test("auto_number follows the levels, and a given number beats it", async () => {
    const content = [1, 2, 2, 3, 1].map((level) => ({ type: "heading" as const, level, text: "T" }));
    const { body } = await prepare({
      blocks: { auto_number: true, content: [...content, { type: "heading", text: "*T*", number: "IV" }] },
    });
    expect(textsOf(body, "h\\d")).toEqual([
      "h1 1 T",
      "h2 1.1 T",
      "h2 1.2 T",
      "h3 1.2.1 T",
      "h1 2 T",
      "h1 IV <em>T</em>",
    ]);
  });

  test("paraSequence is printed, and sets a level that is not given", async () => {
    const { body } = await prepare({
      blocks: [
        { type: "heading", text: "a", paraSequence: "A.1" },
        { type: "heading", text: "b", paraSequence: "1.2.3.", level: 1 },
        { type: "heading", text: "c" },
      ],
    });
    expect(textsOf(body, "h\\d")).toEqual(["h2 A.1 a", "h1 1.2.3. b", "h1 c"]);
  });

  test("no cell or code breaks the structure", async () => {
    const { body } = await prepare({
      blocks: [
        {
          type: "table",
          headers: ["a|b"],
          rows: [
            ["x\ny", 0],
            [null, "**z**", false],
          ],
        },
        { type: "code", text: "```\n<b>\n```" },
        { type: "list", ordered: true, items: ["1. not nested", "two\n\n- nested"] },
      ],
    });
    expect(textsOf(body, "t[hd]")).toEqual([
      "th a|b",
      "th ",
      "th ",
      "td x<br>y",
      "td 0",
      "td ",
      "td ",
      "td <strong>z</strong>",
      "td false",
    ]);
    expect(body).toContain("<pre><code>```\n&lt;b&gt;\n```</code></pre>");
    expect(body).toContain("<ol><li>1. not nested</li>\n<li><p>two</p>\n<ul>");
  });

  test.each([
    ['[{ "type": "hr" }, { "type": "table", "headers": "a" }]', 'content[1].headers must be a list, not "a".'],
    [
      '[{ "type": "table", "rows": [[1, {}]] }]',
      "content[0].rows[0][1] must be a string, a number or null, not an object.",
    ],
    ['[{ "type": "paragrah", "text": "" }]', 'Did you mean "paragraph"?'],
    ['[{ "type": "heading", "text": "", "level": 7 }]', "content[0].level must be a whole number from 1 to 6, not 7."],
    ['[{ "type": { "toString": 1 } }]', "content[0].type must be"],
    ['[{ "type": "img" }]', "content[0].src is missing"],
    ['["text"]', "content[0] must be a block"],
    ['{ "blocks": [] }', "content is missing"],
  ])("%s is refused", async (json, message) => {
    await expect(prepare({ blocks: JSON.parse(json) })).rejects.toMatchObject({
      code: "invalid-input",
      message: expect.stringContaining(message),
    });
  });
});

test("toc is refused for HTML", async () => {
  await expect(prepare({ html: "<h1>a</h1>" }, { toc: true })).rejects.toMatchObject({ code: "unsupported-option" });
});
