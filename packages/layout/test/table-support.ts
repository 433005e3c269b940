import { type LaidOutPages, type LayOutOptions, layOut } from "./support.js";

const PLAIN_TABLES = `<style>
  body { font: 16px/20px Arial }
  table { border-spacing: 0 }
  td, th { padding: 0 }
</style>`;

/** With 20px lines, and tables without spacing or padding. */
export function layOutPlain(html: string, options?: LayOutOptions): Promise<LaidOutPages> {
  return layOut(PLAIN_TABLES + html, options);
}

export function repeat(count: number, item: (number: number) => string): string {
  return Array.from({ length: count }, (_, index) => item(index + 1)).join("");
}

/** `a1`, `a2`, … on a line each. */
export function lines(prefix: string, count: number): string {
  return repeat(count, (number) => `${prefix}${number}<br>`);
}

/** Rows of one cell, `r1`, `r2`, … */
export function rows(count: number): string {
  return repeat(count, (number) => `<tr><td>r${number}`);
}

/** Content that can wrap to `min` px, and is `max` px wide if it does not. */
export function content(min: number, max = min): string {
  return repeat(max / min, () => `<div style="float: left; width: ${min}px; height: 10px"></div>`);
}
