// Fills the area of one page: the body, less the room that page floats and footnotes take.

import type { Box } from "../box.js";
import type { ForcedBreak } from "../core/break-rules.js";
import { layoutBox } from "../core/layout-box.js";
import type { LayoutResult, Resume } from "../core/result.js";
import { pageOfHeight, Space } from "../core/space.js";
import { type BoxFragment, moved } from "../fragment.js";
import { type Carried, type InsertRoom, PageInserts } from "./inserts.js";
import type { Insert } from "./mark.js";
import { type FoundInsert, type FoundMark, PageSurvey } from "./survey.js";

/** The part of unbreakable content that an earlier page could not show. */
interface Slice {
  /** The earlier page's content, moved up by the pages since. */
  readonly fragment: BoxFragment;
  /** How far down it reaches, and how far the part in the normal flow does, which the flow then follows. */
  readonly reach: number;
  readonly height: number;
}

/** Where the document goes on. */
export interface Continuation {
  /** Undefined at the start of the document. */
  readonly resume: Resume | undefined;
  readonly carried: readonly Carried[];
  readonly slice: Slice | undefined;
  /** Those of an empty page that was left out. */
  readonly marks?: readonly FoundMark[];
}

export interface Composition {
  readonly content: BoxFragment;
  readonly survey: PageSurvey;
  readonly marks: readonly FoundMark[];
  readonly inserts: readonly FoundInsert[];
  readonly isEmpty: boolean;
  /** Where unbreakable content is cut through, to go on on another page. */
  readonly slices: { readonly atTop: boolean; readonly atBottom: boolean };
  /** How far down the text of page floats and footnotes reaches, if that is past the page area. It is never sliced. */
  readonly insertOverflow: number;
  /** The height that a page as tall as its content needs. */
  readonly usedHeight: number;
  readonly forced: ForcedBreak | undefined;
  /** Undefined after the last page. */
  readonly next: Continuation | undefined;
}

export const START: Continuation = { resume: undefined, carried: [], slice: undefined };

/** Resuming with this gives a page with nothing but the fixed boxes. */
const ENDED: Resume = { consumed: 0, isPastEnd: true, content: undefined, outOfFlow: undefined };
export const BLANK: Continuation = { ...START, resume: ENDED };

/** Less than this past the page's end is rounding, not content. */
const OVERFLOW_TOLERANCE = 1;

export interface PageRoom extends InsertRoom {
  readonly root: Box;
  readonly percentHeight: number | undefined;
  /** Inserts whose calls were on earlier pages. */
  readonly seen: ReadonlySet<Insert>;
}

export function composePage(room: PageRoom, from: Continuation): Composition {
  const { slice } = from;
  const isAllSlice = slice !== undefined && slice.height >= room.height;
  const isTopTaken = slice !== undefined && slice.height > 0;
  const waiting = isTopTaken ? [] : from.carried;
  let inserts = new PageInserts(room, waiting);
  const layOut = () => layOutBody(room, isAllSlice ? BLANK : from, inserts);
  const newInserts = ({ inserts: found }: PageSurvey) => found.filter(({ insert }) => !room.seen.has(insert));

  let body = layOut();
  let survey = new PageSurvey(body.fragment, room.height);
  if (survey.inserts.length > 0) {
    inserts.take(newInserts(survey), inserts.top);
    const shortened = layOut();
    const ofShortened = new PageSurvey(shortened.fragment, room.height);
    const isEmptied = ofShortened.inserts.length === 0 && (!ofShortened.hasContent || survey.inserts[0].isAtStart);
    const isStuck = isEmptied && !slice && waiting.length === 0;
    // Inserts that leave no room even for their own calls would do so on every page, so they follow on the next.
    if (isStuck) inserts = new PageInserts(room, waiting);
    else [body, survey] = [shortened, ofShortened];
    inserts.keepTo(newInserts(survey), waiting);
  }

  const { fragment } = body;
  const flow = fragment.y === 0 ? fragment.children : fragment.children.map((child) => moved(child, 0, fragment.y));
  const insertFragments = inserts.fragments();
  const content = Object.assign(fragment.clone(), { y: 0, height: room.height });
  content.children = [...(slice ? [slice.fragment] : []), ...flow, ...insertFragments];
  const ofInserts = inserts.isEmpty
    ? undefined
    : new PageSurvey(Object.assign(content.clone(), { children: insertFragments }), room.height);

  const height = Math.max(survey.unbreakableBottom.normal, slice?.height ?? 0, room.height) - room.height;
  const reach = Math.max(height, Math.max(survey.unbreakableBottom.absolute, slice?.reach ?? 0) - room.height);
  const nextSlice = reach > OVERFLOW_TOLERANCE ? { fragment: sliceOf(content, room.height), reach, height } : undefined;
  const resume = isAllSlice ? from.resume : body.resume;
  const carried = isTopTaken ? [...from.carried, ...inserts.carried] : inserts.carried;
  return {
    content,
    survey,
    marks: [...(from.marks ?? []), ...survey.marks, ...(ofInserts?.marks ?? [])],
    inserts: survey.inserts,
    isEmpty: !survey.hasContent && inserts.isEmpty && !slice,
    slices: { atTop: slice !== undefined, atBottom: nextSlice !== undefined },
    insertOverflow: ofInserts ? Math.max(...Object.values(ofInserts.unbreakableBottom)) : 0,
    usedHeight: survey.bottom + inserts.bottom,
    forced: body.forced,
    next:
      resume || nextSlice || carried.length > 0 ? { resume: resume ?? ENDED, carried, slice: nextSlice } : undefined,
  };
}

function layOutBody(room: PageRoom, { resume, slice }: Continuation, inserts: PageInserts): LayoutResult {
  const top = inserts.top + (slice?.height ?? 0);
  const space = new Space(room.context, room.width, room.percentHeight);
  space.within(
    pageOfHeight(room.height - inserts.bottom, inserts.bodyLimit),
    top,
    !slice?.height && !inserts.hasCarried,
  );
  const result = layoutBox(room.root, space, resume);
  result.fragment.y = top;
  return result;
}

/** What of a page reaches past its end, moved up to go on at the top of the next. */
function sliceOf(content: BoxFragment, pageHeight: number): BoxFragment {
  const slice = content.clone();
  slice.y = -pageHeight;
  slice.extras = { isBare: true };
  // An earlier slice is taken out of its wrapper, so that slices do not nest ever deeper.
  slice.children = content.children.flatMap((child) =>
    child.kind === "box" && child.box === content.box
      ? child.children.map((inner) => moved(inner, 0, child.y))
      : [child],
  );
  return slice;
}
