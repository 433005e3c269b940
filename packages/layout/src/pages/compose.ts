// Fills the area of one page: the body, less the room that page floats and footnotes take.

import type { Box } from "../box.js";
import type { ForcedBreak } from "../core/break-rules.js";
import { layoutBox } from "../core/layout-box.js";
import type { LayoutResult, Resume } from "../core/result.js";
import { pageOfHeight, Space } from "../core/space.js";
import { type BoxFragment, moved } from "../fragment.js";
import { type Carried, type InsertRoom, PageInserts } from "./inserts.js";
import type { Insert } from "./mark.js";
import { type Slice, shownPart, sliceAfter } from "./slice.js";
import { type FoundMark, PageSurvey } from "./survey.js";

/** Where the document goes on. */
export interface Continuation {
  /** Undefined at the start of the document. */
  readonly resume: Resume | undefined;
  readonly carried: readonly Carried[];
  readonly slice: Slice | undefined;
  /** Those of an empty page that was left out. */
  readonly marks?: readonly FoundMark[];
  /** The insert whose call the page before gave up to make room for it. No page does that again. */
  readonly postponed?: Insert | undefined;
}

export interface Composition {
  readonly content: BoxFragment;
  readonly survey: PageSurvey;
  readonly marks: readonly FoundMark[];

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
  const start = { ...(isAllSlice ? BLANK : from), carried: isTopTaken ? [] : from.carried };
  const { body, survey, inserts, postponed } = fillPage(room, start);

  const { fragment } = body;
  const flow = fragment.y === 0 ? fragment.children : fragment.children.map((child) => moved(child, 0, fragment.y));
  const insertFragments = inserts.fragments();
  const content = Object.assign(fragment.clone(), { y: 0, height: room.height });
  content.children = [...flow, ...insertFragments];
  const nextSlice = sliceAfter(content, survey, slice);
  if (slice) content.children = [shownPart(slice, room.height), ...content.children];
  const ofInserts = inserts.isEmpty
    ? undefined
    : new PageSurvey(Object.assign(content.clone(), { children: insertFragments }), room.height);

  const marks = [...(slice?.marks ?? []), ...survey.marks].filter(({ y }) => !nextSlice || y < room.height);
  const resume = isAllSlice ? from.resume : body.resume;
  const carried = isTopTaken ? from.carried.concat(inserts.carried) : inserts.carried;
  const goesOn = resume || nextSlice || carried.length > 0;
  return {
    content,
    survey,
    marks: [...(from.marks ?? []), ...marks, ...(ofInserts?.marks ?? [])],
    isEmpty: !survey.hasContent && inserts.isEmpty && !slice,
    slices: { atTop: slice !== undefined, atBottom: nextSlice !== undefined },
    insertOverflow: ofInserts ? Math.max(...Object.values(ofInserts.unbreakableBottom)) : 0,
    usedHeight: survey.bottom + inserts.bottom,
    forced: body.forced,
    next: goesOn ? { resume: resume ?? ENDED, carried, slice: nextSlice, postponed } : undefined,
  };
}

interface FilledPage {
  readonly body: LayoutResult;
  readonly survey: PageSurvey;
  readonly inserts: PageInserts;
  readonly postponed?: Insert;
}

/** Lays the body out, and again in less room if it calls for inserts. */
function fillPage(room: PageRoom, from: Continuation): FilledPage {
  const fillAround = (inserts: PageInserts): FilledPage => {
    const body = layOutBody(room, from, inserts);
    return { body, survey: new PageSurvey(body.fragment, room.height), inserts };
  };
  const callsOn = ({ survey }: FilledPage) => survey.inserts.filter(({ insert }) => !room.seen.has(insert));
  const full = fillAround(new PageInserts(room, from.carried));
  if (full.survey.inserts.length === 0) return full;

  const calls = callsOn(full);
  full.inserts.take(calls, full.inserts.top);
  const shortened = fillAround(full.inserts);
  const callsLeft = callsOn(shortened);
  const [first] = calls;
  const isPostponed = first && callsLeft.length === 0 && !from.slice && from.carried.length === 0;
  if (isPostponed && (!shortened.survey.hasContent || first.isAtStart || first.insert === from.postponed)) {
    // Inserts that leave no room even for their own calls would do so on every page, so they follow on the next.
    const inserts = new PageInserts(room, from.carried);
    inserts.keepTo(calls);
    return { ...full, inserts };
  }
  shortened.inserts.keepTo(callsLeft);
  return isPostponed ? { ...shortened, postponed: first.insert } : shortened;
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
