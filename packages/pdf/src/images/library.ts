import { createHash } from "node:crypto";
import { BoundedCache, type Job } from "@fulgur/api";
import type { OpenSvg } from "../svg/source.js";
import { DocumentImages } from "./document-images.js";
import type { Raster } from "./raster.js";

const RASTER_CACHE_BYTES = 128 * 2 ** 20;
const ENTRY_OVERHEAD_BYTES = 2048;

function weigh({ color, alpha, iccProfile }: Raster): number {
  return ENTRY_OVERHEAD_BYTES + color.data.length + (alpha?.data.length ?? 0) + (iccProfile?.length ?? 0);
}

/** What an engine remembers of image files, by their content, so that a logo is decoded once over many renders. */
export class ImageLibrary {
  readonly rasters = new BoundedCache<string, Raster>(RASTER_CACHE_BYTES, weigh);
  readonly #digests = new WeakMap<Uint8Array, string>();

  forDocument(job: Job, openSvg: OpenSvg): DocumentImages {
    return new DocumentImages(this, job, openSvg);
  }

  digestOf(bytes: Uint8Array): string {
    const digest = this.#digests.get(bytes) ?? createHash("sha256").update(bytes).digest("base64");
    this.#digests.set(bytes, digest);
    return digest;
  }
}
