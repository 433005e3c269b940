import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { seeded } from "../../../test/support/property.js";
import { computeStyles, INITIAL_STYLE, parseDocument, StyleCache } from "../src/index.js";
import { SHORTHANDS } from "../src/properties/shorthands/index.js";
import { cssName, LONGHAND_KEYS } from "../src/properties/table.js";
import { SelectorMatcher } from "../src/selectors/matcher.js";
import { BASE_URL, createJob, PAGE_AREA, type Setup, style, styleSource } from "./support.js";

const times = (count: number, make: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => make(index)).join("");
const doubled = (levels: number) => `--v0: x; ${times(levels, (i) => `--v${i + 1}: var(--v${i}) var(--v${i});`)}`;
const sheet = (css: string) => `<style>${css}</style><p id=a>`;

afterEach(() => vi.restoreAllMocks());

test.each<[string, string, string, Setup?]>([
  ["nested elements", "maxHtmlDepth", "<div>".repeat(100_000)],
  ["nested XML", "maxHtmlDepth", `${"<a>".repeat(100_000)}${"</a>".repeat(100_000)}`, { isXml: true }],
  ["nested rules", "maxCssDepth", sheet("p{".repeat(100_000))],
  ["nested selectors", "maxCssDepth", sheet(`${":is(".repeat(100_000)}p {}`)],
  ["nested functions in an attribute", "maxCssDepth", `<p style="width: ${"calc(".repeat(100_000)}">`],
  [
    "nesting by substitution",
    "maxCssDepth",
    sheet(`p { --v0: 1px; ${times(200, (i) => `--v${i + 1}: calc(var(--v${i}));`)} width: var(--v200) }`),
  ],
  [
    "a long chain of references",
    "maxCssDepth",
    sheet(`p { ${times(20_000, (i) => `--v${i + 1}: var(--v${i});`)} width: var(--v20000) }`),
  ],
  [
    "a chain of references inside functions",
    "maxCssDepth",
    sheet(
      `p { ${times(400, (i) => `--v${i + 1}: ${"var(--no,".repeat(90)} var(--v${i}) ${")".repeat(90)};`)} width: var(--v400) }`,
    ),
  ],
  ["doubling variables", "maxVariableLength", sheet(`p { ${doubled(60)} width: var(--v60) }`)],
  [
    "many uses of a long variable",
    "maxVariableLength",
    sheet(`html { ${doubled(12)} }`) + times(100, (i) => `<p style="order: ${i}; width: var(--v12)">`),
    { limits: { maxVariableLength: 20_000 } },
  ],
  ["long selectors in arguments", "maxCssDepth", sheet(`:is(${"p + ".repeat(20_000)} p) { order: 1 }`)],
  [
    "selectors nested through &",
    "maxCssDepth",
    sheet(`p { ${`${":is(".repeat(40)}&${")".repeat(40)} {`.repeat(50)} order: 1`),
  ],
  [
    "reopened formatting elements",
    "maxInputBytes",
    `<p>${times(400, (i) => `<b id=${i}>`)}${"<p>x".repeat(10_000)}`,
    { limits: { maxInputBytes: 2 ** 20 } },
  ],
  [
    "a chain of imports",
    "maxImportDepth",
    sheet('@import "0.css";'),
    { files: Object.fromEntries(Array.from({ length: 50 }, (_, i) => [`${i}.css`, `@import "${i + 1}.css";`])) },
  ],
  [
    "doubling imports",
    "maxImportDepth",
    sheet('@import "0.css";'),
    {
      files: Object.fromEntries(
        Array.from({ length: 30 }, (_, i) => [`${i}.css`, `@import "${i + 1}.css";`.repeat(2)]),
      ),
    },
  ],
])("%s stop at %s", async (_name, limit, source, setup) => {
  await expect(styleSource(source, setup)).rejects.toMatchObject({
    code: "limit",
    message: expect.stringContaining(limit),
  });
});

test("an import cycle applies each sheet once", async () => {
  const files = { "a.css": '@import "b.css"; p { order: 1 }', "b.css": '@import "a.css"; p { order: 2; width: 1px }' };
  expect((await style(sheet('@import "a.css";'), { files })).of("a")).toMatchObject({ order: 1, width: 1 });
});

test.each([
  ["nested lists of selectors", `${"div, * {".repeat(90)} order: 1`, "<div>".repeat(200), 1],
  ["doubled nesting selectors", `p { ${"&& {".repeat(90)} order: 1`, "", 1],
  ["descendant combinators that fail last", `b ${"div ".repeat(50)} p { order: 1 }`, "<div>".repeat(200), 0],
  [
    "references that resolve to nothing",
    `p { --v0: ; ${times(90, (i) => `--v${i + 1}: var(--v${i}) var(--v${i});`)} order: var(--v90) 1 }`,
    "",
    1,
  ],
  ["descendants inside :is()", `${":is(".repeat(6)}b${" *)".repeat(6)} { order: 1 }`, "<div>".repeat(500), 0],
  ["siblings inside :is()", ":is(:is(i ~ *) ~ *) ~ p { order: 1 }", "<b></b>".repeat(20_000), 0],
  ["nested colours that are invalid", `p { color: ${"rgb(from ".repeat(90)}x${")".repeat(90)}; order: 1 }`, "", 1],
  ["a long sum", `p { order: calc(1${" + 0".repeat(100_000)}) }`, "", 1],
  ["many selectors", `${"b,".repeat(100_000)} p { order: 1 }`, "", 1],
  ["many layers", `${times(20_000, (i) => `@layer l${i} { p { order: ${20_000 - i} } }`)}`, "", 1],
])("%s end, below the limits", async (_name, css, ancestors, order) => {
  expect((await style(`<style>${css}</style>${ancestors}<p id=a>`)).of("a").order).toBe(order);
});

test.each([".cN b", ".all.cN > b", "body.all .cN b", 'b[title="N"]', '[title="N"] b', "b.all.cN"])(
  "among rules like %s, an element meets only those that name it or an ancestor",
  async (pattern) => {
    const tried = vi.spyOn(SelectorMatcher.prototype, "mayMatch");
    const css = times(300, (i) => `${pattern.replace("N", String(i))} { order: ${i} }`);
    const html = times(300, (i) => `<p class="all c${i}" title=${i}><b id=b${i} class="all c${i}" title=${i}></b>`);
    const { of } = await style(`<style>${css}</style><body class=all>${html}`);
    expect(of("b299").order).toBe(299);
    expect(tried.mock.calls.length).toBeLessThan(300 * 30);
  },
);

test("a sheet that is imported or repeated many times is matched once", async () => {
  const tried = vi.spyOn(SelectorMatcher.prototype, "mayMatch");
  const files = {
    ...Object.fromEntries([0, 1, 2, 3, 4, 5, 6, 7].map((i) => [`${i}.css`, `@import "${i + 1}.css";`.repeat(2)])),
    "8.css": "p { order: 1 }",
  };
  const html = `${"<style>p { z-index: 2 }</style>".repeat(200)}${sheet('@import "0.css";')}`;
  expect((await style(html, { files })).of("a")).toMatchObject({ order: 1, zIndex: 2 });
  expect(tried.mock.calls.length).toBeLessThan(100);
});

test("the timeout is checked while one element meets many selectors", async () => {
  const checkpoint = vi.fn();
  const cache = new StyleCache();
  const html = sheet(`${"p:not(b, i, u), ".repeat(20_000)} b { order: 1 }`);
  await style(html, { cache, checkpoint });
  const whenCold = checkpoint.mock.calls.length;
  checkpoint.mockClear();
  await style(html, { cache, checkpoint });
  expect(whenCold - checkpoint.mock.calls.length).toBeGreaterThan(10);
});

test("a long parse and a long cascade both stop at a pause", async () => {
  const pause = () => Promise.reject(new Error("stopped"));
  const options = { baseUrl: BASE_URL, cache: new StyleCache(), job: createJob({ pause }) };
  await expect(parseDocument("<p>".repeat(50_000), options)).rejects.toThrow("stopped");
  const document = await parseDocument(`${"<p>".repeat(1000)}<p id=a>`, options);
  await expect(computeStyles(document, { mediaSize: PAGE_AREA, viewport: PAGE_AREA })).rejects.toThrow("stopped");
  expect(document.elementsById.get("a")?.style).toBe(INITIAL_STYLE);
});

test("cascades that take turns keep their own viewports, and like elements still share a style", async () => {
  const cache = new StyleCache();
  const html = `<style>p { width: 100vw }</style><p id=a>${"<p>".repeat(1000)}<p id=b>`;
  const both = await Promise.all([100, 200].map((width) => style(html, { cache, viewport: { width, height: 1 } })));
  expect(both.map(({ of }) => [of("b").width, of("a") === of("b")])).toEqual([
    [100, true],
    [200, true],
  ]);
});

test("very many attributes, in one tag or in repeated ones, are all kept", async () => {
  const html = `${times(5000, (i) => `<html a${i}=${i} a0=later>`)}<p id=a ${times(5000, (i) => `b${i}=${i} `)}>`;
  const { document, find } = await style(html);
  expect([document.root.attribute("a0"), document.root.attribute("a4999"), find("a").attribute("b4999")]).toEqual([
    "0",
    "4999",
    "4999",
  ]);
});

test("nested zoom keeps sizes finite", async () => {
  const { of } = await style(`<style>div { zoom: 1e9 }</style>${"<div>".repeat(60)}<p id=a>`);
  expect(of("a")).toMatchObject({ effectiveZoom: 1e6, fontSize: 10_000 });
});

const PIECES =
  "0 1 -1 1.5 1e999 10px -2em 50% 1fr 90deg auto none normal red #fff inherit span left top center bold solid a b ' \" 'x' , / ( ) [ ] { } ; : ! \\ * + - @ & . calc( min( clamp( light-dark( var(--a) var( --a attr(id) url(x) url( rgb( oklch( color-mix( from in srgb at to repeat( minmax( linear-gradient( radial-gradient( inset( polygon( counter( rotate( /* */ \0 \n".split(
    " ",
  );
const PROPERTIES = [...LONGHAND_KEYS.map(cssName), ...SHORTHANDS.keys(), "--a"];
const PRELUDES = [
  "p",
  "p::before",
  "p:nth-child(",
  "p[",
  ":is(",
  "@media",
  "@media (width",
  "@supports",
  "@supports (",
  "@layer",
  "@page",
  "@page :nth(",
  "@import",
  "@namespace",
  "@scope",
  "@font-face",
  "@counter-style",
  "@property --a",
  "@keyframes",
];

const soup = fc.array(fc.constantFrom(...PIECES), { maxLength: 6 }).map((pieces) => pieces.join(" "));
const name = fc.oneof(
  fc.constantFrom(...PROPERTIES),
  fc.constantFrom("src", "system", "symbols", "range", "syntax", "unicode-range"),
);
const declarations = fc
  .array(fc.tuple(name, soup), { maxLength: 8 })
  .map((list) => list.map((parts) => parts.join(": ")));
const rule = fc
  .tuple(fc.constantFrom(...PRELUDES), soup, declarations)
  .map(([start, rest, body]) => `${start} ${rest} { ${body.join(";")} }`);

function numbersIn(value: unknown): number[] {
  if (typeof value === "number") return [value];
  return typeof value === "object" && value !== null ? Object.values(value).flatMap(numbersIn) : [];
}

test("any CSS is styled without an error, to finite values, and alike from a warm cache", async () => {
  const warm = new StyleCache();
  const survives = async (rules: string[], own: string[]) => {
    const sheets = [...rules, ...own.map((declaration) => `p { ${declaration} }`)];
    const html = `${sheets.map((css) => `<style>${css}</style>`).join("")}<p id=a>`;
    const valuesWith = async (cache: StyleCache) => {
      const computed = (await style(html, { cache })).of("a");
      return LONGHAND_KEYS.map((key) => computed[key]);
    };
    const values = await valuesWith(new StyleCache());
    expect(values).not.toContain(undefined);
    expect(numbersIn(values).filter((number) => !Number.isFinite(number))).toEqual([]);
    expect(JSON.stringify(await valuesWith(warm))).toBe(JSON.stringify(values));
  };
  const property = fc.asyncProperty(fc.array(rule, { maxLength: 8 }), declarations, survives);
  await fc.assert(property, seeded(100));
});
