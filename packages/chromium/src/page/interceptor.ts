// Playwright's own routing carries changed headers along a redirect, to any host. DevTools' stops at each hop.
import type { BackendRequest, Resource } from "@fulgur/api";
import type { CDPSession } from "playwright-core";
import { isLocalUrl, LocalSite, type PageRequest } from "./local-site.js";
import { mediaTypeOf, toBase64 } from "./media-type.js";

interface PausedRequest {
  readonly requestId: string;
  readonly resourceType: string;
  readonly request: { readonly url: string; readonly headers: Readonly<Record<string, string>> };
}

export interface InterceptorSettings {
  readonly request: BackendRequest;
  /** The only origin that gets the `headers` and `auth` options. */
  readonly ownOrigin: string;
  readonly pageUrl: () => string;
  readonly onError: (error: unknown) => void;
}

const withoutQuery = (url: string) => url.replace(/[?#].*/s, "");

/** Answers requests for a local document's files and for named images, and adds the caller's credentials. */
export class Interceptor {
  readonly #devTools: CDPSession;
  readonly #settings: InterceptorSettings;
  readonly #site: LocalSite | undefined;
  readonly #challenged = new Set<string>();

  /** A page that needs none of this is left alone, and its requests are not slowed. */
  static async start(devTools: CDPSession, settings: InterceptorSettings): Promise<void> {
    const { document, images, options } = settings.request;
    const { headers, auth } = options.chromium;
    const patterns = [
      ...("html" in document || headers || auth ? [{ urlPattern: `${settings.ownOrigin}/*` }] : []),
      ...(images.size > 0 ? [{ resourceType: "Image" as const }] : []),
    ];
    if (patterns.length === 0) return;
    const interceptor = new Interceptor(devTools, settings);
    devTools.on("Fetch.requestPaused", (paused) => interceptor.#answer(paused).catch(settings.onError));
    devTools.on("Fetch.authRequired", ({ requestId, authChallenge }) => interceptor.#logIn(requestId, authChallenge));
    await devTools.send("Fetch.enable", { patterns, handleAuthRequests: auth !== undefined });
  }

  private constructor(devTools: CDPSession, settings: InterceptorSettings) {
    const { request } = settings;
    this.#devTools = devTools;
    this.#settings = settings;
    this.#site = "html" in request.document ? new LocalSite(request, request.document) : undefined;
  }

  async #answer({ requestId, resourceType: type, request: { url, headers } }: PausedRequest): Promise<void> {
    const request = { url, referrer: headers.Referer, type };
    const site = isLocalUrl(url) ? this.#site : undefined;
    const resource = this.#findNamedImage(request) ?? (await site?.serve(request));
    const answered =
      resource || site
        ? this.#devTools.send("Fetch.fulfillRequest", {
            requestId,
            responseCode: resource ? 200 : 404,
            responseHeaders: [{ name: "Content-Type", value: resource ? mediaTypeOf(resource) : "text/plain" }],
            body: resource ? toBase64(resource.bytes) : "",
          })
        : this.#devTools.send("Fetch.continueRequest", { requestId, headers: this.#headersFor(url, headers) });
    // The page may have given the request up meanwhile.
    await answered.catch(() => undefined);
  }

  #findNamedImage({ url, referrer, type }: PageRequest): Resource | undefined {
    if (type !== "Image") return undefined;
    // A style sheet is the referrer of its images.
    const bases = [this.#settings.pageUrl(), ...(referrer ? [referrer] : [])];
    const leadsHere = (name: string, base: string) =>
      URL.canParse(name, base) && [url, withoutQuery(url)].includes(new URL(name, base).href);
    const [, bytes] =
      [...this.#settings.request.images].find(([name]) => bases.some((base) => leadsHere(name, base))) ?? [];
    return bytes && { url, bytes };
  }

  #headersFor(url: string, own: Readonly<Record<string, string>>) {
    const { headers } = this.#settings.request.options.chromium;
    if (!headers || new URL(url).origin !== this.#settings.ownOrigin) return undefined;
    const all = [...Object.entries(own), ...Object.entries(headers)];
    return [...new Map(all.map(([name, value]) => [name.toLowerCase(), { name, value }])).values()];
  }

  /** A second challenge for one request means that the password is wrong, and the 401 is then let through. */
  #logIn(requestId: string, { origin, source }: { origin: string; source?: string }): void {
    const { request, ownOrigin } = this.#settings;
    const isDue = source !== "Proxy" && origin === ownOrigin && !this.#challenged.has(requestId);
    this.#challenged.add(requestId);
    const authChallengeResponse = isDue
      ? { response: "ProvideCredentials" as const, ...request.options.chromium.auth }
      : { response: "CancelAuth" as const };
    this.#devTools.send("Fetch.continueWithAuth", { requestId, authChallengeResponse }).catch(() => undefined);
  }
}
