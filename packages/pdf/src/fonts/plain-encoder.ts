// Shows plain Latin straight from its string, with a table look-up for each character.
import { characterInSlot, PLAIN_SLOTS, type PlainMetrics, type PlainRun, plainSlotOf } from "@fulgur/text";
import type { ByteBuffer, Canvas } from "../canvas/index.js";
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
  /** Owed to the next glyph, in thousandths of an em. */
  #shift = 0;

  constructor(metrics: PlainMetrics, encoder: Encoder) {
    this.#metrics = metrics;
    this.#encoder = encoder;
    this.#scale = 1000 / metrics.em;
  }

  /** Shows the run at the canvas's text position. */
  show(canvas: Canvas, run: PlainRun): void {
    const { source, start, end } = run;
    const { bytes } = canvas;
    canvas.setTextSpacing(source.letterSpacing, run.expansion);
    let font: Ref | undefined;
    this.#shift = 0;
    for (let offset = start; offset < end; offset = this.#writeCodes(bytes, run, offset)) {
      const slot = plainSlotOf(source.text.charCodeAt(offset));
      if (this.#codes[slot] === UNKNOWN) this.#learn(slot);
      if (this.#fonts[slot] !== font) {
        if (font) bytes.ascii(")]TJ\n");
        font = this.#fonts[slot];
        canvas.setFont(font, source.font.size);
        bytes.ascii("[(");
      }
      if (Math.abs(this.#shift) < SMALLEST_SHIFT) continue;
      const written = Math.round(this.#shift);
      bytes.byte(CLOSING);
      bytes.integer(-written);
      bytes.byte(OPENING);
      this.#shift -= written;
    }
    if (font) bytes.ascii(")]TJ\n");
  }

  /** Writes from `start` until a shift, another font or a new glyph is due, and tells where that is. */
  #writeCodes(bytes: ByteBuffer, { source, end, expansion }: PlainRun, start: number): number {
    const { text } = source;
    const metrics = this.#metrics;
    const codes = this.#codes;
    const errors = this.#errors;
    const fonts = this.#fonts;
    const scale = this.#scale;
    const output = bytes.withRoomFor(2 * (end - start));
    let { length } = bytes;
    let shift = this.#shift;
    let offset = start;
    let slot = plainSlotOf(text.charCodeAt(offset));
    const font = fonts[slot];
    do {
      const code = codes[slot];
      if (code === OPENING || code === CLOSING || code === BACKSLASH) output[length++] = BACKSLASH;
      output[length++] = code;
      shift += errors[slot];
      // PDF's word spacing is for the code 32 alone.
      if (code !== SPACE && (slot === SPACE || slot === NO_BREAK_SPACE)) shift += (expansion * 1000) / source.font.size;
      if (++offset === end) break;
      const previous = slot;
      slot = plainSlotOf(text.charCodeAt(offset));
      shift += metrics.kerning(previous, slot) * scale;
    } while (fonts[slot] === font && shift < SMALLEST_SHIFT && shift > -SMALLEST_SHIFT);
    bytes.truncate(length);
    this.#shift = shift;
    return offset;
  }

  #learn(slot: number): void {
    const { font, code, width } = this.#encoder.codeFor(this.#metrics.latin.idOf(slot), characterInSlot(slot));
    this.#fonts[slot] = font;
    this.#codes[slot] = code;
    this.#errors[slot] = this.#metrics.advance(slot) * this.#scale - width;
  }
}
