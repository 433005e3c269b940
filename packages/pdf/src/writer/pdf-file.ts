import { deflateSync } from "node:zlib";
import { type Cipher, ObjectWriter } from "./pdfkit-adapter.js";
import type { Dictionary, Ref, Value } from "./values.js";

/** What some level of PDF/A or PDF/UA forbids. */
export type Feature = "transparency" | "cmyk" | "missing-glyph" | "private-use" | "deep-nesting" | "page-size";

/** Where a file's objects go. `isShared` marks what was made for `PdfFile.shared`. */
export interface ObjectSink extends Omit<ObjectWriter, "write"> {
  write(ref: Ref, value: Value, stream: Uint8Array | undefined, isShared: boolean): void;
}

export interface FileOptions {
  /** By default they are serialised. */
  readonly objects?: ObjectSink;
  /** The part of PDF/A that the file conforms to. */
  readonly archivalPart?: number;
  /** To PDF/A or PDF/UA. */
  readonly claimsConformance?: boolean;
  readonly cipher?: Cipher;
  /** Throws if the file may not have the feature. */
  readonly checkFeature?: (feature: Feature, subject: string) => void;
  /** Sees each object before it is written, and throws if the file may not have it. */
  readonly checkObject?: (value: Value) => void;
}

/** Below this, compressing saves little, and takes as long as for a whole page. */
const SMALLEST_COMPRESSED = 600;
/** Up to this size a stream is a page or a font subset, which a thorough search makes only a little smaller. */
const LARGEST_QUICKLY_COMPRESSED = 2 ** 15;
/** What zlib keeps of its window for looking ahead. */
const LOOKAHEAD = 262;

/** Most streams are small, and setting up zlib's full window and output buffer would be most of the work. */
function compress(bytes: Uint8Array): Uint8Array {
  const windowBits = Math.min(15, Math.ceil(Math.log2(bytes.length + LOOKAHEAD)));
  const level = bytes.length <= LARGEST_QUICKLY_COMPRESSED ? 3 : 6;
  const chunkSize = 64 + Math.min(2 ** 16, bytes.length >> 1);
  return deflateSync(bytes, { level, windowBits, memLevel: windowBits - 7, chunkSize });
}

/** A PDF file as numbered objects. Each is serialised as soon as it is given, and not kept. */
export class PdfFile {
  /** 1, 2 or 3 under PDF/A. Part 1 is PDF 1.4; no part allows Interpolate. */
  readonly archivalPart: number | undefined;
  readonly claimsConformance: boolean;
  readonly #objects: ObjectSink;
  readonly #checkFeature: FileOptions["checkFeature"];
  readonly #checkObject: FileOptions["checkObject"];
  readonly #shared = new Map<string, Ref>();
  #sharingDepth = 0;

  constructor({
    archivalPart,
    claimsConformance = false,
    cipher,
    checkFeature,
    checkObject,
    objects,
  }: FileOptions = {}) {
    this.archivalPart = archivalPart;
    this.claimsConformance = claimsConformance;
    this.#checkFeature = checkFeature;
    this.#checkObject = checkObject;
    const isLegacy = archivalPart === 1;
    this.#objects =
      objects ?? new ObjectWriter({ version: isLegacy ? "1.4" : "1.7", isCompact: !isLegacy && !cipher, cipher });
  }

  /** A number for an object that is written later, by passing it to `add` or `addStream`. */
  reserve(): Ref {
    return this.#objects.reserve();
  }

  add(value: Value, ref: Ref = this.reserve()): Ref {
    this.#checkObject?.(value);
    this.#objects.write(ref, value, undefined, this.#sharingDepth > 0);
    return ref;
  }

  /** Compresses the data, unless the dictionary names a Filter. `Filter: null` stores it as it is. */
  addStream(dictionary: Dictionary, data: Uint8Array | string, ref: Ref = this.reserve()): Ref {
    this.#checkObject?.(dictionary);
    const bytes = typeof data === "string" ? Buffer.from(data, "latin1") : data;
    // pdfkit drops the keyword `stream` when there is no data, so even nothing is compressed.
    const compresses = bytes.length === 0 || (dictionary.Filter === undefined && bytes.length >= SMALLEST_COMPRESSED);
    const Filter = compresses ? "FlateDecode" : (dictionary.Filter ?? undefined);
    this.#objects.write(ref, { ...dictionary, Filter }, compresses ? compress(bytes) : bytes, this.#sharingDepth > 0);
    return ref;
  }

  /** One object for each key, however often it is asked for. */
  shared(key: string, create: () => Ref): Ref {
    let ref = this.#shared.get(key);
    if (!ref) {
      this.#sharingDepth++;
      try {
        ref = create();
      } finally {
        this.#sharingDepth--;
      }
      this.#shared.set(key, ref);
    }
    return ref;
  }

  /** Call before writing a feature that a standard may forbid. `subject` names it, such as "The image logo.png". */
  declare(feature: Feature, subject: string): void {
    this.#checkFeature?.(feature, subject);
  }

  /** The bytes written since the last call, which `finish` then leaves out. */
  takeBytes(): Uint8Array {
    return this.#objects.takeBytes();
  }

  finish(catalog: Dictionary, info: Dictionary): Uint8Array {
    return this.#objects.finish({ Type: "Catalog", ...catalog }, this.add(info));
  }
}
