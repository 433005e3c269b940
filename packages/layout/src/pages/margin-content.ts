import type { ComputedStyle } from "@fulgur/style";
import { Box } from "../box.js";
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
    const children = style.content.flatMap((item) => {
      if (item.type !== "element") return contentBoxes([item], { element: undefined, style }, this.#state);
      return page.running.get(item.name, item.assignment) ?? [];
    });
    const box = fillBlock(new Box("block", "block", style), children);
    linkAncestors(this.#state);
    if (style.content.every(({ type }) => type !== "element")) this.#shared.set(style, box);
    return box;
  }
}
