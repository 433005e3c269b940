import type { Job } from "@fulgur/api";
import type { Size } from "../canvas/index.js";

/** A grid of samples, encoded as a PDF image stream takes it. */
export interface Samples {
  readonly components: 1 | 3 | 4;
  readonly bitsPerComponent: number;
  /** `png` is zlib data whose rows each start with a filter byte. `jpeg-rgb` lacks the usual YCbCr transform. */
  readonly encoding: "png" | "jpeg" | "jpeg-rgb";
  readonly data: Uint8Array;
  /** RGB triples, when the samples are indexes. */
  readonly palette?: Uint8Array;
  readonly inverted?: boolean;
}

export interface Raster extends Size {
  readonly color: Samples;
  readonly alpha?: Samples;
  readonly iccProfile?: Uint8Array;
  /** As in EXIF, from 1 to 8. */
  readonly orientation?: number;
}

export interface DecodingJob extends Pick<Job, "checkpoint" | "pause"> {
  /** Throws when an image is too large. A decoder calls it before it allocates anything of that size. */
  checkSize(size: Size): void;
}

/** Throws an `Error` that says what is wrong with the file. */
export type Decoder = (bytes: Buffer, job: DecodingJob) => Raster | Promise<Raster>;
