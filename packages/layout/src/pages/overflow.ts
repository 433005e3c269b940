// What becomes of content that sticks out of the page area.
//
// A browser clips it there and shrinks the page to fit. Print engines let it run into the margins, and documents written
// for them rely on that, for bands that reach the paper's edge and for notes in the margin.
import type { Box } from "../box.js";
import type { Rect } from "../geometry.js";
import type { Composition } from "./compose.js";
import type { PageFrame } from "./page-frame.js";

/** A glyph's side bearing may be cut without loss. */
const CUT_TOLERANCE = 1.5;

export interface PageOverflow {
  /** What clips the content, on the sheet. */
  readonly clip: Rect;
  /** Text or an image that the clip cuts through at a side. */
  readonly cut: Box | undefined;
  /** Whether the clip cuts a page float or a footnote off at the bottom. */
  readonly cutsInsert: boolean;
  /** By how much the page would have to be wider to hold everything: 1 if it need not be. */
  readonly widthRatio: number;
}

export function overflowOf(
  composition: Composition,
  { area, bleed }: PageFrame,
  scale: number,
  usesMargins: boolean,
): PageOverflow {
  const { survey, content, slices } = composition;
  const sides = usesMargins ? bleed : area;
  // Print engines have long been given headers as fixed boxes that are pulled up into the margin.
  const opensEnds = usesMargins || survey.hasFixedTextOutside;
  const top = opensEnds && !slices.atTop ? bleed.y : area.y;
  const bottom = opensEnds && !slices.atBottom ? bleed.y + bleed.height : area.y + area.height;
  const { leftProtrusion: left, rightProtrusion: right } = survey;
  const isCut = (distance: number, room: number) => distance > room / scale + CUT_TOLERANCE;
  const cutLeft = left && isCut(left.distance, area.x - sides.x) ? left.box : undefined;
  const cutRight = right && isCut(right.distance, sides.x + sides.width - area.x - area.width) ? right.box : undefined;
  const [reach, cutAtEnd] =
    content.style.direction === "ltr" ? [survey.right, cutRight] : [content.width - survey.left, cutLeft];
  // Chromium never shrinks a right-to-left page, so that is only done where content would be lost.
  const shrinksOnlyForContent = usesMargins || content.style.direction === "rtl";
  return {
    clip: { x: sides.x, y: top, width: sides.width, height: bottom - top },
    cut: cutRight ?? cutLeft,
    cutsInsert: isCut(composition.insertOverflow, bottom - area.y),
    widthRatio: shrinksOnlyForContent && !cutAtEnd ? 1 : Math.max(1, Math.round(reach) / content.width),
  };
}
