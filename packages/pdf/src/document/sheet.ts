import type { Page, Rect } from "@fulgur/layout";
import {
  Canvas,
  inRange,
  type Matrix,
  Resources,
  roundTo,
  toPdfRectangle,
  transformPoint,
  transformRect,
} from "../canvas/index.js";
import type { Dictionary, PdfFile, Ref, Value } from "../writer/index.js";

const POINTS_PER_PX = 0.75;
/** The range of page sizes that readers accept: ISO 32000-1, C.2. */
const SMALLEST_SIDE = 3;
const LARGEST_SIDE = 14_400;

const rounded = (value: number) => roundTo(inRange(value), 3);

/** What is kept of a page until the file ends: the numbers of its objects, but none of its content. */
export class Sheet {
  readonly ref: Ref;
  readonly size: Pick<Page, "width" | "height" | "trim" | "bleed">;
  readonly bounds: Rect;
  readonly annotations: Ref[] = [];
  /** Further entries for the page's dictionary. */
  entries: Dictionary | undefined = undefined;
  readonly resources = new Resources();
  readonly contents: Ref[] = [];
  readonly #file: PdfFile;
  /** From px to the page's own units, which have y up. */
  readonly #toPage: Matrix;
  readonly #geometry: Dictionary;

  constructor(file: PdfFile, { width, height, trim, bleed }: Sheet["size"]) {
    this.#file = file;
    this.ref = file.reserve();
    this.size = { width, height, trim, bleed };
    this.bounds = { x: 0, y: 0, width, height };
    const unit = Math.ceil((Math.max(width, height) * POINTS_PER_PX) / LARGEST_SIDE);
    const factor = POINTS_PER_PX / unit;
    if (Math.min(width, height) * factor < SMALLEST_SIDE || (unit > 1 && file.archivalPart === 1)) {
      file.declare("page-size", `A page of ${rounded(width * POINTS_PER_PX)} × ${rounded(height * POINTS_PER_PX)} pt`);
    }
    this.#toPage = [factor, 0, 0, -factor, 0, rounded(height * factor)];
    const isTrimmed = trim.width !== width || trim.height !== height;
    this.#geometry = {
      MediaBox: [0, 0, rounded(width * factor), rounded(height * factor)],
      BleedBox: isTrimmed ? this.rectangle(bleed) : undefined,
      TrimBox: isTrimmed ? this.rectangle(trim) : undefined,
      UserUnit: unit > 1 ? unit : undefined,
    };
  }

  /** Adds a content stream, which is compressed and released at once. Each goes on in the user space of the first. */
  draw(paint: (canvas: Canvas) => void): void {
    const canvas = new Canvas(this.#file, { bounds: this.bounds, toPage: this.#toPage, resources: this.resources });
    if (this.contents.length === 0) canvas.enterPixels();
    canvas.save();
    paint(canvas);
    canvas.restore();
    this.contents.push(canvas.finish());
  }

  /** A rectangle in px, as the page's dictionaries give one. */
  rectangle(rect: Rect): number[] {
    return toPdfRectangle(transformRect(this.#toPage, rect)).map(rounded);
  }

  /** Shows a point at the top left of the window, at the reader's own zoom. */
  destination(x: number, y: number): Value {
    return [this.ref, "XYZ", ...transformPoint(this.#toPage, x, y).map(rounded), null];
  }

  write(parent: Ref): void {
    const file = this.#file;
    const resources = this.resources;
    const page = {
      Type: "Page",
      Parent: parent,
      ...this.#geometry,
      Resources:
        this.entries?.Resources ?? file.shared(`resources ${resources.key}`, () => file.add(resources.toDictionary())),
      Contents: this.contents.length <= 1 ? this.contents[0] : this.contents,
      Annots: this.annotations.length > 0 ? this.annotations : undefined,
      ...this.entries,
    };
    file.add(page, this.ref);
  }
}
