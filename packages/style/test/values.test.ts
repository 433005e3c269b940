import { describe, expect, test } from "vitest";
import { type ComputedStyle, type LengthPercentage, mixColors, percentage, resolveLength } from "../src/index.js";
import { BLACK, declared, GREEN, RED, rgb, style } from "./support.js";

const BLUE = rgb(0, 0, 255);
const track = (min: unknown, max = min) => ({ type: "track", size: { min, max } });

function resolved(value: LengthPercentage | string, base: number): number | string {
  return typeof value === "string" ? value : resolveLength(value, base);
}

describe("lengths", () => {
  test.each([
    ["1in", 96],
    ["2.54CM", 96],
    ["72pt", 96],
    ["1e1px", 10],
    ["2em", 40],
    ["2rem", 32],
    ["1lh", 30],
    ["10vw", 60],
    ["10dvmax", 80],
    ["25%", 50],
    ["calc(1px + 2px * 3)", 7],
    ["calc((100% - 2em) / 4)", 40],
    ["calc(10px - 100%)", 0],
    ["min(50%, 80px, 10em)", 80],
    ["clamp(10px, 50%, 3em)", 60],
    ["round(up, 11px, 5px)", 15],
    ["calc(10px * sin(30deg))", 5],
    ["calc(1px * (2em / 10px))", 4],
    ["calc(infinity * 1px)", 2 ** 25 - 1],
    ["calc(env(safe-area-inset-top) + env(unknown, 3px))", 3],
  ])("%s", async (value, pixels) => {
    expect(resolved((await declared(`font: 20px/30px a; width: ${value}`)).width, 200)).toBeCloseTo(pixels);
  });

  test.each(["-1px", "10", "1xx", "1px 2px", "calc(1px +2px)", "calc(1px + 2)", "calc(1px * 2px)", "min()"])(
    "%s is not a width",
    async (value) => expect((await declared(`width: 7px; width: ${value}`)).width).toBe(7),
  );

  test("attr() with a unit falls back when the attribute is no number", async () => {
    const { of } = await style(
      "<style>p { width: attr(data-w px, 9px) }</style><p id=a data-w=5><p id=b data-w=x><p id=c>",
    );
    expect(["a", "b", "c"].map((id) => of(id).width)).toEqual([5, 9, 9]);
  });
});

describe("colours", () => {
  test.each([
    ["#F00", RED],
    ["#00800033", rgb(0, 128, 0, 0.2)],
    ["RebeccaPurple", rgb(102, 51, 153)],
    ["rgba(300, -5, 0, 50%)", rgb(255, 0, 0, 0.5)],
    ["rgb(100% none 0 / 0.25)", rgb(255, 0, 0, 0.25)],
    ["hsl(120, 100%, 25%)", GREEN],
    ["hsl(-0.5turn 100 50)", rgb(0, 255, 255)],
    ["hwb(120 0% 49.8%)", GREEN],
    ["lab(46.2775 -47.5621 48.5837)", GREEN],
    ["oklch(51.975% 0.17686 142.495)", GREEN],
    ["color(display-p3 0 1 0)", rgb(0, 255, 0)],
    ["color-mix(in srgb, red 25%, blue)", rgb(64, 0, 191)],
    ["color-mix(in oklab, red 50%, transparent)", rgb(255, 0, 0, 0.5)],
    ["color-mix(in hsl longer hue, red, blue)", rgb(0, 255, 0)],
    ["color-mix(in srgb, currentcolor 20%, currentcolor 20%)", rgb(0, 0, 255, 0.4)],
    ["rgb(from currentcolor b calc(r + 9) g / alpha)", rgb(255, 9, 0)],
    ["light-dark(green, red)", GREEN],
  ])("%s", async (value, expected) => {
    expect((await declared(`color: blue; background-color: ${value}`)).backgroundColor).toEqual(expected);
  });

  test.each(["#12345", "rgb(1, 2%, 3)", "rgb(1, 2 3)", "rgb(1 2)", "hsl(0, 1, 2)", "constructor", "f00"])(
    "%s is no colour",
    async (value) => expect((await declared(`color: ${value}`)).color).toEqual(BLACK),
  );

  test("mixing premultiplies, so a fade to transparent keeps its hue", () => {
    expect(mixColors(RED, rgb(0, 0, 0, 0), 0.5, { space: "srgb", hue: "shorter" })).toEqual(rgb(255, 0, 0, 0.5));
  });
});

const CASES: [string, Partial<Record<keyof ComputedStyle, unknown>>][] = [
  ["margin: 1px 2px 3px", { marginTop: 1, marginRight: 2, marginBottom: 3, marginLeft: 2 }],
  ["inset: 1px auto; padding-inline: 2px 3px", { top: 1, left: "auto", paddingLeft: 2, paddingRight: 3 }],
  [
    "border: red thick dashed; border-block-end: 0",
    { borderTopWidth: 5, borderLeftColor: RED, borderBottomStyle: "none" },
  ],
  ["border-radius: 1px 2px / 10%", { borderTopRightRadius: { x: 2, y: percentage(10) } }],
  [
    "border-image: url(a.png) 30 fill / 2 / 1px round",
    {
      borderImageSlice: { top: 30, fill: true },
      borderImageWidth: { left: { times: 2 } },
      borderImageRepeat: { y: "round" },
    },
  ],
  [
    "background: url(a.png) top right / cover no-repeat content-box, green",
    {
      backgroundImage: [{ url: { reference: "a.png" } }, "none"],
      backgroundPositionX: [percentage(100), percentage(0)],
      backgroundSize: ["cover", { x: "auto", y: "auto" }],
      backgroundClip: ["content-box", "border-box"],
      backgroundColor: GREEN,
    },
  ],
  ["background-position: bottom 10% left 3px", { backgroundPositionX: [3], backgroundPositionY: [percentage(90)] }],
  ["background-image: \\75rl(a/b.png)", { backgroundImage: [{ url: { reference: "a/b.png" } }] }],
  [
    "background: linear-gradient(to top left, red 0 10%, 20%, blue)",
    {
      backgroundImage: [
        {
          direction: { x: -1, y: -1 },
          stops: [{ position: 0 }, { color: RED, position: percentage(10) }, { color: undefined }, { color: BLUE }],
        },
      ],
    },
  ],
  [
    "background: linear-gradient(to right in oklab, red, blue)",
    { backgroundImage: [{ direction: 90, interpolation: { space: "oklab" } }] },
  ],
  ["background: -webkit-linear-gradient(left, red, blue)", { backgroundImage: [{ direction: 90 }] }],
  [
    "background: -webkit-radial-gradient(top, circle cover, red, blue)",
    { backgroundImage: [{ shape: "circle", center: { y: percentage(0) } }] },
  ],
  [
    "background: repeating-radial-gradient(5px at 0 0, red, blue)",
    { backgroundImage: [{ repeating: true, shape: "circle", size: { y: 5 } }] },
  ],
  [
    "background: conic-gradient(from 0.25turn, red 10deg, blue)",
    { backgroundImage: [{ from: 90, stops: [{ position: 10 }, {}] }] },
  ],
  [
    'background: image-set("a.avif" type("image/avif"), "b.png" 2x)',
    { backgroundImage: [{ url: { reference: "b.png" }, resolution: 2 }] },
  ],
  [
    "box-shadow: inset 1px 2px red, 0 0 3px 4px",
    {
      boxShadow: [
        { inset: true, y: 2, color: RED },
        { blur: 3, spread: 4, color: BLACK },
      ],
    },
  ],
  [
    'font: normal italic small-caps 600 20px/1.5 Open  Sans, "A B", SERIF',
    {
      fontStyle: "italic",
      fontVariantCaps: "small-caps",
      fontWeight: 600,
      lineHeight: 30,
      fontFamily: ["Open Sans", "A B", "serif"],
    },
  ],
  ["font-weight: bold; line-height: 2; font: 0/0 a", { fontWeight: 400, fontSize: 0, lineHeight: 0 }],
  ["font: 12px; font-family: a, inherit", { fontSize: 16, fontFamily: ["serif"] }],
  [
    "font-variant: tabular-nums small-caps slashed-zero",
    { fontVariantNumeric: ["tabular-nums", "slashed-zero"], fontVariantCaps: "small-caps" },
  ],
  [
    'font-feature-settings: "liga" off, "ss01"',
    {
      fontFeatureSettings: [
        { tag: "liga", value: 0 },
        { tag: "ss01", value: 1 },
      ],
    },
  ],
  ["white-space: pre-line", { whiteSpaceCollapse: "preserve-breaks", textWrapMode: "wrap" }],
  ["white-space: nowrap", { whiteSpaceCollapse: "collapse", textWrapMode: "nowrap" }],
  ["list-style: none inside", { listStyleType: "none", listStylePosition: "inside" }],
  ["list-style: none square", { listStyleType: "square", listStyleImage: "none" }],
  ["flex: 2", { flexGrow: 2, flexShrink: 1, flexBasis: percentage(0) }],
  ["flex: 1 0 0", { flexGrow: 1, flexShrink: 0, flexBasis: 0 }],
  ["flex: auto", { flexGrow: 1, flexBasis: "auto" }],
  [
    "place-items: safe end last baseline",
    { alignItems: { position: "end", overflow: "safe" }, justifyItems: { position: "last-baseline" } },
  ],
  ["display: inline flex", { display: "inline-flex" }],
  ["display: -webkit-flex; -webkit-box-sizing: border-box", { display: "flex", boxSizing: "border-box" }],
  [
    "grid-template-columns: [a] 1fr repeat(2, minmax(5px, auto))",
    { gridTemplateColumns: [{ names: ["a"] }, track("auto", { fr: 1 }), { count: 2, items: [track(5, "auto")] }] },
  ],
  ["grid-template-columns: repeat(auto-fill, 1fr)", { gridTemplateColumns: [] }],
  [
    'grid-template: "a a" 9px [x] [y] "b ." / 1px 2px',
    { gridTemplateRows: [track(9), { names: ["x", "y"] }, track("auto")], gridTemplateAreas: { rows: 2, columns: 2 } },
  ],
  ['grid-template-areas: "a a" "a b"', { gridTemplateAreas: "none" }],
  [
    "grid: auto-flow dense 5px / 1px",
    { gridAutoFlow: "row dense", gridAutoRows: [{ min: 5 }], gridTemplateColumns: [track(1)] },
  ],
  [
    "grid-area: a / span 2",
    { gridRowEnd: { name: "a" }, gridColumnStart: { span: true, integer: 2 }, gridColumnEnd: "auto" },
  ],
  ["columns: auto 3; column-rule: solid", { columnCount: 3, columnWidth: "auto", columnRuleWidth: 3 }],
  ["page-break-before: always; page-break-inside: avoid", { breakBefore: "page", breakInside: "avoid" }],
  ["aspect-ratio: auto 16 / 8", { aspectRatio: { ratio: 2, prefersNatural: true } }],
  [
    "transform: rotate(90deg) translate3d(1px, 5%, 0)",
    { transform: [{ matrix: [0, 1, -1, 0, 0, 0] }, { x: 1, y: percentage(5) }] },
  ],
  [
    "clip-path: inset(1px 2px round 3px) content-box",
    { clipPath: { box: "content-box", shape: { insets: { left: 2 } } } },
  ],
  ["clip: rect(1px, auto, 2px, 0)", { clip: { top: 1, right: "auto", bottom: 2, left: 0 } }],
  [
    "stroke-dasharray: 1, 2 3px; paint-order: stroke",
    { strokeDasharray: [1, 2, 3], paintOrder: ["stroke", "fill", "markers"] },
  ],
  [
    "position: running(head); counter-increment: a b 2",
    { position: { running: "head" }, counterIncrement: [{ value: 1 }, { value: 2 }] },
  ],
  [
    'content: leader(dotted) target-counter(url(#x), page, lower-roman) string(s, last) counters(c, ".") / "alt"',
    { content: [{ text: "." }, { target: "#x", style: "lower-roman" }, { assignment: "last" }, { separator: "." }] },
  ],
  ["string-set: a content(), b 'x'", { stringSet: [{ name: "a", content: [{ part: "text" }] }, { name: "b" }] }],
];

test.each(CASES)("%s", async (css, expected) => {
  expect(await declared(css)).toMatchObject(expected);
});

test("only an animation that holds its last frame changes the print", async () => {
  const { of } = await style(`<style>@keyframes in { from { opacity: 0.1 } to { opacity: 1 } } p { opacity: 0 }</style>
    <p id=a style="animation: in 1s ease-in 2s forwards"><p id=b style="animation: in 1s"><p id=c style="animation: in 1s both reverse">`);
  expect(["a", "b", "c"].map((id) => of(id).opacity)).toEqual([1, 0, 0]);
});

test.each([
  ["font-family: Emoji One, serif", { fontFamily: ["Emoji One", "serif"] }],
  ["width: clamp(none, 5px, 3px); height: clamp(7px, 5px, none)", { width: 3, height: 7 }],
  ["background-image: light-dark(url(a), url(b))", { backgroundImage: [{ url: { reference: "a" } }] }],
  ["container-type: inline-size scroll-state", { containerType: "inline-size" }],
  ["-webkit-border-before: 2px solid; -webkit-min-logical-width: 3px", { borderTopWidth: 2, minWidth: 3 }],
])("%s is read as Chromium reads it", async (css, expected) => {
  expect(await declared(css)).toMatchObject(expected);
});
