import type { ReadPdf } from "./read-pdf.js";

/** As qpdf gives them: names start with `/`, text with `u:`, bytes with `b:`, and a reference reads `12 0 R`. */
export type PdfValue = null | boolean | number | string | PdfValue[] | PdfDictionary;
export type PdfDictionary = { [key: string]: PdfValue };

interface QpdfObject {
  value?: PdfValue;
  stream?: { dict: PdfDictionary; data: string };
}

export interface StructureElement {
  ref: string;
  role: string;
  entries: PdfDictionary;
  parent: StructureElement | undefined;
  children: StructureElement[];
}

export const isDictionary = (value: PdfValue | undefined): value is PdfDictionary =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** The objects of a PDF, as qpdf parses them. */
export class PdfObjects {
  readonly #objects: Record<string, QpdfObject>;

  constructor(pdf: ReadPdf, ...options: string[]) {
    const json = pdf.run("qpdf", ...options, "--json", "--json-key=qpdf", "--json-stream-data=inline", "FILE");
    this.#objects = JSON.parse(String(json)).qpdf[1];
  }

  /** Follows references, and then keys or indexes. */
  get(start: PdfValue | undefined, ...path: (string | number)[]): PdfValue | undefined {
    const object = typeof start === "string" ? this.#objects[`obj:${start}`] : undefined;
    const value = object ? (object.stream?.dict ?? object.value) : start;
    if (path.length === 0) return value;
    const [step, ...rest] = path;
    if (typeof step === "number") return this.get(Array.isArray(value) ? value[step] : undefined, ...rest);
    return this.get(isDictionary(value) ? value[`/${step}`] : undefined, ...rest);
  }

  dictionary(start: PdfValue | undefined, ...path: (string | number)[]): PdfDictionary {
    const value = this.get(start, ...path);
    if (!isDictionary(value)) throw new Error(`${path.join(".")} is no dictionary but ${JSON.stringify(value)}`);
    return value;
  }

  /** A single value counts as a list of one, as it does in many entries. References in it are kept. */
  list(start: PdfValue | undefined, key: string): PdfValue[] {
    const entry = this.dictionary(start)[`/${key}`];
    const value = this.get(entry);
    return Array.isArray(value) ? value : entry === undefined ? [] : [entry];
  }

  /** Decoded. */
  stream(ref: PdfValue): Buffer {
    return Buffer.from(this.#objects[`obj:${ref}`].stream?.data ?? "", "base64");
  }

  get trailer(): PdfDictionary {
    return this.dictionary(this.#objects.trailer.value);
  }

  get catalog(): PdfDictionary {
    return this.dictionary(this.trailer, "Root");
  }

  /** The references of the indirect dictionaries and streams that have this entry. */
  withEntry(key: string, value?: PdfValue): string[] {
    const refs = Object.keys(this.#objects).map((name) => name.replace("obj:", ""));
    return refs.filter((ref) => {
      const entry = this.get(ref, key);
      return value === undefined ? entry !== undefined : entry === value;
    });
  }

  get pages(): PdfValue[] {
    const leaves = (node: PdfValue): PdfValue[] =>
      this.get(node, "Type") === "/Page" ? [node] : this.list(node, "Kids").flatMap(leaves);
    return leaves(this.catalog["/Pages"]);
  }

  contentOf(page: PdfValue): string {
    return this.list(page, "Contents")
      .map((ref) => this.stream(ref).toString("latin1"))
      .join("\n");
  }

  /** The structure elements in reading order. */
  get structure(): StructureElement[] {
    const all: StructureElement[] = [];
    const visit = (holder: PdfValue, parent: StructureElement | undefined) => {
      for (const ref of this.list(holder, "K")) {
        const role = this.get(ref, "S");
        if (typeof ref !== "string" || typeof role !== "string") continue;
        const element = { ref, role: role.slice(1), entries: this.dictionary(ref), parent, children: [] };
        parent?.children.push(element);
        all.push(element);
        visit(ref, element);
      }
    };
    visit(this.catalog["/StructTreeRoot"], undefined);
    return all;
  }

  get xmp(): string {
    return String(this.stream(this.catalog["/Metadata"]));
  }
}
