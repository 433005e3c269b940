import type { Namespace } from "../dom.js";
import { INITIAL_COLOR } from "../properties/longhand.js";
import { type ComputedStyle, LONGHAND_KEYS, LONGHANDS, type LonghandKey } from "../properties/table.js";
import { draftChildOf, type StyleDraft, setLonghand } from "../style-object.js";
import {
  blockify,
  type Display,
  isInlineLevel,
  isListItemForm,
  LIST_ITEM_FORMS,
  type SpecifiedDisplay,
} from "../values/display.js";
import type { Color } from "../values/types.js";

/** What a style is for, as far as that changes its values. */
export interface Subject {
  /** Empty for anything but an element. */
  readonly tag: string;
  readonly namespace: Namespace;
  readonly isRoot: boolean;
  readonly isOutermostSvg: boolean;
}

export const NO_ELEMENT: Subject = { tag: "", namespace: "html", isRoot: false, isOutermostSvg: false };

const COLOR_KEYS = LONGHAND_KEYS.filter((key) => LONGHANDS[key].recolor);
/** https://drafts.csswg.org/css-display/#unbox */
const WITHOUT_CONTENTS = /^(?:br|wbr|meter|progress|canvas|embed|object|audio|iframe|img|video|input|textarea|select)$/;
const SVG_WITH_CONTENTS = /^(?:g|use|tspan|svg)$/;
const ITEM_CONTAINER = /flex|grid|^-webkit-/;

export function recolor(key: LonghandKey, value: unknown, from: Color, to: Color): unknown {
  const longhand: { recolor?(value: unknown, from: Color, to: Color): unknown } = LONGHANDS[key];
  return from !== to && longhand.recolor ? longhand.recolor(value, from, to) : value;
}

/** Makes the `currentcolor` in inherited and initial values the style's own colour. */
export function adoptCurrentColor(style: StyleDraft, parent: ComputedStyle): void {
  for (const key of COLOR_KEYS) {
    const from = LONGHANDS[key].inherited ? parent.color : INITIAL_COLOR;
    if (from !== style.color) setLonghand(style, key, recolor(key, style[key], from, style.color));
  }
}

function physicalSide<Value>(value: Value, direction: "ltr" | "rtl"): Value | "left" | "right" {
  if (value !== "inline-start" && value !== "inline-end") return value;
  return (value === "inline-start") === (direction === "ltr") ? "left" : "right";
}

const isOutOfFlow = ({ position, float }: ComputedStyle) =>
  position === "absolute" || position === "fixed" || float !== "none";

/** Lines are clamped only in a vertical `-webkit-box`, which is then an ordinary block container. */
function adjustLineClamp(style: StyleDraft): void {
  if (style.webkitLineClamp === "none") return;
  const isVertical = style.webkitBoxOrient === "vertical" || style.webkitBoxOrient === "block-axis";
  if (!isVertical || !style.display.startsWith("-webkit-")) style.webkitLineClamp = "none";
  else style.display = style.display === "-webkit-box" ? "flow-root" : "inline-block";
}

function splitListItem(style: StyleDraft, specified: SpecifiedDisplay): void {
  if (!isListItemForm(specified)) return;
  style.isListItem = true;
  style.display = LIST_ITEM_FORMS[specified];
}

function canBeUnboxed({ tag, namespace, isRoot, isOutermostSvg }: Subject): boolean {
  if (isRoot || isOutermostSvg) return false;
  return namespace === "svg" ? SVG_WITH_CONTENTS.test(tag) : !WITHOUT_CONTENTS.test(tag);
}

/** https://drafts.csswg.org/css2/#dis-pos-flo */
function adjustDisplay(style: StyleDraft, parent: ComputedStyle, subject: Subject): void {
  const { tag, isRoot } = subject;
  splitListItem(style, style.display);
  adjustLineClamp(style);
  if (style.display === "contents" && !canBeUnboxed(subject)) style.display = isRoot ? "block" : "none";
  style.wasInline = isInlineLevel(style.display) && !parent.blockifiesChildren;
  const isAbsolute = style.position === "absolute" || style.position === "fixed";
  style.float = isAbsolute || parent.blockifiesChildren ? "none" : physicalSide(style.float, parent.direction);
  style.clear = physicalSide(style.clear, parent.direction);
  if (isRoot || isOutOfFlow(style) || parent.blockifiesChildren || tag === "legend")
    style.display = blockify(style.display);
  if (style.isListItem && style.display === "block") style.display = "list-item";
  style.blockifiesChildren =
    style.display === "contents" ? parent.blockifiesChildren : ITEM_CONTAINER.test(style.display);
}

function adjustLineWidths(style: StyleDraft): void {
  const isAbsent = (lineStyle: string) => lineStyle === "none" || lineStyle === "hidden";
  if (isAbsent(style.borderTopStyle)) style.borderTopWidth = 0;
  if (isAbsent(style.borderRightStyle)) style.borderRightWidth = 0;
  if (isAbsent(style.borderBottomStyle)) style.borderBottomWidth = 0;
  if (isAbsent(style.borderLeftStyle)) style.borderLeftWidth = 0;
  if (isAbsent(style.outlineStyle)) style.outlineWidth = 0;
  if (isAbsent(style.columnRuleStyle)) style.columnRuleWidth = 0;
}

export const scrolls = (overflow: ComputedStyle["overflowX"]) => overflow !== "visible" && overflow !== "clip";

/** https://drafts.csswg.org/css-overflow/#overflow-control: a box that scrolls one way scrolls both ways. */
function adjustOverflow(style: StyleDraft): void {
  if (scrolls(style.overflowX) === scrolls(style.overflowY)) return;
  const key = scrolls(style.overflowX) ? "overflowY" : "overflowX";
  style[key] = style[key] === "clip" ? "hidden" : "auto";
}

/** https://drafts.csswg.org/css-text-decor/#line-decoration */
function propagateDecorations(style: StyleDraft, { isOutermostSvg }: Subject): void {
  const isAtomic = style.display.includes("inline-") || style.display === "ruby-text" || isOutermostSvg;
  if (style.textDecorations.length > 0 && (isAtomic || isOutOfFlow(style))) style.textDecorations = [];
  const { underline, overline, lineThrough } = style.textDecorationLine;
  if (!(underline || overline || lineThrough) || style.display === "contents") return;
  const own = {
    underline,
    overline,
    lineThrough,
    style: style.textDecorationStyle,
    color: style.textDecorationColor,
    thickness: style.textDecorationThickness,
    underlineOffset: style.textUnderlineOffset,
    underlinePosition: style.textUnderlinePosition,
  };
  style.textDecorations = [...style.textDecorations, own];
}

/** The rules by which one computed value depends on another. */
export function adjustStyle(style: StyleDraft, parent: ComputedStyle, subject: Subject): void {
  adjustDisplay(style, parent, subject);
  adjustLineWidths(style);
  adjustOverflow(style);
  if (style.contentVisibility === "auto") style.contain = { ...style.contain, layout: true, style: true, paint: true };
  if (style.containerType !== "normal") {
    style.contain = { ...style.contain, inlineSize: true, size: style.contain.size || style.containerType === "size" };
  }
  propagateDecorations(style, subject);
  if (subject.tag === "body") style.bodyColor = style.color;
  if (subject.tag === "table" && style.textAlign.startsWith("-webkit-")) style.textAlign = "start";
}

/** Entries go when the parent style does. */
const anonymousStyles = new WeakMap<ComputedStyle, Map<Display, ComputedStyle>>();

/** The style of a box that no element generates: it inherits, and all else is initial. */
export function anonymousStyle(parent: ComputedStyle, display: Display): ComputedStyle {
  const known = anonymousStyles.get(parent)?.get(display);
  if (known) return known;
  const style = draftChildOf(parent);
  style.customProperties = parent.customProperties?.inherited;
  adoptCurrentColor(style, parent);
  adjustLineWidths(style);
  style.display = display;
  style.wasInline = isInlineLevel(display);
  style.blockifiesChildren = ITEM_CONTAINER.test(display);
  style.recompute = (other) => anonymousStyle(other, display);
  anonymousStyles.set(parent, (anonymousStyles.get(parent) ?? new Map()).set(display, style));
  return style;
}

/**
 * The style that the same declarations give under another parent: for the boxes inside `::first-line`, a
 * `::first-letter` inside an inline element, and the copies that an SVG `use` makes. Like calls give the same object.
 */
export function restyleUnder(style: ComputedStyle, parent: ComputedStyle): ComputedStyle {
  return style.recompute?.(parent) ?? style;
}
