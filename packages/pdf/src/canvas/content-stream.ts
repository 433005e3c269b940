// The operators of a content stream, with those left out that would change nothing: ISO 32000-1, 8.4 and 9.3.
import type { Rect } from "@fulgur/layout";
import type { Dictionary, PdfFile, Ref } from "../writer/index.js";
import { ByteBuffer, inRange, MAX_DECIMALS, roundTo } from "./byte-buffer.js";
import { IDENTITY, invert, type Matrix, magnification, multiply, transformRect, translation } from "./matrix.js";
import type { Color, Stroke } from "./paint.js";
import type { FillRule, Path } from "./path.js";
import { intersect } from "./rect.js";
import { type ResourceKind, Resources } from "./resources.js";

export interface Surface {
  /** All that can be seen of the stream, in its own space. */
  readonly bounds: Rect;
  /** From the stream's own space to px on paper. Its scale decides how exactly coordinates are written. */
  readonly toSheet?: Matrix;
  /** Of a page: from px to its default user space. Whoever starts the page's first stream calls `enterPixels`. */
  readonly toPage?: Matrix;
  readonly resources?: Resources;
}

export type PaintTarget = "fill" | "stroke";

const UNKNOWN = -1;
/** Of saved graphics states: ISO 32000-1, C.2. */
const PORTABLE_NESTING = 28;
const CAPS = { butt: 0, round: 1, square: 2 };
const JOINS = { miter: 0, round: 1, bevel: 2 };
const TEXT_MODES = { fill: 0, stroke: 1, "fill-stroke": 2, invisible: 3 };
export type TextMode = keyof typeof TEXT_MODES;

/** Coordinates are exact to a hundredth of a px on paper. */
const decimalsAt = (scale: number) => Math.min(MAX_DECIMALS, 2 + Math.max(0, Math.ceil(Math.log10(scale) - 0.01) || 0));

interface GraphicsState {
  matrix: Matrix;
  decimals: number;
  /** Around the clip, in the stream's own space. */
  visible: Rect;
  fillColor: number;
  strokeColor: number;
  fillAlpha: number;
  strokeAlpha: number;
  lineWidth: number;
  lineStyle: string;
  font: Ref | undefined;
  fontSize: number;
  characterSpacing: number;
  wordSpacing: number;
  textMode: TextMode;
}

/** Assumes that it starts opaque, with plain text settings: `resetInherited` ensures that before a form is drawn. */
export class ContentStream {
  readonly file: PdfFile;
  /** For operators that have no method here. Anything but text must call `endText` first. */
  readonly bytes = new ByteBuffer();
  readonly resources: Resources;
  readonly #toSheet: Matrix;
  readonly #toPage: Matrix;
  readonly #saved: GraphicsState[] = [];
  #state: GraphicsState;
  #isInText = false;
  /** The start of the current line of text, as written, and its slant. NaN until the text matrix is set. */
  #textX = 0;
  #textY = 0;
  #textSkew = Number.NaN;

  constructor(file: PdfFile, { bounds, toSheet = IDENTITY, toPage = IDENTITY, resources = new Resources() }: Surface) {
    this.file = file;
    this.resources = resources;
    this.#toSheet = toSheet;
    this.#toPage = toPage;
    this.#state = {
      matrix: IDENTITY,
      decimals: decimalsAt(magnification(toSheet)),
      visible: bounds,
      fillColor: UNKNOWN,
      strokeColor: UNKNOWN,
      fillAlpha: 1,
      strokeAlpha: 1,
      lineWidth: UNKNOWN,
      lineStyle: "",
      font: undefined,
      fontSize: 0,
      characterSpacing: 0,
      wordSpacing: 0,
      textMode: "fill",
    };
  }

  get isPage(): boolean {
    return this.#toPage !== IDENTITY;
  }

  /** From user space to the stream's own space. */
  get matrix(): Matrix {
    return this.#state.matrix;
  }

  /** From user space to px on paper. In a form, this holds where the form was created. */
  get sheetMatrix(): Matrix {
    return multiply(this.#toSheet, this.#state.matrix);
  }

  /** About how many px on paper a unit of user space is. */
  get scale(): number {
    return magnification(this.sheetMatrix);
  }

  /** How many decimals a coordinate needs. */
  get decimals(): number {
    return this.#state.decimals;
  }

  /** In user space: nothing outside can be seen. */
  get visibleBounds(): Rect {
    const inverse = invert(this.#state.matrix);
    return inverse ? transformRect(inverse, this.#state.visible) : { x: 0, y: 0, width: 0, height: 0 };
  }

  enterPixels(): void {
    for (const value of this.#toPage) this.bytes.number(value, 6);
    this.bytes.ascii("cm\n");
  }

  save(): void {
    this.operator("q\n");
    this.#saved.push({ ...this.#state });
    if (this.#saved.length > PORTABLE_NESTING) this.file.declare("deep-nesting", "Clipped or transformed content");
  }

  restore(): void {
    const saved = this.#saved.pop();
    if (!saved) throw new Error("A graphics state is restored that was never saved.");
    this.operator("Q\n");
    this.#state = saved;
  }

  transform(matrix: Matrix): void {
    if (matrix.every((value, index) => value === IDENTITY[index])) return;
    const state = this.#state;
    this.endText();
    const factorDecimals = Math.min(MAX_DECIMALS, 4 + decimalsAt(1 / magnification(matrix)));
    const offsetDecimals = Math.min(MAX_DECIMALS, state.decimals + 2);
    for (const [index, value] of matrix.entries())
      this.bytes.number(value, index < 4 ? factorDecimals : offsetDecimals);
    this.bytes.ascii("cm\n");
    state.matrix = multiply(state.matrix, matrix);
    state.decimals = decimalsAt(this.scale);
  }

  translate(x: number, y: number): void {
    this.transform(translation(x, y));
  }

  clip(path: Path, rule: FillRule = "nonzero"): void {
    if (path.isEmpty) {
      this.clipRect(path.hull());
      return;
    }
    this.path(path, rule === "evenodd" ? "W* n\n" : "W n\n");
    this.#narrow(path.hull());
  }

  clipRect(rect: Rect): void {
    this.rectangle(rect.x, rect.y, rect.width, rect.height);
    this.bytes.ascii("W n\n");
    this.#narrow(rect);
  }

  /** Sets the colour and its alpha. */
  setColor(color: Color, target: PaintTarget = "fill"): void {
    const state = this.#state;
    const packed = (Math.round(color.r) << 16) | (Math.round(color.g) << 8) | Math.round(color.b);
    const isFill = target === "fill";
    this.setAlpha(color.a, target);
    if (packed === (isFill ? state.fillColor : state.strokeColor)) return;
    if (isFill) state.fillColor = packed;
    else state.strokeColor = packed;
    // Readers truncate to 8 bits, so a component must not be written too low.
    for (let shift = 16; shift >= 0; shift -= 8)
      this.bytes.number(Math.ceil(((packed >> shift) & 255) / 0.255) / 1e3, 3);
    this.bytes.ascii(isFill ? "rg\n" : "RG\n");
  }

  /** Gives strokes the colour of fills. False if that is not a plain colour. */
  strokeLikeFill(): boolean {
    const { fillColor, fillAlpha: a } = this.#state;
    if (fillColor === UNKNOWN) return false;
    this.setColor({ r: fillColor >> 16, g: (fillColor >> 8) & 255, b: fillColor & 255, a }, "stroke");
    return true;
  }

  setAlpha(alpha: number, target: PaintTarget = "fill"): void {
    const state = this.#state;
    if (alpha === (target === "fill" ? state.fillAlpha : state.strokeAlpha)) return;
    if (target === "fill") state.fillAlpha = alpha;
    else state.strokeAlpha = alpha;
    if (alpha < 1) this.file.declare("transparency", "A translucent colour, a shadow or opacity");
    this.#setParameter(target === "fill" ? "ca" : "CA", roundTo(alpha, 3));
  }

  /** Takes the CSS keyword. Holds until `restore`. */
  setBlendMode(mode: string): void {
    if (mode === "normal") return;
    this.file.declare("transparency", `The blend mode ${mode}`);
    this.#setParameter(
      "BM",
      mode.replace(/(?:^|-)(\w)/g, (_, initial: string) => initial.toUpperCase()),
    );
  }

  setStroke({ width, cap = "butt", join = "miter", miterLimit = 4, dashes = [], dashOffset = 0 }: Stroke): void {
    const state = this.#state;
    const decimals = Math.min(MAX_DECIMALS, state.decimals + 2);
    if (width !== state.lineWidth) {
      state.lineWidth = width;
      this.bytes.number(width, decimals);
      this.bytes.ascii("w\n");
    }
    const format = (value: number) => String(Number(inRange(value).toFixed(Math.min(6, decimals))));
    const lengths = dashes.map(format);
    const pattern = lengths.some((length) => length !== "0") ? `[${lengths.join(" ")}]${format(dashOffset)}` : "[]0";
    const style = `${CAPS[cap]} J ${JOINS[join]} j ${format(Math.max(1, miterLimit))} M ${pattern} d\n`;
    if (style !== state.lineStyle) this.bytes.ascii(style);
    state.lineStyle = style;
  }

  setFont(font: Ref, size: number): void {
    const state = this.#state;
    this.beginText();
    if (font === state.font && size === state.fontSize) return;
    state.font = font;
    state.fontSize = size;
    this.resource("Font", font);
    this.#setLength(size, "Tf\n");
  }

  setTextSpacing(afterCharacter: number, afterSpace: number): void {
    const state = this.#state;
    if (afterCharacter !== state.characterSpacing) this.#setLength(afterCharacter, "Tc\n");
    if (afterSpace !== state.wordSpacing) this.#setLength(afterSpace, "Tw\n");
    state.characterSpacing = afterCharacter;
    state.wordSpacing = afterSpace;
  }

  setTextMode(mode: TextMode): void {
    if (mode === this.#state.textMode) return;
    this.#state.textMode = mode;
    this.bytes.ascii(`${TEXT_MODES[mode]} Tr\n`);
  }

  /** Starts upright text at a point of the baseline; text space has y up. `skew` is the tangent of a slant. */
  moveText(x: number, y: number, skew = 0): void {
    this.beginText();
    const { bytes, decimals } = this;
    const roundedX = roundTo(x, decimals);
    const roundedY = roundTo(y, decimals);
    if (skew === 0 && this.#textSkew === 0) {
      // Relative moves repeat from line to line, so they compress far better.
      bytes.number(roundedX - this.#textX, decimals);
      bytes.number(this.#textY - roundedY, decimals);
      bytes.ascii("Td");
    } else {
      bytes.ascii("1 0 ");
      bytes.number(skew, 4);
      bytes.ascii("-1 ");
      bytes.number(roundedX, decimals);
      bytes.number(roundedY, decimals);
      bytes.ascii("Tm");
    }
    bytes.byte(0x0a);
    this.#textX = roundedX;
    this.#textY = roundedY;
    this.#textSkew = skew;
  }

  /** A text object stays open from run to run, until something else is drawn. */
  beginText(): void {
    if (this.#isInText) return;
    this.#isInText = true;
    this.#textSkew = Number.NaN;
    this.bytes.ascii("BT\n");
  }

  endText(): void {
    if (!this.#isInText) return;
    this.#isInText = false;
    this.bytes.ascii("ET\n");
  }

  /** Writes operators that may not stand in a text object. */
  operator(syntax: string): void {
    this.endText();
    this.bytes.ascii(syntax);
  }

  /** Writes the stream as an object. Nothing may be drawn afterwards. */
  finish(dictionary: Dictionary = {}): Ref {
    this.endText();
    return this.file.addStream(dictionary, this.bytes.view());
  }

  protected path(path: Path, operator: string): void {
    this.endText();
    path.writeTo(this.bytes, this.#state.decimals);
    this.bytes.ascii(operator);
  }

  protected rectangle(x: number, y: number, width: number, height: number): void {
    const { bytes, decimals } = this;
    this.endText();
    bytes.number(x, decimals);
    bytes.number(y, decimals);
    bytes.number(width, decimals);
    bytes.number(height, decimals);
    bytes.ascii("re ");
  }

  protected resource(kind: ResourceKind, ref: Ref): void {
    this.bytes.ascii(`/${this.resources.nameOf(kind, ref)} `);
  }

  /** A pattern is placed in default user space, whatever the current transform: ISO 32000-1, 8.7.2. */
  protected patternMatrix(toUserSpace: Matrix): number[] {
    return multiply(this.#toPage, multiply(this.#state.matrix, toUserSpace)).map(inRange);
  }

  protected setPattern(pattern: Ref, target: PaintTarget): void {
    if (target === "fill") this.#state.fillColor = UNKNOWN;
    else this.#state.strokeColor = UNKNOWN;
    this.bytes.ascii(target === "fill" ? "/Pattern cs" : "/Pattern CS");
    this.resource("Pattern", pattern);
    this.bytes.ascii(target === "fill" ? "scn\n" : "SCN\n");
  }

  protected setParameters(parameters: Ref): void {
    this.resource("ExtGState", parameters);
    this.bytes.ascii("gs\n");
  }

  protected resetInherited(alpha: number): void {
    this.setAlpha(alpha, "fill");
    this.setAlpha(alpha, "stroke");
    this.setTextSpacing(0, 0);
    this.setTextMode("fill");
  }

  /** For lengths whose errors add up along a line, and so get two more decimals. */
  #setLength(length: number, operator: string): void {
    this.bytes.number(length, Math.min(MAX_DECIMALS, this.#state.decimals + 2));
    this.bytes.ascii(operator);
  }

  #setParameter(key: string, value: number | string): void {
    this.setParameters(this.file.shared(`${key} ${value}`, () => this.file.add({ [key]: value })));
  }

  #narrow(rect: Rect): void {
    this.#state.visible = intersect(this.#state.visible, transformRect(this.#state.matrix, rect));
  }
}
