import { BoundedCache, type Job, type Resource } from "@fulgur/api";
import { loadFlexLayout, type Rect, type TreeEnvironment } from "@fulgur/layout";
import { type ComputedStyle, deriveStyle, type Element, type Url } from "@fulgur/style";
import type { Font } from "@fulgur/text";
import type { DocumentImages } from "../images/document-images.js";
import type { Image } from "../images/image.js";
import { hrefOf, splitReference } from "./attributes.js";
import { SvgBuilder } from "./builder.js";
import { clipRegionOf } from "./clip-and-mask.js";
import type { Region } from "./graphic.js";
import type { SvgHost } from "./host.js";
import type { Outline } from "./outline.js";
import { parsePathData } from "./path-data.js";
import { SvgView } from "./view.js";

/** A styled tree that holds SVG: an SVG file, or an HTML document with all its `<svg>` elements. */
export interface SvgTree {
  readonly root: Element;
  readonly baseUrl: string;
  /** Gives the fonts, which are loaded by the time of drawing, and lays out `foreignObject`. */
  readonly environment: TreeEnvironment;
}

/** Parses and styles an SVG file. Throws an `Error` that says what is wrong with it. */
export type OpenSvg = (resource: Resource) => Promise<SvgTree>;

/** Text outside this range is shaped at the largest size and scaled, so that whole pixels do not distort it. */
const FONT_SIZES = { least: 6, most: 1000 };
const CACHED_PATH_CHARACTERS = 2 ** 18;

/** Resolves the references of an SVG tree, for one render. */
export class SvgSource {
  readonly tree: SvgTree;
  /** For messages. */
  readonly name: string;
  readonly job: Job;
  /** The files that `image` and `use` elements need. */
  readonly references: Url[] = [];
  readonly #images: DocumentImages;
  readonly #elementsById = new Map<string, Element>();
  readonly #inlineViews = new Map<Element, SvgView>();
  readonly #outlines = new BoundedCache<string, Outline>(CACHED_PATH_CHARACTERS, (_outline, data) => data.length);
  readonly #fonts = new Map<ComputedStyle, Map<number, Font>>();
  #hasHtml = false;

  static async create(tree: SvgTree, name: string, images: DocumentImages): Promise<SvgSource> {
    const source = new SvgSource(tree, name, images);
    if (source.#hasHtml) await loadFlexLayout();
    return source;
  }

  private constructor(tree: SvgTree, name: string, images: DocumentImages) {
    this.tree = tree;
    this.name = name;
    this.job = tree.environment.job;
    this.#images = images;
    this.#index(tree.root);
  }

  elementById(id: string): Element | undefined {
    return this.#elementsById.get(id);
  }

  image(reference: string): Image | undefined {
    return this.#images.get({ reference, base: this.tree.baseUrl });
  }

  /** As in Chromium, text is shaped at its size on paper, to which the advances may be fitted. */
  fontOf(style: ComputedStyle, scale: number): Font {
    const scaled = style.fontSize * scale;
    const fontSize = scaled >= FONT_SIZES.least && scaled <= FONT_SIZES.most ? scaled : FONT_SIZES.most;
    const bySize = this.#fonts.get(style) ?? new Map<number, Font>();
    const font = bySize.get(fontSize) ?? this.tree.environment.fontOf(deriveStyle(style, { fontSize }));
    this.#fonts.set(style, bySize.set(fontSize, font));
    return font;
  }

  /** Parses path data once, since a table may repeat an icon in every row. */
  outlineOf(data: string): Outline {
    const known = this.#outlines.get(data);
    if (known) return known;
    const outline = parsePathData(data);
    this.#outlines.set(data, outline);
    return outline;
  }

  /** The file as an image, for a URL that ends in `#` and the fragment. */
  imageView(fragment: string): SvgView {
    return new SvgView(this, this.tree.root, fragment);
  }

  inlineView(svg: Element): SvgView {
    const view = this.#inlineViews.get(svg) ?? new SvgView(this, svg);
    this.#inlineViews.set(svg, view);
    return view;
  }

  /** For `clip-path` on an HTML box. `undefined` unless the URL names a clip path that one PDF path can express. */
  clipRegion(url: Url, box: Rect, host: SvgHost): Region | undefined {
    return SvgBuilder.build(this, host, box, (scope) => clipRegionOf(url, box, scope));
  }

  #index(element: Element): void {
    if (element.namespace === "svg") {
      if (element.tag === "foreignObject") this.#hasHtml = true;
      const id = element.attribute("id");
      if (id && !this.#elementsById.has(id)) this.#elementsById.set(id, element);
      const href = element.tag === "image" || element.tag === "use" ? hrefOf(element) : undefined;
      const reference = href && element.tag === "use" ? splitReference(href).address : href;
      if (reference) this.references.push({ reference, base: this.tree.baseUrl });
    }
    for (const child of element.children) if (child.kind === "element") this.#index(child);
  }
}
