import type { Job } from "@fulgur/api";
import type { Element, Url } from "@fulgur/style";
import type { DocumentImages } from "../images/document-images.js";
import type { Image } from "../images/image.js";
import { hrefOf, splitReference } from "./attributes.js";
import { SvgView } from "./view.js";

/** A styled tree that holds SVG: an SVG file, or an HTML document with all its `<svg>` elements. */
export interface SvgTree {
  readonly root: Element;
  readonly baseUrl: string;
  /** For messages. */
  readonly name: string;
}

/** Resolves the references of an SVG tree, for one render. */
export class SvgSource {
  readonly name: string;
  readonly job: Job;
  /** The files that `image` and `use` elements need. */
  readonly references: Url[] = [];
  readonly #baseUrl: string;
  readonly #images: DocumentImages;
  readonly #elementsById = new Map<string, Element>();
  readonly #inlineViews = new Map<Element, SvgView>();

  constructor({ root, baseUrl, name }: SvgTree, images: DocumentImages, job: Job) {
    this.name = name;
    this.job = job;
    this.#baseUrl = baseUrl;
    this.#images = images;
    this.#index(root);
  }

  elementById(id: string): Element | undefined {
    return this.#elementsById.get(id);
  }

  image(reference: string): Image | undefined {
    return this.#images.get({ reference, base: this.#baseUrl });
  }

  inlineView(svg: Element): SvgView {
    const view = this.#inlineViews.get(svg) ?? new SvgView(this, svg);
    this.#inlineViews.set(svg, view);
    return view;
  }

  #index(element: Element): void {
    if (element.namespace === "svg") {
      const id = element.attribute("id");
      if (id && !this.#elementsById.has(id)) this.#elementsById.set(id, element);
      const href = element.tag === "image" || element.tag === "use" ? hrefOf(element) : undefined;
      const reference = href && element.tag === "use" ? splitReference(href).address : href;
      if (reference) this.references.push({ reference, base: this.#baseUrl });
    }
    for (const child of element.children) if (child.kind === "element") this.#index(child);
  }
}
