import type { Options } from "@fulgur/api";
import type { JoinedPdf } from "./joined-pdf.js";

/** Starts one PDF of several sources. `options` are the file's, and lie under those of each part. */
export async function openJoinedPdf(options: Options = {}): Promise<JoinedPdf> {
  return new (await import("./joined-pdf.js")).JoinedPdf(options);
}
