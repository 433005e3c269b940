// Text-showing operators: ISO 32000-1, 9.4.3.
import type { GlyphRun } from "@fulgur/text";
import type { Canvas } from "../canvas/index.js";
import type { Ref } from "../writer/index.js";
import { utf16Hex } from "./clusters.js";
import { type Encoder, SMALLEST_SHIFT, type Stretch } from "./encoder.js";

/** Writes one run in as few TJ operators as it can. Shifts are in thousandths of an em. */
class RunWriter {
  /** Owed to the next glyph. */
  shift = 0;
  readonly #canvas: Canvas;
  readonly #size: number;
  /** The font of the TJ operator that is being written. */
  #open: Ref | undefined = undefined;
  #rise = 0;

  constructor(canvas: Canvas, size: number) {
    this.#canvas = canvas;
    this.#size = size;
  }

  show(stretch: Stretch): void {
    const { bytes } = this.#canvas;
    const { cluster } = stretch;
    if (stretch.rise !== this.#rise) this.#setRise(stretch.rise);
    if (cluster?.opens !== undefined) this.#operator(`/Span<</ActualText<feff${utf16Hex(cluster.opens)}>>>BDC\n`);
    const shift = this.shift + stretch.shiftBefore;
    const written = Math.abs(shift) < SMALLEST_SHIFT ? 0 : Math.round(shift);
    const isNew = this.#open !== stretch.font;
    if (isNew) this.#start(stretch.font);
    else if (written !== 0) bytes.ascii(")");
    if (written !== 0) bytes.bareNumber(-written, 0);
    if (isNew || written !== 0) bytes.ascii("(");
    bytes.ascii(stretch.syntax);
    this.shift = shift - written + stretch.shiftAfter;
    if (cluster?.closes) this.#operator("EMC\n");
  }

  finish(): void {
    this.#close();
    if (this.#rise !== 0) this.#setRise(0);
  }

  #start(font: Ref): void {
    this.#close();
    this.#canvas.setFont(font, this.#size);
    this.#canvas.bytes.ascii("[");
    this.#open = font;
  }

  #close(): void {
    if (this.#open) this.#canvas.bytes.ascii(")]TJ\n");
    this.#open = undefined;
  }

  #operator(syntax: string): void {
    this.#close();
    this.#canvas.bytes.ascii(syntax);
  }

  #setRise(rise: number): void {
    this.#close();
    this.#canvas.bytes.number((rise * this.#size) / 1000, this.#canvas.decimals);
    this.#canvas.bytes.ascii("Ts\n");
    this.#rise = rise;
  }
}

/** Shows the run at the canvas's text position. */
export function showRun(canvas: Canvas, run: GlyphRun, encoder: Encoder): void {
  const { pieces, gaps, letterSpacing } = run;
  const size = run.size * run.styled.scale;
  const writer = new RunWriter(canvas, size);
  canvas.setTextSpacing(letterSpacing, 0);
  for (let index = 0; index < pieces.length; index++) {
    for (const stretch of encoder.encode(pieces[index])) {
      writer.show(stretch);
      // PDF spaces every glyph, and CSS every cluster.
      if (stretch.cluster?.isLast === false) writer.shift -= (letterSpacing * 1000) / size;
    }
    if (gaps) writer.shift += (gaps[index] * 1000) / size;
  }
  writer.finish();
}
