// The only file that knows pdfkit. It serialises objects, object streams and cross-references for us. Its pages, fonts
// and `end()` are left alone: they are slow, and would stamp the clock and a content-blind ID into the file.
import { createHash } from "node:crypto";
import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import PDFDocument from "pdfkit";
import type { Dictionary, Ref, Value } from "./values.js";

export interface Cipher {
  /** The trailer's Encrypt dictionary. */
  readonly dictionary: Dictionary;
  encrypt(bytes: Uint8Array): Uint8Array;
}

export interface FileFormat {
  readonly version: "1.4" | "1.7";
  /** Object streams and a cross-reference stream, which pdfkit cannot combine with a cipher. */
  readonly isCompact: boolean;
  readonly cipher: Cipher | undefined;
}

interface KitReference extends Ref {
  data: Value;
  compress: boolean;
  end(stream?: Uint8Array): void;
}

/** The members of pdfkit 0.21 that we rely on, most of which its typings leave out. */
interface KitDocument {
  readonly _root: KitReference & { data: { Pages: KitReference; Names: KitReference } };
  readonly outline: { dictionary: KitReference };
  readonly _objectStreams: { flush(): void } | undefined;
  _info: Ref | undefined;
  _id: Uint8Array;
  _security: { dictionary: Ref; getEncryptFn(): Cipher["encrypt"] } | null;
  ref(): KitReference;
  read(): Buffer | null;
  compress: boolean;
  _offset: number;
  readonly _offsets: readonly unknown[];
  _write(data: string | Uint8Array): void;
  _finalize(): void;
}

const FILE_ID_BYTES = 16;
/** The cross-references of such a file are not worth compressing. */
const OBJECTS_IN_A_SMALL_FILE = 60;

/** The ICC's own sRGB profile, of version 2 as PDF/A-1 needs, which pdfkit ships. */
export function readSrgbProfile(): Promise<Uint8Array> {
  const folder = dirname(createRequire(import.meta.url).resolve("pdfkit"));
  return readFile(join(folder, "data", "sRGB_IEC61966_2_1.icc"));
}

export class ObjectWriter {
  readonly #document: KitDocument;
  /** Reserved but not yet written, by object number. */
  readonly #pending = new Map<number, KitReference>();
  /** The objects that pdfkit reserves beside the catalogue, handed out first so that no number goes unused. */
  readonly #spare: KitReference[];
  readonly #hash = createHash("sha256");
  #chunks: Uint8Array[] = [];
  /** The lines that follow the chunks. */
  #lines = "";

  constructor({ version, isCompact, cipher }: FileFormat) {
    const options = { pdfVersion: version, objectStreams: isCompact, autoFirstPage: false, font: "" };
    this.#document = new PDFDocument(options) as unknown as KitDocument;
    this.#chunks.push(this.#document.read() ?? new Uint8Array());
    // pdfkit would push each line through its stream as an array of its own.
    this.#document._write = (data) => this.#collect(data);
    const { Pages, Names } = this.#document._root.data;
    this.#spare = [this.#document.outline.dictionary, Names, Pages];
    if (!cipher) return;
    const dictionary = this.reserve();
    this.write(dictionary, cipher.dictionary);
    this.#document._security = { dictionary, getEncryptFn: () => cipher.encrypt };
  }

  reserve(): Ref {
    const reference = this.#spare.pop() ?? this.#document.ref();
    this.#pending.set(reference.id, reference);
    return reference;
  }

  write(ref: Ref, value: Value, stream?: Uint8Array): void {
    const reference = this.#pending.get(ref.id);
    if (!reference) throw new Error(`PDF object ${ref.id} is written twice.`);
    this.#pending.delete(ref.id);
    reference.data = value;
    reference.compress = false;
    reference.end(stream);
    reference.data = null;
  }

  takeBytes(): Uint8Array {
    return concatenate(this.#drainBody());
  }

  finish(catalog: Dictionary, info: Ref): Uint8Array {
    const document = this.#document;
    for (const unused of this.#pending.values()) this.write(unused, null);
    this.#pending.set(document._root.id, document._root);
    this.write(document._root, catalog);
    document._objectStreams?.flush();

    const body = this.#drainBody();
    document._id = this.#hash.digest().subarray(0, FILE_ID_BYTES);
    document._info = info;
    document.compress = document._offsets.length > OBJECTS_IN_A_SMALL_FILE;
    document._finalize();
    return concatenate([...body, ...this.#drain()]);
  }

  #drainBody(): Uint8Array[] {
    const chunks = this.#drain();
    for (const chunk of chunks) this.#hash.update(chunk);
    return chunks;
  }

  #collect(data: string | Uint8Array): void {
    if (typeof data === "string") this.#lines += `${data}\n`;
    else this.#chunks.push(this.#takeLines(), data);
    this.#document._offset += data.length + (typeof data === "string" ? 1 : 0);
  }

  #takeLines(): Uint8Array {
    const bytes = Buffer.from(this.#lines, "latin1");
    this.#lines = "";
    return bytes;
  }

  #drain(): Uint8Array[] {
    const chunks = [...this.#chunks, this.#takeLines()];
    this.#chunks = [];
    return chunks;
  }
}

/** Unlike `Buffer.concat`, this never shares memory with Node's pool, so the result can be moved between threads. */
function concatenate(chunks: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(chunks.reduce((length, chunk) => length + chunk.length, 0));
  let offset = 0;
  for (const chunk of chunks) {
    whole.set(chunk, offset);
    offset += chunk.length;
  }
  return whole;
}
