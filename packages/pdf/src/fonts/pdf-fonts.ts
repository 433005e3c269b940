import { type Face, type FontFile, type GlyphRun, type PlainMetrics, PlainRun } from "@fulgur/text";
import type { Canvas, TextMode } from "../canvas/index.js";
import type { PdfFile } from "../writer/index.js";
import { embedSubset } from "./embed.js";
import { Encoder } from "./encoder.js";
import { FaceSubsets } from "./face-subsets.js";
import { PlainEncoder } from "./plain-encoder.js";
import { showRun } from "./show-text.js";
import { UNFITTED } from "./subset.js";
import { emboldeningWidth, SYNTHETIC_SLANT } from "./synthesis.js";

/** The fonts of one file: draws text, and at the end embeds the glyphs that were used. */
export class PdfFonts {
  readonly #file: PdfFile;
  /** By font file and variations, since whether two equal faces are one object depends on a cache. */
  readonly #subsets = new Map<FontFile, Map<string, FaceSubsets>>();
  readonly #encoders = new Map<Face, Map<number, Encoder>>();
  readonly #plainEncoders = new Map<PlainMetrics, PlainEncoder>();

  constructor(file: PdfFile) {
    this.#file = file;
  }

  /** `x` and `y` are the left end of the baseline. The caller has set the paints that `mode` needs. */
  draw(canvas: Canvas, run: GlyphRun, x: number, y: number, mode: TextMode = "fill"): void {
    const { scale, isEmboldened, isSlanted } = run.styled;
    const size = run.size * scale;
    if (!(size > 0)) return;
    const isThickened = isEmboldened && mode === "fill" && canvas.strokeLikeFill();
    if (isThickened) canvas.setStroke({ width: emboldeningWidth(size) });
    canvas.setTextMode(isThickened ? "fill-stroke" : mode);
    canvas.moveText(x, y, isSlanted ? SYNTHETIC_SLANT : 0);
    if (run instanceof PlainRun) this.#plainEncoderFor(run).show(canvas, run);
    else showRun(canvas, run, this.#encoderFor(run));
  }

  /** Those that have been used. */
  get faces(): FaceSubsets[] {
    return [...this.#subsets.values()].flatMap((byVariations) => [...byVariations.values()]);
  }

  subsetsOf(face: Face): FaceSubsets {
    const byVariations = this.#subsets.get(face.file) ?? new Map<string, FaceSubsets>();
    const key = face.variations.map(({ value }) => value).join();
    const subsets = byVariations.get(key) ?? new FaceSubsets(face, this.#file);
    this.#subsets.set(face.file, byVariations.set(key, subsets));
    return subsets;
  }

  finish(): void {
    for (const { subsets } of this.faces) for (const subset of subsets) embedSubset(this.#file, subset);
  }

  #encoderFor({ styled: { face, scale, fitsPixels }, size }: GlyphRun): Encoder {
    // Fitted widths spare a shift after most glyphs, but PDF/A and PDF/UA want the font program's own.
    const fittedSize = fitsPixels && !this.#file.claimsConformance ? size * scale : UNFITTED;
    return this.#encoders.get(face)?.get(fittedSize) ?? this.#addEncoder(face, fittedSize);
  }

  #plainEncoderFor(run: PlainRun): PlainEncoder {
    const { metrics } = run.source;
    let encoder = this.#plainEncoders.get(metrics);
    if (!encoder) {
      encoder = new PlainEncoder(metrics, this.#encoderFor(run));
      this.#plainEncoders.set(metrics, encoder);
    }
    return encoder;
  }

  #addEncoder(face: Face, fittedSize: number): Encoder {
    const encoder = new Encoder(this.subsetsOf(face), fittedSize, this.#file);
    this.#encoders.set(face, (this.#encoders.get(face) ?? new Map<number, Encoder>()).set(fittedSize, encoder));
    return encoder;
  }
}
