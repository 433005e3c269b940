import fc from "fast-check";
import { expect, test } from "vitest";
import { seeded } from "../../../test/support/property.js";
import { type LaidOutPages, layOutWithWarnings } from "./support.js";

const KINDS = [
  "",
  "display: flow-root",
  "display: inline",
  "display: inline-block",
  "display: contents",
  "display: list-item",
  "display: flex",
  "display: flex; flex-wrap: wrap",
  "display: flex; flex-direction: column",
  "display: grid; grid-template-columns: 1fr 1fr",
  "display: table",
  "display: table-cell",
  "display: table-caption",
  "columns: 2",
  "columns: 2; column-fill: auto",
  "column-span: all",
  "float: left; width: 40%",
  "float: right; width: 70%",
  "float: footnote",
  "float: top",
  "position: relative",
  "position: absolute; width: 50%",
  "position: absolute; top: 40px",
];

const TRAITS = [
  "padding: 7px; border: 2px solid",
  "margin: 15px 0",
  "padding: 230px 0",
  "margin: 230px 0",
  "height: 35px",
  "min-height: 130px",
  "clear: both",
  "break-inside: avoid",
  "break-before: page",
  "break-before: column",
  "break-before: avoid",
  "break-after: avoid",
  "orphans: 3; widows: 3",
  "box-decoration-break: clone; padding: 4px",
];

/** Stands for a word until the words are numbered. */
const WORD = "@ ";

/** Unbreakable content that is cut at the end of a page shows the same run of glyphs on both sides of the cut. */
function printedWords(pages: LaidOutPages): string[] {
  const shown = pages.all("text").filter(({ page, y }) => y > 0 && y <= pages.pages[page - 1].content.height + 1.5);
  const runs = new Set(shown.map(({ fragment }) => fragment.run));
  return [...runs].flatMap(
    ({ pieces }) =>
      pieces
        .map(({ text }) => text)
        .join("")
        .match(/w\d+_/g) ?? [],
  );
}

const traits = fc.subarray(TRAITS, { maxLength: 2 }).map((list) => list.join("; "));
const joined = (part: fc.Arbitrary<string>, maxLength: number) =>
  fc.array(part, { maxLength }).map((parts) => parts.join(""));

const { node } = fc.letrec<{ node: string }>((tie) => {
  const cell = fc
    .tuple(fc.constantFrom("", "", "rowspan=2", "colspan=2"), traits, tie("node"))
    .map(([span, style, content]) => `<td ${span} style="${style}">${content}`);
  const rows = joined(
    joined(cell, 2).map((cells) => `<tr>${cells}`),
    3,
  );
  const repeated = fc.constantFrom("", "<thead><tr><td>head</thead>", "<tfoot><tr><td>foot</tfoot>");
  const table = fc
    .tuple(traits, repeated, rows)
    .map(([style, group, body]) => `<table style="${style}">${group}${body}</table>`);
  const box = fc
    .tuple(fc.constantFrom(...KINDS), traits, joined(tie("node"), 3))
    .map(([kind, style, content]) => `<div style="${kind}; ${style}">${content}</div>`);
  const text = fc.integer({ min: 1, max: 25 }).map((count) => WORD.repeat(count));
  return {
    node: fc.oneof(
      { maxDepth: 4, depthSize: "xlarge", withCrossShrink: true },
      { weight: 3, arbitrary: text },
      { weight: 6, arbitrary: box },
      { weight: 1, arbitrary: table },
    ),
  };
});

async function expectEveryWordOnce(markup: string, height: number): Promise<void> {
  const words: string[] = [];
  const html = markup.replaceAll(WORD, () => `w${words.push(`w${words.length + 1}_`)}_ `);
  const { pages, warnings } = await layOutWithWarnings(html, { width: 300, height });
  const printed = printedWords(pages).sort();
  // Only a footnote or page float that overflows the page may lose words, and it must say so.
  const isExcused = warnings.some(({ message }) => message.startsWith("A footnote or page float"));
  expect(printed).toEqual(isExcused ? [...new Set(printed)] : words.sort());
}

test.each([
  [
    "an absolute box in a cell that spans rows",
    46,
    `@ <table><td rowspan=2>${WORD.repeat(10)}<div style="position: absolute">@ </div><tr></table>`,
  ],
  [
    "an absolute box in a tall inline block",
    41,
    `<div style="display: inline-block">@ <br>@ <br>@ <br><div style="position: absolute">@ </div>@ <br>@ </div><br>@ `,
  ],
  [
    "a flex item whose margin is taller than the page",
    100,
    `<div style="display: flex">@ <div style="margin-bottom: 300px">@ </div></div>@ `,
  ],
  [
    "a flex item whose padding is taller than the page",
    100,
    `<div style="display: flex">@ <div style="padding: 300px 0">@ </div></div>@ `,
  ],
  ["a footnote in a page float", 200, `<div style="float: top">@ <span style="float: footnote">@ </span></div>@ `],
  ["what overflows a footnote", 100, `<div style="float: footnote; height: 20px">${WORD.repeat(40)}</div>`],
  [
    "a tall page float in an absolute box",
    60,
    `<div style="position: absolute"><div style="float: top">${WORD.repeat(45)}</div></div>`,
  ],
  ["a cell whose padding is taller than the page", 110, `<table><td style="padding: 400px 0">@ </table>@ `],
  [
    "a footnote in a page float that fills the page",
    108,
    `<div style="box-decoration-break: clone; padding: 4px"><div style="min-height: 130px"></div>
    <div style="float: top"><div style="float: footnote">${WORD.repeat(27)}</div></div></div>`,
  ],
  [
    "a broken box that a footnote leaves no room",
    57,
    `<div style="break-after: avoid">
    <div style="display: grid; grid-template-columns: 1fr 1fr"><div style="height: 35px">${WORD.repeat(13)}</div></div>
    <div style="columns: 2"><div style="float: footnote; padding: 230px 0"></div>${WORD.repeat(10)}</div></div>@ `,
  ],
  [
    "a grid item with columns that fill in turn, inside columns,",
    40,
    `<div style="display: flex"><div style="columns: 2">@ <div style="display: grid; grid-template-columns: 1fr 1fr">
    <div style="columns: 2; column-fill: auto; break-before: column">@ </div></div>@ </div></div>`,
  ],
  [
    "a broken float that has to wait for another",
    175,
    `${WORD.repeat(54)}<div style="box-decoration-break: clone; padding: 4px"><div style="width: 70%">
    <div style="padding: 7px; border: 2px solid; height: 35px"><div style="break-after: avoid">${WORD.repeat(29)}</div>${WORD.repeat(21)}
    <div style="float: right; width: 70%; margin: 15px 0"></div></div><div style="float: right">${WORD.repeat(25)}</div></div></div>`,
  ],
  [
    "a grid whose cloned edges are taller than the page",
    77,
    `<div style="box-decoration-break: clone; padding: 230px 0"><div style="display: grid"><p style="margin: 230px 0">@ </div></div>@ `,
  ],
  [
    "a cell whose cloned edges are taller than the page",
    154,
    `<table><td style="box-decoration-break: clone; padding: 230px 0"><div style="min-height: 130px"></div>@ </table>`,
  ],
  [
    "a footnote that leaves room for a table's footer but not for its call",
    219,
    `<table><tfoot><td>foot</tfoot><td rowspan=2 style="box-decoration-break: clone"><div style="min-height: 130px"></div>
    <tr><tr><td>@ <div style="float: footnote"><div style="margin: 230px 0">@ </div></div></table>`,
  ],
  [
    "a broken row beside a spanning cell, with spacing that is taller than the page,",
    44,
    `<table style="border-spacing: 0 70px"><td rowspan=2><tr><td><div style="height: 300px"></div>@ </table>`,
  ],
  [
    "the host of an absolute box, on a page that a footnote fills,",
    75,
    `<div style="float: footnote"><table><td style="padding-top: 230px"></table></div><div style="float: left; width: 40%; padding: 230px 0">
    <div style="position: relative; aspect-ratio: 1">@ <div style="position: absolute; height: 100%"></div></div></div>`,
  ],
  ...["thead", "tfoot"].map((group): [string, number, string] => [
    `a table whose ${group} fills the page with its spacing`,
    81,
    `<table style="border-spacing: 0 70px"><${group}><td>group</${group}><td><div style="height: 300px"></div>@ </table>`,
  ]),
])("%s is printed", (_name, height, markup) => expectEveryWordOnce(markup, height));

test("a footnote that cannot be broken to fit its page is a warning", async () => {
  const { warnings } = await layOutWithWarnings(`<p style="float: footnote"><canvas height=500></canvas>`, {
    height: 100,
  });
  expect(warnings).toMatchObject([{ code: "content-overflow" }]);
});

test("no word is lost or doubled, however formatting contexts are mixed and whatever the page's height", async () => {
  const property = fc.asyncProperty(joined(node, 4), fc.integer({ min: 40, max: 220 }), expectEveryWordOnce);
  await fc.assert(property, seeded(300));
});
