import { ancestorNamed, type Element } from "../dom.js";
import { integerValue } from "./attribute-values.js";
import type { Hint } from "./hints.js";

const FRAMES = new Map(
  Object.entries({
    void: "hidden",
    above: "solid hidden hidden",
    below: "hidden hidden solid",
    hsides: "solid hidden",
    vsides: "hidden solid",
    lhs: "hidden hidden hidden solid",
    rhs: "hidden solid hidden hidden",
    box: "solid",
    border: "solid",
  }),
);

/** The sides of a cell that each value of `rules` draws. */
const RULED_SIDES = new Map(Object.entries({ all: "border", rows: "border-block", cols: "border-inline" }));

const rulesOf = (table: Element) =>
  /^(?:none|groups|rows|cols|all)$/.exec(table.attribute("rules")?.toLowerCase() ?? "")?.[0];

/** A `border` attribute without a number means 1. */
function borderWidth(table: Element): number {
  const border = table.attribute("border");
  return border === undefined ? 0 : Math.max(integerValue(border) ?? 1, 0);
}

export function tableBorderHints(table: Element): Hint[] {
  const frame = FRAMES.get(table.attribute("frame")?.toLowerCase() ?? "");
  const width = table.attribute("border") === undefined ? 1 : borderWidth(table);
  const plainStyle = table.attribute("bordercolor") ? "solid" : "outset";
  const style = frame ?? (borderWidth(table) > 0 ? plainStyle : undefined);
  return style ? Object.entries({ "border-width": `${width}px`, "border-style": style }) : [["border-width", "0"]];
}

export function tableRulesHints(table: Element): Hint[] | undefined {
  if (!rulesOf(table)) return undefined;
  const isFramed = borderWidth(table) > 0 || table.attribute("frame") !== undefined;
  return Object.entries({ "border-collapse": "collapse", ...(!isFramed && { "border-style": "hidden" }) });
}

function lineHints(sides: string, style: string): Hint[] {
  return Object.entries({ [`${sides}-width`]: "1px", [`${sides}-style`]: style, "border-color": "inherit" });
}

function cellHints(table: Element): Hint[] {
  const rules = rulesOf(table);
  const sides = rules ? RULED_SIDES.get(rules) : borderWidth(table) > 0 && "border";
  const hints = sides ? lineHints(sides, rules || table.attribute("bordercolor") ? "solid" : "inset") : [];
  const padding = table.attribute("cellpadding");
  if (padding) hints.push(["padding", `${Math.max(integerValue(padding) ?? 0, 0)}px`]);
  return hints;
}

const STYLES_PARTS = ["border", "rules", "cellpadding"];

/** What a cell, a row group or a column group takes from its table's attributes. */
export function inheritedTableHints(element: Element): Hint[] | undefined {
  const table = ancestorNamed("table", element);
  if (!table || STYLES_PARTS.every((name) => table.attribute(name) === undefined)) return undefined;
  if (element.tag === "td" || element.tag === "th") return cellHints(table);
  if (rulesOf(table) !== "groups") return undefined;
  return lineHints(element.tag === "colgroup" ? "border-inline" : "border-block", "solid");
}
