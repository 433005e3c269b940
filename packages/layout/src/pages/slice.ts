// Unbreakable content that is taller than its page is cut through, and goes on at the top of the next.
import { type BoxFragment, type Fragment, moved } from "../fragment.js";
import { hasTransform } from "../transform.js";
import type { FoundMark, PageSurvey } from "./survey.js";

/** The part of unbreakable content that an earlier page could not show. */
export interface Slice {
  /** The earlier pages' content, moved up by the pages since. */
  readonly fragment: BoxFragment;
  /** How far down it reaches, and how far the part in the normal flow does, which the flow then follows. */
  readonly reach: number;
  readonly height: number;
  /** Those of the boxes that start in it. */
  readonly marks: readonly FoundMark[];
}

interface Extent {
  readonly top: number;
  readonly bottom: number;
}

/** What several fragments cover together, and each alone. */
interface Extents extends Extent {
  readonly each: readonly Extent[];
}

/** Less than this past the page's end is rounding, not content. */
const OVERFLOW_TOLERANCE = 1;

/** Of the children of sliced fragments, which every page that they reach asks for. */
const extentsOfChildren = new WeakMap<readonly Fragment[], Extents>();

/** What reaches past the end of a page, if anything does. `content` is without the `earlier` slice. */
export function sliceAfter(content: BoxFragment, survey: PageSurvey, earlier: Slice | undefined): Slice | undefined {
  const pageHeight = content.height;
  const { normal, absolute } = survey.unbreakableBottom;
  const height = Math.max(normal, earlier?.height ?? 0, pageHeight) - pageHeight;
  const reach = Math.max(height, Math.max(absolute, earlier?.reach ?? 0) - pageHeight);
  if (reach <= OVERFLOW_TOLERANCE) return undefined;

  const fragment = content.clone();
  fragment.y = -pageHeight;
  fragment.extras = { isBare: true };
  // An earlier slice is taken out of its wrapper, so that slices do not nest ever deeper.
  const kept = earlier?.fragment.children.filter((child) => extentOf(child).bottom > 0) ?? [];
  fragment.children = [...kept.map((child) => moved(child, 0, -pageHeight)), ...content.children];
  const marks = [...(earlier?.marks ?? []), ...survey.marks]
    .filter(({ y }) => y >= pageHeight)
    .map((found) => ({ ...found, y: found.y - pageHeight }));
  return { fragment, reach, height, marks };
}

/** A slice without what is far from its page, so that painting a page does not take longer the taller the content is. */
export function shownPart({ fragment }: Slice, pageHeight: number): Fragment {
  // Shadows and outlines reach further than their boxes.
  return partBetween(fragment, -pageHeight, 2 * pageHeight);
}

function partBetween(fragment: Fragment, top: number, bottom: number): Fragment {
  if (!("children" in fragment) || isTransformed(fragment)) return fragment;
  const [from, to] = [top - fragment.y, bottom - fragment.y];
  const children: Fragment[] = [];
  childExtents(fragment.children).each.forEach((extent, index) => {
    if (extent.bottom >= from && extent.top <= to) children.push(partBetween(fragment.children[index], from, to));
  });
  return Object.assign(moved(fragment, 0, 0), { children });
}

/** With all that overflows the fragment, in its parent's coordinates. */
function extentOf(fragment: Fragment): Extent {
  const { y } = fragment;
  if (isTransformed(fragment)) return { top: -Infinity, bottom: Infinity };
  if (fragment.kind === "text") return { top: y - 2 * fragment.font.size, bottom: y + fragment.font.size };
  const height = "height" in fragment ? fragment.height : 0;
  if (!("children" in fragment)) return { top: y, bottom: y + height };
  const { top, bottom } = childExtents(fragment.children);
  return { top: y + top, bottom: y + Math.max(height, bottom) };
}

function childExtents(children: readonly Fragment[]): Extents {
  const known = extentsOfChildren.get(children);
  if (known) return known;
  const each = children.map(extentOf);
  const top = each.reduce((highest, extent) => Math.min(highest, extent.top), 0);
  const bottom = each.reduce((lowest, extent) => Math.max(lowest, extent.bottom), 0);
  const extents = { top, bottom, each };
  extentsOfChildren.set(children, extents);
  return extents;
}

function isTransformed(fragment: Fragment): boolean {
  return fragment.kind === "box" && hasTransform(fragment.style);
}
