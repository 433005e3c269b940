// Edits the PDFs that Chromium writes, and no others: they have one cross-reference table and no object streams, so an
// object can be swapped without parsing the rest. ISO 32000-1, 7.5.4.
import { FulgurError } from "@fulgur/api";

const ENTRY_SIZE = 20;

export const referenceTo = (object: number) => `${object} 0 R`;

/** Hexadecimal UTF-16 needs no escapes. */
export const textString = (text: string) => `<FEFF${Buffer.from(text, "utf16le").swap16().toString("hex")}>`;

/** Values are PDF syntax. Those that are undefined are left out. */
export function dictionary(entries: Readonly<Record<string, string | number | undefined>>): string {
  const present = Object.entries(entries).filter(([, value]) => value !== undefined);
  return `<<${present.map(([key, value]) => `/${key} ${value}`).join("\n")}>>`;
}

/** The object that a dictionary refers to under `key`. */
export function referenceIn(source: string, key: string): number | undefined {
  const match = new RegExp(`/${key} (\\d+) 0 R`).exec(source);
  return match ? Number(match[1]) : undefined;
}

function unreadable(): never {
  throw new FulgurError(
    "browser",
    "Chromium wrote a PDF in a form that Fulgur does not know. Try another version of it.",
  );
}

export class PrintedPdf {
  readonly catalog: number;
  readonly info: number;
  readonly #body: Buffer;
  readonly #offsets: number[] = [];
  readonly #changed = new Map<number, string>();

  /** Takes `bytes` over. */
  constructor(bytes: Buffer) {
    const tableStart = Number(
      /startxref\s+(\d+)/.exec(bytes.toString("latin1", bytes.length - 64))?.[1] ?? unreadable(),
    );
    const table = bytes.toString("latin1", tableStart);
    const [header, count] = /^xref\n0 (\d+)\n/.exec(table) ?? unreadable();
    for (let object = 0; object < Number(count); object++) {
      const entry = header.length + object * ENTRY_SIZE;
      this.#offsets.push(Number(table.slice(entry, entry + 10)));
    }
    this.#body = bytes.subarray(0, tableStart);
    this.catalog = referenceIn(table, "Root") ?? unreadable();
    this.info = referenceIn(table, "Info") ?? unreadable();
  }

  get pageCount(): number {
    const pages = this.read(referenceIn(this.read(this.catalog), "Pages") ?? unreadable());
    return Number(/\/Count (\d+)/.exec(pages)?.[1] ?? unreadable());
  }

  /** The source of an object that is not a stream. */
  read(object: number): string {
    return (
      this.#changed.get(object) ??
      this.#spanOf(object)
        .toString("latin1")
        .replace(/^\d+ 0 obj\s*|\s*endobj$/g, "")
    );
  }

  /** The objects that start with `start`. */
  findAll(start: string): number[] {
    const isMatch = (offset: number, object: number) => {
      const expected = `${object} 0 obj\n${start}`;
      return this.#body.toString("latin1", offset, offset + expected.length) === expected;
    };
    return this.#offsets.flatMap((offset, object) => (isMatch(offset, object) ? [object] : []));
  }

  /** The number of a new object, which must then be written. */
  reserve(): number {
    return this.#offsets.push(0) - 1;
  }

  /** What the object held before is wiped, so that nothing that was taken out stays in the file. */
  write(object: number, source: string): void {
    if (this.#offsets[object] > 0 && !this.#changed.has(object)) this.#spanOf(object).fill(" ");
    this.#changed.set(object, source);
  }

  /** Sets an entry whose value is a string or a reference. */
  setInCatalog(key: string, value: string): void {
    const others = this.read(this.catalog).replace(new RegExp(`/${key} (?:\\(.*?\\)|\\d+ 0 R)`), "");
    this.write(this.catalog, `${others.slice(0, -">>".length)}\n/${key} ${value}>>`);
  }

  toBytes(): Uint8Array {
    const offsets = [...this.#offsets];
    let tail = "";
    for (const [object, source] of this.#changed) {
      offsets[object] = this.#body.length + tail.length;
      tail += `${object} 0 obj\n${source}\nendobj\n`;
    }
    const tableStart = this.#body.length + tail.length;
    const entries = offsets.map((offset) => `${String(offset).padStart(10, "0")} ${offset ? "00000 n" : "65535 f"} \n`);
    const trailer = dictionary({ Size: offsets.length, Root: referenceTo(this.catalog), Info: referenceTo(this.info) });
    tail += `xref\n0 ${offsets.length}\n${entries.join("")}trailer\n${trailer}\nstartxref\n${tableStart}\n%%EOF\n`;
    const bytes = new Uint8Array(this.#body.length + tail.length);
    bytes.set(this.#body);
    bytes.set(Buffer.from(tail, "latin1"), this.#body.length);
    return bytes;
  }

  #spanOf(object: number): Buffer {
    const start = this.#offsets[object];
    return this.#body.subarray(start, this.#body.indexOf("\nendobj", start) + "\nendobj".length);
  }
}
