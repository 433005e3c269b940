// Shows plain Latin straight from its string, with a table look-up for each character.
import { characterInSlot, PLAIN_SLOTS, type PlainMetrics, type PlainRun, plainSlotOf } from "@fulgur/text";
import type { Canvas } from "../canvas/index.js";
import type { Ref } from "../writer/index.js";
import { type Encoder, SMALLEST_SHIFT } from "./encoder.js";

const UNKNOWN = -1;
const SPACE = 0x20;
const OPENING = 0x28;
const CLOSING = 0x29;
const BACKSLASH = 0x5c;
const NO_BREAK_SPACE = 0xa0;

export class PlainEncoder {
  readonly #metrics: PlainMetrics;
  readonly #encoder: Encoder;
  /** Thousandths of an em for each unit of the metrics. */
  readonly #scale: number;
  readonly #codes = new Int16Array(PLAIN_SLOTS).fill(UNKNOWN);
  /** How much further each glyph advances than the PDF font says. */
  readonly #errors = new Float32Array(PLAIN_SLOTS);
  readonly #fonts = new Array<Ref>(PLAIN_SLOTS);

  constructor(metrics: PlainMetrics, encoder: Encoder) {
    this.#metrics = metrics;
    this.#encoder = encoder;
    this.#scale = 1000 / metrics.em;
  }

  /** Shows the run at the canvas's text position. */
  show(canvas: Canvas, { source, start, end, expansion }: PlainRun): void {
    const { text, letterSpacing } = source;
    const { size } = source.font;
    const { bytes } = canvas;
    const metrics = this.#metrics;
    const codes = this.#codes;
    const errors = this.#errors;
    const fonts = this.#fonts;
    const scale = this.#scale;
    canvas.setTextSpacing(letterSpacing, expansion);
    let font: Ref | undefined;
    let previous = -1;
    let shift = 0;
    for (let offset = start; offset < end; offset++) {
      const slot = plainSlotOf(text.charCodeAt(offset));
      const code = codes[slot] === UNKNOWN ? this.#learn(slot) : codes[slot];
      if (previous >= 0) shift += metrics.kerning(previous, slot) * scale;
      if (fonts[slot] !== font) {
        if (font) bytes.ascii(")]TJ\n");
        font = fonts[slot];
        canvas.setFont(font, size);
        bytes.ascii("[(");
      }
      if (shift >= SMALLEST_SHIFT || shift <= -SMALLEST_SHIFT) {
        const written = Math.round(shift);
        bytes.byte(CLOSING);
        bytes.integer(-written);
        bytes.byte(OPENING);
        shift -= written;
      }
      if (code === OPENING || code === CLOSING || code === BACKSLASH) bytes.byte(BACKSLASH);
      bytes.byte(code);
      shift += errors[slot];
      // PDF's word spacing is for the code 32 alone.
      if (code !== SPACE && (slot === SPACE || slot === NO_BREAK_SPACE)) shift += (expansion * 1000) / size;
      previous = slot;
    }
    if (font) bytes.ascii(")]TJ\n");
  }

  #learn(slot: number): number {
    const { font, code, width } = this.#encoder.codeFor(this.#metrics.latin.idOf(slot), characterInSlot(slot));
    this.#fonts[slot] = font;
    this.#codes[slot] = code;
    this.#errors[slot] = this.#metrics.advance(slot) * this.#scale - width;
    return code;
  }
}
