// Lays out the sixteen margin boxes of a page. https://drafts.csswg.org/css-page-3/#margin-boxes
import type { ComputedStyle, MarginBoxName } from "@fulgur/style";
import type { Box } from "../box.js";
import { definiteSize, insetsOf, marginsOf } from "../core/box-model.js";
import type { LayoutContext } from "../core/context.js";
import { layoutBox } from "../core/layout-box.js";
import { Space } from "../core/space.js";
import { intrinsicWidths } from "../core/widths.js";
import { type BoxFragment, moved } from "../fragment.js";
import { clamp, type Rect } from "../geometry.js";
import { type MarginBoxSizes, shareSide } from "./margin-sizes.js";
import type { PageFrame } from "./page-frame.js";

/** Gives the box of that name, if it is generated. */
export type MarginBoxSource = (name: MarginBoxName) => Box | undefined;

/** In the order in which they are painted: clockwise from the top left corner. */
export function layoutMarginBoxes(
  boxOf: MarginBoxSource,
  { trim, borderBox }: PageFrame,
  context: LayoutContext,
): BoxFragment[] {
  const columns = [trim.x, borderBox.x, borderBox.x + borderBox.width, trim.x + trim.width];
  const rows = [trim.y, borderBox.y, borderBox.y + borderBox.height, trim.y + trim.height];
  const cell = (column: number, row: number): Region => ({
    x: columns[column],
    y: rows[row],
    width: Math.max(0, columns[column + 1] - columns[column]),
    height: Math.max(0, rows[row + 1] - rows[row]),
    isBefore: { x: column === 0, y: row === 0 },
  });
  const layout = new MarginLayout(boxOf, context);
  return [
    ...layout.corner("top-left-corner", cell(0, 0)),
    ...layout.row("top", cell(1, 0)),
    ...layout.corner("top-right-corner", cell(2, 0)),
    ...layout.column("right", cell(2, 1)),
    ...layout.corner("bottom-right-corner", cell(2, 2)),
    ...layout.row("bottom", cell(1, 2)),
    ...layout.corner("bottom-left-corner", cell(0, 2)),
    ...layout.column("left", cell(0, 1)),
  ];
}

interface Region extends Rect {
  /** Whether it lies left of, or above, the page area. */
  readonly isBefore: { readonly x: boolean; readonly y: boolean };
}

/** A border box's extent in one direction. */
interface Extent {
  readonly start: number;
  readonly size: number;
}

type Direction = "x" | "y";

/** A box's style in one direction. */
function axisOf(style: ComputedStyle, direction: Direction, region: Region) {
  const margins = marginsOf(style, direction === "x" ? region.width : region.height);
  const insets = insetsOf(style, region.width);
  const [base, inset] = direction === "x" ? [region.width, insets.horizontal] : [region.height, insets.vertical];
  const [size, min, max] =
    direction === "x"
      ? [style.width, style.minWidth, style.maxWidth]
      : [style.height, style.minHeight, style.maxHeight];
  return {
    available: base,
    before: direction === "x" ? margins.left : margins.top,
    after: direction === "x" ? margins.right : margins.bottom,
    isAutoBefore: (direction === "x" ? style.marginLeft : style.marginTop) === "auto",
    isAutoAfter: (direction === "x" ? style.marginRight : style.marginBottom) === "auto",
    size: definiteSize(style, size, base, inset),
    min: definiteSize(style, min, base, inset) ?? inset,
    max: definiteSize(style, max, base, inset) ?? Infinity,
  };
}

class MarginLayout {
  readonly #boxOf: MarginBoxSource;
  readonly #context: LayoutContext;

  constructor(boxOf: MarginBoxSource, context: LayoutContext) {
    this.#boxOf = boxOf;
    this.#context = context;
  }

  corner(name: MarginBoxName, region: Region): BoxFragment[] {
    const box = this.#boxOf(name);
    return box ? [this.#layOut(box, region, fixedExtent(box, "x", region), fixedExtent(box, "y", region))] : [];
  }

  row(side: "top" | "bottom", region: Region): BoxFragment[] {
    const boxes = (["left", "center", "right"] as const).map((place) => this.#boxOf(`${side}-${place}`));
    const extents = sharedExtents(boxes, "x", region, (box) => intrinsicWidths(box, this.#context));
    return boxes.flatMap((box, index) =>
      box ? [this.#layOut(box, region, extents[index], fixedExtent(box, "y", region))] : [],
    );
  }

  column(side: "left" | "right", region: Region): BoxFragment[] {
    const boxes = (["top", "middle", "bottom"] as const).map((place) => this.#boxOf(`${side}-${place}`));
    const extents = sharedExtents(boxes, "y", region, (box) => {
      const space = new Space(this.#context, region.width, undefined);
      space.width = fixedExtent(box, "x", region).size;
      const { naturalHeight } = layoutBox(box, space);
      return { min: naturalHeight, max: naturalHeight };
    });
    return boxes.flatMap((box, index) =>
      box ? [this.#layOut(box, region, fixedExtent(box, "x", region), extents[index])] : [],
    );
  }

  #layOut(box: Box, region: Region, across: Extent, down: Extent): BoxFragment {
    const space = new Space(this.#context, region.width, region.height);
    space.width = across.size;
    space.height = down.size;
    const { fragment, naturalHeight } = layoutBox(box, space);
    const { verticalAlign } = box.style;
    const shift =
      (fragment.height - naturalHeight) * (verticalAlign === "middle" ? 0.5 : Number(verticalAlign === "bottom"));
    // Content taller than its box overflows as it is aligned, but never off the top of the page.
    const distance = Math.max(shift, region.isBefore.y ? Math.min(0, -down.start) : -Infinity);
    fragment.children = fragment.children.map((child) =>
      child.kind === "box" && child.box.placement === "out-of-flow" ? child : moved(child, 0, distance),
    );
    return Object.assign(fragment, { x: region.x + across.start, y: region.y + down.start });
  }
}

/** Across the margin, a box fills it, or else keeps to the page area. https://drafts.csswg.org/css-page-3/#fixed-sizing */
function fixedExtent({ style }: Box, direction: Direction, region: Region): Extent {
  const {
    available,
    before,
    after,
    isAutoBefore,
    isAutoAfter,
    size: given,
    min,
    max,
  } = axisOf(style, direction, region);
  const size = clamp(given ?? available - before - after, min, max);
  const free = available - before - after - size;
  if (free > 0 && (isAutoBefore || isAutoAfter))
    return { start: before + (isAutoBefore ? free / (isAutoAfter ? 2 : 1) : 0), size };
  return { start: region.isBefore[direction] ? before + free : before, size };
}

function sharedExtents(
  boxes: readonly (Box | undefined)[],
  direction: Direction,
  region: Region,
  measure: (box: Box) => { readonly min: number; readonly max: number },
): Extent[] {
  const axes = boxes.map((box) => box && axisOf(box.style, direction, region));
  const [start, middle, end] = boxes.map((box, index): MarginBoxSizes | undefined => {
    const axis = axes[index];
    if (!box || !axis) return undefined;
    const margins = axis.before + axis.after;
    const content = measure(box);
    const given = axis.size === undefined ? undefined : axis.size + margins;
    return {
      given,
      minContent: content.min + margins,
      maxContent: content.max + margins,
      min: axis.min + margins,
      max: axis.max + margins,
    };
  });
  const available = direction === "x" ? region.width : region.height;
  return shareSide([start, middle, end], available).map((share, index) => {
    const { before = 0, after = 0 } = axes[index] ?? {};
    return { start: ((available - share) * index) / 2 + before, size: share - before - after };
  });
}
