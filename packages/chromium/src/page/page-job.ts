import type { BackendRequest } from "@fulgur/api";
import { checkRequest } from "../check-request.js";
import type { EncodedFont } from "../in-page/install.js";
import type { FontEncoder } from "./fonts.js";
import { Inliner } from "./inliner.js";

/** A request, with its fonts and style sheets in the form that a page takes. */
export interface PageJob {
  readonly request: BackendRequest;
  readonly fonts: readonly EncodedFont[];
  readonly styleSheets: readonly string[];
}

export function inlineStyleSheets(request: BackendRequest, scope: "files" | "everything"): Promise<string[]> {
  const inliner = new Inliner(request, scope);
  return Promise.all(request.styleSheets.map(({ css, baseUrl }) => inliner.css(css, baseUrl)));
}

export async function preparePageJob(request: BackendRequest, encoder: FontEncoder): Promise<PageJob> {
  checkRequest(request);
  const fonts = await encoder.encode(request.fonts, request.job.limits);
  return { request, fonts, styleSheets: await inlineStyleSheets(request, "files") };
}
