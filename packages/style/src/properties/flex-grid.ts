import { gridAreas, gridAutoFlow, gridLine, trackList, trackSize } from "../values/grid.js";
import { integer, integerFrom, nonNegativeLengthPercentage, nonNegativeNumber } from "../values/numeric.js";
import { anyOrder, either, keywords, mapped, noneOr, type Parser, repeated } from "../values/reader.js";
import type { Alignment } from "../values/types.js";
import { sizeValue } from "./box.js";
import { keywordProperty, type Longhand, property } from "./longhand.js";

const CONTENT_POSITIONS = ["center", "start", "end", "flex-start", "flex-end"] as const;
const SELF_POSITIONS = [...CONTENT_POSITIONS, "self-start", "self-end"] as const;
const DISTRIBUTIONS = ["normal", "stretch", "space-between", "space-around", "space-evenly"] as const;

const baseline: Parser<"baseline" | "last-baseline"> = (input) => {
  const which = input.keyword("first", "last");
  return input.keyword("baseline") && (which === "last" ? "last-baseline" : "baseline");
};

/** `plain` values stand alone, and `positions` may follow `safe` or `unsafe`. */
function alignment<Plain extends string, const Placed extends string>(
  plain: Parser<Plain>,
  positions: readonly Placed[],
): Parser<Alignment<Plain | Placed>> {
  return (input) => {
    const overflow = input.keyword("safe", "unsafe");
    const position = input.keyword(...positions) ?? (overflow ? undefined : input.attempt(plain));
    return position && { position, overflow };
  };
}

function alignmentProperty<Keyword extends string>(
  parse: Parser<Alignment<Keyword>>,
  position: NoInfer<Keyword>,
): Longhand<Alignment<Keyword>> {
  return property(parse, { position, overflow: undefined });
}

const itemKeyword = either(keywords("normal", "stretch"), baseline);
const selfKeyword = either(keywords("auto"), itemKeyword);
const JUSTIFY_POSITIONS = [...SELF_POSITIONS, "left", "right"] as const;
const plainJustifyItems = alignment(itemKeyword, JUSTIFY_POSITIONS);
const justifyItems: typeof plainJustifyItems = either(
  mapped(anyOrder({ legacy: keywords("legacy"), side: keywords("left", "right", "center") }), ({ legacy, side }) =>
    legacy ? { position: side ?? ("normal" as const), overflow: legacy } : undefined,
  ),
  plainJustifyItems,
);

const gap = property(either(nonNegativeLengthPercentage, keywords("normal")), "normal");
/** Empty for `none`. */
const template = property(either(noneOr(trackList), keywords("subgrid")), []);
const autoTracks = property(repeated(trackSize), [{ min: "auto", max: "auto", fitContent: undefined }]);
const line = property(gridLine, "auto");

export const FLEX_GRID_PROPERTIES = {
  flexDirection: keywordProperty("row", "row-reverse", "column", "column-reverse"),
  flexWrap: keywordProperty("nowrap", "wrap", "wrap-reverse"),
  flexGrow: property(nonNegativeNumber, 0),
  flexShrink: property(nonNegativeNumber, 1),
  flexBasis: property(either(sizeValue, keywords("content")), "auto"),
  order: property(integer, 0),
  alignContent: alignmentProperty(alignment(either(keywords(...DISTRIBUTIONS), baseline), CONTENT_POSITIONS), "normal"),
  justifyContent: alignmentProperty(
    alignment(keywords(...DISTRIBUTIONS), [...CONTENT_POSITIONS, "left", "right"]),
    "normal",
  ),
  alignItems: alignmentProperty(alignment(itemKeyword, SELF_POSITIONS), "normal"),
  justifyItems: alignmentProperty(justifyItems, "normal"),
  alignSelf: alignmentProperty(alignment(selfKeyword, SELF_POSITIONS), "auto"),
  justifySelf: alignmentProperty(alignment(selfKeyword, JUSTIFY_POSITIONS), "auto"),
  rowGap: gap,
  columnGap: gap,
  gridTemplateRows: template,
  gridTemplateColumns: template,
  gridTemplateAreas: property(either(keywords("none"), gridAreas), "none"),
  gridAutoRows: autoTracks,
  gridAutoColumns: autoTracks,
  gridAutoFlow: property(gridAutoFlow, "row"),
  gridRowStart: line,
  gridRowEnd: line,
  gridColumnStart: line,
  gridColumnEnd: line,
  webkitBoxOrient: keywordProperty("horizontal", "vertical", "inline-axis", "block-axis"),
  webkitBoxDirection: keywordProperty("normal", "reverse"),
  webkitBoxAlign: keywordProperty("stretch", "start", "end", "center", "baseline"),
  webkitBoxPack: keywordProperty("start", "end", "center", "justify"),
  webkitBoxFlex: property(nonNegativeNumber, 0),
  webkitBoxOrdinalGroup: property(integerFrom(1), 1),
};
