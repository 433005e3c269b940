// The `header` and `footer` options: boxes in the top and bottom margins, which grow to hold them.

import { HEADER_FOOTER_GAP } from "@fulgur/api";
import type { Element } from "@fulgur/style";
import type { Box } from "../box.js";
import type { LayoutContext } from "../core/context.js";
import { layoutBox } from "../core/layout-box.js";
import { LayoutCache } from "../core/layout-cache.js";
import { Space } from "../core/space.js";
import type { BoxFragment } from "../fragment.js";
import type { HeaderFooter } from "../source.js";
import { buildDetached } from "../tree/build.js";
import type { GeneratedText } from "../tree/generated-text.js";
import type { TreeState } from "../tree/state.js";
import type { PageFrame } from "./page-frame.js";
import type { PageValues } from "./page-values.js";

/** The page numbers are not known when the margin is sized, so it is sized for wide ones. */
const WIDE_VALUES: PageValues = { counter: () => 8888, namedString: () => "M", pageOf: () => 8888 };

export class MarginBand {
  readonly side: "top" | "bottom";
  readonly #box: Box;
  readonly #skipFirst: boolean;
  readonly #roomByWidth = new Map<number, number>();

  constructor(
    side: "top" | "bottom",
    { container, skipFirst }: HeaderFooter,
    placeholders: ReadonlyMap<string, string>,
    state: TreeState,
  ) {
    this.side = side;
    this.#box = buildDetached(container, state, { textOf: (each) => placeholderText(each, placeholders) });
    this.#skipFirst = skipFirst;
  }

  isOn(pageIndex: number): boolean {
    return pageIndex > 0 || !this.#skipFirst;
  }

  /** The least margin that holds the band clear of both the content and the paper's edge. */
  room(width: number, context: LayoutContext): number {
    let room = this.#roomByWidth.get(width);
    if (room === undefined) {
      const { height } = this.#layOut(width, { ...context, values: WIDE_VALUES, cache: new LayoutCache() });
      room = height > 0 ? Math.ceil(height + 2 * HEADER_FOOTER_GAP) : 0;
      this.#roomByWidth.set(width, room);
    }
    return room;
  }

  /** In the middle of its margin. */
  place({ trim, borderBox }: PageFrame, context: LayoutContext): BoxFragment {
    const fragment = this.#layOut(borderBox.width, context);
    const [top, bottom] =
      this.side === "top" ? [trim.y, borderBox.y] : [borderBox.y + borderBox.height, trim.y + trim.height];
    if (fragment.height > bottom - top) {
      const name = this.side === "top" ? "header" : "footer";
      context.job.warn({
        code: "content-overflow",
        message: `The ${name} is taller than its margin on some page. Set a larger margin.`,
      });
    }
    return Object.assign(fragment, { x: borderBox.x, y: Math.round((top + bottom - fragment.height) / 2) });
  }

  #layOut(width: number, context: LayoutContext): BoxFragment {
    return layoutBox(this.#box, new Space(context, Math.floor(width), undefined)).fragment;
  }
}

function placeholderText(element: Element, placeholders: ReadonlyMap<string, string>): GeneratedText | undefined {
  for (const name of element.attribute("class")?.split(/\s+/) ?? []) {
    if (name === "pageNumber") return (values) => String(values.counter("page"));
    if (name === "totalPages") return (values) => String(values.counter("pages"));
    // A class such as `title` is common in a user's own markup, so only an empty element is a placeholder for it.
    if (placeholders.has(name) && element.children.length === 0) return placeholders.get(name);
  }
  return undefined;
}
