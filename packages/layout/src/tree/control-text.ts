// The insides of the form controls that show text, as static boxes with their values.

import { anonymousStyle, type ComputedStyle, deriveStyle, type Element, textContent } from "@fulgur/style";
import { Box } from "../box.js";
import { SCROLLBAR_WIDTHS } from "../core/scrollbars.js";
import { inputType, isUnthemedToggle } from "./control-shapes.js";
import { OUTLINE } from "./control-theme.js";
import { textBox } from "./generated-boxes.js";
import { hairline } from "./hairline.js";
import type { TreeEnvironment } from "./state.js";

/** Keeps a line open in an empty control, which gives it its height and baseline. */
const EMPTY_LINE = "\u200b";
const ARROW_WIDTH = 16;
/** In em. */
const OPTION_HEIGHT = 1.2;
const FILE_BUTTON = {
  ...hairline(OUTLINE),
  backgroundColor: { r: 239, g: 239, b: 239, a: 1 },
  paddingTop: 2,
  paddingRight: 7,
  paddingBottom: 2,
  paddingLeft: 7,
  marginRight: 4,
};
const BUTTON_LABELS = new Map([
  ["submit", "Submit"],
  ["reset", "Reset"],
  ["button", ""],
  ["image", "Submit"],
]);
/** What an empty field shows. Values print as they are written, in ISO 8601, which no reader mistakes. */
const DATE_PATTERNS = new Map([
  ["date", "yyyy-mm-dd"],
  ["time", "--:--"],
  ["month", "yyyy-mm"],
  ["week", "yyyy-Www"],
  ["datetime-local", "yyyy-mm-dd --:--"],
]);
const DATE_COLUMNS = new Map([
  ["date", 14],
  ["time", 11],
  ["month", 18],
  ["week", 17],
  ["datetime-local", 24],
]);

/** Undefined for any other element. */
export function controlChildren(element: Element, environment: TreeEnvironment): Box[] | undefined {
  if (element.tag === "input") return isUnthemedToggle(element) ? undefined : [inputField(element, environment)];
  if (element.tag === "textarea") return [textArea(element, environment)];
  return element.tag === "select" ? selectRows(element, environment) : undefined;
}

function field(text: string, parent: ComputedStyle, overrides: Partial<ComputedStyle>): Box {
  const style = deriveStyle(anonymousStyle(parent, "block"), overrides);
  const box = new Box("block", "block", style).adopt([textBox(text || EMPTY_LINE, style)]);
  box.hasInlineChildren = true;
  return box;
}

/** The field asks for this width whatever its text is. */
function sized(style: ComputedStyle, width: number): Partial<ComputedStyle> {
  return { contain: { ...style.contain, size: false, inlineSize: true }, containIntrinsicWidth: width };
}

/** Chromium rounds it up, but not down. */
function columnWidth(averageCharWidth: number): number {
  return Math.max(averageCharWidth, Math.round(averageCharWidth));
}

function positiveAttribute(element: Element, name: string, fallback: number): number {
  const value = Number.parseInt(element.attribute(name) ?? "", 10);
  return value > 0 ? value : fallback;
}

function valueOrPlaceholder(element: Element, value: string): { text: string; style: ComputedStyle } {
  const placeholder = value === "" ? element.attribute("placeholder") : undefined;
  return placeholder
    ? { text: placeholder, style: element.pseudo?.placeholder ?? element.style }
    : { text: value, style: element.style };
}

function inputField(element: Element, environment: TreeEnvironment): Box {
  const type = inputType(element);
  const value = element.attribute(type === "image" ? "alt" : "value");
  const oneLine = { whiteSpaceCollapse: "preserve", textWrapMode: "nowrap" } as const;
  if (type === "file") return fileField(element.style);
  const label = BUTTON_LABELS.get(type);
  if (label !== undefined) return field(value ?? label, element.style, oneLine);

  const typed = (value || (DATE_PATTERNS.get(type) ?? "")).replace(/[\r\n]/g, "");
  const { text, style } = valueOrPlaceholder(element, type === "password" ? "•".repeat([...typed].length) : typed);
  const { averageCharWidth, maxCharWidth, lineSpacing } = environment.fontOf(element.style).metrics;
  const lineHeight = style.lineHeight === "normal" || style.lineHeight < lineSpacing ? "normal" : style.lineHeight;
  const column = columnWidth(averageCharWidth);
  const columns = DATE_COLUMNS.get(type) ?? positiveAttribute(element, "size", 20);
  return field(text, style, {
    ...oneLine,
    lineHeight,
    ...(DATE_PATTERNS.has(type) && lineHeight === "normal" && { paddingTop: 1, paddingBottom: 1 }),
    ...sized(style, Math.ceil(column * (columns - 1) + Math.round(maxCharWidth))),
  });
}

function fileField(parent: ComputedStyle): Box {
  const button = field("Choose File", parent, { ...FILE_BUTTON, display: "inline-block" });
  button.placement = "inline";
  const box = field("No file chosen", parent, { textWrapMode: "nowrap" });
  return box.adopt([button, ...box.children]);
}

function textArea(element: Element, environment: TreeEnvironment): Box {
  const { text, style } = valueOrPlaceholder(element, textContent(element));
  const { metrics } = environment.fontOf(element.style);
  const { lineHeight } = element.style;
  const rowHeight = lineHeight === "normal" ? metrics.ascent + metrics.descent + metrics.lineGap : lineHeight;
  const scrollbar = element.style.overflowY === "hidden" ? 0 : SCROLLBAR_WIDTHS.auto;
  const width = Math.ceil(columnWidth(metrics.averageCharWidth) * positiveAttribute(element, "cols", 20)) + scrollbar;
  // A minimum rather than a height: paper cannot scroll, so the box grows with its text.
  return field(text, style, { ...sized(style, width), minHeight: rowHeight * positiveAttribute(element, "rows", 2) });
}

/** The options, and the groups that they are in. */
function entriesOf({ children }: Element): Element[] {
  return children.flatMap((child) => {
    if (child.kind === "text") return [];
    if (child.tag === "optgroup") return [child, ...entriesOf(child)];
    return child.tag === "option" ? [child] : entriesOf(child);
  });
}

function selectRows(element: Element, environment: TreeEnvironment): Box[] {
  const { style } = element;
  const entries = entriesOf(element);
  const options = entries.filter(({ tag }) => tag === "option");
  const labelOf = (option: Element | undefined) =>
    option ? (option.attribute("label") ?? textContent(option)).trim() : "";
  const isSelected = (option: Element) => option.attribute("selected") !== undefined;
  const row = { whiteSpaceCollapse: "collapse", textWrapMode: "nowrap" } as const;
  if (element.attribute("multiple") !== undefined || positiveAttribute(element, "size", 1) > 1) {
    const highlight = { backgroundColor: { r: 206, g: 206, b: 206, a: 1 } };
    return entries.map((option) =>
      field(labelOf(option), style, {
        ...row,
        paddingLeft: 2,
        paddingRight: 2 + SCROLLBAR_WIDTHS.auto,
        paddingBottom: 1,
        lineHeight: "normal",
        fontWeight: option.style.fontWeight,
        boxSizing: option.style.boxSizing,
        minHeight: OPTION_HEIGHT * style.fontSize,
        ...(isSelected(option) && highlight),
      }),
    );
  }

  const shown = options.findLast(isSelected) ?? options.find((option) => option.attribute("disabled") === undefined);
  const isThemed = style.appearance !== "none";
  const padding = isThemed ? { paddingTop: 1, paddingBottom: 1, paddingLeft: 4, paddingRight: ARROW_WIDTH } : {};
  // The other options take no height and show nothing, but the widest sets the width.
  const hidden = {
    ...row,
    ...padding,
    paddingTop: 0,
    paddingBottom: 0,
    height: 0,
    lineHeight: 0,
    visibility: "hidden",
  } as const;
  const others = options.filter((option) => option !== shown).map((option) => field(labelOf(option), style, hidden));
  const label = field(labelOf(shown), style, {
    ...row,
    ...padding,
    lineHeight: isThemed ? "normal" : style.lineHeight,
  });
  return isThemed ? [...others, label, arrow(style, environment)] : [...others, label];
}

/** A box without height under the label, from which the chevron is drawn upwards. */
function arrow(parent: ComputedStyle, environment: TreeEnvironment): Box {
  const { ascent, descent } = environment.fontOf(parent).metrics;
  const middle = -1 - (ascent + descent) / 2;
  const box = new Box("replaced", "block", deriveStyle(anonymousStyle(parent, "block"), { marginLeft: "auto" }));
  box.extend().replaced = {
    kind: "shapes",
    natural: { width: ARROW_WIDTH, height: 0, ratio: undefined },
    draw: () => [
      {
        kind: "polyline",
        points: [
          [4, middle - 2],
          [8, middle + 2],
          [12, middle - 2],
        ],
        stroke: { color: parent.color, width: 2 },
      },
    ],
  };
  return box;
}
