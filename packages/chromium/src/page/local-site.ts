// A local source is shown as a web site that exists only in this process. Under a `file:` URL the browser would read
// the disk itself; this way each file is the loader's decision, and modules and `fetch` work too.
import type { BackendRequest, HtmlDocument, Resource, ResourceKind } from "@fulgur/api";
import { decodeCss, Inliner } from "./inliner.js";

/** Names under `localhost` are secure contexts, as files are. */
export const LOCAL_ORIGIN = "http://document.localhost";

const KINDS: Readonly<Record<string, ResourceKind>> = { Stylesheet: "stylesheet", Image: "image", Font: "font" };

export const isLocalUrl = (url: string) => url.startsWith(`${LOCAL_ORIGIN}/`);

const toFileUrl = (url: string) => `file://${new URL(url).pathname}`;

export function pageUrlOf({ document }: BackendRequest): string {
  return "url" in document ? document.url : LOCAL_ORIGIN + new URL(document.baseUrl).pathname;
}

export interface PageRequest {
  readonly url: string;
  readonly referrer: string | undefined;
  /** As DevTools names it: "Document", "Image", … */
  readonly type: string;
}

export class LocalSite {
  readonly #request: BackendRequest;
  readonly #document: HtmlDocument;
  readonly #inliner: Inliner;

  constructor(request: BackendRequest, document: HtmlDocument) {
    this.#request = request;
    this.#document = document;
    this.#inliner = new Inliner(request, "unrequestable");
  }

  /** Undefined, after a warning, if there is no such file or it may not be read. */
  async serve({ url, referrer, type }: PageRequest): Promise<Resource | undefined> {
    const { html, baseUrl } = this.#document;
    const file = toFileUrl(url);
    if (type === "Document" && file === toFileUrl(baseUrl)) {
      const bytes = Buffer.from(await this.#inliner.html(html, baseUrl));
      return { url, bytes, contentType: "text/html; charset=utf-8" };
    }
    // The full browser asks for this of its own accord.
    if (type === "Other" && file === "file:///favicon.ico") return undefined;

    // The reference as it was most likely written, which is how warnings and the loader's own rules know it.
    const base = referrer !== undefined && isLocalUrl(referrer) ? toFileUrl(referrer) : baseUrl;
    const folder = new URL(".", base).href;
    const reference = file.slice(file.startsWith(folder) ? folder.length : "file://".length);
    const resource = await this.#request.job.loader.load({ reference, base, kind: KINDS[type] ?? "other" });
    if (!resource || type !== "Stylesheet") return resource;
    const css = await this.#inliner.css(decodeCss(resource), resource.url);
    return { url, bytes: Buffer.from(css), contentType: "text/css; charset=utf-8" };
  }
}
