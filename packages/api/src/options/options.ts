import type { Limits } from "../limits.js";
import type { ChromiumOptions } from "./chromium-options.js";

/** A CSS length such as `"1in"`. A bare number is millimetres. */
export type Length = string | number;

export interface Margins {
  top?: Length;
  right?: Length;
  bottom?: Length;
  left?: Length;
}

/** Either plain text in up to three places, or `html`. */
export interface HeaderFooter {
  /** Plain text, in which `{page}`, `{pages}`, `{title}`, `{url}` and `{date}` are filled in. */
  left?: string;
  center?: string;
  right?: string;
  /** A fragment in which elements of class `pageNumber`, `totalPages`, `title`, `url` and `date` are filled in. */
  html?: string;
  /** A CSS font size. A bare number is px. */
  fontSize?: string | number;
  color?: string;
  skipFirst?: boolean;
}

export interface Metadata {
  title?: string;
  authors?: string | readonly string[];
  description?: string;
  keywords?: string | readonly string[];
  /** A BCP 47 tag such as `"de-CH"`. */
  language?: string;
  creator?: string;
  producer?: string;
  /** A `Date`, or ISO 8601 text, which is UTC unless it has an offset. */
  creationDate?: Date | string;
}

export const MARKDOWN_EXTENSIONS = [
  "tables",
  "footnotes",
  "strikethrough",
  "taskLists",
  "autolinks",
  "superscript",
  "descriptionLists",
  "html",
  "highlight",
] as const;
export type MarkdownOptions = { [Extension in (typeof MARKDOWN_EXTENSIONS)[number]]?: boolean };

export const PDF_A_LEVELS = ["1b", "2b", "2u", "2a", "3b", "3u", "3a"] as const;
export type PdfALevel = (typeof PDF_A_LEVELS)[number];

export const ATTACHMENT_RELATIONSHIPS = ["Source", "Data", "Alternative", "Supplement", "Unspecified"] as const;
export type AttachmentRelationship = (typeof ATTACHMENT_RELATIONSHIPS)[number];

export interface Attachment {
  name: string;
  /** Bytes, or text that is stored as UTF-8. */
  data: Uint8Array | string;
  mimeType?: string;
  description?: string;
  relationship?: AttachmentRelationship;
}

/** What a reader without the owner password may do. Everything is allowed unless it is set to `false`. */
export interface Permissions {
  printing?: boolean | "lowResolution";
  modifying?: boolean;
  copying?: boolean;
  annotating?: boolean;
  fillingForms?: boolean;
  contentAccessibility?: boolean;
  documentAssembly?: boolean;
}

export interface Encryption {
  userPassword?: string;
  ownerPassword?: string;
  permissions?: Permissions;
}

/** CSS text, or a file, beside which its own `url()` references are looked for. */
export type CssSource = string | { file: string };

/** Gets the value before the `|`, then the filter's arguments. */
export type TemplateFilter = { filter(value: unknown, ...rest: unknown[]): unknown }["filter"];

/** https://cldr.unicode.org/index/cldr-spec/plural-rules */
export const PLURAL_CATEGORIES = ["zero", "one", "two", "few", "many", "other"] as const;

/** A list in the order of the language's plural forms, or the forms by name. */
export type PluralForms = readonly string[] | { readonly [Category in (typeof PLURAL_CATEGORIES)[number]]?: string };

/** By language, then by message: `{ de: { Total: "Summe" } }`. */
export type Translations = Readonly<Record<string, Readonly<Record<string, string | PluralForms>>>>;

export interface Progress {
  stage: "load" | "scroll" | "layout" | "write";
  done: number;
  total?: number;
}

export const E_INVOICE_PROFILES = ["EN 16931", "BASIC", "XRECHNUNG"] as const;
export type EInvoiceProfile = (typeof E_INVOICE_PROFILES)[number];
export const E_INVOICE_SYNTAXES = ["cii", "ubl"] as const;
export type EInvoiceSyntax = (typeof E_INVOICE_SYNTAXES)[number];

export interface EInvoice {
  /** `"EN 16931"` (the default), `"BASIC"` or `"XRECHNUNG"`, in any case, with or without the space. */
  profile?: string;
  /** Default: `"cii"`. `"ubl"` is Peppol BIS 3, and is only written to an `.xml` file. */
  syntax?: EInvoiceSyntax;
}

export type BackendName = "native" | "chromium";

export interface Options {
  /** A name such as `"A4"` or `"Letter"`, `"6in 9in"`, or `"80mm auto"`. Default: `@page`, then A4. */
  pageSize?: string;
  landscape?: boolean;
  /** One to four lengths, or the sides by name. Default: `@page`, then 20 mm. */
  margin?: Length | Margins;
  /** Scale a document that is wider than its page down, to 2/3 at most. Default: true. */
  shrinkToFit?: boolean;
  /** From 0.1 to 2. Default: 1. */
  scale?: number;
  /** Such as `"1-3, 7, 10-"`. Default: all. */
  pageRanges?: string;
  /** Default: `"print"`. */
  media?: "print" | "screen";
  /** Default: true. */
  printBackground?: boolean;
  /** Applied after the document's own CSS. */
  css?: CssSource | readonly CssSource[];
  /** Replaces `DEFAULT_CSS` for Markdown and blocks. */
  theme?: CssSource;
  /** Font files, folders of them, or their bytes. */
  fonts?: string | Uint8Array | readonly (string | Uint8Array)[];
  /** Default: `"fallback"`, which uses them only for characters that no other font has. */
  systemFonts?: "fallback" | "always" | "never";
  /** Names that `src` and `url()` may use, each with a path or bytes. */
  images?: Readonly<Record<string, string | Uint8Array>>;
  /** Folders that the document may read from. Default: a file's own folder, and none for a string. */
  root?: string | readonly string[];
  /** Hosts that the document may fetch from: `host`, `host:port`, `*.domain` or `*`. Default: none. */
  allowHosts?: string | readonly string[];
  /** The character set of files that declare none and are not valid UTF-8. Default: detected. */
  encoding?: string;
  /** `true` prints the title. */
  header?: HeaderFooter | boolean;
  /** `true` prints "Page 1 / 5". */
  footer?: HeaderFooter | boolean;
  metadata?: Metadata;
  /** Default: true. */
  bookmarks?: boolean;
  headingNumbers?: boolean;
  /** Add contents, with page numbers, to Markdown or blocks. */
  toc?: boolean;
  /** A switch for each Markdown extension. All are on by default. */
  markdown?: MarkdownOptions;
  filters?: Readonly<Record<string, TemplateFilter>>;
  /** Data that lies under every template's own. Plain objects of the same name merge by key. */
  globals?: object;
  /** Of a template's filters and translations. Default: `"en-US"`. */
  locale?: string;
  /** Of a template's dates. Default: `"UTC"`. */
  timeZone?: string;
  /** For `_()` and `{% trans %}`: JSON or gettext `.po` files, or the messages themselves. */
  translations?: string | Translations | readonly (string | Translations)[];
  /** Keep the template to its data, our methods and the filters, and bound its work. */
  untrustedTemplate?: boolean;
  tagged?: boolean;
  pdfUa?: boolean;
  pdfA?: PdfALevel;
  attachments?: readonly Attachment[];
  /** The XML of a Factur-X or ZUGFeRD invoice. */
  facturX?: string | Uint8Array;
  /** The data is an invoice. The PDF is Factur-X with XML made from it, and the template gets `totals`. */
  eInvoice?: EInvoice | boolean;
  encryption?: Encryption;
  /** Default: `"auto"`, which is Chromium for a URL or when a browser-only option is set, and otherwise native. */
  backend?: "auto" | BackendName;
  chromium?: ChromiumOptions;
  /** Make every warning an error, but those that leave the result right. */
  strict?: boolean;
  limits?: Partial<Limits>;
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
}
