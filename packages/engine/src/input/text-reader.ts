import { isAscii, isUtf8 } from "node:buffer";
import { decodeAs, encodingName, FulgurError, invalidOption, type Warn } from "@fulgur/api";
import { declaredCssEncoding, declaredHtmlEncoding } from "@fulgur/style";
import { isValidIn, markedEncoding, unmarkedUtf16 } from "./detect-encoding.js";
import { guessEncoding } from "./guess-encoding.js";

export type TextKind = "html" | "svg" | "css" | "po" | "plain";

const BINARY_SIGNATURES = [
  ["%PDF-", "a PDF"],
  ["\x89PNG", "a PNG image"],
  ["\xff\xd8\xff", "a JPEG image"],
  ["GIF89a", "a GIF image"],
  ["PK\x03\x04", "a ZIP archive or an Office document"],
  ["\xd0\xcf\x11\xe0", "an Office document"],
  ["\x1f\x8b\x08", "a gzip archive"],
  ["{\\rtf1", "a Rich Text document"],
  ["MIME-Version: 1.0", "a web archive (MHTML) or an e-mail"],
  ["From: <Saved by ", "a web archive (MHTML)"],
  ["bplist00", "a Safari web archive"],
  ["\xff\xfe\0\0", "UTF-32"],
  ["\0\0\xfe\xff", "UTF-32"],
];

export function refuseBinary(bytes: Uint8Array, name: string): void {
  const start = String.fromCharCode(...bytes.subarray(0, 20));
  const format = BINARY_SIGNATURES.find(([signature]) => start.startsWith(signature))?.[1];
  if (format) throw new FulgurError("invalid-input", `${name} is ${format}, not text that Fulgur can read.`);
}

/** https://www.gnu.org/software/gettext/manual/html_node/Header-Entry.html */
function declaredPoEncoding(bytes: Uint8Array): string | undefined {
  const label = /^"Content-Type:.*charset=([\w-]+)/m.exec(decodeAs(bytes.subarray(0, 16_384), "windows-1252"))?.[1];
  return label && encodingName(label);
}

const DECLARATION_READERS = {
  html: declaredHtmlEncoding,
  svg: declaredHtmlEncoding,
  css: declaredCssEncoding,
  po: declaredPoEncoding,
  plain: () => undefined,
};

/** The one place where bytes become text. */
export class TextReader {
  readonly #fallback: string | undefined;
  readonly #warn: Warn;
  /** What the HTML declares goes for its style sheets and includes. https://drafts.csswg.org/css-syntax/#environment-encoding */
  #documentEncoding: string | undefined;

  /** `encoding` is the option of that name. */
  constructor(encoding: string | undefined, warn: Warn) {
    this.#fallback = encoding === undefined ? undefined : encodingName(encoding);
    this.#warn = warn;
    if (encoding !== undefined && this.#fallback === undefined) {
      throw invalidOption(`encoding has the unknown name "${encoding}". Give one such as windows-1252 or shift_jis.`);
    }
  }

  findEncoding(bytes: Uint8Array, name: string, kind: TextKind): string {
    const marked = markedEncoding(bytes) ?? unmarkedUtf16(bytes);
    if (marked) return this.#checked(bytes, name, marked);
    // A declaration of UTF-8 proves nothing: editors keep it when they save in a code page.
    const declared = DECLARATION_READERS[kind](bytes);
    if (declared && !declared.startsWith("utf-")) {
      if (kind === "html") this.#documentEncoding ??= declared;
      if (isAscii(bytes) || !isUtf8(bytes)) return this.#checked(bytes, name, declared);
      this.#warnOf(`${name} is read as ${declared}, which it declares, but looks like UTF-8. Correct its declaration.`);
      return declared;
    }
    if (isUtf8(bytes)) return "utf-8";
    const known = this.#fallback ?? this.#documentEncoding;
    if (known) return this.#checked(bytes, name, known);
    const guess = guessEncoding(bytes);
    const outcome = guess === "utf-8" ? "its damaged bytes print as \ufffd" : `was read as ${guess}`;
    this.#warnOf(
      `${name} is not valid UTF-8, and ${outcome}. To be sure, name its character set with encoding (--encoding).`,
    );
    return guess;
  }

  /** The text has no byte-order mark, and its lines end in `\n`. */
  read(content: Uint8Array | string, name: string, kind: TextKind): string {
    if (typeof content !== "string") refuseBinary(content, name);
    const decoded = typeof content === "string" ? content : decodeAs(content, this.findEncoding(content, name, kind));
    const text = decoded.startsWith("\ufeff") ? decoded.slice(1) : decoded;
    return text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text;
  }

  #checked(bytes: Uint8Array, name: string, encoding: string): string {
    if (!isValidIn(bytes, encoding)) this.#warnOf(`${name} has bytes that are not ${encoding}, which print as \ufffd.`);
    return encoding;
  }

  #warnOf(message: string): void {
    this.#warn({ code: "invalid-resource", message });
  }
}
