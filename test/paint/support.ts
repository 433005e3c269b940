import type { Options } from "@fulgur/engine";
import { test } from "vitest";
import { type Expected, expectColors } from "../support/colors.js";
import { png } from "../support/images/png.js";
import { print } from "../support/print.js";
import type { ReadPdf } from "../support/read-pdf.js";

/** 20 px square: red and lime above, blue and yellow below. */
const QUARTERS = png({
  width: 20,
  height: 20,
  colorType: 2,
  depth: 8,
  pixel: (x, y) => (y < 10 ? (x < 10 ? [255, 0, 0] : [0, 255, 0]) : x < 10 ? [0, 0, 255] : [255, 255, 0]),
});

const PAGE = "<!doctype html><style>body { margin: 0 } div { width: 100px; height: 100px }</style><body>";

/** On a page of 200 px by 200 with no margins, where a div is 100 px square and q.png has four colours. */
export function paint(body: string, options?: Options): Promise<ReadPdf> {
  return print(PAGE + body, { pageSize: "200px 200px", margin: 0, images: { "q.png": QUARTERS }, ...options });
}

export const box = (style: string, content = "") => `<div style="${style}">${content}</div>`;

export type Drawing = [behaviour: string, body: string, colors: Record<string, Expected>];

export function testDrawings(drawings: readonly Drawing[]): void {
  test.each(drawings)("%s", async (_behaviour, body, colors) => {
    const pdf = await paint(body);
    pdf.check();
    expectColors(pdf.picture(), colors);
  });
}
