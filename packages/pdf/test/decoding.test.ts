import { deflateSync, inflateSync } from "node:zlib";
import fc from "fast-check";
import { PNG } from "pngjs";
import { expect, test } from "vitest";
import { png, pngFile } from "../../../test/support/images/png.js";
import { seeded } from "../../../test/support/property.js";
import { decode as decodeGif } from "../src/images/formats/gif.js";
import { decodeAtOnce, decode as decodePng } from "../src/images/formats/png/index.js";
import type { DecodingJob, Raster, Samples } from "../src/images/raster.js";

const JOB: DecodingJob = { checkSize() {}, checkpoint() {}, async pause() {} };

/** The colour of a clear pixel does not matter. */
function visible(rgba: Uint8Array): string {
  const shown = Buffer.from(rgba);
  for (let at = 0; at < shown.length; at += 4) if (shown[at + 3] === 0) shown.fill(0, at, at + 3);
  return shown.toString("base64");
}

/** As pngjs reads the samples back. */
function pixelsOf({ width, height, color, alpha }: Raster): string {
  const read = ({ components, bitsPerComponent: depth, palette, data }: Samples) => {
    // Unlike pngjs, this verifies the checksum.
    inflateSync(data);
    const colorType = palette ? 3 : components === 1 ? 0 : 2;
    return PNG.sync.read(pngFile({ width, height, depth, colorType, chunks: palette && { PLTE: palette } }, data)).data;
  };
  const [pixels, alphas] = [read(color), alpha && read(alpha)];
  for (let at = 0; alphas && at < pixels.length; at += 4) pixels[at + 3] = alphas[at];
  return visible(pixels);
}

const noise = (seed: number) => Math.imul(seed * seed + 1, 0x9e3779b1) >>> 24;

test("a PNG of any colour type, depth and size has the pixels that pngjs finds", async () => {
  const kind = fc.constantFrom(
    ...[1, 2, 4, 8].flatMap((depth) => [[0, depth, 1] as const, [3, depth, 1] as const]),
    ...[8, 16].flatMap((depth) => [[2, depth, 3] as const, [4, depth, 2] as const, [6, depth, 4] as const]),
    [0, 16, 1] as const,
  );
  const side = fc.integer({ min: 1, max: 24 });
  const recipes = fc.record({ kind, width: side, height: side, interlaced: fc.boolean(), hasKey: fc.boolean() });
  const property = fc.asyncProperty(recipes, async ({ kind: [colorType, depth, channels], hasKey, ...rest }) => {
    const sample = (seed: number) => (noise(seed) * 257) % 2 ** depth;
    const pixel = (x: number, y: number) => Array.from({ length: channels }, (_, at) => sample(x + 29 * y + 997 * at));
    const palette = Array.from({ length: 3 * 2 ** Math.min(depth, 8) }, (_, at) => noise(at));
    const tRNS = colorType === 3 ? [0, 99] : pixel(0, 0).flatMap((value) => [value >> 8, value & 255]);
    const chunks = { ...(colorType === 3 && { PLTE: palette }), ...(hasKey && colorType < 4 && { tRNS }) };
    const file = png({ ...rest, colorType, depth, pixel, chunks });
    const expected = visible(PNG.sync.read(file).data);
    expect(pixelsOf(await decodePng(file, JOB))).toBe(expected);
    expect(pixelsOf(decodeAtOnce(file, 1000))).toBe(expected);
  });
  await fc.assert(property, seeded(80));
});

function written(width: number, height: number, filterType: number, sample: (at: number, y: number) => number) {
  const picture = new PNG({ width, height });
  for (let at = 0; at < picture.data.length; at++) picture.data[at] = sample(at, Math.floor(at / 4 / width));
  return { file: PNG.sync.write(picture, { filterType, deflateLevel: 1 }), pixels: visible(picture.data) };
}

test.each([0, 1, 2, 3, 4])("the filter %i is undone", async (filterType) => {
  const { file, pixels } = written(40, 30, filterType, noise);
  expect(pixelsOf(await decodePng(file, JOB))).toBe(pixels);
});

test("a large picture whose many colours and alpha come late is kept whole", async () => {
  const { file, pixels } = written(700, 600, 2, (at, y) => (y > 550 ? noise(at) : at % 4 === 3 ? 255 : y % 7));
  expect(pixelsOf(await decodePng(file, JOB))).toBe(pixels);
});

/** With a real table of strings, which is cleared when it is full. */
function compressIndexes(indexes: readonly number[]): number[] {
  const [CLEAR, END] = [256, 257];
  const table = new Map<number, number>();
  let bits = "";
  const write = (code: number) => {
    const width = Math.ceil(Math.log2(END + 1 + table.size));
    bits += [...code.toString(2).padStart(width, "0")].reverse().join("");
  };
  let string = indexes[0];
  for (const index of indexes.slice(1)) {
    const longer = table.get(string * 256 + index);
    if (longer === undefined) {
      write(string);
      if (END + 1 + table.size < 4096) table.set(string * 256 + index, END + 1 + table.size);
      else {
        write(CLEAR);
        table.clear();
      }
    }
    string = longer ?? index;
  }
  write(string);
  return (bits.match(/.{1,8}/g) ?? []).map((byte) => Number.parseInt([...byte].reverse().join(""), 2));
}

test.each([false, true])("a GIF's frame is placed on its screen, interlaced: %s", async (isInterlaced) => {
  const [width, height] = [120, 101];
  const indexAt = (x: number, y: number) => (y % 3 === 0 ? 7 : noise(x + width * y));
  const passOf = (y: number) => (isInterlaced ? [0, 3, 2, 3, 1, 3, 2, 3][y % 8] : 0);
  const rows = [...Array(height).keys()].sort((a, b) => passOf(a) - passOf(b));
  const data = compressIndexes(rows.flatMap((y) => Array.from({ length: width }, (_, x) => indexAt(x, y))));
  const file = Buffer.from([
    ...Buffer.from("GIF89a"),
    ...[width + 2, 0, height + 1, 0, 0, 0, 0],
    ...[0x2c, 2, 0, 1, 0, width, 0, height, 0, isInterlaced ? 0xc7 : 0x87],
    ...Array.from({ length: 256 }, (_, index) => [index, 0, 255]).flat(),
    ...[8, ...data.flatMap((byte) => [1, byte]), 0, 0x3b],
  ]);
  const expected = Array.from({ length: (width + 2) * (height + 1) }, (_, at) => {
    const [x, y] = [(at % (width + 2)) - 2, Math.floor(at / (width + 2)) - 1];
    return x < 0 || y < 0 ? [0, 0, 0, 0] : [indexAt(x, y), 0, 255, 255];
  });
  expect(pixelsOf(await decodeGif(file, JOB))).toBe(visible(Uint8Array.from(expected.flat())));
});

const blankPng = (colorType: 2 | 6, interlaced: boolean) =>
  pngFile({ width: 1000, height: 1000, colorType, depth: 8, interlaced }, deflateSync(Buffer.alloc(5e6), { level: 1 }));
const BLANK_GIF = Buffer.from("GIF89a\xe8\x03\xe8\x03\0\0\0,\0\0\0\0\xe8\x03\xe8\x03\0\x02\0;", "latin1");

test.each([
  ["an opaque PNG", (job: DecodingJob) => decodePng(blankPng(2, false), job)],
  ["a PNG with alpha", (job: DecodingJob) => decodePng(blankPng(6, false), job)],
  ["an interlaced PNG", (job: DecodingJob) => decodePng(blankPng(6, true), job)],
  ["a GIF", (job: DecodingJob) => decodeGif(BLANK_GIF, job)],
])("decoding %s can be stopped partway", async (_kind, decode) => {
  let checks = 0;
  const checkpoint = () => {
    if (++checks === 3) throw new Error("stopped");
  };
  await expect(decode({ ...JOB, checkpoint, pause: async () => checkpoint() })).rejects.toThrow("stopped");
});
