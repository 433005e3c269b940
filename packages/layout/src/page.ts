import type { ComputedStyle, Element } from "@fulgur/style";
import type { BoxFragment, Fragment } from "./fragment.js";
import type { Rect } from "./geometry.js";

/** Where an element starts on a sheet, in the sheet's px. */
export interface Anchor {
  readonly element: Element;
  readonly x: number;
  readonly y: number;
}

export interface Bookmark extends Anchor {
  readonly level: number;
  readonly label: string;
  readonly isOpen: boolean;
}

/**
 * One finished page, in px from the top left corner of its sheet. Paint in this order: `pageBox`, the canvas background
 * over `area`, `content`, and later the margin boxes and marks.
 */
export interface Page {
  /** Counted from 0 over the whole document, including pages that are not printed. */
  readonly index: number;
  /** The sheet, with room for bleed and marks. */
  readonly width: number;
  readonly height: number;
  /** The page after cutting, and with its bleed. Without bleed and marks, both are the whole sheet. */
  readonly trim: Rect;
  readonly bleed: Rect;
  /** The `@page` box. Its background covers `bleed`; its border goes around the fragment. */
  readonly pageBox: BoxFragment;
  /** The page area. */
  readonly area: Rect;
  /** What clips `content`: the page area, unless the content may run into the margins. */
  readonly clip: Rect;
  /** Sheet px for each px of `content`: the `scale` option times any shrinking to fit. */
  readonly scale: number;
  /** The style whose background is the canvas's, and its element (root or body), which paints no background itself. */
  readonly canvas: { readonly style: ComputedStyle; readonly element: Element };
  /**
   * The initial containing block, with its origin at the corner of `area`. It is the root stacking context, and holds
   * the root element, fixed boxes, page floats and footnotes. An unbreakable box taller than a page is on each page that
   * it reaches, so the painter leaves out text whose middle lies outside `clip`.
   */
  readonly content: BoxFragment;
  /** The elements that start here and that a link can point to. */
  readonly anchors: readonly Anchor[];
  readonly bookmarks: readonly Bookmark[];
}

/** Takes pages as they are finished, so that their fragments can be released. */
export interface PageSink {
  addPage(page: Page): void;
  /** Called after the last page, for each added page that has margin boxes or marks. Positions are in the sheet's px. */
  addMargins(pageIndex: number, fragments: readonly Fragment[]): void;
}
