import { constants } from "node:buffer";
import { gunzipSync } from "node:zlib";
import { FulgurError, type Job, type Limits, limitError, type Resource } from "@fulgur/api";
import type { Element, Url } from "@fulgur/style";
import type { Size } from "../canvas/index.js";
import { splitReference } from "../svg/attributes.js";
import type { OpenSvg, SvgSource, SvgTree } from "../svg/source.js";
import { type Image, RasterImage } from "./image.js";
import type { ImageLibrary } from "./library.js";
import { isGzip, isMarkup, type RasterFormat, rasterFormatOf } from "./sniff.js";

const MAX_DATA_URL_IN_MESSAGES = 48;
/** As in libpng. Work is done row by row, so there must not be too many, nor too long ones. */
const LONGEST_SIDE = 1_000_000;

function nameOf({ reference }: Url): string {
  const isLong = reference.length > MAX_DATA_URL_IN_MESSAGES && /^\s*data:/i.test(reference.slice(0, 16));
  return isLong ? `${reference.slice(0, MAX_DATA_URL_IN_MESSAGES)}…` : reference;
}

function unpack(gzip: Uint8Array, name: string, limits: Limits): Buffer {
  try {
    return gunzipSync(gzip, { maxOutputLength: Math.min(limits.maxInputBytes, constants.MAX_LENGTH) });
  } catch (error) {
    throw error instanceof RangeError ? limitError(limits, "maxInputBytes", `The image ${name}, unpacked,`) : error;
  }
}

/** The images of one render. They are loaded before layout, which can then ask for them without waiting. */
export class DocumentImages {
  readonly #library: ImageLibrary;
  readonly #job: Job;
  readonly #openSvg: OpenSvg;
  /** By base and then by reference. An image that could not be loaded is there as `undefined`. */
  readonly #images = new Map<string, Map<string, Image | undefined>>();
  readonly #sourcesByRoot = new Map<Element, SvgSource>();
  /** By URL: a sprite is parsed once, however many views of it there are. */
  readonly #fileSources = new Map<string, SvgSource>();

  constructor(library: ImageLibrary, job: Job, openSvg: OpenSvg) {
    this.#openSvg = openSvg;
    this.#library = library;
    this.#job = job;
  }

  /** `undefined` when the image is missing or broken, of which `load` has warned. */
  get({ reference, base }: Url): Image | undefined {
    return this.#images.get(base)?.get(reference);
  }

  /** Loads the images, and the files that SVG images among them refer to. */
  async load(urls: Iterable<Url>): Promise<void> {
    const { limits } = this.#job;
    let wanted = this.#claim(urls);
    for (let depth = 0; wanted.length > 0; depth++) {
      if (depth > limits.maxImportDepth)
        throw limitError(limits, "maxImportDepth", `The nesting of ${nameOf(wanted[0])}`);
      const images = await this.#loadAll(wanted);
      wanted = this.#claim(images.flatMap((image) => (image.kind === "svg" ? image.source.references : [])));
    }
  }

  /** Prepares the `<svg>` elements of an HTML document, which may refer to each other and to files. */
  async loadInlineSvg(tree: SvgTree): Promise<void> {
    const source = await this.#createSource(tree, "the document");
    await this.load(source.references);
  }

  sourceOf(element: Element): SvgSource | undefined {
    let root = element;
    while (root.parent) root = root.parent;
    return this.#sourcesByRoot.get(root);
  }

  /** Those that were not asked for before. */
  #claim(urls: Iterable<Url>): Url[] {
    return [...urls].filter(({ reference, base }) => {
      const byReference = this.#images.get(base) ?? new Map<string, Image | undefined>();
      if (byReference.has(reference)) return false;
      this.#images.set(base, byReference.set(reference, undefined));
      return true;
    });
  }

  async #loadAll(urls: readonly Url[]): Promise<Image[]> {
    const { loader } = this.#job;
    const resources = await Promise.all(
      urls.map(({ reference, base }) => loader.load({ reference, base, kind: "image" })),
    );
    const images: Image[] = [];
    // One at a time: this bounds the memory for pixels, and keeps warnings in order.
    for (const [index, url] of urls.entries()) {
      this.#job.checkpoint();
      const resource = resources[index];
      const image = resource && (await this.#open(url, resource));
      this.#images.get(url.base)?.set(url.reference, image);
      if (image) images.push(image);
    }
    return images;
  }

  async #open(url: Url, resource: Resource): Promise<Image | undefined> {
    const name = nameOf(url);
    const bytes = Buffer.from(resource.bytes.buffer, resource.bytes.byteOffset, resource.bytes.length);
    const format = rasterFormatOf(bytes);
    try {
      if (format) return await this.#openRaster(name, format, bytes, this.#library.digestOf(resource.bytes));
      if (isGzip(bytes) || isMarkup(bytes)) return await this.#openSvgImage(url, resource, isGzip(bytes));
      throw new Error(bytes.length === 0 ? "it is empty" : "it is not a PNG, JPEG, GIF, WebP, BMP, ICO or SVG file");
    } catch (error) {
      if (error instanceof FulgurError) throw error;
      // Reading past the end is how most decoders find out about a cut.
      const reason = error instanceof Error && !(error instanceof RangeError) ? error.message : "its data is damaged";
      const subject = format ? `The ${format.name} image ${name}` : `The image ${name}`;
      this.#job.warn({ code: "invalid-resource", message: `${subject} is left out: ${reason}.` });
      return undefined;
    }
  }

  async #createSource(tree: SvgTree, name: string): Promise<SvgSource> {
    const { SvgSource } = await import("../svg/source.js");
    const source = await SvgSource.create(tree, name, this);
    this.#sourcesByRoot.set(tree.root, source);
    return source;
  }

  async #openSvgImage(url: Url, resource: Resource, isCompressed: boolean): Promise<Image> {
    const { address, id } = splitReference(url.reference);
    const key = `${this.#library.digestOf(resource.bytes)} ${resource.url.split("#")[0]}`;
    let source = this.#fileSources.get(key);
    if (!source) {
      const bytes = isCompressed ? unpack(resource.bytes, nameOf(url), this.#job.limits) : resource.bytes;
      const tree = await this.#openSvg({ ...resource, bytes });
      source = await this.#createSource(tree, nameOf({ ...url, reference: address }));
      this.#fileSources.set(key, source);
    }
    return source.imageView(id);
  }

  async #openRaster(name: string, format: RasterFormat, bytes: Buffer, digest: string): Promise<RasterImage> {
    if (!format.loadDecoder) throw new Error(`${format.name} is not supported. Convert it to PNG, JPEG, WebP or SVG`);
    const { limits, checkpoint, pause } = this.#job;
    const checkSize = ({ width, height }: Size) => {
      if (width * height === 0) throw new Error("it has no pixels");
      if (width * height > limits.maxImagePixels) {
        throw limitError(limits, "maxImagePixels", `The image ${name}, at ${width} × ${height} pixels,`);
      }
      if (Math.max(width, height) > LONGEST_SIDE) throw new Error("it is over a million pixels wide or high");
    };
    const { rasters } = this.#library;
    let raster = rasters.get(digest);
    if (raster) {
      checkSize(raster);
    } else {
      raster = await (await format.loadDecoder()).decode(bytes, { checkSize, checkpoint, pause });
      rasters.set(digest, raster);
    }
    return new RasterImage(name, digest, raster);
  }
}
