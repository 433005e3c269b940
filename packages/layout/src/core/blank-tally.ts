// A few bytes of CSS can stretch many boxes over very many pages or columns. Other content pays for its work in input.
import { type Limits, limitError } from "@fulgur/api";
import type { Fragment } from "../fragment.js";

/** Holds a document to `maxBlankBoxes`. */
export class BlankTally {
  readonly #limits: Required<Limits>;
  #count = 0;

  constructor(limits: Required<Limits>) {
    this.#limits = limits;
  }

  /** Takes the content of a page or a column. */
  add(content: Fragment): void {
    if (hasOwnContent(content)) return;
    this.#count += sizeOf(content);
    if (this.#count <= this.#limits.maxBlankBoxes) return;
    const subject =
      "The number of boxes on pages and columns without text or images, as an enormous height makes them,";
    throw limitError(this.#limits, "maxBlankBoxes", subject);
  }
}

function hasOwnContent(fragment: Fragment): boolean {
  if (fragment.kind === "box" && fragment.extras?.isRepeat) return false;
  if (fragment.kind === "text" || (fragment.kind === "box" && fragment.box.kind === "replaced")) return true;
  return "children" in fragment && fragment.children.some(hasOwnContent);
}

function sizeOf(fragment: Fragment): number {
  return "children" in fragment ? fragment.children.reduce((size, child) => size + sizeOf(child), 1) : 1;
}
