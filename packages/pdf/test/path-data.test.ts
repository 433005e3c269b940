import fc from "fast-check";
import svgPath from "svgpath";
import { expect, test } from "vitest";
import { seeded } from "../../../test/support/property.js";
import { parseNumbers } from "../src/svg/number-scanner.js";
import { parsePathData } from "../src/svg/path-data.js";

const NUMBER = fc.stringMatching(/^[+-]?(([1-9]\d{0,19}|0)(\.\d{0,19})?|\.\d{1,19})([eE][+-]?\d)?$/);
const SEPARATOR = fc.constantFrom(" ", ",", " , ", "\n\t");

test("a number is read as JavaScript reads it", () => {
  const property = fc.property(fc.array(NUMBER), SEPARATOR, (numbers, separator) => {
    expect(parseNumbers(numbers.join(separator))).toEqual(numbers.map(Number));
  });
  fc.assert(property, seeded(100));
});

test.each([
  ["1.5.5-1+2", [1.5, 0.5, -1, 2]],
  ["007 1em 3", [7, 1]],
  ["1,,2", [1]],
  ["1 1e999 2", [1]],
  ["1 . 2", [1]],
])("the list %s is read up to its first fault", (text, numbers) => {
  expect(parseNumbers(text)).toEqual(numbers);
});

test("path data gives what svgpath makes of it, once that has left only absolute lines and curves", () => {
  const command = fc
    .tuple(fc.constantFrom(..."MmLlHhVvCcSsQqTtAaZz"), fc.integer({ min: 1, max: 2 }), SEPARATOR)
    .chain(([letter, repeats, separator]) => {
      const kinds = { h: "n", v: "n", c: "nnnnnn", s: "nnnn", q: "nnnn", a: "nnnffnn", z: "" }[letter.toLowerCase()];
      const values = [...(kinds ?? "nn").repeat(repeats)].map((kind) =>
        kind === "f" ? fc.nat(1) : fc.integer({ min: -400, max: 400 }).map((quarters) => quarters / 4),
      );
      return fc.tuple(...values).map((numbers) => letter + numbers.join(separator));
    });
  const shapeOf = (data: string) =>
    JSON.stringify(parsePathData(data).subpaths(), (key, value) => (key === "isPartial" ? undefined : value));
  const property = fc.property(fc.array(command), (commands) => {
    const data = `m1 2${commands.join("")}`;
    const plain = svgPath(data).abs().unshort().unarc().segments.flat().join(" ");
    expect(shapeOf(data)).toBe(shapeOf(plain));
  });
  fc.assert(property, seeded(200));
});

test.each([
  ["M1 2h3v4h-3z", { x: 1, y: 2, width: 3, height: 4 }],
  ["M9 9M0 0Q2 4 4 0M9 9", { x: 0, y: 0, width: 4, height: 2 }],
  ["M0 0H2z l1 3 L9", { x: 0, y: 0, width: 2, height: 3 }],
  ["M0 0H2z 9 9", { x: 0, y: 0, width: 2, height: 0 }],
  ["L9 9", { x: 0, y: 0, width: 0, height: 0 }],
])("the box of %s", (data, box) => {
  expect(parsePathData(data).box).toEqual(box);
});

test("an arc of several curves has no vertex inside it", () => {
  const segments = parsePathData("M0 0A5 5 0 0 1 10 0H20").segments();
  expect(segments.map(({ isPartial }) => isPartial)).toEqual([true, false, false]);
});
