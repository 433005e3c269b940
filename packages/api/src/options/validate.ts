import {
  boolean,
  bytes,
  type Check,
  callable,
  choice,
  either,
  findFault,
  isRecord,
  kind,
  listOf,
  number,
  object,
  oneOrMany,
  recordOf,
  text,
} from "../check.js";
import { FulgurError, invalidOption } from "../errors.js";
import { DEFAULT_LIMITS } from "../limits.js";
import { checkChromiumOptions } from "./chromium-options.js";
import { checkEInvoice } from "./e-invoice.js";
import { checkLocale, checkTimeZone, checkTranslations } from "./languages.js";
import {
  ATTACHMENT_RELATIONSHIPS,
  type Attachment,
  type Encryption,
  type HeaderFooter,
  MARKDOWN_EXTENSIONS,
  type Margins,
  type Metadata,
  type Options,
  PDF_A_LEVELS,
  type Permissions,
} from "./options.js";

const allOf = (names: readonly string[], check: Check) =>
  object(Object.fromEntries(names.map((name) => [name, check])));

const length = either(text, number());
const textOrBytes = either(text, bytes);
const cssSource = either(text, object({ file: text }, ["file"]));
const headerFooter = either(
  object<HeaderFooter>({
    left: text,
    center: text,
    right: text,
    html: text,
    fontSize: either(text, number(0)),
    color: text,
    skipFirst: boolean,
  }),
  boolean,
);

const checkOptions = object<Options>({
  pageSize: text,
  landscape: boolean,
  margin: either(text, number(), object<Margins>({ top: length, right: length, bottom: length, left: length })),
  shrinkToFit: boolean,
  scale: number(0.1, 2),
  pageRanges: text,
  media: choice("print", "screen"),
  printBackground: boolean,
  css: oneOrMany(cssSource),
  theme: cssSource,
  fonts: oneOrMany(textOrBytes),
  systemFonts: choice("fallback", "always", "never"),
  images: recordOf(textOrBytes),
  root: oneOrMany(text),
  allowHosts: oneOrMany(text),
  encoding: text,
  header: headerFooter,
  footer: headerFooter,
  metadata: object<Metadata>({
    title: text,
    authors: oneOrMany(text),
    description: text,
    keywords: oneOrMany(text),
    language: text,
    creator: text,
    producer: text,
    creationDate: either(
      kind("a Date", (value) => value instanceof Date),
      text,
    ),
  }),
  bookmarks: boolean,
  headingNumbers: boolean,
  toc: boolean,
  markdown: allOf(MARKDOWN_EXTENSIONS, boolean),
  filters: recordOf(callable),
  globals: kind("an object", isRecord),
  locale: checkLocale,
  timeZone: checkTimeZone,
  translations: oneOrMany(either(text, checkTranslations)),
  untrustedTemplate: boolean,
  tagged: boolean,
  pdfUa: boolean,
  pdfA: choice(...PDF_A_LEVELS),
  attachments: listOf(
    object<Attachment>(
      {
        name: text,
        data: textOrBytes,
        mimeType: text,
        description: text,
        relationship: choice(...ATTACHMENT_RELATIONSHIPS),
      },
      ["name", "data"],
    ),
  ),
  facturX: textOrBytes,
  eInvoice: checkEInvoice,
  encryption: object<Encryption>({
    userPassword: text,
    ownerPassword: text,
    permissions: object<Permissions>({
      printing: choice(true, false, "lowResolution"),
      modifying: boolean,
      copying: boolean,
      annotating: boolean,
      fillingForms: boolean,
      contentAccessibility: boolean,
      documentAssembly: boolean,
    }),
  }),
  backend: choice("auto", "native", "chromium"),
  chromium: checkChromiumOptions,
  strict: boolean,
  limits: allOf(Object.keys(DEFAULT_LIMITS), number(1)),
  signal: kind("an AbortSignal", (value) => value instanceof AbortSignal),
  onProgress: callable,
});

/** Checks names and types. What the values say is checked by `resolveOptions`. */
export function validateOptions(options: unknown): asserts options is Options {
  if (!isRecord(options)) throw new FulgurError("invalid-option", "The options must be an object.");
  const fault = findFault(checkOptions, options, "");
  if (fault) throw invalidOption(fault);
}
