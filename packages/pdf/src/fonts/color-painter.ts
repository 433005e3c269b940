// Glyphs of a COLR table, which HarfBuzz reads. https://learn.microsoft.com/typography/opentype/spec/colr
import type { Face } from "@fulgur/text";
import type * as HarfBuzz from "harfbuzzjs";
import {
  type Canvas,
  type Color,
  IDENTITY,
  type Paint,
  Path,
  type Point,
  type ShadingGeometry,
} from "../canvas/index.js";
import { traceGlyph } from "./outlines.js";

type Drawing = (canvas: Canvas) => void;

/** CSS's names for the composite modes from SCREEN on. */
const BLEND_MODES =
  "screen overlay darken lighten color-dodge color-burn hard-light soft-light difference exclusion multiply hue saturation color luminosity".split(
    " ",
  );

const toColor = ({ red, green, blue, alpha }: HarfBuzz.Color): Color => ({ r: red, g: green, b: blue, a: alpha / 255 });
const between = (from: number, to: number, share: number) => from + (to - from) * share;
const along = (from: Point, to: Point, share: number): Point => [
  between(from[0], to[0], share),
  between(from[1], to[1], share),
];

function inOrder(drawings: readonly Drawing[]): Drawing {
  return (canvas) => {
    for (const draw of drawings) draw(canvas);
  };
}

/** The colour line runs at right angles to the line from `from` to `turn`. */
function linearEnd(from: Point, to: Point, turn: Point): Point {
  const [normalX, normalY] = [turn[1] - from[1], from[0] - turn[0]];
  const share = ((to[0] - from[0]) * normalX + (to[1] - from[1]) * normalY) / (normalX ** 2 + normalY ** 2);
  return Number.isFinite(share) ? [from[0] + normalX * share, from[1] + normalY * share] : to;
}

/** Turns HarfBuzz's calls, which nest by push and pop, into drawings. */
export class ColorPainter {
  readonly #face: Face;
  readonly #functions: HarfBuzz.PaintFuncs;
  #layers: { drawings: Drawing[]; prepare: Drawing }[] = [];

  constructor(face: Face) {
    const functions = new face.file.harfBuzz.PaintFuncs();
    this.#face = face;
    this.#functions = functions;
    functions.setPushTransformFunc((a, b, c, d, e, f) => this.#push((canvas) => canvas.transform([a, b, c, d, e, f])));
    functions.setPushClipGlyphFunc((id) => this.#push((canvas) => canvas.clip(traceGlyph(face, id, new Path()))));
    functions.setPushClipRectangleFunc((x, y, right, top) =>
      this.#push((canvas) => canvas.clipRect({ x, y, width: right - x, height: top - y })),
    );
    functions.setPushGroupFunc(() => this.#push(() => {}));
    functions.setPopTransformFunc(() => this.#add(this.#pop()));
    functions.setPopClipFunc(() => this.#add(this.#pop()));
    functions.setPopGroupFunc((mode) => this.#composite(this.#pop(), mode));
    functions.setColorFunc((_isForeground, color) => this.#fill(toColor(color)));
    functions.setLinearGradientFunc((line, x0, y0, x1, y1, x2, y2) => {
      const end = linearEnd([x0, y0], [x1, y1], [x2, y2]);
      this.#shade(line, (first, last) => ({
        kind: "linear",
        from: along([x0, y0], end, first),
        to: along([x0, y0], end, last),
      }));
    });
    functions.setRadialGradientFunc((line, x0, y0, r0, x1, y1, r1) =>
      this.#shade(line, (first, last) => ({
        kind: "radial",
        from: along([x0, y0], [x1, y1], first),
        fromRadius: Math.max(0, between(r0, r1, first)),
        to: along([x0, y0], [x1, y1], last),
        toRadius: Math.max(0, between(r0, r1, last)),
      })),
    );
    functions.setSweepGradientFunc((line, x, y, start, end) => this.#sweep(line, [x, y], start, end));
  }

  /** In the face's units, with y up. */
  draw(canvas: Canvas, id: number): void {
    this.#layers = [];
    this.#push(() => {});
    this.#face.font.paintGlyph(id, this.#functions, undefined, 0, { red: 0, green: 0, blue: 0, alpha: 255 });
    this.#pop()(canvas);
  }

  get #drawings(): Drawing[] {
    return this.#layers[this.#layers.length - 1].drawings;
  }

  #add(drawing: Drawing): void {
    this.#drawings.push(drawing);
  }

  #push(prepare: Drawing): void {
    this.#layers.push({ drawings: [], prepare });
  }

  #pop(): Drawing {
    const [{ prepare, drawings }] = this.#layers.splice(-1);
    return inOrder([(canvas) => canvas.save(), prepare, ...drawings, (canvas) => canvas.restore()]);
  }

  /** Of the Porter-Duff modes, those that PDF cannot express paint the source over the backdrop. */
  #composite(source: Drawing, mode: HarfBuzz.PaintCompositeMode): void {
    const modes = this.#face.file.harfBuzz.PaintCompositeMode;
    const blendMode = BLEND_MODES[mode - modes.SCREEN];
    const backdrop = inOrder(this.#drawings.splice(0));
    const within =
      (shape: Drawing, content: Drawing): Drawing =>
      (canvas) =>
        canvas.group({ mask: { type: "alpha", draw: shape } }, content);
    if (blendMode)
      this.#add((canvas) => canvas.group({}, inOrder([backdrop, (group) => group.group({ blendMode }, source)])));
    else if (mode === modes.SRC_IN) this.#add(within(backdrop, source));
    else if (mode === modes.DEST_IN) this.#add(within(source, backdrop));
    else if (mode === modes.SRC_ATOP) this.#add(inOrder([backdrop, within(backdrop, source)]));
    else this.#add(inOrder(mode === modes.DEST_OVER ? [source, backdrop] : [backdrop, source]));
  }

  #fill(paint: Paint): void {
    this.#add((canvas) => canvas.fill(new Path().rect(canvas.visibleBounds), paint));
  }

  /** Stops may lie outside 0 to 1, so the geometry is stretched from the first to the last. */
  #shade(
    { colorStops, extend }: HarfBuzz.ColorLine,
    geometryOf: (first: number, last: number) => ShadingGeometry,
  ): void {
    if (colorStops.length === 0) return;
    const sorted = colorStops.toSorted((a, b) => a.offset - b.offset);
    const first = sorted[0].offset;
    const span = sorted[sorted.length - 1].offset - first || 1;
    const stops = sorted.map(({ offset, color }) => ({ offset: (offset - first) / span, color: toColor(color) }));
    const spread = (["pad", "repeat", "reflect"] as const)[extend];
    this.#fill({ kind: "shading", geometry: geometryOf(first, first + span), stops, spread, matrix: IDENTITY });
  }

  #sweep({ colorStops }: HarfBuzz.ColorLine, [x, y]: Point, start: number, end: number): void {
    const turnAt = (offset: number) => Math.max(0, Math.min(1, between(start, end, offset) / (2 * Math.PI)));
    const stops = colorStops.map(({ offset, color }) => ({ offset: turnAt(offset), color: toColor(color) }));
    stops.sort((a, b) => a.offset - b.offset);
    // A quarter turn moves the start of a conic shading to the x axis.
    if (stops.length > 0)
      this.#fill({ kind: "shading", geometry: { kind: "conic" }, stops, spread: "pad", matrix: [0, 1, -1, 0, x, y] });
  }
}
