// List markers, with Chromium's measures. https://drafts.csswg.org/css-lists-3/#markers
import { anonymousStyle, type ComputedStyle, deriveStyle, type Element } from "@fulgur/style";
import { Box } from "../box.js";
import type { Shape } from "../fragment.js";
import { contentBoxes, imageBox, textBox } from "./generated-boxes.js";
import type { TreeState } from "./state.js";

const MARKER_GAP = 7;
const DISCLOSURE_SIZE = 0.66;
const DISCLOSURE_GAP = 0.4;

export interface Marker {
  readonly box: Box;
  readonly isOutside: boolean;
}

/** `item` is the style of the list item, and `style` that of its `::marker`. */
export function buildMarker(
  element: Element,
  item: ComputedStyle,
  style: ComputedStyle,
  state: TreeState,
): Marker | undefined {
  const isOutside = item.listStylePosition === "outside" && item.display !== "inline";
  const children = markerContent({ element, item, style, isOutside }, state);
  if (children.length === 0) return undefined;
  const box = isOutside
    ? new Box("block", "inline", deriveStyle(style, OUTSIDE), element)
    : new Box("inline", "inline", style, element);
  box.hasInlineChildren = true;
  box.extend().pseudo = "marker";
  return { box: box.adopt(children), isOutside };
}

const OUTSIDE: Partial<ComputedStyle> = { display: "inline-block", textWrapMode: "nowrap", textIndent: 0 };

interface MarkerOwner {
  readonly element: Element;
  readonly item: ComputedStyle;
  readonly style: ComputedStyle;
  readonly isOutside: boolean;
}

function markerContent(owner: MarkerOwner, state: TreeState): Box[] {
  const { item, style } = owner;
  if (style.content === "none") return [];
  if (style.content !== "normal") return contentBoxes(style.content, owner, state);
  if (item.listStyleImage !== "none") {
    const size = Math.floor(state.environment.fontOf(style).metrics.ascent / 2);
    const image = imageBox(item.listStyleImage, withMargins(style, 0, MARKER_GAP), state, size);
    if (image) return [image];
  }
  const type = item.listStyleType;
  if (type === "none") return [];
  if (type === "disc" || type === "circle" || type === "square") return [bullet(type, owner, state)];
  if (type === "disclosure-open" || type === "disclosure-closed")
    return [disclosure(type === "disclosure-open", style)];
  const isLiteral = typeof type === "object" && "text" in type;
  const text = isLiteral ? type.text : state.environment.formatMarker(state.counters.valueOf("list-item"), type);
  return text ? [textBox(text, style)] : [];
}

function withMargins(parent: ComputedStyle, start: number, end: number): ComputedStyle {
  const [marginLeft, marginRight] = parent.direction === "ltr" ? [start, end] : [end, start];
  return deriveStyle(anonymousStyle(parent, "inline"), { marginLeft, marginRight });
}

/** The box stands on the baseline and has no height, so that it never makes a line taller. */
function symbol(style: ComputedStyle, width: number, shape: Shape): Box {
  const box = new Box("replaced", "inline", style);
  box.extend().replaced = { kind: "shapes", natural: { width, height: 0, ratio: undefined }, draw: () => [shape] };
  return box;
}

function bullet(type: "disc" | "circle" | "square", { style, isOutside }: MarkerOwner, state: TreeState): Box {
  const { ascent } = state.environment.fontOf(style).metrics;
  const offset = Math.floor((ascent * 2) / 3);
  const size = Math.floor((offset + 1) / 2);
  const width = size + 2;
  const rect = {
    kind: "rect",
    x: 1,
    y: Math.floor((3 * (ascent - offset)) / 2) - ascent,
    width: size,
    height: size,
  } as const;
  const ink = type === "circle" ? { stroke: { color: style.color, width: 1 } } : { fill: style.color };
  const spaced = isOutside
    ? withMargins(style, 0, offset + MARKER_GAP + 1 - width)
    : withMargins(style, -1, style.fontSize);
  return symbol(spaced, width, { ...rect, ...ink, radius: type === "square" ? 0 : size / 2 });
}

function disclosure(isOpen: boolean, style: ComputedStyle): Box {
  const size = DISCLOSURE_SIZE * style.fontSize;
  const [base, tip] = style.direction === "ltr" ? [0, 0.86 * size] : [size, 0.14 * size];
  const points: [number, number][] = isOpen
    ? [
        [0, -0.93 * size],
        [size, -0.93 * size],
        [size / 2, -0.07 * size],
      ]
    : [
        [base, -size],
        [tip, -size / 2],
        [base, 0],
      ];
  return symbol(withMargins(style, 0, DISCLOSURE_GAP * style.fontSize), size, {
    kind: "polyline",
    points,
    fill: style.color,
  });
}
