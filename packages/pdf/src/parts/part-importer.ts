import { type FontFile, openFontFile } from "@fulgur/text";
import type { PdfWriter } from "../document/pdf-writer.js";
import type { WrittenDocument } from "../document/written-document.js";
import type { Part, PartFace } from "./format.js";
import { PartCopy } from "./part-copy.js";
import type { Recoding } from "./recode.js";

/** Takes parts into one file. The bytes depend only on the parts and their order, not on which came with fonts. */
export class PartImporter {
  /** By digest. */
  readonly #fonts = new Map<string, FontFile>();

  /** Keeps the part's font files. If it gives false, the part needs one that none has brought. */
  async takeFonts({ faces, blobs }: Part<unknown>): Promise<boolean> {
    for (const { digest, file } of faces) {
      if (file && !this.#fonts.has(digest))
        this.#fonts.set(digest, await openFontFile(new Uint8Array(blobs[file.blob]), file.index));
    }
    return faces.every(({ digest }) => this.#fonts.has(digest));
  }

  importInto(writer: PdfWriter, part: Part<unknown>): WrittenDocument {
    const recodings = new Map(part.faces.flatMap((face) => this.#recode(writer, face)));
    return new PartCopy(part, writer.file, recodings, writer.structure).copy();
  }

  #recode(
    { file, fonts: fileFonts }: PdfWriter,
    { digest, variations, subsets }: PartFace,
  ): [object: number, Recoding][] {
    const fontFile = this.#fonts.get(digest);
    if (!fontFile) throw new Error("A part's font was not taken.");
    const ofFace = fileFonts.subsetsOf(fontFile.instance(variations));
    return subsets.flatMap(({ glyphs, fonts }) => {
      // Codes past ASCII are given out from the top. In that order, the first part keeps its own.
      const coded = glyphs.toReversed().map(([code, id, text]) => [code, ofFace.glyphFor(id, text)] as const);
      return fonts.map(([fittedSize, object]): [number, Recoding] => {
        const moved = coded.map(
          ([own, { subset, code }]) => [own, { font: subset.fontFor(fittedSize, file), code }] as const,
        );
        const { font } = moved[moved.length - 1][1];
        const isUnchanged = moved.every(([own, glyph]) => glyph.code === own && glyph.font === font);
        return [object, { font, glyphs: new Map(moved), isUnchanged }];
      });
    });
  }
}
