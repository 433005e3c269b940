import type { FloatList } from "../block/float-list.js";
import { type CollapsedMargin, NO_MARGIN } from "../block/margins.js";
import type { BoxFragment } from "../fragment.js";
import type { ForcedBreak } from "./break-rules.js";
import { Appeal } from "./breaks.js";
import type { Directions } from "./scrollbars.js";

/** Where a broken box goes on. Tokens form a tree: `content` holds those of the children that are broken too. */
export interface Resume {
  /** The height of the box's earlier fragments. */
  readonly consumed: number;
  /**
   * The box itself has ended, and only what overflows it is left: floats, absolute boxes, or content past a fixed
   * height. The parent goes on with the next sibling, and also resumes this box, in parallel, in the next fragmentainer.
   */
  readonly isPastEnd: boolean;
  /** The formatting context's own token (narrow it with `instanceof`), or undefined when no content is left. */
  readonly content: object | undefined;
  /** The absolute descendants that are left. Only `layoutBox` reads it. */
  readonly outOfFlow: object | undefined;
  /** The scroll bars that earlier fragments have called for. Only `layoutBox` reads it. */
  readonly scrolls?: Directions;
}

export class LayoutResult {
  /** At (0, 0), for the caller to place. */
  fragment: BoxFragment;
  resume: Resume | undefined = undefined;
  /** How good the break inside is. Perfect if there is none. */
  appeal: Appeal = Appeal.Perfect;
  forced: ForcedBreak | undefined = undefined;
  /** From the top of the border box. */
  firstBaseline: number | undefined = undefined;
  lastBaseline: number | undefined = undefined;
  /** The border-box height that the content of this fragment asks for, whatever the box's own height is. */
  naturalHeight: number;
  /** Of a block in its parent's formatting context: the floats after it, and the margins that leave through its bottom. */
  floats: FloatList | undefined = undefined;
  trailingMargin: CollapsedMargin = NO_MARGIN;

  constructor(fragment: BoxFragment) {
    this.fragment = fragment;
    this.naturalHeight = fragment.height;
  }

  /** Whether the box itself is broken, so that nothing can follow it in this fragmentainer. */
  get isBroken(): boolean {
    return this.resume !== undefined && !this.resume.isPastEnd;
  }
}
