import fc from "fast-check";
import { expect, test } from "vitest";
import { seeded } from "../../../../test/support/property.js";
import { layOut } from "../support.js";
import { runsOf } from "./support.js";

const text = fc.string({
  unit: fc.constantFrom(..."AVTWYPfiyaeo1.,-/(?é’—€", " ", " ", "\n"),
  minLength: 1,
  maxLength: 40,
});
const style = fc
  .subarray([
    "font-family: Arial",
    "font-size: 13.5px",
    "font-weight: bold",
    "line-height: 1.4",
    "letter-spacing: 0.5px",
    "text-rendering: geometricPrecision",
    "text-align: center",
    "text-align: justify",
    "text-transform: uppercase",
    "white-space: nowrap",
    "overflow-wrap: break-word",
    "height: 200px; align-content: end",
  ])
  .map((declarations) => declarations.join(";"));
const width = fc.constantFrom("min-content", "max-content", "60px", "400px");

async function geometryOf(content: string, css: string) {
  const pages = await layOut(`<div style="${css}">${content}</div>`, { allowsOverflow: true });
  const { width, height } = pages.find("div");
  return { width, height, runs: runsOf(pages) };
}

test("a block with one text is laid out as it would be with more", async () => {
  const property = fc.asyncProperty(text, style, width, async (content, css, size) => {
    const all = `${css}; width: ${size}`;
    expect(await geometryOf(content, all)).toEqual(await geometryOf(`<span></span>${content}`, all));
  });
  await fc.assert(property, seeded(150));
});

test("plain Latin is as wide and breaks where it would if it were shaped word by word", async () => {
  const property = fc.asyncProperty(text, style, width, async (content, css, size) => {
    const all = `${css}; width: ${size}`;
    // Word spacing takes the long way, and this much of it is lost in rounding.
    expect(await geometryOf(content, all)).toEqual(await geometryOf(content, `${all}; word-spacing: 1e-9px`));
  });
  await fc.assert(property, seeded(150));
});
