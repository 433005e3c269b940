import { isUtf8 } from "node:buffer";
import { dirname } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import {
  BoundedCache,
  charsetOf,
  decodeAs,
  detached,
  type ExtraStyleSheet,
  FulgurError,
  isWebUrl,
  type Resource,
  type ResourceLoader,
  type ResourceRequest,
  type Warn,
} from "@fulgur/api";
import type { TextReader } from "../input/text-reader.js";
import { reasonOf } from "../io-error.js";
import type { RenderMonitor } from "../render-monitor.js";
import { UNKNOWN_LINE } from "../template/place-warnings.js";
import type { HostFilter } from "./allowed-hosts.js";
import { percentDecode, readDataUrl } from "./data-url.js";
import { fetchResource } from "./fetch.js";
import { FileCache } from "./file-cache.js";
import { findFile } from "./find-file.js";
import { Roots } from "./roots.js";
import { Unavailable } from "./unavailable.js";

/** What an engine keeps between renders, so that the stages below see the same array for the same content. */
export class ResourceCache {
  readonly files = new FileCache();
  readonly dataUrls = new BoundedCache<string, Resource>(16 * 2 ** 20, ({ url }) => url.length * 2 + 4096);

  clear(): void {
    this.files.clear();
    this.dataUrls.clear();
  }
}

export interface LoaderSettings {
  /** `placingWarn` is present when it can find the source's line for one of the HTML. */
  readonly document: { readonly baseUrl: string; readonly file?: string; readonly placingWarn?: Warn };
  readonly roots: Roots;
  /** The files that the options `css` and `theme` name. */
  readonly callerSheets: readonly ExtraStyleSheet[];
  readonly allowsHost: HostFilter;
  readonly images: ReadonlyMap<string, Uint8Array>;
  readonly cache: ResourceCache;
  readonly monitor: RenderMonitor;
  readonly reader: TextReader;
}

/** What the caller's own style sheet names may also come from its folder. The document gains nothing by it. */
interface CallerSheet extends ExtraStyleSheet {
  readonly folder: string;
}

const KIND_NAMES = { stylesheet: "style sheet", image: "image", font: "font", other: "resource" };
const MAX_SHOWN_LENGTH = 200;
const MAX_SHOWN_DATA_LENGTH = 48;

const isDataUrl = (reference: string) => /^data:/i.test(reference);
const startsAsMarkup = (bytes: Uint8Array) => /^\s*</.test(String.fromCharCode(...bytes.subarray(0, 32)));

function shorten(reference: string): string {
  const length = isDataUrl(reference) ? MAX_SHOWN_DATA_LENGTH : MAX_SHOWN_LENGTH;
  const shown = reference.slice(0, length).replace(/\/\/[^/@]*@/, "//");
  return reference.length > length ? `${shown}…` : shown;
}

function toUrl(reference: string, base: string): URL {
  if (process.platform === "win32" && /^[a-z]:[/\\]/i.test(reference)) return pathToFileURL(reference);
  // A page saved from a site keeps references that took the site's scheme.
  const absolute = reference.startsWith("//") && base.startsWith("file:") ? `https:${reference}` : reference;
  if (!URL.canParse(absolute, base)) throw new Unavailable("missing-resource", "is not a valid URL");
  return new URL(absolute, base);
}

/** Decides what one render may read, and reads it. */
export class DocumentLoader implements ResourceLoader {
  readonly #settings: LoaderSettings;
  readonly #fetches = new Map<string, Promise<Resource>>();
  /** With those that they import. */
  readonly #callerSheets: CallerSheet[];

  constructor(settings: LoaderSettings) {
    this.#settings = settings;
    this.#callerSheets = settings.callerSheets.map((sheet) => ({
      ...sheet,
      folder: dirname(fileURLToPath(sheet.baseUrl)),
    }));
  }

  async load(request: ResourceRequest): Promise<Resource | undefined> {
    const { monitor, document } = this.#settings;
    const reference = request.reference.trim();
    monitor.checkpoint();
    try {
      return await this.#read({ ...request, reference });
    } catch (error) {
      if (!(error instanceof Unavailable)) throw error;
      const message = `The ${KIND_NAMES[request.kind]} "${shorten(reference)}" ${error.message}.`;
      const isInDocument = request.base === document.baseUrl && (document.file ?? document.placingWarn) !== undefined;
      const place = isInDocument && { file: document.file, line: request.line ?? UNKNOWN_LINE };
      (document.placingWarn ?? monitor.warn)({ code: error.code, message, ...place });
      return undefined;
    }
  }

  #read(request: ResourceRequest): Resource | Promise<Resource> {
    const { reference, base } = request;
    if (isDataUrl(reference)) return this.#readData(reference);
    const named = this.#findNamedImage(reference);
    if (named) return named;
    if (reference === "") throw new Unavailable("missing-resource", "has an empty address");
    const url = toUrl(reference, base);
    if (isWebUrl(url)) return this.#fetch(url).then((resource) => this.#withCharset(resource, request));
    if (url.protocol !== "file:") {
      throw new Unavailable("blocked-resource", `has the scheme ${url.protocol}, which cannot be loaded`);
    }
    if (isWebUrl(base)) throw new Unavailable("blocked-resource", "is a file, which the web may not refer to");
    return this.#readFile(request, url);
  }

  #readData(url: string): Resource {
    const { dataUrls } = this.#settings.cache;
    const cached = dataUrls.get(url);
    if (cached) return cached;
    const resource = readDataUrl(detached(url));
    dataUrls.set(resource.url, resource);
    return resource;
  }

  #findNamedImage(reference: string): Resource | undefined {
    const { images, document } = this.#settings;
    if (images.size === 0) return undefined;
    const plainName = percentDecode(reference.replace(/^\.\/|[?#].*/g, "")).toString();
    const name = images.has(reference) ? reference : plainName;
    const bytes = images.get(name);
    return bytes && { url: new URL(encodeURIComponent(name), document.baseUrl).href, bytes };
  }

  #fetch(url: URL): Promise<Resource> {
    url.hash = "";
    const pending =
      this.#fetches.get(url.href) ?? fetchResource(url, this.#settings.allowsHost, this.#settings.monitor);
    this.#fetches.set(url.href, pending);
    return pending;
  }

  /** Tells the stages below how to decode a style sheet or an SVG image, unless its server has. */
  #withCharset(resource: Resource, { reference, kind }: ResourceRequest): Resource {
    const { bytes, contentType } = resource;
    const isSheet = kind === "stylesheet";
    const isText = isSheet || (kind === "image" && startsAsMarkup(bytes) && !isUtf8(bytes));
    if (!isText || charsetOf(contentType)) return resource;
    const encoding = this.#settings.reader.findEncoding(bytes, shorten(reference), isSheet ? "css" : "svg");
    return { ...resource, contentType: `${isSheet ? "text/css" : "image/svg+xml"}; charset=${encoding}` };
  }

  #readFile(request: ResourceRequest, url: URL): Resource {
    const { reference, base, kind } = request;
    const { cache, monitor, roots } = this.#settings;
    const folder = this.#callerSheets.find(
      ({ baseUrl, css }) => baseUrl === reference || (baseUrl === base && css.includes(reference)),
    )?.folder;
    const { path, realPath } = findFile(reference, url, base, folder ? new Roots([...roots.folders, folder]) : roots);
    try {
      const bytes = cache.files.read(realPath, "the file", monitor.limits);
      const resource = this.#withCharset({ url: pathToFileURL(path).href, bytes }, request);
      if (folder && kind === "stylesheet") {
        const css = decodeAs(bytes, charsetOf(resource.contentType) ?? "utf-8");
        this.#callerSheets.push({ baseUrl: resource.url, css, folder });
      }
      return resource;
    } catch (error) {
      if (!(error instanceof FulgurError) || error.code !== "io") throw error;
      throw new Unavailable("missing-resource", `cannot be read: ${reasonOf(error.cause)}`);
    }
  }
}
