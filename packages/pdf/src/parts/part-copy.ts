// Copies one part into a file: its objects get the file's numbers, and its text the file's fonts.
import { inflateSync } from "node:zlib";
import { Sheet } from "../document/sheet.js";
import type { WrittenDocument } from "../document/written-document.js";
import type { StructureTree } from "../standards/tags/structure-tree.js";
import { type Dictionary, type PdfFile, type Ref, text, type Value, Verbatim } from "../writer/index.js";
import type { Part, PartDictionary, PartSheet, PartValue } from "./format.js";
import { addedFontName, type Recoding, recode } from "./recode.js";

const PARENT_KEYS = new Set(["StructParent", "StructParents"]);

const isList = (value: PartValue | undefined): value is readonly PartValue[] => Array.isArray(value);

function asDictionary(value: PartValue | undefined): PartDictionary {
  return typeof value === "object" && value !== null && !isList(value) ? value : {};
}

/** Equal for equal values, whose references are the file's. */
const keyOf = (value: Value) =>
  JSON.stringify(value, (_key, each) =>
    each instanceof Verbatim || (typeof each === "object" && each !== null && "gen" in each) ? String(each) : each,
  );

export class PartCopy {
  readonly #part: Part<unknown>;
  readonly #file: PdfFile;
  /** By the number of the part's font. */
  readonly #recodings: ReadonlyMap<number, Recoding>;
  readonly #structure: StructureTree | undefined;
  readonly #firstParentKey: number;
  readonly #copies = new Map<number, Ref>();
  /** Objects that have a number and are not yet written. A list, since the structure refers back to its parents. */
  readonly #waiting: number[] = [];
  readonly #noteIds = new Map<number, Value>();

  constructor(
    part: Part<unknown>,
    file: PdfFile,
    recodings: ReadonlyMap<number, Recoding>,
    structure: StructureTree | undefined,
  ) {
    this.#part = part;
    this.#file = file;
    this.#recodings = recodings;
    this.#structure = structure;
    this.#firstParentKey = structure?.nextParentKey ?? 0;
    for (const [object, { font }] of recodings) this.#copies.set(object, font);
  }

  copy(): WrittenDocument {
    const sheets = new Map(this.#part.sheets.map(({ object, size }) => [object, new Sheet(this.#file, size)]));
    for (const [object, sheet] of sheets) this.#copies.set(object, sheet.ref);
    this.#copyStructure();
    const all = [...sheets.values()];
    for (const [index, given] of this.#part.sheets.entries()) this.#fillSheet(all[index], given);
    const outline = this.#part.outline.map((entry) => ({
      ...entry,
      sheet: sheets.get(entry.sheet) ?? all[0],
      destination: this.#value(entry.destination),
    }));
    for (const object of this.#waiting) this.#write(object, this.#reference(object));
    return { sheets: all, outline };
  }

  #copyStructure(): void {
    const { structure: given } = this.#part;
    const structure = this.#structure;
    if (!given || !structure) return;
    this.#copies.set(given.document, structure.contents.document);
    for (const note of given.notes) this.#noteIds.set(note, structure.addNote(this.#reference(note)));
    structure.addWritten(
      given.topNodes.map((node) => this.#reference(node)),
      given.parents.map((parent) => this.#value(parent)),
    );
  }

  #fillSheet(sheet: Sheet, { contents, resources, annotations, entries }: PartSheet): void {
    const added = new Set<Ref>();
    for (const object of contents) {
      const { dictionary, data } = this.#stream(object, resources, added);
      sheet.contents.push(this.#file.addStream(dictionary, data));
    }
    const dictionary = this.#resources(resources, added);
    const Resources = this.#file.shared(`resources ${keyOf(dictionary)}`, () => this.#file.add(dictionary));
    sheet.entries = { Resources, ...this.#dictionary(asDictionary(entries)) };
    for (const annotation of annotations) sheet.annotations.push(this.#reference(annotation));
  }

  #resources(resources: PartValue | undefined, added: ReadonlySet<Ref>): Dictionary {
    const given = asDictionary(resources);
    if (added.size === 0) return this.#dictionary(given);
    const addedFonts = Object.fromEntries([...added].map((font) => [addedFontName(font), font]));
    return { ...this.#dictionary(given), Font: { ...this.#dictionary(asDictionary(given.Font)), ...addedFonts } };
  }

  /** Most streams have no text, or text whose codes are the file's too, and are copied as they were compressed. */
  #stream(object: number, resources: PartValue | undefined, added: Set<Ref>) {
    const { value, stream = 0 } = this.#part.objects[object];
    const { Resources: _resources, ...entries } = asDictionary(value);
    const dictionary = this.#dictionary(entries);
    const data = this.#part.blobs[stream];
    const recodings = new Map<string, Recoding>();
    for (const [name, font] of Object.entries(asDictionary(asDictionary(resources).Font))) {
      const recoding = this.#recodings.get(Number(asDictionary(font)["@"]));
      if (recoding) recodings.set(name, recoding);
    }
    if ([...recodings.values()].every(({ isUnchanged }) => isUnchanged)) return { dictionary, data };
    const content = Buffer.from(dictionary.Filter ? inflateSync(data) : data).toString("latin1");
    return { dictionary: { ...dictionary, Filter: undefined }, data: recode(content, recodings, added) };
  }

  #reference(object: number): Ref {
    let ref = this.#copies.get(object);
    if (ref) return ref;
    if (this.#part.objects[object]?.digest === undefined) {
      ref = this.#file.reserve();
      this.#waiting.push(object);
    } else {
      const { value, digest } = this.#part.objects[object];
      ref = this.#file.shared(`part ${digest} ${keyOf(this.#value(value))}`, () =>
        this.#write(object, this.#file.reserve()),
      );
    }
    this.#copies.set(object, ref);
    return ref;
  }

  #write(object: number, ref: Ref): Ref {
    const { value = null, stream } = this.#part.objects[object] ?? {};
    const ID = this.#noteIds.get(object);
    if (ID) return this.#file.add({ ...this.#dictionary(asDictionary(value)), ID }, ref);
    if (stream === undefined) return this.#file.add(this.#value(value), ref);
    const { Resources } = asDictionary(value);
    const added = new Set<Ref>();
    const { dictionary, data } = this.#stream(object, Resources, added);
    return this.#file.addStream(
      { ...dictionary, Resources: Resources && this.#resources(Resources, added) },
      data,
      ref,
    );
  }

  #value(value: PartValue): Value {
    if (typeof value !== "object" || value === null) return value;
    if (isList(value)) return value.map((item) => this.#value(item));
    if ("@" in value) return this.#reference(Number(value["@"]));
    if ("(" in value) return text(String(value["("]));
    if ("<" in value) return Buffer.from(String(value["<"]), "hex");
    if (!("%" in value)) return this.#dictionary(value);
    return new Verbatim(
      String(value["%"]).replace(/\d+(?= 0 R)/g, (object) => String(this.#reference(Number(object)).id)),
    );
  }

  #dictionary(given: PartDictionary): Dictionary {
    const dictionary: Record<string, Value> = {};
    for (const [key, value = null] of Object.entries(given))
      dictionary[key] = PARENT_KEYS.has(key) ? Number(value) + this.#firstParentKey : this.#value(value);
    return dictionary;
  }
}
