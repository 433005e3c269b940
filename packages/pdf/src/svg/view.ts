import type { NaturalSize, Rect } from "@fulgur/layout";
import type { Element } from "@fulgur/style";
import { type Canvas, IDENTITY, Path, type Size } from "../canvas/index.js";
import type { PdfFile, Ref } from "../writer/index.js";
import { SvgBuilder } from "./builder.js";
import { combine } from "./combine.js";
import { clippedToRect, type Graphic, type Link } from "./graphic.js";
import type { SvgHost } from "./host.js";
import { enter, type Scope } from "./scope.js";
import type { SvgSource } from "./source.js";
import { clipsOverflow, parseViewBox, svgNaturalSize } from "./view-box.js";
import { type Framing, framedChildren, framingOf } from "./viewport.js";

interface Form {
  readonly object: Ref;
  readonly links: readonly Link[];
}

/** https://svgwg.org/svg2-draft/linking.html#SVGFragmentIdentifiers */
function framingFor(source: SvgSource, svg: Element, fragment: string): Framing {
  const view = source.elementById(fragment);
  const setting = (name: string) =>
    view?.tag === "view" ? view.attribute(name) : new RegExp(`^svgView\\(.*?\\b${name}\\(([^)]*)`).exec(fragment)?.[1];
  const own = framingOf(svg);
  return {
    viewBox: parseViewBox(setting("viewBox")) ?? own.viewBox,
    preserveAspectRatio: setting("preserveAspectRatio") ?? own.preserveAspectRatio,
  };
}

/** An outermost `<svg>`, in an HTML document or as an image. */
export class SvgView {
  readonly kind = "svg";
  readonly source: SvgSource;
  readonly root: Element;
  /** What follows `#` in the URL of an image, and `undefined` for an inline element. */
  readonly fragment: string | undefined;
  readonly #isImage: boolean;
  readonly #framing: Framing;
  /** For each file that it was drawn in, by the size of the viewport. A new pass of layout starts a new file. */
  readonly #forms = new WeakMap<PdfFile, Map<string, Form>>();

  constructor(source: SvgSource, root: Element, fragment?: string) {
    this.source = source;
    this.root = root;
    this.fragment = fragment;
    this.#isImage = fragment !== undefined;
    this.#framing = fragment ? framingFor(source, root, fragment) : framingOf(root);
  }

  naturalSize(): NaturalSize {
    return svgNaturalSize(this.root, this.#framing.viewBox);
  }

  draw(canvas: Canvas, area: Rect, host: SvgHost): void {
    canvas.save();
    canvas.translate(area.x, area.y);
    // Most inline elements are drawn once, and a form costs an object and a call of zlib.
    const usesForm = this.#isImage || (this.#forms.has(canvas.file) && clipsOverflow(this.root));
    const forms = this.#forms.get(canvas.file) ?? new Map<string, Form>();
    this.#forms.set(canvas.file, forms);
    const links = usesForm ? this.#drawForm(canvas, area, host, forms) : this.#drawContent(canvas, area, host);
    if (!this.#isImage) for (const link of links) host.link(canvas, link.area, link.href, link.element);
    canvas.restore();
  }

  /** The graphic for a viewport at the origin. */
  build({ width, height }: Size, outer: Scope): Graphic | undefined {
    const area = { x: 0, y: 0, width, height };
    const scope = { ...outer, source: this.source, viewport: area, context: undefined };
    scope.builder.checkSizeOf(this.root);
    if (!this.#isImage) return framedChildren(this.root, area, this.#framing, scope);
    // Chromium stretches an image that has a size but no view box.
    const natural = this.naturalSize();
    const stretched = { ...area, width: natural.width ?? width, height: natural.height ?? height };
    const framing = this.#framing.viewBox ? this.#framing : { viewBox: stretched, preserveAspectRatio: "none" };
    const children = framedChildren(this.root, area, framing, scope);
    const content = combine([
      this.#background(area),
      children && scope.builder.withEffects(children, this.root, scope),
    ]);
    return content && clippedToRect(content, area);
  }

  #background(area: Rect): Graphic | undefined {
    const color = this.root.style.backgroundColor;
    if (color.a === 0) return undefined;
    return { box: area, reach: area, draw: ({ canvas }) => canvas.fill(new Path().rect(area), color) };
  }

  #drawContent(canvas: Canvas, size: Size, host: SvgHost): Link[] {
    const links: Link[] = [];
    const graphic = SvgBuilder.build(this.source, host, size, (outermost) => {
      const scope = host.enclosing && this.#isImage ? enter(outermost, this.root) : outermost;
      return scope && this.build(size, scope);
    });
    graphic?.draw({ canvas, matrix: IDENTITY, links });
    return links;
  }

  #drawForm(canvas: Canvas, { width, height }: Size, host: SvgHost, forms: Map<string, Form>): readonly Link[] {
    const key = `${width} ${height}`;
    let form = forms.get(key);
    if (!form) {
      const area = { x: 0, y: 0, width, height };
      let links: Link[] = [];
      const object = canvas.createForm(area, (content) => {
        links = this.#drawContent(content, area, host);
      });
      form = { object, links };
      forms.set(key, form);
    }
    canvas.drawForm(form.object);
    return form.links;
  }
}
