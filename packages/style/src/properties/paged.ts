import { integerFrom, length, nonNegativeLength } from "../values/numeric.js";
import { pageSize } from "../values/page-size.js";
import { anyOrder, customIdent, either, keywordMap, keywords, mapped, noneOr } from "../values/reader.js";
import { lineStyleProperty, lineWidthProperty } from "./border.js";
import { colorProperty, inherited, keywordProperty, property } from "./longhand.js";

const breakBetween = property(
  either(
    keywords("auto", "avoid", "avoid-page", "avoid-column", "page", "column", "left", "right", "recto", "verso"),
    keywordMap({ always: "page", all: "page" }),
  ),
  "auto",
);
const lineCount = inherited(property(integerFrom(1), 2));

const marks = noneOr(
  mapped(anyOrder({ crop: keywords("crop"), cross: keywords("cross") }), ({ crop, cross }) =>
    [crop, cross].filter((mark) => mark !== undefined),
  ),
);

export const PAGED_PROPERTIES = {
  breakBefore: breakBetween,
  breakAfter: breakBetween,
  breakInside: keywordProperty("auto", "avoid", "avoid-page", "avoid-column"),
  orphans: lineCount,
  widows: lineCount,
  boxDecorationBreak: keywordProperty("slice", "clone"),
  columnCount: property(either(keywords("auto"), integerFrom(1)), "auto"),
  columnWidth: property(either(keywords("auto"), nonNegativeLength), "auto"),
  columnFill: keywordProperty("balance", "auto"),
  columnSpan: keywordProperty("none", "all"),
  columnRuleWidth: lineWidthProperty,
  columnRuleStyle: lineStyleProperty,
  columnRuleColor: colorProperty(),
  /** A page name, or `auto`. */
  page: property<string>(either(keywords("auto"), customIdent()), "auto"),
  size: property(pageSize, "auto"),
  bleed: property(either(keywords("auto"), length), "auto"),
  marks: property(marks, []),
  fulgurShowOn: keywordProperty("all", "first", "not-first", "last", "not-last"),
};
