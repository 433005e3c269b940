// The form controls that are drawn rather than written, in the look of Chromium's default theme.

import type { Color, Element } from "@fulgur/style";
import type { Shape } from "../fragment.js";
import type { ReplacedContent } from "../replaced/content.js";
import { OUTLINE, WHITE } from "./control-theme.js";

const rgb = (r: number, g: number, b: number): Color => ({ r, g, b, a: 1 });
const ACCENT = rgb(0, 117, 255);
const DISABLED = rgb(209, 209, 209);
const TRACK = rgb(239, 239, 239);
const TRACK_OUTLINE = rgb(178, 178, 178);
const METER = rgb(16, 124, 16);

type Draw = (element: Element, width: number, height: number) => Shape[];

const CONTROLS = new Map<string, { readonly width: number; readonly height: number; readonly draw: Draw }>([
  ["checkbox", { width: 13, height: 13, draw: checkbox }],
  ["radio", { width: 13, height: 13, draw: radio }],
  ["range", { width: 129, height: 16, draw: slider }],
  ["color", { width: 44, height: 23, draw: swatch }],
  [
    "progress",
    {
      width: 160,
      height: 16,
      draw: (element, width, height) => bar(filledShare(element, 1, 0), accentOf(element), width, height),
    },
  ],
  [
    "meter",
    { width: 80, height: 16, draw: (element, width, height) => bar(filledShare(element, 1, 0), METER, width, height) },
  ],
]);

export function inputType(element: Element): string {
  return element.attribute("type")?.toLowerCase() ?? "text";
}

export function controlContent(element: Element): ReplacedContent | undefined {
  const name = element.tag === "input" ? inputType(element) : element.tag;
  const control = CONTROLS.get(name);
  if (!control || isUnthemedToggle(element)) return undefined;
  const natural = { width: control.width, height: control.height, ratio: undefined };
  return { kind: "shapes", natural, draw: (width, height) => control.draw(element, width, height) };
}

/** A check box or radio button that the author draws, often with `::before`. It is an ordinary box. */
export function isUnthemedToggle(element: Element): boolean {
  const type = inputType(element);
  return element.style.appearance === "none" && (type === "checkbox" || type === "radio");
}

function accentOf(element: Element): Color {
  if (element.attribute("disabled") !== undefined) return DISABLED;
  return element.style.accentColor === "auto" ? ACCENT : element.style.accentColor;
}

function centredSquare(width: number, height: number, inset: number, roundness: number): Shape & { kind: "rect" } {
  const size = Math.max(0, Math.min(width, height) - 2 * inset);
  return {
    kind: "rect",
    x: (width - size) / 2,
    y: (height - size) / 2,
    width: size,
    height: size,
    radius: Math.min(roundness, size / 2),
  };
}

function checkbox(element: Element, width: number, height: number): Shape[] {
  if (element.attribute("checked") === undefined) {
    return [{ ...centredSquare(width, height, 0.5, 2), fill: WHITE, stroke: { color: OUTLINE, width: 1 } }];
  }
  const square = centredSquare(width, height, 0, 2);
  const at = (x: number, y: number) => [square.x + x * square.width, square.y + y * square.height] as const;
  return [
    { ...square, fill: accentOf(element) },
    {
      kind: "polyline",
      points: [at(0.2, 0.5), at(0.4, 0.7), at(0.8, 0.2)],
      stroke: { color: WHITE, width: 0.16 * square.width },
    },
  ];
}

function radio(element: Element, width: number, height: number): Shape[] {
  const isChecked = element.attribute("checked") !== undefined;
  const color = isChecked ? accentOf(element) : OUTLINE;
  const ring = { ...centredSquare(width, height, 0.5, Infinity), fill: WHITE, stroke: { color, width: 1 } };
  return isChecked
    ? [ring, { ...centredSquare(width, height, 0.2 * Math.min(width, height), Infinity), fill: color }]
    : [ring];
}

function filledShare(element: Element, defaultMax: number, defaultShare: number): number {
  const numberOf = (name: string, fallback: number) => {
    const value = Number.parseFloat(element.attribute(name) ?? "");
    return Number.isFinite(value) ? value : fallback;
  };
  const min = element.tag === "progress" ? 0 : numberOf("min", 0);
  const range = numberOf("max", defaultMax) - min;
  return range > 0 ? Math.max(0, Math.min(1, (numberOf("value", min + defaultShare * range) - min) / range)) : 0;
}

function bar(share: number, color: Color, width: number, height: number): Shape[] {
  const track = { kind: "rect", x: 0, y: height / 4, width, height: height / 2, radius: height / 4 } as const;
  const empty = { ...track, fill: TRACK, stroke: { color: TRACK_OUTLINE, width: 1 } };
  return share > 0 ? [empty, { ...track, width: width * share, fill: color }] : [empty];
}

function slider(element: Element, width: number, height: number): Shape[] {
  const share = filledShare(element, 100, 0.5);
  const size = Math.min(16, height);
  const thumb: Shape = {
    kind: "rect",
    x: share * (width - size),
    y: (height - size) / 2,
    width: size,
    height: size,
    radius: size / 2,
    fill: accentOf(element),
  };
  return [...bar(share, accentOf(element), width, height), thumb];
}

function swatch(element: Element, width: number, height: number): Shape[] {
  const value = Number.parseInt(/^#([0-9a-f]{6})$/i.exec(element.attribute("value") ?? "")?.[1] ?? "0", 16);
  const fill = rgb(value >> 16, (value >> 8) & 255, value & 255);
  return [
    { kind: "rect", x: 2, y: 4, width: Math.max(0, width - 4), height: Math.max(0, height - 8), radius: 0, fill },
  ];
}
