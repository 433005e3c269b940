import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { seeded } from "../../../test/support/property.js";
import { StyleCache } from "../src/index.js";
import { SHORTHANDS } from "../src/properties/shorthands/index.js";
import { cssName, LONGHAND_KEYS } from "../src/properties/table.js";
import { SelectorMatcher } from "../src/selectors/matcher.js";
import { type Setup, style, styleSource } from "./support.js";

const times = (count: number, make: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => make(index)).join("");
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
    "doubling variables",
    "maxVariableLength",
    sheet(`p { --v0: x; ${times(60, (i) => `--v${i + 1}: var(--v${i}) var(--v${i});`)} width: var(--v60) }`),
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

const PIECES =
  "0 1 -1 1.5 1e999 10px -2em 50% 1fr 90deg auto none normal red #fff inherit span left top center bold solid a b ' \" 'x' , / ( ) [ ] { } ; : ! \\ * + - @ & . calc( min( var(--a) var( --a attr(id) url(x) url( rgb( oklch( color-mix( from in srgb at to repeat( minmax( linear-gradient( radial-gradient( inset( polygon( counter( rotate( /* */ \0 \n".split(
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
