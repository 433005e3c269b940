import type { Options } from "@fulgur/engine";
import { describe, expect, test } from "vitest";
import { expectColors } from "./support/colors.js";
import { print, printWithWarnings } from "./support/print.js";

const OPTIONS: Options = { pageSize: "192px 192px", margin: 0 };
const PAGE = "<!doctype html><style>body { margin: 0 } body > * { display: block }</style><body>";
const FULL = `width="100" height="100"`;
const svg = (content: string) => `<svg xmlns="http://www.w3.org/2000/svg" ${FULL}>${content}</svg>`;
const times = (count: number, make: (at: number) => string) =>
  Array.from({ length: count }, (_, at) => make(at)).join("");
const pattern = (id: string, content: string) =>
  `<pattern id="${id}" ${FULL} patternUnits="userSpaceOnUse">${content}</pattern>`;
const twice = (content: string) => content + content;

/** Each makes the level `id`, which refers twice to the level `next`. */
const DOUBLINGS: [kind: string, level: (id: string, next: string, at: number) => string, start: string][] = [
  ["uses", (id, next) => `<g id="${id}">${twice(`<use href="#${next}"/>`)}</g>`, `<use href="#a0"/>`],
  [
    "patterns",
    (id, next) => pattern(id, twice(`<rect ${FULL} fill="url(#${next})"/>`)),
    `<rect ${FULL} fill="url(#a0)"/>`,
  ],
  [
    "patterns at many scales",
    (id, next, at) =>
      pattern(
        id,
        `<rect ${FULL} fill="url(#${next})"/><rect ${FULL} fill="url(#${next})" transform="scale(${1 + Math.sqrt(at) / 99})"/>`,
      ),
    `<rect ${FULL} fill="url(#a0)"/>`,
  ],
  [
    "patterns in underlined text",
    (id, next) => pattern(id, `<text y="20" text-decoration="underline" fill="url(#${next})">a</text>`),
    `<rect ${FULL} fill="url(#a0)"/>`,
  ],
  [
    "masks",
    (id, next) => `<mask id="${id}">${twice(`<rect ${FULL} mask="url(#${next})"/>`)}</mask>`,
    `<rect ${FULL} mask="url(#a0)"/>`,
  ],
  [
    "clips",
    (id, next) => `<clipPath id="${id}">${twice(`<rect ${FULL} clip-path="url(#${next})"/>`)}</clipPath>`,
    `<rect ${FULL} clip-path="url(#a0)"/>`,
  ],
  [
    "markers",
    (id, next) => `<marker id="${id}"><path d="M0 0L2 2" stroke="red" style="marker: url(#${next})"/></marker>`,
    `<path d="M0 0H9" marker-end="url(#a0)"/>`,
  ],
];

const doubled = (levels: number, level: (typeof DOUBLINGS)[number][1], start: string) =>
  svg(
    `<defs>${times(levels, (at) => level(`a${at}`, `a${at + 1}`, at))}<circle id="a${levels}" r="9"/></defs>${start}`,
  );

describe.each(DOUBLINGS)("%s that double", (_kind, level, start) => {
  test("are held to maxSvgElements", async () => {
    await expect(print(doubled(40, level, start))).rejects.toThrow("maxSvgElements");
  });

  test("give a small file below it", async () => {
    expect((await print(doubled(16, level, start))).bytes.length).toBeLessThan(500_000);
  });
});

test("references that double and share nothing are counted without being built", async () => {
  const level = (id: string, next: string, at: number) =>
    `<g id="${id}"><use href="#${next}"/><use href="#${next}" font-size="${1 + Math.sqrt(at) / 99}em"/></g>`;
  const limits = { maxSvgElements: 10 ** 10 };
  await expect(print(doubled(40, level, `<use href="#a0"/>`), { limits })).rejects.toThrow("maxSvgElements");
});

test("an SVG that is too large as written is refused before any of it is built", async () => {
  // Building the first would reach the limit of nesting.
  const chain = times(30, (at) => `<use id="a${at}" href="#a${at + 1}"/>`);
  const limits = { maxSvgElements: 100, maxHtmlDepth: 20 };
  await expect(print(svg(`${chain}<g>${"<rect/>".repeat(80)}</g>`), { limits })).rejects.toThrow("maxSvgElements");
});

test("images that double are held to maxSvgElements", async () => {
  const file = (at: number) => Buffer.from(svg(at < 25 ? twice(`<image ${FULL} href="${at + 1}.svg"/>`) : ""));
  const images = Object.fromEntries(Array.from({ length: 26 }, (_, at) => [`${at}.svg`, file(at)]));
  await expect(print(`<img src="0.svg">`, { images })).rejects.toThrow("maxSvgElements");
});

describe("SVG in a foreignObject", () => {
  const level = (id: string, next: string) =>
    `<foreignObject id="${id}" ${FULL}>${twice(`<div style="height: 1px">${svg(`<use href="#${next}"/>`)}</div>`)}</foreignObject>`;

  test("counts towards the SVG around it", async () => {
    const limits = { maxSvgElements: 5000 };
    await expect(print(doubled(40, level, `<use href="#a0"/>`), { limits })).rejects.toThrow("maxSvgElements");
  });

  test("may close a cycle, which is a warning", async () => {
    const { warnings } = await printWithWarnings(svg(level("a", "a")));
    expect(warnings).toMatchObject([{ message: expect.stringContaining("refers to itself") }]);
  });
});

test.each([
  ["path", `<path id="a" d="M0 0${"h1v1".repeat(5000)}"/>`, `<use href="#a"/>`],
  ["gradient", `<linearGradient id="a">${"<stop/>".repeat(400)}</linearGradient>`, `<rect ${FULL} fill="url(#a)"/>`],
  ["dash array", `<style>rect { stroke: red; stroke-dasharray: ${"1 ".repeat(5000)} }</style>`, `<rect ${FULL}/>`],
  ["text path", `<path id="a" d="M0 0${"q1 1 2 0".repeat(20)}"/>`, `<text><textPath href="#a">a</textPath></text>`],
  ["hidden group", `<g id="a"><defs>${"<g/>".repeat(200)}</defs></g>`, `<use href="#a"/>`],
])("a long %s counts for more than one element", async (_kind, definition, use) => {
  await expect(print(svg(definition + use.repeat(10)), { limits: { maxSvgElements: 1000 } })).rejects.toThrow(
    "maxSvgElements",
  );
});

test.each([
  [
    "clips",
    (at: number) => `<clipPath id="a${at}" clip-path="url(#a${at + 1})"/>`,
    `<rect ${FULL} clip-path="url(#a0)"/>`,
  ],
  ["uses", (at: number) => `<use id="a${at}" href="#a${at + 1}"/>`, ""],
])("a long chain of %s is held to maxHtmlDepth", async (_kind, link, start) => {
  await expect(print(svg(times(1000, link) + start))).rejects.toThrow("maxHtmlDepth");
});

test("each copy of a large graphic has its look and its links", async () => {
  const html = `<foreignObject y="20" width="20" height="20"><a href="https://example.com/b">b</a></foreignObject>`;
  const shapes = `<a href="https://example.com/a"><rect width="20" height="20" fill="red"/></a>${'<circle r="1"/>'.repeat(200)}`;
  const uses = times(3, (at) => `<use href="#a" x="${30 * at}"/>`);
  const pdf = await print(PAGE + svg(`<defs><g id="a">${shapes}${html}</g></defs>${uses}`), OPTIONS);
  expectColors(pdf.picture(), { "10 10": "red", "25 10": "white", "40 10": "red", "79 19": "red" });
  expect(pdf.words.map(({ x }) => x)).toEqual([0, 30, 60]);
  expect(pdf.urls.join()).toBe(Array(3).fill("https://example.com/a,https://example.com/b").join());
});

test("a link in the foreignObject of an image is not live", async () => {
  const link = `<a xmlns="http://www.w3.org/1999/xhtml" href="https://example.com/">Label</a>`;
  const pdf = await print(`<img src="a.svg">`, {
    images: { "a.svg": Buffer.from(svg(`<foreignObject ${FULL}>${link}</foreignObject>`)) },
  });
  expect([pdf.text, pdf.urls]).toEqual(["Label", []]);
});

test("after very many uses that all differ, the last still has its own colour", async () => {
  const uses = times(30, (at) => `<use href="#a" fill="rgb(0 0 ${at})"/>`);
  const target = `<g id="a"><rect ${FULL}/>${"<g/>".repeat(500)}</g>`;
  const pdf = await print(PAGE + svg(`<defs>${target}</defs>${uses}<use href="#a" fill="lime"/>`), OPTIONS);
  expectColors(pdf.picture(), { "50 50": "lime" });
});

test("a shape may be part of the pattern that fills it", async () => {
  const tile = pattern("p", `<use href="#a" fill="red"/>`);
  const pdf = await print(
    PAGE + svg(`<defs><rect id="a" ${FULL}/></defs>${tile}<use href="#a" fill="url(#p)"/>`),
    OPTIONS,
  );
  expectColors(pdf.picture(), { "50 50": "red" });
});

test("a use in a marker takes the colour of each path", async () => {
  const marker = `<marker id="m" overflow="visible"><use href="#a" fill="context-stroke"/></marker>`;
  const paths = ["red", "blue"].map(
    (color, at) => `<path d="M${50 * at} 0h1" stroke="${color}" marker-end="url(#m)"/>`,
  );
  const shape = `<defs><rect id="a" width="20" height="20" fill="context-fill"/></defs>`;
  expectColors((await print(PAGE + svg(shape + marker + paths.join("")), OPTIONS)).picture(), {
    "10 10": "red",
    "60 10": "blue",
  });
});
