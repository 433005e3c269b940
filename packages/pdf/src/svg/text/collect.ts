// The characters of a `text` element, with their positioning attributes.
// https://svgwg.org/svg2-draft/text.html#TextLayoutAlgorithm
import { transformText } from "@fulgur/layout";
import { type Element, resolveLength } from "@fulgur/style";
import type { Font } from "@fulgur/text";
import { lengthsOf } from "../attributes.js";
import { passesConditions } from "../conditions.js";
import { parseNumbers } from "../number-scanner.js";
import type { Scope } from "../scope.js";

/** A `text`, `tspan`, `textPath` or `a` element. */
export interface Span {
  readonly element: Element;
  readonly parent: Span | undefined;
  /** At its size on paper. */
  readonly font: Font;
  /** Not rounded to pixels, since user units may be of any size. */
  readonly ascent: number;
  readonly descent: number;
  /** Upwards, by `baseline-shift`. */
  readonly lift: number;
  /** From the position of the text down to this span's alphabetic baseline. */
  readonly baseline: number;
  /** Its own or an ancestor's `textPath`. */
  readonly path: Element | undefined;
}

export interface Character {
  readonly text: string;
  readonly span: Span;
  x?: number;
  y?: number;
  dx?: number;
  dy?: number;
  rotate?: number;
}

/** The characters from `start` up to `end` are those of the element and its descendants. */
export interface Extent {
  readonly element: Element;
  readonly start: number;
  readonly end: number;
}

export interface CollectedText {
  readonly characters: Character[];
  /** An element comes after its descendants. */
  readonly extents: Extent[];
}

const SPAN_TAGS = ["tspan", "textPath", "a"];
const HANGING_SHARE = 0.8;

function heightOfBaseline({ style }: Element, ascent: number, descent: number, xHeight: number): number {
  const { alignmentBaseline: own, dominantBaseline } = style;
  switch (own === "auto" || own === "baseline" ? dominantBaseline : own) {
    case "before-edge":
    case "text-before-edge":
      return ascent;
    case "hanging":
      return ascent * HANGING_SHARE;
    case "mathematical":
      return ascent / 2;
    case "central":
      return (ascent - descent) / 2;
    case "middle":
      return xHeight / 2;
    case "after-edge":
    case "text-after-edge":
    case "ideographic":
      return -descent;
    default:
      return 0;
  }
}

function liftOf({ style: { baselineShift, fontSize } }: Element, height: number): number {
  if (typeof baselineShift !== "string") return resolveLength(baselineShift, fontSize);
  return baselineShift === "super" ? height / 2 : -height / 2;
}

function spanOf(element: Element, parent: Span | undefined, scope: Scope): Span {
  const font = scope.source.fontOf(element.style, scope.scale);
  const { design, unitsPerEm } = font.primary.face;
  const scale = (element.style.fontSize * font.primary.scale) / unitsPerEm;
  const [ascent, descent] = [design.ascent * scale, design.descent * scale];
  const lift = (parent?.lift ?? 0) + liftOf(element, ascent + descent);
  const baseline = heightOfBaseline(element, ascent, descent, design.xHeight * scale) - lift;
  return {
    element,
    parent,
    font,
    ascent,
    descent,
    lift,
    baseline,
    path: element.tag === "textPath" ? element : parent?.path,
  };
}

const collapsesSpaces = ({ element: { style } }: Span) =>
  style.whiteSpaceCollapse === "collapse" || style.whiteSpaceCollapse === "preserve-breaks";

function addText(characters: Character[], source: string, span: Span): void {
  const transformed = transformText(source, span.element.style, characters.at(-1)?.text ?? " ");
  for (const text of transformed.replace(/[\t\n\r]/g, " ")) {
    const collapses = text === " " && collapsesSpaces(span) && (characters.at(-1)?.text ?? " ") === " ";
    if (!collapses) characters.push({ text, span });
  }
}

function gather(collected: CollectedText, span: Span, scope: Scope): void {
  const { element } = span;
  const start = collected.characters.length;
  for (const child of element.children) {
    if (child.kind === "text") {
      addText(collected.characters, child.text, span);
    } else if (SPAN_TAGS.includes(child.tag) && child.style.display !== "none" && passesConditions(child)) {
      scope.builder.count(1);
      gather(collected, spanOf(child, span, scope), scope);
    }
  }
  collected.extents.push({ element, start, end: collected.characters.length });
}

/** What a descendant has set stands. */
function position(characters: readonly Character[], element: Element, scope: Scope): void {
  for (const name of ["x", "y", "dx", "dy"] as const) {
    const values = lengthsOf(element, name, scope.viewport).slice(0, characters.length);
    for (const [index, value] of values.entries()) characters[index][name] ??= value;
  }
  const angles = parseNumbers(element.attribute("rotate"));
  if (angles.length === 0) return;
  for (const [index, character] of characters.entries()) character.rotate ??= angles[index] ?? angles.at(-1);
}

export function collectText(text: Element, scope: Scope): CollectedText {
  const collected: CollectedText = { characters: [], extents: [] };
  const { characters, extents } = collected;
  gather(collected, spanOf(text, undefined, scope), scope);
  const last = characters.at(-1);
  if (last?.text === " " && collapsesSpaces(last.span)) characters.pop();
  for (const { element, start, end } of extents) {
    if (element.tag === "text" || element.tag === "tspan") position(characters.slice(start, end), element, scope);
  }
  return collected;
}
