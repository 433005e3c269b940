import type { Options } from "@fulgur/api";
import type { JoinedPdf } from "./joined-pdf.js";
import type { PartRenderer } from "./part-renderer.js";

export type { PartRenderer, PartRequest, RenderedPart } from "./part-renderer.js";

/** Starts one PDF of several sources. `options` are the file's, and lie under those of each part. */
export async function openJoinedPdf(options: Options = {}): Promise<JoinedPdf> {
  return new (await import("./joined-pdf.js")).JoinedPdf(options);
}

/** `options` lie under those of each part. */
export async function openPartRenderer(options: Options): Promise<PartRenderer> {
  return new (await import("./part-renderer.js")).PartRenderer(options);
}
