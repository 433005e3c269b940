// What layout hands to the painter. Lengths are CSS px, and y grows downwards. A fragment's `x` and `y` are measured
// from the top left corner of its parent fragment (the border box of a box), with relative offsets applied.
//
// Whoever asked for a layout may move the fragment that it returns, but nothing inside it: that may be shared.
import type { Color, ComputedStyle } from "@fulgur/style";
import type { Font, GlyphRun } from "@fulgur/text";
import type { Box } from "./box.js";
import { type Edges, NO_EDGES, type Rect } from "./geometry.js";

export type Fragment = BoxFragment | LineFragment | TextFragment | RuleFragment | ShapeFragment | Placeholder;

/** What few fragments have, kept apart so that the rest stay small. */
export interface FragmentExtras {
  /** The part of the box that earlier fragments (pages, columns or, for an inline, lines) hold, for slicing backgrounds. */
  readonly before?: number;
  /** The box goes on in a later fragment, so this one has no end edge and no end radii. */
  readonly continues?: boolean;
  /** The box goes on too, but this fragment has an end edge: a cloned one, or that of a table above its caption. */
  readonly continuesPastEdge?: boolean;
  /** The length of the whole box, over all its fragments, where that is known. */
  readonly total?: number;
  /** Of a table's rows, columns and their groups: the only areas that show the background, namely the cells. */
  readonly backgroundAreas?: readonly Rect[];
  /** Where the background and border go, if not over the whole fragment: a table without its captions, a fieldset. */
  readonly decorated?: Rect;
  /** An area that the border leaves out: a fieldset's legend. */
  readonly borderGap?: Rect;
  /** Nothing of the box itself is painted, only its children: an empty cell, or a box of which only overflow is left. */
  readonly isBare?: boolean;
  /** A further copy of a table's header or footer, or of a fixed box. */
  readonly isRepeat?: boolean;
  /** A scroll container with more content than it shows. */
  readonly hidesContent?: boolean;
  /** Of a grid: the area that an absolute descendant is positioned in. */
  readonly areaOf?: (absolute: Box) => Rect;
}

const NO_FRAGMENTS: readonly Fragment[] = [];

/**
 * A box, or the part of it on one page, column or line. Children are in tree order, absolute ones too, each where its
 * placeholder stood. Tables with collapsed borders paint those as rules: their parts paint no border of their own.
 */
export class BoxFragment {
  readonly kind = "box";
  readonly box: Box;
  /** The box's style, unless `::first-line` changes it. */
  style: ComputedStyle;
  x = 0;
  y = 0;
  width: number;
  height: number;
  /** Used widths: zero at an edge where the box is broken. */
  border: Edges = NO_EDGES;
  padding: Edges = NO_EDGES;
  children: readonly Fragment[] = NO_FRAGMENTS;
  extras: FragmentExtras | undefined = undefined;

  constructor(box: Box, width: number, height: number) {
    this.box = box;
    this.style = box.style;
    this.width = width;
    this.height = height;
  }

  /** A copy that shares the children. */
  clone(): BoxFragment {
    const copy = new BoxFragment(this.box, this.width, this.height);
    copy.style = this.style;
    copy.x = this.x;
    copy.y = this.y;
    copy.border = this.border;
    copy.padding = this.padding;
    copy.children = this.children;
    copy.extras = this.extras;
    return copy;
  }
}

/** A line box. Its children are in visual order. */
export class LineFragment {
  readonly kind = "line";
  x = 0;
  y = 0;
  width: number;
  height: number;
  children: readonly Fragment[];

  constructor(width: number, height: number, children: readonly Fragment[]) {
    this.width = width;
    this.height = height;
    this.children = children;
  }
}

/** Glyphs of one face and one direction. `x` and `y` are the left end of the baseline. */
export class TextFragment {
  readonly kind = "text";
  /** The text box, whose `parent` leads to the elements around it. */
  readonly box: Box;
  readonly style: ComputedStyle;
  /** The style's font, whose metrics place decorations. */
  readonly font: Font;
  readonly run: GlyphRun;
  x = 0;
  y = 0;
  width: number;

  constructor(box: Box, style: ComputedStyle, font: Font, run: GlyphRun, width: number) {
    this.box = box;
    this.style = style;
    this.font = font;
    this.run = run;
    this.width = width;
  }
}

/** Spaces hang at the end of a line, and then count as no overflow. */
export function isBlank({ run }: TextFragment): boolean {
  return run.pieces.every(({ text }) => /^[ \t\u3000]*$/.test(text));
}

export interface RuleStroke {
  readonly style: ComputedStyle["borderTopStyle"];
  readonly color: Color;
  /** The border side that the rule looks like, which gives its direction and its shading. */
  readonly side: "top" | "right" | "bottom" | "left";
}

/** A collapsed table border or a column rule. It is painted over the block backgrounds of the siblings before it. */
export class RuleFragment {
  readonly kind = "rule";
  readonly stroke: RuleStroke;
  x: number;
  y: number;
  width: number;
  height: number;

  constructor(stroke: RuleStroke, x: number, y: number, width: number, height: number) {
    this.stroke = stroke;
    this.x = x;
    this.y = y;
    this.width = width;
    this.height = height;
  }
}

export type Shape = {
  readonly fill?: Color;
  readonly stroke?: { readonly color: Color; readonly width: number };
} & (
  | ({ readonly kind: "rect"; readonly radius: number } & Rect)
  | { readonly kind: "polyline"; readonly points: readonly (readonly [x: number, y: number])[] }
);

/** Bullets, the marks of form controls, crop marks. They are painted with the text, also without `printBackground`. */
export class ShapeFragment {
  readonly kind = "shapes";
  readonly shapes: readonly Shape[];
  x = 0;
  y = 0;

  constructor(shapes: readonly Shape[]) {
    this.shapes = shapes;
  }
}

export type StaticAlignment = "start" | "center" | "end";

/**
 * The static position of an out-of-flow box: the point that its margin box is aligned to, where `start` means left or
 * top. The painter ignores it. https://drafts.csswg.org/css-position-3/#staticpos-rect
 */
export class Placeholder {
  readonly kind = "placeholder";
  readonly box: Box;
  x: number;
  y: number;
  alignX: StaticAlignment = "start";
  alignY: StaticAlignment = "start";

  constructor(box: Box, x: number, y: number) {
    this.box = box;
    this.x = x;
    this.y = y;
  }
}

/** A copy of a fragment at another place, for one that may be shared. */
export function moved(fragment: Fragment, dx: number, dy: number): Fragment {
  const copy = copyOf(fragment);
  copy.x = fragment.x + dx;
  copy.y = fragment.y + dy;
  return copy;
}

function copyOf(fragment: Fragment): Fragment {
  switch (fragment.kind) {
    case "box":
      return fragment.clone();
    case "line":
      return new LineFragment(fragment.width, fragment.height, fragment.children);
    case "text":
      return new TextFragment(fragment.box, fragment.style, fragment.font, fragment.run, fragment.width);
    case "rule":
      return new RuleFragment(fragment.stroke, 0, 0, fragment.width, fragment.height);
    case "shapes":
      return new ShapeFragment(fragment.shapes);
    case "placeholder":
      return Object.assign(new Placeholder(fragment.box, 0, 0), fragment);
  }
}

/**
 * For the children of table cells. If a collection finds the first page's cells alive, V8 puts all that an array literal
 * makes from then on in the old generation, where it keeps every finished page alive. It does not track rest arrays.
 */
export function shortLived(...fragments: Fragment[]): Fragment[] {
  return fragments;
}
