import { createHash } from "node:crypto";
import type { Standards } from "@fulgur/api";
import type { FontFile } from "@fulgur/text";
import { DocumentSink, type DocumentSource } from "../document/document-sink.js";
import type { WrittenDocument } from "../document/written-document.js";
import { PdfFonts } from "../fonts/index.js";
import { restrictionsOf } from "../standards/restrictions.js";
import { StructureTree } from "../standards/tags/structure-tree.js";
import { Tagger } from "../standards/tags/tagger.js";
import { type ObjectSink, PdfFile, type Ref, type Value, Verbatim } from "../writer/index.js";
import { encodePart, type PartFace, type PartObject, type PartValue } from "./format.js";

/** Those of the file that the part is for, as far as they bear on its pages. */
export type PartStandards = Pick<Standards, "tagged" | "pdfUa" | "pdfA">;

class PartRef implements Ref {
  readonly id: number;
  readonly gen = 0;

  constructor(id: number) {
    this.id = id;
  }
}

function toPartValue(value: Value): PartValue {
  if (typeof value !== "object" || value === null) return value;
  if (value instanceof PartRef) return { "@": value.id };
  if (value instanceof String) return { "(": value.valueOf() };
  if (value instanceof Verbatim) return { "%": value.toString() };
  if (value instanceof Uint8Array) return { "<": Buffer.from(value).toString("hex") };
  if (Array.isArray(value)) return value.map(toPartValue);
  const entries = Object.entries(value).filter(([, entry]) => entry !== undefined);
  return Object.fromEntries(entries.map(([key, entry]) => [key, toPartValue(entry)]));
}

const digestOf = (bytes: Uint8Array) => createHash("sha256").update(bytes).digest("base64");
const fontDigests = new WeakMap<FontFile, string>();

function digestOfFont(file: FontFile): string {
  const digest = fontDigests.get(file) ?? `${digestOf(file.bytes)}${file.index}`;
  fontDigests.set(file, digest);
  return digest;
}

class ObjectRecorder implements ObjectSink {
  readonly objects: Record<number, PartObject> = {};
  readonly blobs: Uint8Array[] = [];
  #lastId = 0;

  reserve(): Ref {
    return new PartRef(++this.#lastId);
  }

  write({ id }: Ref, value: Value, stream: Uint8Array | undefined, isShared: boolean): void {
    const digest = isShared ? (stream ? digestOf(stream) : "") : undefined;
    // A canvas uses its buffer again.
    this.objects[id] = {
      value: toPartValue(value),
      stream: stream && this.blobs.push(new Uint8Array(stream)) - 1,
      digest,
    };
  }

  takeBytes(): never {
    throw new Error("A part is no file.");
  }

  finish = this.takeBytes;
}

/** Paints one document as a part. Its fonts are only listed, so that the file can embed each once. */
export class PartWriter {
  readonly #recorder = new ObjectRecorder();
  readonly #file: PdfFile;
  readonly #fonts: PdfFonts;
  readonly #structure: StructureTree | undefined;

  constructor(standards: PartStandards) {
    this.#file = new PdfFile({ ...restrictionsOf(standards), objects: this.#recorder });
    this.#fonts = new PdfFonts(this.#file);
    this.#structure = standards.tagged ? new StructureTree(this.#file, standards.pdfUa) : undefined;
  }

  addDocument(source: DocumentSource): DocumentSink {
    const tagger = this.#structure && new Tagger(this.#structure, source);
    return new DocumentSink({ file: this.#file, fonts: this.#fonts }, source, tagger);
  }

  /** `extra` is JSON that comes out as it went in. */
  finish<Extra>({ sheets, outline }: WrittenDocument, extra: Extra, withFonts: boolean): Uint8Array {
    const { objects, blobs } = this.#recorder;
    const idOf = ({ id }: Ref) => id;
    const structure = this.#structure?.contents;
    return encodePart({
      objects,
      faces: this.#describeFaces(withFonts),
      sheets: sheets.map(({ ref, size, contents, resources, annotations, entries = {} }) => ({
        object: ref.id,
        size,
        contents: contents.map(idOf),
        resources: toPartValue(resources.toDictionary()),
        annotations: annotations.map(idOf),
        entries: toPartValue(entries),
      })),
      outline: outline.map((entry) => ({
        ...entry,
        sheet: entry.sheet.ref.id,
        destination: toPartValue(entry.destination),
      })),
      structure: structure && {
        document: structure.document.id,
        topNodes: structure.topNodes.map(idOf),
        parents: structure.parents.map(toPartValue),
        notes: structure.notes.map(idOf),
      },
      extra,
      blobs,
    });
  }

  #describeFaces(withFonts: boolean): PartFace[] {
    const blobOf = new Map<FontFile, number>();
    return this.#fonts.faces.map(({ face: { file, variations }, subsets }) => {
      if (withFonts && !blobOf.has(file)) blobOf.set(file, this.#recorder.blobs.push(file.bytes) - 1);
      const blob = blobOf.get(file);
      return {
        digest: digestOfFont(file),
        variations,
        file: blob === undefined ? undefined : { blob, index: file.index },
        subsets: subsets.map(({ glyphs, fonts }) => ({
          glyphs: glyphs.map(({ code, id, text }) => [code, id, text] as const),
          fonts: [...fonts].map(([fittedSize, { id }]) => [fittedSize, id] as const),
        })),
      };
    });
  }
}
