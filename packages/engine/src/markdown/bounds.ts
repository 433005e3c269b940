// Holds a parse to the render's limits.
import { limitError } from "@fulgur/api";
import type { MarkdownIt, StateCore, Token } from "markdown-it";
import { contextOf } from "./context.js";

/** markdown-it recurses, and passes over what lies deeper than this. A list and its item are a level each. */
export const MAX_NESTING = 100;

function warnOfDeepNesting(state: StateCore): void {
  if (!state.tokens.some(({ level }) => level >= MAX_NESTING - 1)) return;
  const message = `Markdown nested more than ${MAX_NESTING} levels deep is left out.`;
  contextOf(state).job.warn({ code: "content-overflow", message });
}

function attributeLength(tokens: readonly Token[]): number {
  let length = 0;
  for (const { attrs, children } of tokens) {
    for (const [, value] of attrs ?? []) length += String(value).length;
    if (children) length += attributeLength(children);
  }
  return length;
}

/** Each `[label]` repeats the address that it stands for, however long. */
function checkExpansion(state: StateCore): void {
  const { limits } = contextOf(state).job;
  if (attributeLength(state.tokens) <= limits.maxInputBytes) return;
  throw limitError(limits, "maxInputBytes", "The Markdown, with its links written out,");
}

/** A rule that matches nothing. */
function checkDeadline(state: { env: unknown }): boolean {
  contextOf(state).job.checkpoint();
  return false;
}

export function addBounds({ block, inline, core }: MarkdownIt): void {
  block.ruler.before("table", "deadline", checkDeadline);
  inline.ruler.after("text", "deadline", checkDeadline);
  core.ruler.after("block", "nesting", warnOfDeepNesting);
  core.ruler.push("expansion", checkExpansion);
}
