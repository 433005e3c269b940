// Takes the pages of a PDF that Chromium printed into another file, with their links and bookmarks.
import { PX_PER_POINT } from "@fulgur/api";
import type { OutlineEntry } from "../document/outline.js";
import { Sheet } from "../document/sheet.js";
import type { WrittenDocument } from "../document/written-document.js";
import type { Dictionary, PdfFile, Ref, Value } from "../writer/index.js";
import { type Entries, type Parsed, PrintedFile, Reference } from "./printed-file.js";

export class PageImporter {
  readonly #source: PrintedFile;
  readonly #catalog: Entries;
  readonly #destinations: Entries;
  /** By the number that an object has in the source. */
  readonly #copies = new Map<number, Ref>();

  constructor(bytes: Uint8Array) {
    this.#source = new PrintedFile(bytes);
    this.#catalog = this.#source.entries(this.#source.trailer.get("Root"));
    this.#destinations = this.#source.entries(this.#catalog.get("Dests"));
  }

  get title(): string | undefined {
    const source = this.#source;
    return source.text(source.entries(source.trailer.get("Info")).get("Title"));
  }

  importInto(file: PdfFile): WrittenDocument {
    const pages = this.#pagesUnder(this.#catalog.get("Pages"));
    const sheets = pages.map((page) => this.#addSheet(file, page));
    // Links and bookmarks name pages, so they come when all sheets have their numbers.
    for (const [index, page] of pages.entries()) this.#addLinks(file, page, sheets[index]);
    const sheetsByPage = new Map(pages.map(({ object }, index) => [object, sheets[index]]));
    return { sheets, outline: this.#outlineUnder(file, this.#catalog.get("Outlines"), 1, sheetsByPage) };
  }

  #pagesUnder(node: Parsed | undefined): Reference[] {
    const entries = this.#source.entries(node);
    if (node instanceof Reference && entries.get("Type") === "Page") return [node];
    return this.#source.list(entries.get("Kids")).flatMap((kid) => this.#pagesUnder(kid));
  }

  /** The page's content becomes a form, so that the sheet can be drawn on like any other. */
  #addSheet(file: PdfFile, page: Reference): Sheet {
    const entries = this.#source.entries(page);
    const BBox = this.#source.list(entries.get("MediaBox")).map(Number);
    const bounds = { x: 0, y: 0, width: BBox[2] * PX_PER_POINT, height: BBox[3] * PX_PER_POINT };
    const sheet = new Sheet(file, { ...bounds, trim: bounds, bleed: bounds });
    this.#copies.set(page.object, sheet.ref);
    const contents = entries.get("Contents");
    const { value, stream = "" } = contents instanceof Reference ? this.#source.read(contents) : { value: null };
    const Resources = this.#copy(file, entries.get("Resources"));
    const dictionary = this.#copyEntries(file, this.#source.entries(value));
    const form = file.addStream({ ...dictionary, Subtype: "Form", BBox, Resources }, stream);
    sheet.draw((canvas) => {
      canvas.transform([PX_PER_POINT, 0, 0, -PX_PER_POINT, 0, bounds.height]);
      canvas.drawForm(form);
    });
    return sheet;
  }

  /** Destinations are spelt out, as two documents may give theirs the same name. */
  #addLinks(file: PdfFile, page: Reference, sheet: Sheet): void {
    for (const annotation of this.#source.list(this.#source.entries(page).get("Annots"))) {
      const entries = this.#source.entries(annotation);
      const name = entries.get("Dest");
      const destination = typeof name === "string" ? this.#destinations.get(name) : name;
      if (destination) entries.set("Dest", destination);
      if (destination || entries.has("A")) sheet.annotations.push(file.add(this.#copyEntries(file, entries)));
    }
  }

  #outlineUnder(file: PdfFile, parent: Parsed | undefined, level: number, sheets: Map<number, Sheet>): OutlineEntry[] {
    const source = this.#source;
    const outline: OutlineEntry[] = [];
    for (let item = source.entries(parent).get("First"); item; item = source.entries(item).get("Next")) {
      const entries = source.entries(item);
      const target = source.list(entries.get("Dest"));
      const sheet = target[0] instanceof Reference ? sheets.get(target[0].object) : undefined;
      const label = source.text(entries.get("Title")) ?? "";
      if (sheet) outline.push({ level, label, isOpen: true, sheet, destination: this.#copy(file, target) });
      for (const below of this.#outlineUnder(file, item, level + 1, sheets)) outline.push(below);
    }
    return outline;
  }

  #copy(file: PdfFile, value: Parsed | undefined): Value {
    if (value instanceof Reference) return this.#copies.get(value.object) ?? this.#copyObject(file, value);
    if (value instanceof Map) return this.#copyEntries(file, value);
    return Array.isArray(value) ? value.map((item) => this.#copy(file, item)) : (value ?? null);
  }

  /** The writer gives a stream its length. */
  #copyEntries(file: PdfFile, entries: Entries): Dictionary {
    const kept = [...entries].filter(([key]) => key !== "Length");
    return Object.fromEntries(kept.map(([key, value]) => [key, this.#copy(file, value)]));
  }

  #copyObject(file: PdfFile, reference: Reference): Ref {
    const ref = file.reserve();
    this.#copies.set(reference.object, ref);
    const { value, stream } = this.#source.read(reference);
    if (!stream) return file.add(this.#copy(file, value), ref);
    return file.addStream(this.#copyEntries(file, this.#source.entries(value)), stream, ref);
  }
}
