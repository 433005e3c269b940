// Turns the text-like items of `content`, `string-set` and `bookmark-label` into text.
// https://drafts.csswg.org/css-content-3/ and https://drafts.csswg.org/css-gcpm-3/
import { type Job, limitError } from "@fulgur/api";
import {
  type ComputedStyle,
  type ContentItem,
  type ContentPart,
  type CounterStyleName,
  type Element,
  quotesOf,
} from "@fulgur/style";
import type { PageValues } from "../pages/page-values.js";
import type { TreeState } from "./state.js";

/** Text that is known at once, or that has to wait for the rest of the tree or for its page. */
export type GeneratedText = string | ((values: PageValues) => string);

export function resolveText(text: GeneratedText, values: PageValues): string {
  return typeof text === "string" ? text : text(values);
}

export function joinText(parts: readonly GeneratedText[]): GeneratedText {
  if (parts.every((part) => typeof part === "string")) return parts.join("");
  return (values) => parts.map((part) => resolveText(part, values)).join("");
}

/** Generated text can quote other generated text, and so double at each step. */
export function checkGeneratedLength(length: number, { limits }: Job): void {
  if (length > limits.maxVariableLength) throw limitError(limits, "maxVariableLength", "The length of generated text");
}

/** Whose content is being generated. Without an element, it is a margin box, whose counters are the page's. */
export interface ContentOwner {
  readonly element: Element | undefined;
  readonly style: ComputedStyle;
}

export function textOfItem(item: ContentItem, owner: ContentOwner, state: TreeState): GeneratedText {
  switch (item.type) {
    case "text":
      return item.text;
    case "quote":
      return quoteMark(item.quote, owner.style, state);
    case "counter":
      if (owner.element && !isPageCounter(item.name, state)) {
        return formatCounters(state.counters.valuesOf(item.name), item, state);
      }
      return (values) => state.environment.formatCounter(values.counter(item.name), item.style);
    case "target-counter":
      return ofTarget(item.target, state, (target, values) => {
        if (item.name === "page") return state.environment.formatCounter(values.pageOf(target), item.style);
        if (item.name === "pages") return state.environment.formatCounter(values.counter("pages"), item.style);
        return formatCounters(state.records.get(target)?.counters?.(item.name) ?? [0], item, state);
      });
    case "target-text":
      return ofTarget(item.target, state, (target, values) => resolveText(partOf(target, item.part, state), values));
    case "string":
      return (values) => values.namedString(item.name, item.assignment);
    case "content":
      return owner.element ? partOf(owner.element, item.part, state) : "";
    default:
      return "";
  }
}

function isPageCounter(name: string, state: TreeState): boolean {
  return name === "pages" || (name === "page" && !state.countsOwnPages);
}

function formatCounters(
  values: readonly number[],
  { separator, style }: { readonly separator: string | undefined; readonly style: CounterStyleName },
  state: TreeState,
): string {
  const shown = separator === undefined ? values.slice(-1) : values;
  checkGeneratedLength(shown.length * (separator?.length ?? 0), state.environment.job);
  return shown.map((value) => state.environment.formatCounter(value, style)).join(separator);
}

function ofTarget(
  reference: string,
  state: TreeState,
  read: (target: Element, values: PageValues) => string,
): GeneratedText {
  state.usesPrintFeatures = true;
  const target = state.environment.findTarget(reference);
  if (!target) {
    state.environment.job.warn({
      code: "unsettled-reference",
      message: `The reference ${reference} points to no element of the document, so it prints as "?".`,
    });
    return "?";
  }
  // Generated text can quote itself, directly or in a circle.
  let isReading = false;
  return (values) => {
    if (isReading) return "";
    const {
      quoting,
      environment: { job },
    } = state;
    if (quoting.depth >= job.limits.maxImportDepth)
      throw limitError(job.limits, "maxImportDepth", `The chain of references to ${reference}`);
    if (quoting.depth++ === 0) quoting.length = 0;
    isReading = true;
    const text = read(target, values);
    isReading = false;
    quoting.depth--;
    // Even empty text takes time to find.
    quoting.length += text.length + 1;
    checkGeneratedLength(quoting.length, job);
    return text;
  };
}

function quoteMark(quote: string, style: ComputedStyle, state: TreeState): string {
  const opens = quote.endsWith("open-quote");
  if (!opens && state.quoteDepth === 0) return "";
  const depth = opens ? state.quoteDepth++ : --state.quoteDepth;
  const pairs = quotesOf(style);
  if (quote.startsWith("no-") || pairs.length === 0) return "";
  return pairs[Math.min(depth, pairs.length - 1)][opens ? 0 : 1];
}

export function partOf(element: Element, part: ContentPart, state: TreeState): GeneratedText {
  if (part === "text")
    return visibleText(element)
      .replace(/[ \t\r\n]+/g, " ")
      .trim();
  if (part === "first-letter") return /^\P{L}*\p{L}\p{M}*/u.exec(visibleText(element).trim())?.[0] ?? "";
  return state.records.get(element)?.[part] ?? "";
}

function visibleText({ children, tag }: Element): string {
  let text = tag === "br" ? " " : "";
  for (const child of children) {
    if (child.kind === "text") text += child.text;
    else if (child.style.display !== "none" && child.style.float !== "footnote") text += visibleText(child);
  }
  return text;
}
