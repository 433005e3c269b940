// https://drafts.csswg.org/css-pseudo-4/#first-line-pseudo and https://drafts.csswg.org/css-pseudo-4/#first-letter-pseudo
import { type ComputedStyle, type Element, restyleUnder } from "@fulgur/style";
import { Box } from "../box.js";
import { textBox } from "./generated-boxes.js";

const PUNCTUATION = String.raw`[\p{Ps}\p{Pe}\p{Pi}\p{Pf}\p{Po}]\p{M}*`;
const FIRST_LETTER = new RegExp(
  String.raw`^(\s*)((?:${PUNCTUATION})*[^\s\p{Ps}\p{Pe}\p{Pi}\p{Pf}\p{Po}]\p{M}*(?:${PUNCTUATION})*)`,
  "u",
);

/** The block container that holds the first formatted line of a box. */
function firstLineHolder(box: Box): Box | undefined {
  if (box.kind !== "block" && box.kind !== "cell" && box.kind !== "columns") return undefined;
  if (box.hasInlineChildren) return box;
  const first = box.children.find(
    (child) => child.placement === "block" && (child.kind !== "block" || child.children.length > 0),
  );
  return first && firstLineHolder(first);
}

export function applyFirstLine(box: Box, style: ComputedStyle): void {
  const holder = firstLineHolder(box);
  if (holder) holder.extend().firstLine ??= style;
}

export function applyFirstLetter(box: Box, element: Element, pseudoStyle: ComputedStyle): void {
  const holder = firstLineHolder(box);
  const text = holder && firstText(holder);
  const match = text && FIRST_LETTER.exec(text.text);
  if (!text?.parent || !match || text.parent.extras?.pseudo === "first-letter") return;

  const style = text.style === element.style ? pseudoStyle : restyleUnder(pseudoStyle, text.style);
  const isFloat = style.float === "left" || style.float === "right";
  const letter = new Box(isFloat ? "block" : "inline", isFloat ? "float" : "inline", style, element);
  letter.hasInlineChildren = true;
  letter.extend().pseudo = "first-letter";
  letter.adopt([textBox(match[2], style)]);
  const around = (part: string) => (part ? [textBox(part, text.style)] : []);
  const pieces = [...around(match[1]), letter, ...around(text.text.slice(match[0].length))];
  text.parent.adopt(text.parent.children.flatMap((child) => (child === text ? pieces : [child])));
}

/** The first text that is not blank; null if something else comes first. */
function firstText(box: Box): Box | null | undefined {
  for (const child of box.children) {
    if (child.extras?.pseudo === "first-letter") return null;
    if (child.placement !== "inline" || child.extras?.pseudo === "marker") continue;
    if (child.kind === "text" && /\S/.test(child.text)) return child;
    if (child.kind === "text" || child.kind === "word-break") continue;
    const found = child.kind === "inline" ? firstText(child) : null;
    if (found !== undefined) return found;
  }
  return undefined;
}
