// The sheet, margins and page area of a page. https://drafts.csswg.org/css-page-3/#page-model
import {
  checkPageRoom,
  DEFAULT_PAGE_MARGIN,
  DEFAULT_PAGE_SIZE,
  type Limits,
  limitError,
  orient,
  type PageSettings,
  type PageSize,
  PX_PER_POINT,
} from "@fulgur/api";
import { type ComputedStyle, resolveLength } from "@fulgur/style";
import { borderOf, paddingOf } from "../core/box-model.js";
import type { Edges, Rect } from "../geometry.js";

/** https://drafts.csswg.org/css-page-3/#bleed */
const BLEED_WITH_CROP_MARKS = 8;
/** The room outside the bleed that marks are drawn in. */
export const MARK_LENGTH = 24;

/** In px from the corner of the sheet. */
export interface PageFrame {
  readonly width: number;
  readonly height: number;
  readonly trim: Rect;
  readonly bleed: Rect;
  /** The page box inside its margins. */
  readonly borderBox: Rect;
  readonly border: Edges;
  readonly padding: Edges;
  readonly area: Rect;
}

/** What the caller and `@page` say about a page. */
export class PageMeasures {
  readonly size: PageSize;
  readonly #style: ComputedStyle;
  readonly #settings: PageSettings;
  /** Chromium hands the paper size that does not come from CSS to its layout in whole points, rounded up. */
  readonly #roundsSize: boolean;

  constructor(style: ComputedStyle, settings: PageSettings) {
    const { size } = style;
    this.#style = style;
    this.#settings = settings;
    this.#roundsSize = settings.size !== undefined || typeof size === "string";
    const styled = typeof size === "string" ? orient(DEFAULT_PAGE_SIZE, size === "landscape") : size;
    this.size = settings.size ?? orient(styled, settings.landscape);
  }

  /** `reserved` is what a header and a footer need of the margins. `contentHeight` is for a page as tall as its content. */
  frame(reserved: { readonly top: number; readonly bottom: number }, contentHeight: number): PageFrame {
    const style = this.#style;
    const { width } = this.size;
    const givenHeight = this.size.height === "auto" ? undefined : this.size.height;
    const margin = {
      top: Math.max(reserved.top, this.#margin("top", style.marginTop, givenHeight ?? width)),
      right: this.#margin("right", style.marginRight, width),
      bottom: Math.max(reserved.bottom, this.#margin("bottom", style.marginBottom, givenHeight ?? width)),
      left: this.#margin("left", style.marginLeft, width),
    };
    const border = borderOf(style);
    const padding = paddingOf(style, width);
    const inset = (side: keyof Edges) => margin[side] + border[side] + padding[side];
    checkPageRoom(this.size, {
      top: inset("top"),
      right: inset("right"),
      bottom: inset("bottom"),
      left: inset("left"),
    });
    const height = givenHeight ?? contentHeight + inset("top") + inset("bottom");

    const bleed = Math.max(
      0,
      style.bleed === "auto" ? (style.marks.includes("crop") ? BLEED_WITH_CROP_MARKS : 0) : style.bleed,
    );
    const outside = bleed + (style.marks.length > 0 ? MARK_LENGTH : 0);
    const borderBox = {
      x: outside + Math.round(margin.left),
      y: outside + Math.round(margin.top),
      width: this.#layoutLength(width) - margin.left - margin.right,
      height: (givenHeight === undefined ? height : this.#layoutLength(height)) - margin.top - margin.bottom,
    };
    return {
      width: width + 2 * outside,
      height: height + 2 * outside,
      trim: { x: outside, y: outside, width, height },
      bleed: { x: outside - bleed, y: outside - bleed, width: width + 2 * bleed, height: height + 2 * bleed },
      borderBox,
      border,
      padding,
      area: shrunk(shrunk(borderBox, border), padding),
    };
  }

  /** Never an error: `@page` may yet give a small page smaller margins. */
  roomWithinMargins(contentHeight: number): { width: number; height: number } {
    const { width, height } = this.size;
    const room = (length: number, start: keyof Edges, end: keyof Edges) =>
      Math.max(1, this.#layoutLength(length) - this.#margin(start, "auto", length) - this.#margin(end, "auto", length));
    return {
      width: room(width, "left", "right"),
      height: height === "auto" ? contentHeight : room(height, "top", "bottom"),
    };
  }

  /** Margins that do not come from CSS reach Chromium's layout in whole points too, rounded down. */
  #margin(side: keyof Edges, styled: ComputedStyle["marginTop"], base: number): number {
    const given = this.#settings.margin[side];
    if (given === undefined && styled !== "auto") return resolveLength(styled, base);
    return Math.floor((given ?? DEFAULT_PAGE_MARGIN) / PX_PER_POINT + 0.001) * PX_PER_POINT;
  }

  #layoutLength(length: number): number {
    return this.#roundsSize ? Math.ceil(length / PX_PER_POINT - 0.001) * PX_PER_POINT : length;
  }
}

function shrunk({ x, y, width, height }: Rect, { top, right, bottom, left }: Edges): Rect {
  return { x: x + left, y: y + top, width: width - left - right, height: height - top - bottom };
}

export function checkSheetSize({ width, height }: PageFrame, limits: Limits): void {
  const points = Math.max(width, height) / PX_PER_POINT;
  if (points > limits.maxPageSize) throw limitError(limits, "maxPageSize", `A page of ${Math.round(points)} points`);
}

/** The tallest content that a page as tall as its content takes before it breaks. PDF readers stop at 14,400 points. */
export const TALLEST_CONTENT = 14_000 * PX_PER_POINT;

/** Chromium lays content out in the page area rounded up to whole px, and fixed boxes in it rounded down. */
export function contentSizes(
  area: Rect,
  scale: number,
): Record<"flow" | "viewport", { width: number; height: number }> {
  const up = (length: number) => Math.max(1, Math.ceil(length / scale - 0.001));
  const down = (length: number) => Math.max(1, Math.floor(length / scale + 0.001));
  return {
    flow: { width: up(area.width), height: up(area.height) },
    viewport: { width: down(area.width), height: down(area.height) },
  };
}
