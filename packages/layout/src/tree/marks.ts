// Notes on a box what its page has to know: anchors, bookmarks, named strings and counters.
import type { ComputedStyle, ContentItem, Element } from "@fulgur/style";
import type { Box } from "../box.js";
import type { Mark } from "../pages/mark.js";
import { joinText, partOf, textOfItem } from "./generated-text.js";
import type { TreeState } from "./state.js";

export function isAnchor(element: Element): boolean {
  if (element.attributes.length === 0) return false;
  return element.attribute("id") !== undefined || (element.tag === "a" && element.attribute("name") !== undefined);
}

function markOf(box: Box): Mark {
  const extras = box.extend();
  extras.mark ??= {};
  return extras.mark;
}

/** Call it when the element's own counter properties have been applied, and before its content. */
export function markStart(box: Box, element: Element, state: TreeState): void {
  const { style } = element;
  const isTarget = isAnchor(element);
  if (isTarget) markOf(box).anchor = element;
  if (isTarget || style.bookmarkLevel !== "none" || style.stringSet.length > 0) state.records.set(element, {});
  markCounters(box, style, state);
}

export function markCounters(box: Box, style: ComputedStyle, state: TreeState): void {
  const { counterReset, counterSet, counterIncrement } = style;
  if (counterReset.length + counterIncrement.length + counterSet.length === 0) return;
  if (counterIncrement.some(({ name }) => name === "page") && !isRepeated(box.element)) state.countsOwnPages = true;
  // A bare `counter-reset: page` at the top of the document only declares the counter.
  const isTop = box.element?.parent?.parent === undefined;
  const assignments = [...counterReset, ...counterSet].filter(
    ({ name, value }) => !(isTop && name === "page" && value === 0),
  );
  const changes = [...assignments, ...counterIncrement.filter(({ name }) => name !== "page")].filter(
    ({ name }) => name !== "list-item",
  );
  if (changes.length > 0)
    markOf(box).counters = changes.map(({ name }) => ({ name, value: state.counters.valueOf(name) }));
}

function isRepeated(element: Element | undefined): boolean {
  if (!element) return false;
  const { position, display } = element.style;
  const repeats =
    position === "fixed" ||
    typeof position === "object" ||
    display === "table-header-group" ||
    display === "table-footer-group";
  return repeats || isRepeated(element.parent);
}

/** Call it after the element's content, whose generated text the labels may quote. */
export function markEnd(box: Box, element: Element, state: TreeState): void {
  const { stringSet, bookmarkLevel } = element.style;
  if (stringSet.length > 0 || bookmarkLevel !== "none") markLabels(box, element, state);
}

function markLabels(box: Box, element: Element, state: TreeState): void {
  const { style } = element;
  const textOf = (items: readonly ContentItem[]) =>
    joinText(items.map((item) => textOfItem(item, { element, style }, state)));
  if (style.stringSet.length > 0) {
    state.usesPrintFeatures = true;
    markOf(box).strings = style.stringSet.map(({ name, content }) => ({ name, value: textOf(content) }));
  }
  if (style.bookmarkLevel === "none") return;
  const [first, second] = style.bookmarkLabel;
  const isDefault = !second && first?.type === "content" && first.part === "text";
  // A heading's number is usually its ::before, and belongs in its bookmark.
  const label = isDefault
    ? joinText([partOf(element, "before", state), textOf(style.bookmarkLabel)])
    : textOf(style.bookmarkLabel);
  markOf(box).bookmark = { element, level: style.bookmarkLevel, label, isOpen: style.bookmarkState === "open" };
}
