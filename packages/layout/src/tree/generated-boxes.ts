import { anonymousStyle, type ComputedStyle, type ContentItem, deriveStyle, type Image } from "@fulgur/style";
import { Box } from "../box.js";
import { type ContentOwner, type GeneratedText, textOfItem } from "./generated-text.js";
import { imageContent } from "./replaced.js";
import type { TreeState } from "./state.js";

export function textBox(text: string, style: ComputedStyle): Box {
  const box = new Box("text", "inline", style);
  box.text = text;
  return box;
}

export function generatedTextBox(text: GeneratedText, style: ComputedStyle, state: TreeState): Box {
  if (typeof text === "string") return textBox(text, style);
  const box = textBox("", style);
  box.extend().pageText = text;
  state.varying.push(box);
  return box;
}

/** The text of generated boxes, for `content()` and `target-text()`. */
export function textsOf(boxes: readonly Box[]): GeneratedText[] {
  return boxes.filter(({ kind }) => kind === "text").map((box) => box.extras?.pageText ?? box.text);
}

/** The boxes of a `content` list. */
export function contentBoxes(items: readonly ContentItem[], owner: ContentOwner, state: TreeState): Box[] {
  const { style } = owner;
  const boxes: Box[] = [];
  for (const item of items) {
    if (item.type === "image") {
      const image = imageBox(item.image, anonymousStyle(style, "inline"), state);
      if (image) boxes.push(image);
    } else if (item.type === "leader") {
      const leader = new Box("leader", "inline", style);
      leader.text = item.text;
      boxes.push(leader);
    } else {
      const text = textOfItem(item, owner, state);
      const last = boxes.at(-1);
      if (typeof text === "string" && last?.kind === "text" && !last.extras) last.text += text;
      else if (text !== "") boxes.push(generatedTextBox(text, style, state));
    }
  }
  return boxes;
}

/** An inline box that shows an image; undefined if that is missing. A gradient has no size of its own but `fallbackSize`. */
export function imageBox(image: Image, style: ComputedStyle, state: TreeState, fallbackSize?: number): Box | undefined {
  if (image.type !== "url") {
    const box = new Box(
      "replaced",
      "inline",
      deriveStyle(style, { backgroundImage: [image], printColorAdjust: "exact" }),
    );
    box.extend().replaced = {
      kind: "shapes",
      natural: { width: fallbackSize, height: fallbackSize, ratio: undefined },
      draw: () => [],
    };
    return box;
  }
  const replaced = imageContent(image, style, state.environment);
  if (!replaced) return undefined;
  const { width, height, ratio } = replaced.natural;
  const box = new Box("replaced", "inline", style);
  const lacksSize = fallbackSize !== undefined && width === undefined && height === undefined;
  box.extend().replaced = lacksSize
    ? { ...replaced, natural: { width: fallbackSize, height: fallbackSize, ratio } }
    : replaced;
  return box;
}
