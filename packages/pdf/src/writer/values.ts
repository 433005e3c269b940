// The objects of a PDF file: ISO 32000-1, 7.3.

/** An indirect object, made by `PdfFile`. */
export interface Ref {
  readonly id: number;
  readonly gen: number;
}

/** A text string, made by `text`. */
export type Text = { readonly length: number; valueOf(): string; normalize(): string };

/** Syntax that is written as it stands, for objects so numerous that building them costs too much. Holds no strings. */
export class Verbatim {
  readonly #syntax: string;

  constructor(syntax: string) {
    this.#syntax = syntax;
  }

  get [Symbol.toStringTag](): string {
    return "Verbatim";
  }

  toString(): string {
    return this.#syntax;
  }
}

/** A JavaScript string is a name: pass it through `name` unless it is a literal. Bytes are a string, never encrypted. */
export type Value =
  null | boolean | number | string | Text | Uint8Array | Date | Ref | Verbatim | readonly Value[] | Dictionary;

/** Entries that are `undefined` are left out. */
export interface Dictionary {
  readonly [key: string]: Value | undefined;
}

export function text(value: string): Text {
  // These controls are accents in PDFDocEncoding, which an ASCII string is read in (ISO 32000-1, D.2).
  return Object(value.replace(/[^\t\n\r -~\u0080-\uffff]/g, " "));
}

/** Escapes any text for use as a name. */
export function name(value: string): string {
  return value.replace(/[^\w.+-]+/g, (run) => Buffer.from(run).toString("hex").replace(/../g, "#$&"));
}
