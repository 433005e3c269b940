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

export function markCounters(box: Box, style: ComputedStyle, { counters }: TreeState): void {
  if (style.counterReset.length + style.counterIncrement.length + style.counterSet.length === 0) return;
  const changes = [
    ...style.counterReset,
    ...style.counterSet,
    ...style.counterIncrement.filter(({ name }) => name !== "page"),
  ];
  const named = changes.filter(({ name }) => name !== "list-item");
  if (named.length > 0) markOf(box).counters = named.map(({ name }) => ({ name, value: counters.valueOf(name) }));
}

/** Call it after the element's content, whose generated text the labels may quote. */
export function markEnd(box: Box, element: Element, state: TreeState): void {
  const { style } = element;
  const textOf = (items: readonly ContentItem[]) =>
    joinText(items.map((item) => textOfItem(item, { element, style }, state)));
  if (style.stringSet.length > 0) {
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
