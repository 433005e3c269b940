import { anyOrder, either, keywordMap, keywords, mapped, type Parser } from "./reader.js";

const DISPLAYS = [
  "none",
  "contents",
  "inline",
  "block",
  "inline-block",
  "flow-root",
  "list-item",
  "flex",
  "inline-flex",
  "grid",
  "inline-grid",
  "table",
  "inline-table",
  "table-row-group",
  "table-header-group",
  "table-footer-group",
  "table-row",
  "table-cell",
  "table-column-group",
  "table-column",
  "table-caption",
  "ruby",
  "ruby-text",
  "-webkit-box",
  "-webkit-inline-box",
] as const;

export type Display = (typeof DISPLAYS)[number];

/** The cascade splits these into a `Display` and `isListItem`. */
export const LIST_ITEM_FORMS = {
  "list-item": "list-item",
  "inline list-item": "inline",
  "inline-block list-item": "inline-block",
  "flow-root list-item": "flow-root",
} as const;

export type SpecifiedDisplay = Display | keyof typeof LIST_ITEM_FORMS;

export function isListItemForm(value: SpecifiedDisplay): value is keyof typeof LIST_ITEM_FORMS {
  return value.endsWith("list-item");
}

function listItemForm(isInline: boolean, inside: string): SpecifiedDisplay | undefined {
  if (inside === "flow") return isInline ? "inline list-item" : "list-item";
  if (inside !== "flow-root") return undefined;
  return isInline ? "inline-block list-item" : "flow-root list-item";
}

const INLINE_FORMS = {
  flow: "inline",
  "flow-root": "inline-block",
  table: "inline-table",
  flex: "inline-flex",
  grid: "inline-grid",
  ruby: "ruby",
} as const;

const BLOCK_FORMS: Partial<Record<Display, Display>> = {
  "inline-flex": "flex",
  "inline-grid": "grid",
  "inline-table": "table",
  "-webkit-inline-box": "-webkit-box",
};

/** https://drafts.csswg.org/css-display/#blockify */
export function blockify(value: Display): Display {
  const becomesBlock = value.startsWith("table-") || isInlineLevel(value);
  return BLOCK_FORMS[value] ?? (becomesBlock ? "block" : value);
}

export function isInlineLevel(value: Display): boolean {
  return value.includes("inline") || value.startsWith("ruby");
}

const multiKeyword = mapped(
  anyOrder({
    outside: keywords("block", "inline"),
    inside: keywords("flow", "flow-root", "table", "flex", "grid", "ruby"),
    listItem: keywords("list-item"),
  }),
  ({ outside, inside = "flow", listItem }): SpecifiedDisplay | undefined => {
    if (listItem) return listItemForm(outside === "inline", inside);
    if (outside === "inline" || (inside === "ruby" && !outside)) return INLINE_FORMS[inside];
    return inside === "flow" || inside === "ruby" ? "block" : inside;
  },
);

export const display: Parser<SpecifiedDisplay> = either(
  multiKeyword,
  keywords(...DISPLAYS),
  keywordMap({ "-webkit-flex": "flex", "-webkit-inline-flex": "inline-flex" }),
);
