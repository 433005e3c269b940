import { anonymousStyle, type ComputedStyle } from "@fulgur/style";
import { Box } from "../box.js";
import { hasBackground } from "../core/box-model.js";
import { fillBlock } from "../tree/anonymous.js";
import { contentBoxes } from "../tree/generated-boxes.js";
import { linkAncestors } from "../tree/link-ancestors.js";
import type { TreeState } from "../tree/state.js";
import type { PageState } from "./page-state.js";

/** Builds margin boxes. One without running elements serves every page, as its text is worked out at layout. */
export class MarginContent {
  readonly #state: TreeState;
  readonly #shared = new Map<ComputedStyle, Box>();

  constructor(state: TreeState) {
    this.#state = state;
  }

  boxOf(style: ComputedStyle | undefined, page: PageState): Box | undefined {
    if (!style || typeof style.content === "string") return undefined;
    const known = this.#shared.get(style);
    if (known) return known;
    const isMixed = style.content.some(({ type }) => type !== "element");
    const children = style.content.flatMap((item) => {
      if (item.type !== "element") return contentBoxes([item], { element: undefined, style }, this.#state);
      const running = page.running.get(item.name, item.assignment);
      if (!running) return [];
      return isMixed || isPlainText(running)
        ? new Box("block", "inline", anonymousStyle(style, "inline-block")).adopt([running])
        : running;
    });
    const box = fillBlock(new Box("block", "block", style), children);
    linkAncestors(this.#state);
    if (style.content.every(({ type }) => type !== "element")) this.#shared.set(style, box);
    return box;
  }
}

/** A running element that is only text goes where its margin box aligns text. Any other takes the box's width. */
function isPlainText({ children: [box] }: Box): boolean {
  if (
    !box?.hasInlineChildren ||
    box.children.some(({ placement, kind }) => placement !== "inline" || kind === "leader")
  )
    return false;
  const { textAlign, width, borderTopWidth, borderBottomWidth } = box.style;
  const isPainted = hasBackground(box.style) || borderTopWidth + borderBottomWidth > 0;
  return (
    textAlign === "start" &&
    width === "auto" &&
    !isPainted &&
    box.children.every(({ style }) => typeof style.width !== "object")
  );
}
