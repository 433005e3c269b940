import { expect } from "vitest";
import type { Picture, Rgb } from "./read-pdf.js";

const COLORS = {
  red: [255, 0, 0],
  lime: [0, 255, 0],
  blue: [0, 0, 255],
  yellow: [255, 255, 0],
  white: [255, 255, 255],
  black: [0, 0, 0],
} satisfies Record<string, Rgb>;

export type Expected = keyof typeof COLORS | Rgb;

/** Checks the colour at each point, such as `"10 20"`, to within `tolerance` in each channel. */
export function expectColors(picture: Picture, expected: Record<string, Expected>, tolerance = 8): void {
  const found = Object.entries(expected).map(([point, color]) => {
    const [x, y] = point.split(" ").map(Number);
    const [pixel, wanted] = [picture.at(x, y), typeof color === "string" ? COLORS[color] : color];
    return [point, pixel.every((value, channel) => Math.abs(value - wanted[channel]) <= tolerance) ? color : pixel];
  });
  expect(Object.fromEntries(found)).toEqual(expected);
}
