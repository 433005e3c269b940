// Lengths and references in attributes. https://svgwg.org/svg2-draft/types.html
import { unescape as decodePercents } from "node:querystring";
import { type Element, type LengthPercentage, percentage, resolveLength } from "@fulgur/style";
import type { Size } from "../canvas/index.js";

const LENGTH = /^\s*([+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?)([a-z]*|%)\s*$/i;
const PX_PER_UNIT = new Map(
  Object.entries({ "": 1, px: 1, in: 96, cm: 96 / 2.54, mm: 96 / 25.4, q: 96 / 101.6, pt: 4 / 3, pc: 16, rem: 16 }),
);
const EM_PER_UNIT = new Map(Object.entries({ em: 1, ex: 0.5, ch: 0.5 }));
const VERTICAL_ATTRIBUTES = new Set(["y", "y1", "y2", "cy", "dy", "fy", "ry", "height", "refY", "markerHeight"]);
const SIZED_BY_CSS = new Set(["rect", "image", "foreignObject"]);
const DIAGONAL_ATTRIBUTES = new Set(["r", "fr"]);

/** The viewport of lengths in `objectBoundingBox` units. */
export const UNIT_SQUARE: Size = { width: 1, height: 1 };

export function parseLength(text: string | undefined, fontSize: number): LengthPercentage | undefined {
  const match = text === undefined ? null : LENGTH.exec(text);
  if (!match) return undefined;
  const [value, unit] = [Number(match[1]), match[2].toLowerCase()];
  const length =
    value * (unit === "%" ? 1 : (PX_PER_UNIT.get(unit) ?? fontSize * (EM_PER_UNIT.get(unit) ?? Number.NaN)));
  if (!Number.isFinite(length)) return undefined;
  return unit === "%" ? percentage(value) : length;
}

/** What a percentage that is neither a width nor a height refers to. https://svgwg.org/svg2-draft/coords.html#Units */
export function diagonalOf({ width, height }: Size): number {
  return Math.hypot(width, height) / Math.SQRT2;
}

function percentageBase(name: string, viewport: Size): number {
  if (VERTICAL_ATTRIBUTES.has(name)) return viewport.height;
  return DIAGONAL_ATTRIBUTES.has(name) ? diagonalOf(viewport) : viewport.width;
}

/** An attribute's length in user units; `undefined` when it is absent or invalid. */
export function lengthOf(element: Element, name: string, viewport: Size): number | undefined {
  const length = parseLength(element.attribute(name), element.style.fontSize);
  return length === undefined ? undefined : resolveLength(length, percentageBase(name, viewport));
}

export function lengthsOf(element: Element, name: string, viewport: Size): number[] {
  const items = element.attribute(name)?.match(/[^\s,]+/g) ?? [];
  const lengths = items.map((item) => parseLength(item, element.style.fontSize));
  if (!lengths.every((length) => length !== undefined)) return [];
  return lengths.map((length) => resolveLength(length, percentageBase(name, viewport)));
}

/** `width` or `height`, which CSS may also set on some elements. */
export function dimensionOf(element: Element, name: "width" | "height", viewport: Size): number | undefined {
  const styled = SIZED_BY_CSS.has(element.tag) ? element.style[name] : "auto";
  return typeof styled === "string" ? lengthOf(element, name, viewport) : resolveLength(styled, viewport[name]);
}

export function hrefOf(element: Element): string | undefined {
  return (element.attribute("href") ?? element.attribute("xlink:href"))?.trim();
}

/** Splits a reference into the file, which is empty for this document, and the id within it. */
export function splitReference(reference: string): { address: string; id: string } {
  const hash = reference.lastIndexOf("#");
  if (hash < 0) return { address: reference, id: "" };
  return { address: reference.slice(0, hash), id: decodePercents(reference.slice(hash + 1)) };
}

export function childElements(element: Element): Element[] {
  return element.children.filter((child) => child.kind === "element");
}

export function descendantCount(element: Element): number {
  return childElements(element).reduce((count, child) => count + 1 + descendantCount(child), 0);
}
