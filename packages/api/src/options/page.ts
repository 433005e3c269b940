import { invalidOption } from "../errors.js";
import { PAPER_SIZES, type PaperSize, PX_PER_MM, PX_PER_POINT, paperSize } from "../paper.js";
import { didYouMean } from "../suggest.js";
import type { Length, Margins, Options } from "./options.js";

/** In CSS px. An `"auto"` page is as tall as its content. */
export interface PageSize {
  readonly width: number;
  readonly height: number | "auto";
}

export type Side = "top" | "right" | "bottom" | "left";

/** What the caller set, in CSS px. What is `undefined` was left to `@page`, and after that to the defaults. */
export interface PageSettings {
  /** Already turned by `landscape`. */
  readonly size: PageSize | undefined;
  /** When `size` is not set, this turns the size of `@page` or the default: see `orient`. */
  readonly landscape: boolean | undefined;
  readonly margin: Readonly<Record<Side, number | undefined>>;
}

export const DEFAULT_PAGE_SIZE: PaperSize = PAPER_SIZES.A4;
export const DEFAULT_PAGE_MARGIN = 20 * PX_PER_MM;

const PX_PER_UNIT = new Map([
  ["", PX_PER_MM],
  ["mm", PX_PER_MM],
  ["cm", PX_PER_MM * 10],
  ["q", PX_PER_MM / 4],
  ["in", 96],
  ["pt", PX_PER_POINT],
  ["pc", 16],
  ["px", 1],
  ["em", 16],
  ["rem", 16],
]);

function toPx(length: Length): number | undefined {
  const match = /^(\d+(?:\.\d*)?|\.\d+)\s*([a-z]*)$/.exec(String(length).trim().toLowerCase());
  const factor = match ? PX_PER_UNIT.get(match[2]) : undefined;
  return match && factor ? Number(match[1]) * factor : undefined;
}

export function orient(size: PageSize, landscape: boolean | undefined): PageSize {
  if (landscape === undefined || size.height === "auto" || landscape === size.width > size.height) return size;
  return { width: size.height, height: size.width };
}

function parseDimensions(words: readonly string[]): PageSize | undefined {
  if (words.length === 0 || words.length > 2) return undefined;
  const [first, second = first] = words;
  const named = words.length === 1 ? paperSize(first) : undefined;
  if (named) return named;
  const width = toPx(first);
  const height = second === "auto" ? second : toPx(second);
  return width && height ? { width, height } : undefined;
}

export function parsePageSize(given: string, landscape?: boolean): PageSize {
  const words = given.trim().toLowerCase().split(/\s+/);
  const isOrientation = (word: string) => word === "landscape" || word === "portrait";
  const size = parseDimensions(words.filter((word) => !isOrientation(word)));
  if (!size) {
    throw invalidOption(
      `pageSize has the unknown size "${given}".${didYouMean(given, Object.keys(PAPER_SIZES))} ` +
        'Give a name (A3, A4, A5, Letter, Legal, …), two lengths ("6in 9in"), or a width and "auto" ("80mm auto").',
    );
  }
  if (landscape && size.height === "auto") {
    throw invalidOption(`landscape cannot turn the page "${given}", which has no fixed height. Leave it out.`);
  }
  const orientation = words.find(isOrientation);
  return orient(size, landscape || (orientation ? orientation === "landscape" : undefined));
}

export function marginsBySide(margin: Length | Margins): Margins {
  if (typeof margin === "object") return margin;
  const lengths = String(margin).trim().split(/\s+/);
  if (lengths.length > 4) throw invalidOption(`margin takes one to four lengths, and "${margin}" has more.`);
  const [top, right = top, bottom = top, left = right] = lengths;
  return { top, right, bottom, left };
}

function parseMargin(length: Length | undefined): number | undefined {
  if (length === undefined) return undefined;
  const px = toPx(length);
  if (px !== undefined) return px;
  throw invalidOption(
    `margin has "${length}", which is not a length of zero or more. Give millimetres (20), or a unit: mm, cm, in, pt or px.`,
  );
}

/** Throws when the margins of a page, in px, leave no room for content. */
export function checkPageRoom(size: PageSize, margin: PageSettings["margin"]): void {
  const { top = 0, right = 0, bottom = 0, left = 0 } = margin;
  const millimetres = (px: number) => `${Number((px / PX_PER_MM).toFixed(1))} mm`;
  const noRoom = (sides: string, taken: number, extent: string) =>
    invalidOption(
      `margin leaves no room: ${sides} take ${millimetres(taken)} of a page ${extent}. Use smaller margins or a larger page.`,
    );
  if (left + right >= size.width) throw noRoom("left and right", left + right, `${millimetres(size.width)} wide`);
  if (size.height !== "auto" && top + bottom >= size.height) {
    throw noRoom("top and bottom", top + bottom, `${millimetres(size.height)} high`);
  }
}

export function resolvePage({ pageSize, landscape, margin = {} }: Options): PageSettings {
  const size = pageSize === undefined ? undefined : parsePageSize(pageSize, landscape);
  const sides = marginsBySide(margin);
  const margins = {
    top: parseMargin(sides.top),
    right: parseMargin(sides.right),
    bottom: parseMargin(sides.bottom),
    left: parseMargin(sides.left),
  };
  if (size) checkPageRoom(size, margins);
  return { size, landscape, margin: margins };
}
