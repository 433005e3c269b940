import { FulgurError, type Warning } from "@fulgur/api";
import type { Page, Request, Response } from "playwright-core";
import { showUrl } from "../errors.js";
import { NOTHING } from "./inliner.js";
import { isLocalUrl } from "./local-site.js";

/** The kinds of request whose failure can leave something out of the print. */
const KIND_NAMES: Readonly<Record<string, string>> = {
  document: "frame",
  stylesheet: "style sheet",
  image: "image",
  font: "font",
  script: "script",
  xhr: "request",
  fetch: "request",
};

const SHOWN_KINDS = new Set(["document", "stylesheet", "image", "font"]);

/** What a request gets from the proxy that stands for every host outside `allowHosts`. */
const HOST_NOT_ALLOWED = /ERR_PROXY_CONNECTION_FAILED/;
const FIRST_ERROR_STATUS = 400;
const MAX_WARNINGS = 1000;

interface Failure {
  readonly code: "missing-resource" | "blocked-resource" | "invalid-resource";
  /** Completes a sentence that starts with the resource. */
  readonly reason: string;
}

const FORBIDDEN_BY_POLICY: Failure = {
  code: "blocked-resource",
  reason: "is forbidden by the page's Content-Security-Policy. To load it, set chromium.bypassCsp (--bypass-csp)",
};

function explain(request: Request, errorText: string, isFenced: boolean): Failure {
  if (isFenced && HOST_NOT_ALLOWED.test(errorText)) {
    const { host } = new URL(request.url());
    const reason = `is on a host that is not allowed. To fetch it, add ${host} to allowHosts (--allow-host ${host})`;
    return { code: "blocked-resource", reason };
  }
  if (/csp/i.test(errorText)) return FORBIDDEN_BY_POLICY;
  return { code: "missing-resource", reason: `could not be fetched: ${errorText}` };
}

/** Follows a page's requests: which are under way, and which failed. */
export class NetworkLog {
  readonly #page: Page;
  readonly #pending = new Set<Request>();
  readonly #warnings = new Map<string, Warning>();
  readonly #failed = new Set<string>();
  #lastActivity = performance.now();
  #pageFault: FulgurError | undefined;

  /** `isFenced` says that `allowHosts` leaves some hosts out. */
  constructor(page: Page, isFenced: boolean) {
    this.#page = page;
    page.on("request", (request) => this.#start(request));
    page.on("response", (response) => this.#inspect(response));
    page.on("requestfinished", (request) => this.#end(request));
    page.on("requestfailed", (request) => {
      this.#end(request);
      const errorText = request.failure()?.errorText ?? "";
      if (!errorText.includes("ERR_ABORTED")) this.#report(request, explain(request, errorText, isFenced));
    });
    page.on("console", (message) => this.#readConsole(message.text()));
  }

  /** Since the current document was asked for. */
  get warnings(): Warning[] {
    return [...this.#warnings.values()];
  }

  /** Why the current document is not the one that was asked for, if it is not. */
  get pageFault(): FulgurError | undefined {
    return this.#pageFault;
  }

  /** 0 while a request is under way. */
  get quietMs(): number {
    return this.#pending.size > 0 ? 0 : performance.now() - this.#lastActivity;
  }

  /** Whether a document, or something that it shows, is under way. A script's own requests are left to `waitFor`. */
  get isLoadingContent(): boolean {
    const isShown = (request: Request) =>
      SHOWN_KINDS.has(request.resourceType()) && request.frame() === this.#page.mainFrame();
    return [...this.#pending].some(isShown);
  }

  /** A sentence for the message of a timeout. */
  describePending(): string {
    const urls = [...this.#pending].slice(0, 3).map((request) => showUrl(request.url()));
    return urls.length > 0 ? ` Still loading: ${urls.join(", ")}.` : "";
  }

  /** Those that could not be fetched have their warning already. */
  reportBrokenImage(url: string): void {
    if (url !== NOTHING && !this.#failed.has(url))
      this.#warn(url, "image", { code: "invalid-resource", reason: "cannot be decoded" });
  }

  /** Call before going to another page, which may need no request. */
  startOver(): void {
    this.#pageFault = undefined;
    this.#pending.clear();
    this.#failed.clear();
    this.#warnings.clear();
  }

  /** Some resources are refused before there is a request. */
  #readConsole(text: string): void {
    const [, file] = /^Not allowed to load local resource: (.*)/.exec(text) ?? [];
    if (file)
      this.#warn(file, "resource", { code: "blocked-resource", reason: "is a file, which this page may not name" });
    const [, image] = /^(?:Loading|Refused to load) the image '(data:[^']*)/.exec(text) ?? [];
    if (image && !/report.only/i.test(text)) this.#warn(image, "image", FORBIDDEN_BY_POLICY);
  }

  #isPage(request: Request): boolean {
    return request.isNavigationRequest() && request.frame() === this.#page.mainFrame();
  }

  #start(request: Request): void {
    if (this.#isPage(request)) this.startOver();
    // An event stream never ends.
    if (request.resourceType() !== "eventsource") this.#pending.add(request);
    this.#lastActivity = performance.now();
  }

  #end(request: Request): void {
    if (this.#pending.delete(request)) this.#lastActivity = performance.now();
  }

  #inspect(response: Response): void {
    const request = response.request();
    const status = response.status();
    // The full browser would show it in a viewer, which prints blank.
    if (this.#isPage(request) && response.headers()["content-type"]?.startsWith("application/pdf")) {
      this.#report(request, { code: "invalid-resource", reason: "is a PDF already" });
    }
    if (status < FIRST_ERROR_STATUS) return;
    // Chromium never reads such a response to its end, if the page does not.
    this.#end(request);
    this.#report(request, { code: "missing-resource", reason: `was answered with HTTP ${status}` });
  }

  #report(request: Request, failure: Failure): void {
    const url = request.url();
    const kind = KIND_NAMES[request.resourceType()];
    // An image goes by the address before its redirects.
    for (let hop: Request | null = request; hop; hop = hop.redirectedFrom()) this.#failed.add(hop.url());
    const isKnownToLoader = isLocalUrl(url) && failure.code === "missing-resource";
    if (this.#isPage(request)) {
      this.#pageFault ??= new FulgurError("navigation", `The page ${showUrl(url)} ${failure.reason}.`);
    } else if (kind && !isKnownToLoader) this.#warn(url, kind, failure);
  }

  #warn(url: string, kind: string, { code, reason }: Failure): void {
    if (this.#warnings.has(url) || this.#warnings.size >= MAX_WARNINGS) return;
    const shown = isLocalUrl(url) ? new URL(url).pathname : showUrl(url);
    this.#warnings.set(url, { code, message: `The ${kind} "${shown}" ${reason}.` });
  }
}
