import fc from "fast-check";
import { expect, test } from "vitest";
import { seeded } from "../../../test/support/property.js";
import { ByteBuffer } from "../src/canvas/byte-buffer.js";

function format(value: number, decimals: number): string {
  const buffer = new ByteBuffer();
  buffer.bareNumber(value, decimals);
  return Buffer.from(buffer.view()).toString();
}

test.each([
  [-0.5, "-.5"],
  [1.05, "1.05"],
  [9.999, "10"],
  [-0.001, "0"],
  [40_000.5, "40001"],
  [1e30, "2147483647"],
  [Number.NaN, "0"],
])("%d is written as %s", (value, expected) => {
  expect(format(value, 2)).toBe(expected);
});

test("a number is a PDF real within half of its last decimal", () => {
  const property = fc.property(fc.double({ min: -32_000, max: 32_000, noNaN: true }), fc.nat(9), (value, decimals) => {
    const written = format(value, decimals);
    expect(written).toMatch(/^-?(\d+|\d*\.\d*[1-9])$/);
    expect(Math.abs(Number(written) - value)).toBeLessThanOrEqual(0.51 * 10 ** -decimals);
  });
  fc.assert(property, seeded(2000));
});
