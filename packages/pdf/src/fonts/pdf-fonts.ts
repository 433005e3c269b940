import type { Face, FontFile, GlyphRun } from "@fulgur/text";
import type { Canvas, TextMode } from "../canvas/index.js";
import type { PdfFile } from "../writer/index.js";
import { embedSubset } from "./embed.js";
import { FaceEncoder } from "./face-encoder.js";
import { showRun } from "./show-text.js";
import { emboldeningWidth, SYNTHETIC_SLANT } from "./synthesis.js";

/** The fonts of one file: draws text, and at the end embeds the glyphs that were used. */
export class PdfFonts {
  readonly #file: PdfFile;
  /** By font file and variations, since whether two equal faces are one object depends on a cache. */
  readonly #encoders = new Map<FontFile, Map<string, FaceEncoder>>();
  readonly #encodersByFace = new Map<Face, FaceEncoder>();

  constructor(file: PdfFile) {
    this.#file = file;
  }

  /** `x` and `y` are the left end of the baseline. The caller has set the paints that `mode` needs. */
  draw(canvas: Canvas, run: GlyphRun, x: number, y: number, mode: TextMode = "fill"): void {
    const { face, scale, isEmboldened, isSlanted } = run.styled;
    if (!(run.size * scale > 0)) return;
    const isThickened = isEmboldened && mode === "fill" && canvas.strokeLikeFill();
    if (isThickened) canvas.setStroke({ width: emboldeningWidth(run.size * scale) });
    canvas.setTextMode(isThickened ? "fill-stroke" : mode);
    canvas.moveText(x, y, isSlanted ? SYNTHETIC_SLANT : 0);
    showRun(canvas, run, this.#encodersByFace.get(face) ?? this.#addFace(face));
  }

  finish(): void {
    for (const encoder of new Set(this.#encodersByFace.values())) {
      for (const subset of encoder.subsets) embedSubset(this.#file, subset);
    }
  }

  #addFace(face: Face): FaceEncoder {
    const byVariations = this.#encoders.get(face.file) ?? new Map<string, FaceEncoder>();
    const key = face.variations.map(({ value }) => value).join();
    const encoder = byVariations.get(key) ?? new FaceEncoder(face, this.#file);
    this.#encoders.set(face.file, byVariations.set(key, encoder));
    this.#encodersByFace.set(face, encoder);
    return encoder;
  }
}
