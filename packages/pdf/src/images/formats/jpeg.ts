// PDF holds JPEG data as it is, so only the markers are read. https://www.w3.org/Graphics/JPEG/itu-t81.pdf, annex B
import { exifOrientation } from "../exif.js";
import { profileWorthEmbedding } from "../icc.js";
import type { DecodingJob, Raster, Samples } from "../raster.js";

const START_OF_SCAN = 0xda;
const END_OF_IMAGE = Buffer.of(0xff, 0xd9);
const HUFFMAN_FRAMES = [0xc0, 0xc1, 0xc2];
const OTHER_FRAMES = [0xc3, 0xc5, 0xc6, 0xc7, 0xc9, 0xca, 0xcb, 0xcd, 0xce, 0xcf];
const QUANTIZATION_TABLE = 0xdb;
const [APP0, APP1, APP2, APP14] = [0xe0, 0xe1, 0xe2, 0xee];

interface Segment {
  readonly marker: number;
  readonly content: Buffer;
}

const hasContent = (marker: number) => marker >= 0xc0 && marker !== 0xff && (marker < 0xd0 || marker > 0xd9);

/** The segments before the first scan. Like libjpeg, passes over stray bytes between them. */
function readSegments(file: Buffer): Segment[] {
  const segments: Segment[] = [];
  for (let at = 2; at + 4 <= file.length; ) {
    const marker = file[at + 1];
    if (file[at] !== 0xff || !hasContent(marker)) {
      at++;
      continue;
    }
    const end = at + 2 + file.readUInt16BE(at + 2);
    if (marker === START_OF_SCAN && file.includes(END_OF_IMAGE, end)) return segments;
    if (marker === START_OF_SCAN) break;
    segments.push({ marker, content: file.subarray(at + 4, end) });
    at = end;
  }
  throw new Error("its data ends early");
}

/** What follows `label` in each application segment that starts with it. */
function labelled(segments: readonly Segment[], marker: number, label: string): Buffer[] {
  return segments
    .filter((segment) => segment.marker === marker && segment.content.toString("latin1", 0, label.length) === label)
    .map(({ content }) => content.subarray(label.length));
}

function readFrame(segments: readonly Segment[]): Buffer {
  if (segments.some(({ marker }) => OTHER_FRAMES.includes(marker))) {
    throw new Error("it is lossless, hierarchical or arithmetic-coded, which PDF readers cannot show");
  }
  const frame = segments.find(({ marker }) => HUFFMAN_FRAMES.includes(marker))?.content;
  if (!frame || frame.length < 9) throw new Error("it has no frame header");
  if (frame[0] !== 8) throw new Error(`it has ${frame[0]} bits a sample, and PDF allows only 8`);
  if (!segments.some(({ marker }) => marker === QUANTIZATION_TABLE)) throw new Error("it has no quantization table");
  return frame;
}

function readProfile(segments: readonly Segment[]): Buffer {
  const parts = labelled(segments, APP2, "ICC_PROFILE\0").sort((a, b) => a[0] - b[0]);
  return Buffer.concat(parts.map((part) => part.subarray(2)));
}

export function decode(file: Buffer, job: DecodingJob): Raster {
  const segments = readSegments(file);
  const frame = readFrame(segments);
  const size = { width: frame.readUInt16BE(3), height: frame.readUInt16BE(1) };
  job.checkSize(size);
  const components = frame[5];
  if (components !== 1 && components !== 3 && components !== 4) throw new Error(`it has ${components} colour channels`);

  const isAdobe = labelled(segments, APP14, "Adobe").length > 0;
  const isJfif = labelled(segments, APP0, "JFIF\0").length > 0;
  const channelNames = String.fromCharCode(frame[6], frame[9], frame[12]);
  const color: Samples = {
    components,
    bitsPerComponent: 8,
    encoding: !isAdobe && !isJfif && channelNames === "RGB" ? "jpeg-rgb" : "jpeg",
    data: file,
    // Adobe's programs, which alone write YCCK, store ink inverted.
    inverted: components === 4 && isAdobe,
  };
  const [exif] = labelled(segments, APP1, "Exif\0\0");
  const iccProfile = profileWorthEmbedding(readProfile(segments), color);
  return { ...size, color, iccProfile, orientation: exif && exifOrientation(exif) };
}
