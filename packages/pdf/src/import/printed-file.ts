// Reads the PDFs that the Chromium backend gives, and no others: they have one cross-reference table, no object streams
// and no encryption. A library that reads any PDF would add tens of megabytes to each install. ISO 32000-1, 7.3 and 7.5.
import { FulgurError } from "@fulgur/api";

export class Reference {
  readonly object: number;

  constructor(object: number) {
    this.object = object;
  }
}

/** A JavaScript string is a name, with its escapes. A `Buffer` is a string. */
export type Parsed = null | boolean | number | string | Buffer | Reference | Parsed[] | Entries;
export type Entries = Map<string, Parsed>;

const ENTRY_SIZE = 20;
/** Chromium escapes the parentheses inside a string. */
const TOKEN = /\s*(\d+ 0 R|<<|>>|[[\]]|\([^\\)]*(?:\\.[^\\)]*)*\)|<[\s\da-fA-F]*>|\/?[^\s()<>[\]/]*)/sy;
const ESCAPES: Readonly<Record<string, string>> = { n: "\n", r: "\r", t: "\t", b: "\b", f: "\f" };
const KEYWORDS = new Map([
  ["true", true],
  ["false", false],
  ["null", null],
]);

function unreadable(): never {
  throw new FulgurError(
    "browser",
    "Chromium wrote a PDF that Fulgur cannot join to others. Try another version of it.",
  );
}

function literalString(token: string): Buffer {
  const decode = (_escape: string, octal: string | undefined, letter: string) =>
    octal ? String.fromCharCode(Number.parseInt(octal, 8)) : (ESCAPES[letter] ?? letter);
  return Buffer.from(token.slice(1, -1).replace(/\\(?:([0-7]{1,3})|(.))/gs, decode), "latin1");
}

function simpleValue(token: string): Parsed {
  if (token.startsWith("/")) return token.slice(1);
  if (token.startsWith("(")) return literalString(token);
  if (token.startsWith("<")) return Buffer.from(token.replace(/[\s<>]/g, ""), "hex");
  if (token.endsWith(" R")) return new Reference(Number.parseInt(token, 10));
  if (/^[-+.\d]/.test(token)) return Number(token);
  const keyword = KEYWORDS.get(token);
  return keyword === undefined ? unreadable() : keyword;
}

export class PrintedFile {
  readonly trailer: Entries;
  readonly #source: string;
  readonly #tableStart: number;
  #position = 0;

  constructor(bytes: Uint8Array) {
    this.#source = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString("latin1");
    const start = Number(/startxref\s+(\d+)/.exec(this.#source.slice(-64))?.[1] ?? unreadable());
    const [header, count] = /^xref\n0 (\d+)\n/.exec(this.#source.slice(start, start + 32)) ?? unreadable();
    this.#tableStart = start + header.length;
    this.#position = this.#tableStart + Number(count) * ENTRY_SIZE + "trailer".length;
    this.trailer = this.entries(this.#value(this.#token()));
  }

  /** `stream` is as it is stored, so perhaps compressed. */
  read({ object }: Reference): { value: Parsed; stream?: Buffer } {
    const entry = this.#tableStart + object * ENTRY_SIZE;
    this.#position = Number(this.#source.slice(entry, entry + 10)) + `${object} 0 obj`.length;
    const value = this.#value(this.#token());
    if (this.#token() !== "stream") return { value };
    const start = this.#source.indexOf("\n", this.#position) + 1;
    const end = start + Number(this.resolve(this.entries(value).get("Length")));
    return { value, stream: Buffer.from(this.#source.slice(start, end), "latin1") };
  }

  resolve(value: Parsed | undefined): Parsed | undefined {
    return value instanceof Reference ? this.read(value).value : value;
  }

  /** Empty if the value is no dictionary. */
  entries(value: Parsed | undefined): Entries {
    const resolved = this.resolve(value);
    return resolved instanceof Map ? resolved : new Map();
  }

  /** Empty if the value is no array. */
  list(value: Parsed | undefined): Parsed[] {
    const resolved = this.resolve(value);
    return Array.isArray(resolved) ? resolved : [];
  }

  /** A text string that is in UTF-16 or ASCII. */
  text(value: Parsed | undefined): string | undefined {
    if (!(value instanceof Buffer)) return undefined;
    const isUtf16 = value[0] === 0xfe && value[1] === 0xff;
    return isUtf16 ? Buffer.from(value.subarray(2)).swap16().toString("utf16le") : value.toString("latin1");
  }

  #token(): string {
    TOKEN.lastIndex = this.#position;
    const token = TOKEN.exec(this.#source)?.[1] || unreadable();
    this.#position = TOKEN.lastIndex;
    return token;
  }

  #value(token: string): Parsed {
    if (token === "[") return this.#valuesUntil("]");
    if (token !== "<<") return simpleValue(token);
    const items = this.#valuesUntil(">>");
    const entries: Entries = new Map();
    for (let index = 0; index < items.length; index += 2) entries.set(String(items[index]), items[index + 1]);
    return entries;
  }

  #valuesUntil(end: string): Parsed[] {
    const values: Parsed[] = [];
    for (let token = this.#token(); token !== end; token = this.#token()) values.push(this.#value(token));
    return values;
  }
}
