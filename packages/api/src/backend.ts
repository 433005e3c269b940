import type { Job } from "./job.js";
import type { BackendName } from "./options/options.js";
import type { ResolvedOptions } from "./options/resolve.js";
import type { Warning } from "./warnings.js";

export interface HtmlDocument {
  readonly html: string;
  /** The absolute URL that its references resolve against. */
  readonly baseUrl: string;
  /** The file to name in warnings. Absent when the lines of `html` are not that file's lines. */
  readonly file?: string;
}

export interface ExtraStyleSheet {
  readonly css: string;
  /** The absolute URL that its references resolve against. */
  readonly baseUrl: string;
}

export interface FontFile {
  /** An unchanged file gives the same array again, so what is derived from it can live in a `WeakMap`. */
  readonly bytes: Uint8Array;
  /** Absent when the caller gave bytes. */
  readonly path?: string;
}

export interface BackendRequest {
  readonly document: HtmlDocument | { readonly url: string };
  /** Author style sheets that come after the document's own. */
  readonly styleSheets: readonly ExtraStyleSheet[];
  /** The `fonts` option, with folders listed and files read. */
  readonly fonts: readonly FontFile[];
  /** The `images` option, read. The loader knows these names too. */
  readonly images: ReadonlyMap<string, Uint8Array>;
  /** The patterns of `allowHosts`, for a backend that makes requests of its own. */
  readonly allowedHosts: readonly string[];
  readonly options: ResolvedOptions;
  readonly job: Job;
}

export interface BackendResult {
  pdf: Uint8Array;
  pageCount: number;
}

/** Turns HTML into a PDF. An engine keeps one of each kind, with its caches, and may call it concurrently. */
export interface Backend {
  /** Honours every option or refuses it by name, with the code `unsupported-option`. */
  render(request: BackendRequest): Promise<BackendResult>;
  /** Releases what garbage collection would not. */
  close?(): Promise<void>;
}

export interface RenderResult {
  pdf: Uint8Array;
  pageCount: number;
  warnings: Warning[];
  backend: BackendName;
}
