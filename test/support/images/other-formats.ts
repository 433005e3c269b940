// Each picture is 16 × 8 pixels: red on the left and, on the right, clear where the format allows, else blue.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import createEncoder from "@jsquash/webp/codec/enc/webp_enc.js";
import { defaultOptions } from "@jsquash/webp/meta.js";

const [WIDTH, HEIGHT] = [16, 8];

function pixels<Pixel>(left: Pixel, right: Pixel): Pixel[] {
  return Array.from({ length: WIDTH * HEIGHT }, (_, index) => (index % WIDTH < WIDTH / 2 ? left : right));
}

function littleEndian(size: number, ...values: number[]): Buffer {
  const bytes = Buffer.alloc(size * values.length);
  for (const [index, value] of values.entries()) bytes.writeUIntLE(value, index * size, size);
  return bytes;
}

/** With 7-bit colours a code is one byte, and clearing the table before each keeps it so. */
export function gif(): Buffer {
  const codes = [...pixels([0x80, 0], [0x80, 1]).flat(), 0x81];
  return Buffer.concat([
    Buffer.from("GIF89a"),
    littleEndian(2, WIDTH, HEIGHT),
    Buffer.of(0x80, 0, 0, 255, 0, 0, 0, 255, 0),
    Buffer.of(0x21, 0xf9, 4, 1, 0, 0, 1, 0, 0x2c),
    littleEndian(2, 0, 0, WIDTH, HEIGHT),
    Buffer.of(0, 7, 200, ...codes.slice(0, 200), codes.length - 200, ...codes.slice(200), 0, 0x3b),
  ]);
}

function bitmapHeader(height: number, depth: number): Buffer {
  return Buffer.concat([littleEndian(4, 40, WIDTH, height), littleEndian(2, 1, depth), Buffer.alloc(24)]);
}

export function bmp(): Buffer {
  const data = Buffer.from(pixels([0, 0, 255], [255, 0, 0]).flat());
  return Buffer.concat([Buffer.from("BM"), littleEndian(4, 54 + data.length, 0, 54), bitmapHeader(HEIGHT, 24), data]);
}

export function ico(): Buffer {
  const data = Buffer.from(pixels([0, 0, 255, 255], [0, 0, 0, 0]).flat());
  const content = Buffer.concat([bitmapHeader(2 * HEIGHT, 32), data, Buffer.alloc(4 * HEIGHT)]);
  const entry = [Buffer.of(WIDTH, HEIGHT, 0, 0), littleEndian(2, 1, 32), littleEndian(4, content.length, 22)];
  return Buffer.concat([littleEndian(2, 0, 1, 1), ...entry, content]);
}

export async function webp(lossless: boolean): Promise<Buffer> {
  const wasmBinary = readFileSync(createRequire(import.meta.url).resolve("@jsquash/webp/codec/enc/webp_enc.wasm"));
  const encoder = await createEncoder({ wasmBinary });
  const data = Uint8Array.from(pixels([255, 0, 0, 255], [255, 0, 0, 0]).flat());
  return Buffer.from(
    encoder.encode(data, WIDTH, HEIGHT, { ...defaultOptions, quality: 100, lossless: Number(lossless) }),
  );
}

/** Its first frame is a still picture's data. */
export function animatedWebp(still: Buffer): Buffer {
  const chunk = (type: string, ...parts: Buffer[]) => {
    const content = Buffer.concat(parts);
    return Buffer.concat([Buffer.from(type), littleEndian(4, content.length), content]);
  };
  const lastPixel = littleEndian(3, WIDTH - 1, HEIGHT - 1);
  const frame = chunk("ANMF", littleEndian(3, 0, 0), lastPixel, littleEndian(4, 100), still.subarray(12));
  const header = chunk("VP8X", littleEndian(4, 0x12), lastPixel);
  return chunk("RIFF", Buffer.from("WEBP"), header, chunk("ANIM", Buffer.alloc(6)), frame);
}

/** The header and the name of an ICC profile, which is all that decides whether it is embedded. */
export function iccProfile(space: "RGB " | "CMYK", description: string): Buffer {
  const profile = Buffer.alloc(256);
  profile.writeUInt32BE(profile.length);
  profile.write(`\x02\0\0\0mntr${space}XYZ `, 8);
  profile.write("acsp", 36);
  profile.write(`\0\0\0\x01desc\0\0\0\x90\0\0\0\x70desc\0\0\0\0\0\0\0\x20${description}`, 128, "latin1");
  return profile;
}
