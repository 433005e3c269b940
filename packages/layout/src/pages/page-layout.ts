// Lays out one page, again if need be until the values that its content shows are those that it assigns.

import type { Element, PageDescription, PageStyle } from "@fulgur/style";
import { Box } from "../box.js";
import { BoxFragment } from "../fragment.js";
import type { Anchor, Bookmark, Page } from "../page.js";
import type { LayoutSettings } from "../source.js";
import { checkGeneratedLength, resolveText } from "../tree/generated-text.js";
import { type Composition, type Continuation, composePage } from "./compose.js";
import type { Insert, Mark } from "./mark.js";
import { overflowOf, type PageOverflow } from "./overflow.js";
import { checkSheetSize, contentSizes, type PageFrame, PageMeasures, TALLEST_CONTENT } from "./page-frame.js";
import type { PageState } from "./page-state.js";
import type { PreparedDocument } from "./prepared-document.js";
import { References, StateValues } from "./references.js";
import type { FoundMark } from "./survey.js";

const MAX_ATTEMPTS = 4;

/** What the pages of one pass share. */
export interface Pass {
  readonly document: PreparedDocument;
  readonly settings: LayoutSettings;
  /** The `scale` option times any shrinking to fit. */
  readonly scale: number;
  readonly references: References;
  /** Those of earlier pages: a box that is broken or repeated only counts where it starts. */
  readonly seenMarks: Set<Mark>;
  readonly seenInserts: Set<Insert>;
}

/** `earlier` is what the pass before found. */
export function startPass(
  document: PreparedDocument,
  settings: LayoutSettings,
  scale: number,
  earlier?: References,
): Pass {
  return {
    document,
    settings,
    scale,
    references: new References(earlier),
    seenMarks: new Set(),
    seenInserts: new Set(),
  };
}

export class PageLayout {
  readonly identity: PageDescription;
  readonly styles: PageStyle;
  readonly frame: PageFrame;
  readonly composition: Composition;
  readonly overflow: PageOverflow;
  readonly state: PageState;
  /** False if the content still shows other values than the page has. */
  readonly isSettled: boolean;
  readonly #pass: Pass;
  readonly #previous: PageState;
  readonly #from: Continuation;

  constructor(pass: Pass, identity: PageDescription, previous: PageState, from: Continuation) {
    const { source } = pass.document;
    this.#pass = pass;
    this.#previous = previous;
    this.#from = from;
    this.identity = identity;
    this.styles = source.pageStylesOf(identity);
    let state = previous.next(this.styles.style);
    const measures = new PageMeasures(this.styles.style, pass.settings.page);
    for (let attempt = 1; ; attempt++) {
      const values = new StateValues(state, pass.references);
      this.frame = this.#frameOf(measures, values);
      this.composition = this.#compose(this.frame, values, measures.size.height !== "auto");
      state = this.#stateWith(this.#newMarks(), values);
      this.isSettled = values.holdsFor(state);
      if (this.isSettled || attempt === MAX_ATTEMPTS) break;
    }
    this.state = state;
    this.overflow = overflowOf(this.composition, this.frame, pass.scale, pass.document.isForPrintEngines);
    checkSheetSize(this.frame, source.job.limits);
  }

  /** Makes the page final: later pages and references now go by it. */
  commit(): Page {
    const { document, scale, references, seenMarks, seenInserts } = this.#pass;
    const { frame, composition } = this;
    const values = new StateValues(this.state, references);
    const anchors: Anchor[] = [];
    const bookmarks: Bookmark[] = [];
    for (const { mark, x, y } of this.#newMarks()) {
      const at = (element: Element) => ({ element, x: frame.area.x + x * scale, y: frame.area.y + y * scale });
      seenMarks.add(mark);
      if (mark.anchor) {
        anchors.push(at(mark.anchor));
        references.place(mark.anchor, this.state.number);
      }
      const label = mark.bookmark && resolveText(mark.bookmark.label, values).replace(/\s+/g, " ").trim();
      if (!mark.bookmark || !label) continue;
      const { element, level, isOpen } = mark.bookmark;
      bookmarks.push({ level, label, isOpen, ...at(element) });
    }
    for (const { insert } of composition.survey.inserts) seenInserts.add(insert);

    const { width, height, trim, bleed, borderBox, border, padding, area } = frame;
    const pageBox = new BoxFragment(new Box("block", "block", this.styles.style), borderBox.width, borderBox.height);
    Object.assign(pageBox, { x: borderBox.x, y: borderBox.y, border, padding });
    const { canvas } = document.tree;
    return {
      index: this.identity.index,
      width,
      height,
      trim,
      bleed,
      pageBox,
      area,
      clip: this.overflow.clip,
      scale,
      canvas,
      content: composition.content,
      anchors,
      bookmarks,
    };
  }

  #frameOf(measures: PageMeasures, values: StateValues): PageFrame {
    const { document, scale } = this.#pass;
    const reserved = { top: 0, bottom: 0 };
    let frame = measures.frame(reserved, TALLEST_CONTENT);
    for (const band of document.bands) {
      if (!band.isOn(this.identity.index)) continue;
      reserved[band.side] = band.room(frame.borderBox.width, document.contextFor(values, frame.area));
      frame = measures.frame(reserved, TALLEST_CONTENT);
    }
    if (measures.size.height !== "auto") return frame;
    return measures.frame(reserved, Math.max(1, Math.ceil(this.#compose(frame, values, false).usedHeight)) * scale);
  }

  #compose({ area }: PageFrame, values: StateValues, hasDefiniteHeight: boolean): Composition {
    const { document, scale, seenInserts } = this.#pass;
    const { flow, viewport } = contentSizes(area, scale);
    const room = {
      width: flow.width,
      height: flow.height,
      context: document.contextFor(values, viewport),
      root: document.tree.root,
      percentHeight: hasDefiniteHeight ? flow.height : undefined,
      footnoteStyle: this.styles.footnote,
      seen: seenInserts,
    };
    return composePage(room, this.#from);
  }

  #newMarks(): FoundMark[] {
    const here = new Set<Mark>();
    return this.composition.marks.filter(
      ({ mark }) => !this.#pass.seenMarks.has(mark) && !here.has(mark) && here.add(mark),
    );
  }

  #stateWith(marks: readonly FoundMark[], values: StateValues): PageState {
    const state = this.#previous.next(this.styles.style);
    for (const { mark, isAtStart } of marks) {
      for (const { name, value } of mark.counters ?? []) state.setCounter(name, value, isAtStart);
      for (const { name, value } of mark.strings ?? []) {
        const text = resolveText(value, values);
        checkGeneratedLength(text.length, this.#pass.document.source.job);
        state.strings.assign(name, text, isAtStart);
      }
      if (mark.running) state.running.assign(mark.running.name, mark.running.box, isAtStart);
    }
    return state;
  }
}
