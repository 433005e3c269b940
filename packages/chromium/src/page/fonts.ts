import type { FontFile, Limits } from "@fulgur/api";
import type { EncodedFont } from "../in-page/install.js";

type NumberRange = readonly [min: number, max: number];

/** A font of the `fonts` option under one family name, as the native backend registers it. */
export interface NamedFace {
  readonly family: string;
  readonly weight: NumberRange;
  /** In percent. */
  readonly stretch: NumberRange;
  readonly isItalic: boolean;
  /** TrueType, OpenType or a collection of them. An unchanged file gives the same array again. */
  readonly bytes: Uint8Array;
  readonly index: number;
}

export type ListFaces = (fonts: readonly FontFile[], limits: Limits) => Promise<readonly NamedFace[]>;

const HEADER_SIZE = 12;
const RECORD_SIZE = 16;

/** Chromium can use only the first font of a collection. https://learn.microsoft.com/typography/opentype/spec/otff */
function extractFont({ bytes, index }: NamedFace): Buffer {
  const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  if (file.toString("latin1", 0, 4) !== "ttcf") return file;
  const start = file.readUInt32BE(HEADER_SIZE + 4 * index);
  const directory = Buffer.from(file.subarray(start, start + HEADER_SIZE + RECORD_SIZE * file.readUInt16BE(start + 4)));
  const parts: Buffer[] = [directory];
  let size = directory.length;
  for (let record = HEADER_SIZE; record < directory.length; record += RECORD_SIZE) {
    const [offset, length] = [directory.readUInt32BE(record + 8), directory.readUInt32BE(record + 12)];
    const padding = Buffer.alloc(-length & 3);
    directory.writeUInt32BE(size, record + 8);
    parts.push(file.subarray(offset, offset + length), padding);
    size += length + padding.length;
  }
  return Buffer.concat(parts);
}

/** Natively, "Open Sans" also answers to "OpenSans". To Chromium these are two families. */
function describe({ family, weight, stretch, isItalic }: NamedFace): EncodedFont["faces"] {
  return [family, family.replaceAll(" ", "")].map((spelling) => ({
    family: spelling,
    weight: [...new Set(weight)].join(" "),
    stretch: `${stretch[0]}% ${stretch[1]}%`,
    style: isItalic ? "italic" : "normal",
  }));
}

/** Makes the `fonts` option fit to send to a page, and remembers the result for as long as a file is unchanged. */
export class FontEncoder {
  readonly #listFaces: ListFaces;
  readonly #encoded = new WeakMap<Uint8Array, string[]>();

  constructor(listFaces: ListFaces) {
    this.#listFaces = listFaces;
  }

  async encode(files: readonly FontFile[], limits: Limits): Promise<EncodedFont[]> {
    const fonts: { source: NamedFace; faces: Map<string, EncodedFont["faces"][number]> }[] = [];
    for (const face of files.length > 0 ? await this.#listFaces(files, limits) : []) {
      let font = fonts.findLast(({ source }) => source.bytes === face.bytes && source.index === face.index);
      if (!font) {
        font = { source: face, faces: new Map() };
        fonts.push(font);
      }
      for (const each of describe(face)) font.faces.set(Object.values(each).join().toLowerCase(), each);
    }
    return fonts.map(({ source, faces }) => ({ base64: this.#toBase64(source), faces: [...faces.values()] }));
  }

  #toBase64(face: NamedFace): string {
    const byIndex = this.#encoded.get(face.bytes) ?? [];
    this.#encoded.set(face.bytes, byIndex);
    byIndex[face.index] ??= extractFont(face).toString("base64");
    return byIndex[face.index];
  }
}

/** `@font-face` rules for the families that `text` mentions. */
export function fontFaceRules(fonts: readonly EncodedFont[], text: string): string {
  const mentions = text.toLowerCase();
  const rules = fonts.flatMap(({ base64, faces }) =>
    faces
      .filter(({ family }) => mentions.includes(family.toLowerCase()))
      .map(
        ({ family, weight, stretch, style }) =>
          `@font-face{font-family:${JSON.stringify(family)};font-weight:${weight};font-stretch:${stretch};` +
          `font-style:${style};src:url(data:font/sfnt;base64,${base64})}`,
      ),
  );
  return rules.join("");
}
