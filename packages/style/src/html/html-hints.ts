import type { Element } from "../dom.js";
import {
  colorValue,
  dimensionValue,
  fontSizeValue,
  integerValue,
  nonZeroDimensionValue,
  pixelValue,
  urlValue,
} from "./attribute-values.js";
import type { Hint } from "./hints.js";
import { tableBorderHints, tableRulesHints } from "./table-hints.js";

type Mapping = (value: string, element: Element) => readonly Hint[] | undefined;

const EMBEDDED = "img video canvas iframe embed object marquee";
const TABLE_PARTS = "thead tbody tfoot tr td th col colgroup";
const PAINTED = `body table marquee ${TABLE_PARTS}`;

function sets(properties: string, convert: (value: string) => string | undefined): Mapping {
  return (text) => {
    const value = convert(text);
    return value === undefined ? undefined : properties.split(" ").map((property) => [property, value]);
  };
}

function byKeyword(choices: Readonly<Record<string, Readonly<Record<string, string>>>>): Mapping {
  const hints = new Map(
    Object.entries(choices).map(([keyword, declarations]) => [keyword, Object.entries(declarations)]),
  );
  return (value) => hints.get(value.trim().toLowerCase());
}

/** The keys are lists of tags; `*` stands for all others. An image button counts as an `img`. */
function byTag(mappings: Readonly<Record<string, Mapping>>): Mapping {
  const byName = new Map(
    Object.entries(mappings).flatMap(([tags, mapping]) => tags.split(" ").map((tag) => [tag, mapping] as const)),
  );
  return (value, element) => {
    const isImageButton = element.tag === "input" && element.attribute("type")?.toLowerCase() === "image";
    return (byName.get(isImageButton ? "img" : element.tag) ?? byName.get("*"))?.(value, element);
  };
}

const textAlignment = (prefix: string) =>
  byKeyword({
    left: { "text-align": `${prefix}left` },
    right: { "text-align": `${prefix}right` },
    center: { "text-align": `${prefix}center` },
    middle: { "text-align": `${prefix}center` },
    justify: { "text-align": "justify" },
  });

const align = byTag({
  "*": textAlignment(""),
  [`div p ${TABLE_PARTS}`]: textAlignment("-webkit-"),
  "input select canvas video": () => undefined,
  "img iframe embed object": byKeyword({
    left: { float: "left", "vertical-align": "top" },
    right: { float: "right", "vertical-align": "top" },
    top: { "vertical-align": "top" },
    texttop: { "vertical-align": "text-top" },
    middle: { "vertical-align": "-webkit-baseline-middle" },
    center: { "vertical-align": "middle" },
    absmiddle: { "vertical-align": "middle" },
    bottom: { "vertical-align": "baseline" },
    absbottom: { "vertical-align": "bottom" },
  }),
  table: byKeyword({ left: { float: "left" }, right: { float: "right" }, center: { "margin-inline": "auto" } }),
  caption: byKeyword({ top: { "caption-side": "top" }, bottom: { "caption-side": "bottom" } }),
  legend: byKeyword({
    left: { "justify-self": "left" },
    right: { "justify-self": "right" },
    center: { "justify-self": "center" },
  }),
  hr: byKeyword({
    left: { "margin-left": "0", "margin-right": "auto" },
    right: { "margin-left": "auto", "margin-right": "0" },
  }),
});

/** https://html.spec.whatwg.org/#map-to-the-aspect-ratio-property-(using-dimension-rules) */
const widthWithRatio: Mapping = (value, element) => {
  const [width, height] = [dimensionValue(value), dimensionValue(element.attribute("height"))];
  if (width === undefined) return undefined;
  const hints: Hint[] = [["width", width]];
  if (width.endsWith("px") && height?.endsWith("px")) {
    hints.push(["aspect-ratio", `auto ${Number.parseFloat(width)} / ${Number.parseFloat(height)}`]);
  }
  return hints;
};

const LIST_TYPES = new Map(
  Object.entries({ 1: "decimal", a: "lower-alpha", A: "upper-alpha", i: "lower-roman", I: "upper-roman" }),
);
const bulletType = (value: string) => /^(?:disc|circle|square|none)$/i.exec(value)?.[0];

const ruleSize: Mapping = (value) => {
  const size = integerValue(value) ?? 0;
  return [size <= 1 ? ["border-bottom-width", "0"] : ["height", `${size - 2}px`]];
};

const solidRule = (color: string | undefined): Hint[] =>
  color === undefined
    ? []
    : Object.entries({ "border-style": "solid", "border-color": color, "background-color": color });

const bodyMargin = (sides: string) => byTag({ body: sets(sides, pixelValue) });

/** What each HTML attribute means for style, by its name. */
export const HTML_HINTS: ReadonlyMap<string, Mapping> = new Map(
  Object.entries<Mapping>({
    align,
    valign: byTag({ [TABLE_PARTS]: sets("vertical-align", (value) => /^[a-z-]+$/i.exec(value.trim())?.[0]) }),
    width: byTag({
      "img video": widthWithRatio,
      "iframe embed object marquee hr col colgroup": sets("width", dimensionValue),
      "table td th": sets("width", nonZeroDimensionValue),
    }),
    height: byTag({
      "img video iframe embed object marquee table thead tbody tfoot tr": sets("height", dimensionValue),
      "td th": sets("height", nonZeroDimensionValue),
    }),
    hspace: byTag({ [EMBEDDED]: sets("margin-left margin-right", dimensionValue) }),
    vspace: byTag({ [EMBEDDED]: sets("margin-top margin-bottom", dimensionValue) }),
    border: byTag({
      table: (_value, table) => tableBorderHints(table),
      "img object": (value) => Object.entries({ "border-width": pixelValue(value) ?? "0", "border-style": "solid" }),
    }),
    frame: byTag({ table: (_value, table) => tableBorderHints(table) }),
    rules: byTag({ table: (_value, table) => tableRulesHints(table) }),
    frameborder: byTag({ iframe: (value) => (integerValue(value) ? undefined : [["border-width", "0"]]) }),
    bordercolor: byTag({ table: sets("border-color", colorValue) }),
    cellspacing: byTag({ table: sets("border-spacing", pixelValue) }),
    bgcolor: byTag({ [PAINTED]: sets("background-color", colorValue) }),
    background: byTag({ [PAINTED]: sets("background-image", urlValue) }),
    nowrap: byTag({ "td th": () => [["white-space", "nowrap"]] }),
    wrap: byTag({
      pre: () => [["white-space", "pre-wrap"]],
      textarea: byKeyword({ off: { "white-space": "pre", "overflow-wrap": "normal" } }),
    }),
    text: byTag({ body: sets("color", colorValue) }),
    marginwidth: bodyMargin("margin-left margin-right"),
    leftmargin: bodyMargin("margin-left margin-right"),
    marginheight: bodyMargin("margin-top margin-bottom"),
    topmargin: bodyMargin("margin-top margin-bottom"),
    color: byTag({ font: sets("color", colorValue), hr: (value) => solidRule(colorValue(value)) }),
    noshade: byTag({ hr: (_value, rule) => solidRule(rule.attribute("color") === undefined ? "gray" : undefined) }),
    face: byTag({ font: sets("font-family", (value) => value) }),
    size: byTag({ font: sets("font-size", fontSizeValue), hr: ruleSize }),
    clear: byTag({ br: sets("clear", (value) => /^(?:left|right|both)$/i.exec(value.replace(/^all$/i, "both"))?.[0]) }),
    type: byTag({
      ol: sets("list-style-type", (value) => LIST_TYPES.get(value)),
      ul: sets("list-style-type", bulletType),
      li: sets("list-style-type", (value) => LIST_TYPES.get(value) ?? bulletType(value)),
    }),
    value: byTag({ li: sets("counter-set", (value) => integerValue(value)?.toString().replace(/^/, "list-item ")) }),
  }),
);
