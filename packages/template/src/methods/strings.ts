// What the filters and the methods for text share. https://docs.python.org/3/library/stdtypes.html#string-methods
import { Fault } from "../faults.js";
import type { Run } from "../run/run.js";
import { toInteger } from "../values/amounts.js";
import { isMissing, Markup } from "../values/kinds.js";
import { toPlain } from "../values/plain.js";
import { charactersOf, describe, joinTexts, likeOriginal, markSafe, toMarkup, toText } from "../values/text.js";

// biome-ignore lint/suspicious/noControlCharactersInRegex: Python ends a line at each of these.
const LINE_END = /(\r\n|[\n\r\v\f\x1c-\x1e\x85\u2028\u2029])/;

export function splitLines(text: string, keepsEnds = false): string[] {
  const parts = text.split(LINE_END);
  const lines = parts.flatMap((part, index) => (index % 2 ? [] : part + (keepsEnds ? (parts[index + 1] ?? "") : "")));
  return parts.at(-1) === "" ? lines.slice(0, -1) : lines;
}

export function strip(run: Run, value: unknown, characters: unknown, side: "start" | "end" | "both"): unknown {
  const text = toText(run, value);
  if (isMissing(characters))
    return likeOriginal(
      run,
      value,
      side === "both" ? text.trim() : side === "start" ? text.trimStart() : text.trimEnd(),
    );
  const stripped = new Set(toText(run, characters));
  const all = charactersOf(text);
  let [start, end] = [0, all.length];
  while (side !== "end" && start < end && stripped.has(all[start])) start++;
  while (side !== "start" && start < end && stripped.has(all[end - 1])) end--;
  run.budget.step(start + all.length - end);
  return likeOriginal(run, value, typeof all === "string" ? all.slice(start, end) : all.slice(start, end).join(""));
}

export function justify(run: Run, value: unknown, width: unknown, fill: unknown, side: "left" | "right" | "center") {
  const [text, filler] = [toText(run, value), toText(run, fill ?? " ")];
  if (charactersOf(filler).length !== 1) throw new Fault(`it fills with one character, not ${describe(fill)}`);
  const size = toInteger(run, width, "the width");
  const missing = Math.max(0, size - charactersOf(text).length);
  const piece = value instanceof Markup ? run.language.escape(filler) : filler;
  run.budget.makeText(missing * piece.length);
  // Python gives an odd space to the left only when the width is odd.
  const before = side === "left" ? 0 : side === "right" ? missing : Math.floor(missing / 2) + (missing & size & 1);
  return likeOriginal(run, value, piece.repeat(before) + text + piece.repeat(missing - before));
}

export function replace(run: Run, value: unknown, old: unknown, replacement: unknown, count: unknown): unknown {
  const isMarkup = value instanceof Markup || (run.escapes && replacement instanceof Markup);
  const write = (part: unknown) => (isMarkup ? toMarkup(run, part) : toText(run, part));
  const finish = (text: string) => (isMarkup ? markSafe(run, text) : text);
  const text = write(value);
  if (old instanceof RegExp) {
    const replacer = toPlain(run, replacement);
    if (typeof replacer !== "function") return finish(text.replace(old, write(replacement)));
    return finish(text.replace(old, (...found) => write(replacer(...found))));
  }
  if (isMissing(old) || value === false) return value;
  run.budget.search(text, write(old));
  run.budget.step(text.length / 4);
  // In markup, what is sought may stand as escaped data, or as the template wrote it.
  const sought = value instanceof Markup && !text.includes(write(old)) ? toText(run, old) : write(old);
  const parts = sought === "" ? ["", ...text, ""] : text.split(sought);
  const most = isMissing(count) ? -1 : toInteger(run, count, "the count");
  const kept = most < 0 || most >= parts.length ? parts : [...parts.slice(0, most), parts.slice(most).join(sought)];
  return finish(joinTexts(run, kept, write(replacement), toText));
}

export const isLower = (text: string) => text !== text.toUpperCase() && text === text.toLowerCase();
export const isUpper = (text: string) => text !== text.toLowerCase() && text === text.toUpperCase();
