// Turns styled elements into boxes, in document order.

import { anonymousStyle, type ComputedStyle, deriveStyle, type Element, type Node } from "@fulgur/style";
import { Box, type BoxExtras } from "../box.js";
import { isWhiteSpace } from "./anonymous.js";
import { controlChildren } from "./control-text.js";
import { themedReplacedStyle, themedStyle } from "./control-theme.js";
import { addFilled, createBox, detachedRoot, kindOf } from "./create-box.js";
import { applyFirstLetter, applyFirstLine } from "./first-line.js";
import { contentBoxes, generatedTextBox, textBox, textsOf } from "./generated-boxes.js";
import { type GeneratedText, joinText } from "./generated-text.js";
import { linkAncestors } from "./link-ancestors.js";
import { buildMarker } from "./markers.js";
import { isAnchor, markCounters, markEnd, markStart } from "./marks.js";
import { missingImageContent, missingImageStyle } from "./missing-image.js";
import { checkNesting, withBoundedColumns } from "./nesting.js";
import { replacedContentOf } from "./replaced.js";
import type { TreeState } from "./state.js";

/** Elements that are one box even where CSS calls them inline. */
const ATOMIC_TAGS = new Set(["button", "input", "select", "textarea", "fieldset", "marquee"]);

export interface BuildOverrides {
  /** Replaces an element's style, as for the one whose overflow goes to the page. */
  readonly styles?: ReadonlyMap<Element, ComputedStyle>;
  /** Replaces an element's content, as for the placeholders of a header. */
  readonly textOf?: (element: Element) => GeneratedText | undefined;
}

/** The children of an element under a root of their own, apart from the document's pages. */
export function buildDetached({ children, style }: Element, state: TreeState, overrides?: BuildOverrides): Box {
  const boxes: Box[] = [];
  new BoxBuilder(state, false, overrides).addNodes(children, style, boxes);
  const root = detachedRoot(style, boxes);
  linkAncestors(state);
  return root;
}

export class BoxBuilder {
  readonly #state: TreeState;
  readonly #overrides: BuildOverrides;
  #depth = 0;
  /** While an element is being detached: the stand-ins of the inserts inside it, which must stay in the flow too. */
  #innerStandIns: Box[] | undefined = undefined;

  /** Pages take inserts only from their body. In a header or a running element, they stay where they are written. */
  #isInBody: boolean;

  constructor(state: TreeState, isInBody: boolean, overrides: BuildOverrides = {}) {
    this.#isInBody = isInBody;
    this.#state = state;
    this.#overrides = overrides;
  }

  addNodes(nodes: readonly Node[], parent: ComputedStyle, siblings: Box[]): void {
    for (const node of nodes) {
      if (node.kind === "element") this.addElement(node, siblings);
      else if (node.text !== "") siblings.push(textBox(node.text, parent));
    }
  }

  addElement(element: Element, siblings: Box[]): void {
    const style = this.#overrides.styles?.get(element) ?? element.style;
    if (style.display === "none") return;
    if (style.display === "contents") {
      this.#addContents(element, siblings);
      return;
    }
    const { counters, environment } = this.#state;
    environment.job.checkpoint();
    checkNesting(element, ++this.#depth, environment.job);
    counters.enter(style, element);
    if (style.float !== "footnote" && typeof style.position === "object")
      this.#addRunning(element, style.position.running, siblings);
    else if (style.float !== "footnote" && style.float !== "top" && style.float !== "bottom")
      this.#addBox(element, style, siblings);
    else if (this.#isInBody) this.#addInsert(element, siblings);
    else this.#addBox(element, deriveStyle(style, { float: "none" }), siblings);
    counters.leave();
    this.#depth--;
  }

  #addBox(element: Element, style: ComputedStyle, siblings: Box[], lead: readonly Box[] = []): void {
    const state = this.#state;
    const box = this.#boxOf(element, style);
    markStart(box, element, state);
    if (box.kind === "replaced" || box.kind === "line-break" || box.kind === "word-break") siblings.push(box);
    else {
      const children = [...lead];
      if (style.isListItem) this.#addMarker(box, element, element.pseudo?.marker, children);
      this.#addContent(element, box.style, children);
      addFilled(box, element.tag === "fieldset" ? withoutLegend(box, children) : children, siblings);
      const { firstLine, firstLetter } = element.pseudo ?? {};
      if (firstLine) applyFirstLine(box, firstLine);
      if (firstLetter) applyFirstLetter(box, element, firstLetter);
    }
    markEnd(box, element, state);
  }

  #boxOf(element: Element, style: ComputedStyle): Box {
    const state = this.#state;
    const { tag } = element;
    if (tag === "br" || tag === "wbr")
      return new Box(tag === "br" ? "line-break" : "word-break", "inline", style, element);
    const replaced = replacedContentOf(element, state.environment);
    if (replaced) {
      const box = createBox("replaced", tag === "input" ? themedReplacedStyle(style) : style, element, state);
      if (style.display.startsWith("table-")) box.placement = "inline";
      box.extend().replaced = replaced;
      return box;
    }
    const kind = kindOf(style);
    if (tag === "img")
      return createBox("block", missingImageStyle(element, style, state.environment.isQuirks), element, state);
    if (kind === "columns") {
      const bounded = withBoundedColumns(element, style, state.environment.job);
      return createBox(kindOf(bounded), bounded, element, state);
    }
    if (!ATOMIC_TAGS.has(tag)) return createBox(kind, style, element, state);
    return createBox(kind === "inline" ? "block" : kind, themedStyle(element, style), element, state);
  }

  #addContent(element: Element, style: ComputedStyle, children: Box[]): void {
    const state = this.#state;
    const control = controlChildren(element, state.environment);
    if (control) {
      for (const child of control) children.push(child);
      return;
    }
    const { pseudo } = element;
    if (pseudo?.before) this.#addPseudo(element, "before", pseudo.before, children);
    const record = isAnchor(element) ? state.records.get(element) : undefined;
    // A heading's own ::before often steps its counter, and a reference means the number that it shows.
    if (record) record.counters = state.counters.snapshot();

    const text = this.#overrides.textOf?.(element);
    if (text !== undefined) children.push(generatedTextBox(text, style, state));
    else if (element.tag === "img") children.push(...missingImageContent(element, style, state.environment.isQuirks));
    else if (style.contentVisibility !== "hidden") this.addNodes(shownChildren(element), style, children);
    if (pseudo?.after) this.#addPseudo(element, "after", pseudo.after, children);
  }

  /** Text needs an inline box to carry the style of an element that has no box. */
  #addContents(element: Element, siblings: Box[]): void {
    if (replacedContentOf(element, this.#state.environment) || element.tag === "br" || element.tag === "wbr") return;
    const children: Box[] = [];
    this.#addContent(element, element.style, children);
    for (const child of children) siblings.push(withStyleCarrier(child));
  }

  #addPseudo(element: Element, pseudo: "before" | "after", style: ComputedStyle, siblings: Box[]): void {
    if (typeof style.content === "string" || style.display === "none") return;
    const state = this.#state;
    state.counters.enter(style, undefined);
    const box = this.#pseudoBox(element, pseudo, style);
    const children: Box[] = [];
    markCounters(box, style, state);
    if (style.isListItem) this.#addMarker(box, element, undefined, children);
    const content = contentBoxes(style.content, { element, style }, state);
    const record = state.records.get(element);
    if (record) record[pseudo] = joinText(textsOf(content));
    if (style.display === "contents") for (const child of content) siblings.push(withStyleCarrier(child));
    else addFilled(box, [...children, ...content], siblings);
    state.counters.leave();
  }

  #pseudoBox(element: Element, pseudo: BoxExtras["pseudo"], style: ComputedStyle): Box {
    const box = createBox(kindOf(style), style, element, this.#state);
    box.extend().pseudo = pseudo;
    return box;
  }

  #addMarker(item: Box, element: Element, style: ComputedStyle | undefined, children: Box[]): void {
    const markerStyle = style ?? deriveStyle(anonymousStyle(item.style, "inline"), { whiteSpaceCollapse: "preserve" });
    const marker = buildMarker(element, item.style, markerStyle, this.#state);
    if (!marker) return;
    const record = this.#state.records.get(element);
    if (record) record.marker = joinText(textsOf(marker.box.children));
    if (marker.isOutside && (item.kind === "block" || item.kind === "columns")) {
      item.extend().marker = marker.box;
      marker.box.parent = item;
    } else children.push(marker.box);
  }

  /** The element as an in-flow block under a root of its own. */
  #detach(element: Element, lead?: readonly Box[]): Box {
    const { style } = element;
    const display = kindOf(style) === "inline" ? "block" : style.display;
    const boxes: Box[] = [];
    this.#state.usesPrintFeatures = true;
    this.#addBox(element, deriveStyle(style, { position: "static", float: "none", display }), boxes, lead);
    return detachedRoot(element.parent?.style ?? style, boxes);
  }

  /** What stays in the flow for an element that is taken out of it. */
  #standIn(element: Element): Box {
    return new Box("block", "out-of-flow", anonymousStyle(element.style, "block"));
  }

  /** https://drafts.csswg.org/css-gcpm-3/#running-elements */
  #addRunning(element: Element, name: string, siblings: Box[]): void {
    const standIn = this.#standIn(element);
    const wasInBody = this.#isInBody;
    this.#isInBody = false;
    standIn.extend().mark = { running: { name, box: this.#detach(element) } };
    this.#isInBody = wasInBody;
    siblings.push(standIn);
  }

  /** An insert inside another is called from just after the outermost. */
  #addInsert(element: Element, siblings: Box[]): void {
    const outer = this.#innerStandIns;
    const inner: Box[] = [];
    this.#innerStandIns = inner;
    const caller = element.style.float === "footnote" ? this.#footnoteCall(element) : this.#pageFloat(element);
    this.#innerStandIns = outer;
    siblings.push(caller);
    if (outer) {
      const standIn = this.#standIn(element);
      standIn.extend().insert = caller.extend().insert;
      caller.extend().insert = undefined;
      outer.push(standIn);
    }
    for (const standIn of inner) (outer ?? siblings).push(standIn);
  }

  /** https://drafts.csswg.org/css-page-floats-3/ */
  #pageFloat(element: Element): Box {
    const standIn = this.#standIn(element);
    standIn.extend().insert = { area: element.style.float === "top" ? "top" : "bottom", box: this.#detach(element) };
    return standIn;
  }

  /** https://drafts.csswg.org/css-gcpm-3/#footnotes */
  #footnoteCall(element: Element): Box {
    const state = this.#state;
    const { footnoteCall, footnoteMarker } = element.pseudo ?? {};
    state.counters.stepFootnote();
    const part = (pseudo: BoxExtras["pseudo"], style: ComputedStyle | undefined) => {
      const shown = style && style.display !== "none" ? style : anonymousStyle(element.style, "inline");
      const box = this.#pseudoBox(element, pseudo, shown);
      const boxes: Box[] = [];
      addFilled(
        box,
        typeof shown.content === "string" ? [] : contentBoxes(shown.content, { element, style: shown }, state),
        boxes,
      );
      return boxes[0];
    };
    const call = part("footnote-call", footnoteCall);
    call.extend().insert = { area: "footnote", box: this.#detach(element, [part("footnote-marker", footnoteMarker)]) };
    return call;
  }
}

function shownChildren(element: Element): readonly Node[] {
  if (element.tag !== "details") return element.children;
  const summary = element.children.find((child) => child.kind === "element" && child.tag === "summary");
  const rest = element.attribute("open") === undefined ? [] : element.children.filter((child) => child !== summary);
  return summary ? [summary, ...rest] : rest;
}

function withStyleCarrier(box: Box): Box {
  if (box.kind !== "text" || isWhiteSpace(box)) return box;
  const carrier = new Box("inline", "inline", anonymousStyle(box.style, "inline")).adopt([box]);
  carrier.hasInlineChildren = true;
  return carrier;
}

function withoutLegend(fieldset: Box, children: readonly Box[]): readonly Box[] {
  const legend = children.find(({ element, placement }) => element?.tag === "legend" && placement === "block");
  if (!legend || fieldset.kind !== "block") return children;
  fieldset.extend().legend = legend;
  legend.parent = fieldset;
  return children.filter((child) => child !== legend);
}
