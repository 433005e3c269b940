import { join } from "node:path";
import { gzipSync } from "node:zlib";
import type { Options } from "@fulgur/engine";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { type Expected, expectColors } from "./support/colors.js";
import { scratchFolder } from "./support/files.js";
import { png } from "./support/images/png.js";
import { print, printWithWarnings } from "./support/print.js";
import { seeded } from "./support/property.js";

const OPTIONS: Options = { pageSize: "192px 192px", margin: 0 };
const PAGE = "<!doctype html><style>body { margin: 0 } body > * { display: block }</style><body>";
const NAMESPACES = `xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink"`;
const svg = (content: string, attributes = `width="100" height="100"`) =>
  `<svg ${NAMESPACES} ${attributes}>${content}</svg>`;
const asImage = (file: string | Uint8Array): Options => ({ ...OPTIONS, images: { "a.svg": Buffer.from(file) } });
const FULL = `width="100" height="100"`;
const RED_TO_BLUE = `<stop offset="50%" stop-color="red"/><stop offset=".5" stop-color="blue"/>`;
const PINK: Expected = [255, 127, 127];
const RED_PNG = png({ width: 20, height: 10, colorType: 2, depth: 8, pixel: () => [255, 0, 0] }).toString("base64");

const DRAWINGS: [behaviour: string, content: string, colors: Record<string, Expected>][] = [
  [
    "basic shapes, with units and percentages",
    `<rect width="40%" height="30pt" rx="15" fill="red"/><circle cx="70" cy="20" r="1em" fill="blue"/>
     <ellipse cx="20" cy="70" rx="20" ry="5" fill="lime"/><polygon points="50,50 90,50 90,90"/>`,
    {
      "1 1": "white",
      "20 38": "red",
      "84 20": "blue",
      "3 70": "lime",
      "20 78": "white",
      "85 55": "black",
      "55 85": "white",
    },
  ],
  [
    "packed path data, arcs and the even-odd rule",
    `<path fill-rule="evenodd" d="M10 50a40 40 0 1080 0 40 40 0 10-80 0zm30-10h20v20H40z"/>`,
    { "50 50": "white", "50 15": "black", "50 85": "black", "14 14": "white" },
  ],
  ["a path up to its first fault", `<path d="M0 0H50V050,H0z M60 60 L x"/>`, { "5 45": "black", "70 70": "white" }],
  [
    "transform lists, and CSS transforms about a box",
    `<rect width="20" height="10" transform="translate(50)rotate(90) scale(2 1)" fill="red"/>
     <rect x="60" y="70" width="30" height="10" transform="scale(0)" fill="blue"
       style="transform: rotate(90deg); transform-box: fill-box; transform-origin: center"/>`,
    { "45 35": "red", "55 5": "white", "75 63": "blue", "63 75": "white" },
  ],
  [
    "nested viewports, aligned and clipped",
    `<svg width="100" height="40" viewBox="0 0 1 1" preserveAspectRatio="xMaxYMid"><rect width="1" height="9" fill="red"/></svg>`,
    { "55 20": "white", "65 20": "red", "65 45": "white" },
  ],
  [
    "use, inheriting from each place of use",
    `<defs><g id="a"><rect width="20" height="20"/><rect y="20" width="20" height="20" fill="currentColor"/></g></defs>
     <use href="#a" fill="red" color="lime"/><use xlink:href="#a" x="30" fill="blue" style="color: yellow"/>`,
    { "10 10": "red", "10 30": "lime", "40 10": "blue", "40 30": "yellow" },
  ],
  [
    "a symbol, at the size of its use",
    `<symbol id="s" viewBox="0 0 2 2"><rect x="1" width="5" height="1"/></symbol><use href="#s" y="10" width="40" height="40"/>`,
    { "30 20": "black", "10 20": "white", "45 20": "white", "30 5": "white" },
  ],
  [
    "style sheets over presentation attributes",
    `<style>.a { fill: lime } #b { display: none }</style><rect class="a" fill="red" ${FULL}/><rect id="b" ${FULL}/>
     <g visibility="hidden"><rect ${FULL}/><rect width="20" height="20" fill="blue" visibility="visible"/></g>`,
    { "50 50": "lime", "10 10": "blue" },
  ],
  [
    "a gradient from a template, turned within the bounding box",
    `<linearGradient id="a">${RED_TO_BLUE}</linearGradient><linearGradient id="b" href="#a" gradientTransform="rotate(90)"/>
     <rect y="40" width="100" height="60" fill="url(#b)"/>`,
    { "90 65": "red", "10 75": "blue" },
  ],
  [
    "reflected and radial gradients",
    `<linearGradient id="a" gradientUnits="userSpaceOnUse" x2="20" spreadMethod="reflect">${RED_TO_BLUE}</linearGradient>
     <radialGradient id="b">${RED_TO_BLUE}</radialGradient>
     <rect width="100" height="20" fill="url(#a)"/><rect y="60" width="100" height="40" fill="url(#b)"/>`,
    { "5 10": "red", "25 10": "blue", "35 10": "red", "70 80": "red", "50 65": "blue" },
  ],
  [
    "translucent stops, and the fallback of a missing paint",
    `<linearGradient id="a"><stop stop-color="red" stop-opacity="0"/><stop offset="1" stop-color="red"/></linearGradient>
     <rect width="100" height="50" fill="url(#a)"/><rect y="50" width="50" height="50" fill="url(#gone) blue"/>`,
    { "50 20": PINK, "20 70": "blue" },
  ],
  [
    "a pattern",
    `<pattern id="a" x="5" width="20" height="20" patternUnits="userSpaceOnUse" viewBox="0 0 2 2"><rect width="1" height="1"/></pattern>
     <rect ${FULL} fill="url(#a)"/>`,
    { "10 5": "black", "2 5": "white", "70 65": "black", "70 75": "white" },
  ],
  [
    "an image as a pattern of one tile",
    `<pattern id="a" width="1" height="1" patternContentUnits="objectBoundingBox"><use href="#i" transform="scale(.05 .1)"/></pattern>
     <defs><image id="i" href="data:image/png;base64,${RED_PNG}"/></defs><circle cx="50" cy="50" r="40" fill="url(#a)"/>`,
    { "50 50": "red", "85 50": "red", "14 14": "white" },
  ],
  [
    "an image, fitted",
    `<image ${FULL} href="data:image/png;base64,${RED_PNG}"/>`,
    { "50 20": "white", "3 50": "red", "50 80": "white" },
  ],
  [
    "an image with only proportions, at the default size",
    `<image href="data:image/svg+xml,${encodeURIComponent(svg(`<rect ${FULL}/>`, `viewBox="0 0 1 10"`))}"/>`,
    { "10 50": "black", "20 50": "white" },
  ],
  [
    "a clip of overlapping shapes wound against each other",
    `<clipPath id="a"><path d="M0 0H60V60H0z"/><path d="M40 40V90H90V40z"/></clipPath><rect ${FULL} clip-path="url(#a)"/>`,
    { "10 10": "black", "50 50": "black", "80 80": "black", "80 10": "white" },
  ],
  [
    "a clip in bounding-box units that is clipped itself",
    `<clipPath id="b"><rect width="100" height="50"/></clipPath>
     <clipPath id="a" clipPathUnits="objectBoundingBox" clip-path="url(#b)"><rect width=".5" height="1"/></clipPath>
     <g clip-path="url(#a)"><rect x="40" width="60" height="100"/></g>`,
    { "65 20": "black", "75 20": "white", "65 60": "white" },
  ],
  ["a basic shape as a clip", `<rect ${FULL} style="clip-path: circle(30%)"/>`, { "50 25": "black", "50 15": "white" }],
  [
    "masks by luminance and by alpha",
    `<mask id="a"><rect ${FULL} fill="gray"/><rect width="50" height="100"/></mask>
     <mask id="b" style="mask-type: alpha"><rect width="50" height="100"/></mask>
     <rect width="100" height="50" fill="red" mask="url(#a)"/><rect y="50" width="100" height="50" fill="red" mask="url(#b)"/>`,
    { "20 20": "white", "80 20": PINK, "20 80": "red", "80 80": "white" },
  ],
  [
    "opacity of a group as a whole",
    `<g opacity=".5"><rect width="60" height="60" fill="blue"/><rect width="60" height="60" fill="red"/></g>
     <rect y="70" width="20" height="20" fill="red" opacity=".5"/>`,
    { "30 30": PINK, "10 80": PINK },
  ],
  [
    "dashes with a negative offset, and by pathLength",
    `<g stroke="red" stroke-width="10"><path d="M0 10H100" stroke-dasharray="20" stroke-dashoffset="-10"/>
     <path d="M0 50H100" pathLength="4" stroke-dasharray="1 9"/></g>`,
    { "5 10": "white", "25 10": "red", "35 10": "white", "22 50": "red", "28 50": "white" },
  ],
  [
    "paint-order, and a stroke that does not scale",
    `<rect x="10" y="10" width="30" height="30" fill="red" stroke="blue" stroke-width="12" paint-order="stroke"/>
     <path d="M0 7H10" transform="scale(10)" stroke="lime" stroke-width="6" vector-effect="non-scaling-stroke"/>`,
    { "13 25": "red", "7 25": "blue", "50 71": "lime", "50 76": "white" },
  ],
  [
    "markers, turned with the path and in its colour",
    `<marker id="m" markerWidth="10" markerHeight="4" refY="2" orient="auto-start-reverse"><rect width="99" height="4" fill="context-stroke"/></marker>
     <path d="M30 20H60V60" fill="none" stroke="red" stroke-width="2" marker-start="url(#m)" marker-end="url(#m)"/>`,
    { "15 22": "red", "7 20": "white", "62 75": "red", "75 60": "white", "68 28": "white" },
  ],
  [
    "the first alternative of a switch that applies",
    `<switch><rect ${FULL} requiredExtensions="urn:other"/><rect ${FULL} systemLanguage="fr"/><rect ${FULL} fill="lime"/><rect ${FULL}/></switch>`,
    { "50 50": "lime" },
  ],
];

describe.each(DRAWINGS)("%s", (_behaviour, content, colors) => {
  test("inline", async () => {
    const pdf = await print(PAGE + svg(content), OPTIONS);
    expectColors(pdf.picture(), colors);
  });

  test("as an image", async () => {
    const pdf = await print(`${PAGE}<img src="a.svg">`, asImage(svg(content)));
    expectColors(pdf.picture(), colors);
  });
});

describe("an SVG file", () => {
  const boundsOf = async (html: string, file: string | Uint8Array) =>
    (await print(PAGE + html, asImage(file))).picture().boundsOf();
  const SQUARE = `<rect width="20" height="20"/>`;

  test("is stretched without a view box, and fitted with one", async () => {
    const html = `<img src="a.svg" width="80" height="40">`;
    expect(await boundsOf(html, svg(SQUARE, `width="20" height="20"`))).toMatchObject({ x: 0, width: 80, height: 40 });
    expect(await boundsOf(html, svg(SQUARE, `viewBox="0 0 20 20"`))).toMatchObject({ x: 20, width: 40, height: 40 });
  });

  test("is still there when a wide later page makes layout start again", async () => {
    const html = `${PAGE}<img src="a.svg"><p style="break-before: page; width: 250px; border: solid">Wide</p>`;
    expectColors((await print(html, asImage(svg(SQUARE)))).picture(), { "5 5": "black" });
  });

  test("may be compressed, or UTF-16", async () => {
    const file = svg(SQUARE);
    for (const bytes of [gzipSync(file), Buffer.from(`\ufeff${file}`, "utf16le")]) {
      expect(await boundsOf(`<img src="a.svg">`, bytes)).toMatchObject({ width: 20, height: 20 });
    }
  });

  test("repeats as a background", async () => {
    const html = `${PAGE}<div style="height: 90px; background: url(a.svg)"></div>`;
    const picture = (await print(html, asImage(svg(SQUARE, `width="40" height="40"`)))).picture();
    expectColors(picture, { "10 10": "black", "30 10": "white", "130 50": "black" });
  });

  test("shows the view that its URL names, and lends its symbols", async () => {
    const folder = scratchFolder({
      "a.svg": svg(`<view id="v" viewBox="10 10 20 20"/>${SQUARE}<symbol id="s">${SQUARE}</symbol>`),
      "page.html": `${PAGE}<img src="a.svg#v">${svg(`<use href="a.svg#s" fill="red"/>`, `width="30" height="30"`)}`,
    });
    const picture = (await print({ file: join(folder, "page.html") }, OPTIONS)).picture();
    expectColors(picture, { "45 45": "black", "55 45": "white", "10 110": "red" });
  });

  test("reads nothing outside the root", async () => {
    const folder = scratchFolder({
      "secret.svg": svg(`<g id="s">${SQUARE}</g>`),
      "site/a.svg": svg(`<image href="../secret.svg"/><use href="../secret.svg#s"/>`),
      "site/page.html": `<img src="a.svg">`,
    });
    const { pdf, warnings } = await printWithWarnings({ file: join(folder, "site/page.html") }, OPTIONS);
    expect(warnings).toMatchObject([{ code: "blocked-resource" }]);
    expect(pdf.picture().boundsOf()).toBeUndefined();
  });

  test("that is a web page is a warning", async () => {
    const { warnings } = await printWithWarnings(`<img src="a.svg">`, asImage("<html><p>Not found</p></html>"));
    expect(warnings).toMatchObject([{ code: "invalid-resource" }]);
  });
});

test("icons come from a hidden sprite elsewhere in the document", async () => {
  const sprite = svg(`<symbol id="i" viewBox="0 0 1 1"><path d="M0 0h1v1H0z" fill="currentColor"/></symbol>`);
  const icon = (color: string) => `<svg width="20" height="20" style="color: ${color}"><use href="#i"/></svg>`;
  const pdf = await print(`${PAGE}${icon("red")}${icon("blue")}<p style="display: none">${sprite}</p>`, OPTIONS);
  expectColors(pdf.picture(), { "10 10": "red", "10 30": "blue" });
});

test.each([
  ["rectangles", (x: number, y: number) => `<rect x="${x}" y="${y}" width="1" height="1"/>`],
  ["uses", (x: number, y: number) => `<use href="#cell" x="${x}" y="${y}"/>`],
  [
    "paths between cells of another colour",
    (x: number, y: number) => `<path d="M${x} ${y}h1v1h-1z"/><use href="#cell" x="${x + 7}" y="${y}" fill="red"/>`,
  ],
])("touching %s show no seams", async (_kind, cell) => {
  const cells = Array.from({ length: 49 }, (_, index) => cell(index % 7, Math.floor(index / 7))).join("");
  const code = svg(`<defs><rect id="cell" width="1" height="1"/></defs>${cells}`, `${FULL} viewBox="0 0 7 7"`);
  const picture = (await print(PAGE + code, OPTIONS)).picture();
  expect(Math.max(...Array.from({ length: 96 }, (_, at) => picture.at(at + 1, at + 1)[0]))).toBe(0);
});

test("an SVG clip path clips an HTML box", async () => {
  const clip = svg(`<clipPath id="a" clipPathUnits="objectBoundingBox"><path d="M0 0H1V1z"/></clipPath>`, `width="0"`);
  const box = `<div style="margin-left: 50px; width: 80px; height: 80px; background: red; clip-path: url(#a)"></div>`;
  expectColors((await print(PAGE + box + clip, OPTIONS)).picture(), { "120 10": "red", "60 70": "white" });
});

test("a rule that sizes every svg leaves nested ones alone", async () => {
  const nested = svg(`<svg width="20" height="20"><rect ${FULL}/></svg>`);
  const pdf = await print(`<style>svg { width: 100% }</style>${PAGE}${nested}`, OPTIONS);
  expect(pdf.picture().boundsOf()).toMatchObject({ width: 20, height: 20 });
});

test("a link is live, unless it runs a script", async () => {
  const link = (href: string) => `<a href="${href}"><rect ${FULL}/></a>`;
  const pdf = await print(svg(link("https://example.com/") + link("javascript:alert(1)")), OPTIONS);
  expect(pdf.urls).toEqual(["https://example.com/"]);
});

test("a filter is a warning, and its content is printed", async () => {
  const content = svg(`<filter id="f"><feGaussianBlur stdDeviation="1"/></filter><rect ${FULL} filter="url(#f)"/>`);
  for (const html of [content, `<img src="a.svg">`, `<img src="a.svg">`]) {
    const { pdf, warnings } = await printWithWarnings(PAGE + html, asImage(content));
    expect(warnings).toMatchObject([{ code: "unsupported-css", message: expect.stringContaining("filter") }]);
    expectColors(pdf.picture(), { "50 50": "black" });
  }
});

test("any mix of elements and values gives a sound PDF", async () => {
  const words = (list: string) => fc.constantFrom(...list.split(" "));
  const lengths = fc.tuple(
    words(
      "x y width height r rx x2 dx dy rotate offset font-size stroke-width stroke-dasharray textLength pathLength refX",
    ),
    words("0 1 20 -5 50% 1e30 1e-30 1e999 2em 3,4 x"),
  );
  const attribute = fc.oneof(
    lengths,
    fc.tuple(words("fill stroke mask clip-path marker-mid"), words("url(#a) url(#b) red none context-fill")),
    fc.tuple(words("id"), words("a b")),
    fc.tuple(words("href"), words("#a #b #")),
    fc.tuple(
      words("transform gradientTransform patternTransform"),
      words("scale(0) scale(1e20) skewX(90) rotate(9) matrix("),
    ),
    fc.tuple(
      words("d points viewBox"),
      words("M0,0z z M1,1A0,5,0,1,1,1,1a5,5,0,1,1,9,0 M0,0L9,9,9,0Q 0,0,0,0 0,0,9,9"),
    ),
  );
  const tag = words(
    "g svg use symbol path rect circle polyline text tspan textPath mask clipPath marker pattern linearGradient radialGradient stop",
  );
  const { element } = fc.letrec<{ element: string }>((tie) => ({
    element: fc
      .tuple(
        tag,
        fc.array(attribute, { maxLength: 8 }),
        fc.oneof({ maxDepth: 3 }, fc.constant(["ab c"]), fc.array(tie("element"), { maxLength: 3 })),
      )
      .map(
        ([name, attributes, children]) =>
          `<${name} ${attributes.map(([key, value]) => `${key}="${value}"`).join(" ")}>${children.join("")}</${name}>`,
      ),
  }));
  const property = fc.asyncProperty(fc.array(element, { minLength: 30, maxLength: 30 }), async (elements) => {
    const { pdf } = await printWithWarnings(svg(elements.join("")));
    expect(pdf.run("qpdf", "--qdf", "FILE", "-").toString("latin1")).not.toMatch(/NaN|Infinity|\de\+\d/);
  });
  await fc.assert(property, seeded(20));
});

test.each([
  `<linearGradient id="a" x2="1e30">${RED_TO_BLUE}</linearGradient><rect ${FULL} fill="url(#a)"/>`,
  `<linearGradient id="a" gradientTransform="scale(1e30)">${RED_TO_BLUE}</linearGradient><rect ${FULL} fill="url(#a)"/>`,
  `<pattern id="a" x=".5" width="1e30" height="1e30"><rect ${FULL}/></pattern><rect ${FULL} stroke="url(#a)"/>`,
  `<g transform="scale(1e-30)" opacity=".5"><circle r="1e30"/><circle r="9"/></g>`,
  `<path d="M0 0H9" stroke="red" stroke-dasharray="1e30" stroke-miterlimit="1e30"/>`,
])("a number that PDF cannot hold is written as one that it can: %s", async (content) => {
  const pdf = await print(svg(content));
  expect(pdf.run("qpdf", "--qdf", "FILE", "-").toString("latin1")).not.toMatch(/\de\+\d| -?\d{11,} /);
});

describe("faulty references", () => {
  test.each([
    `<g id="a"><use href="#a"/></g>`,
    `<pattern id="a" width="1" height="1"><rect ${FULL} fill="url(#a)"/></pattern><rect ${FULL} fill="url(#a)"/>`,
    `<mask id="a"><rect ${FULL} mask="url(#a)"/></mask><rect ${FULL} mask="url(#a)"/>`,
    `<clipPath id="a" clip-path="url(#a)"><rect ${FULL}/></clipPath><rect ${FULL} clip-path="url(#a)"/>`,
    `<marker id="a"><path d="M0 0H9" marker-end="url(#a)"/></marker><path d="M0 0H9" marker-end="url(#a)"/>`,
    `<image href="a.svg" ${FULL}/>`,
  ])("a cycle is a warning: %s", async (content) => {
    const { warnings } = await printWithWarnings(`<img src="a.svg">`, asImage(svg(content)));
    expect(warnings).toMatchObject([
      { code: "invalid-resource", message: expect.stringContaining("refers to itself") },
    ]);
  });

  test("a use of nothing is a warning", async () => {
    const { warnings } = await printWithWarnings(svg(`<use href="#gone"/>`));
    expect(warnings).toMatchObject([{ code: "missing-resource", message: expect.stringContaining("#gone") }]);
  });
});
