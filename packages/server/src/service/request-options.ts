// What a request may set. It is a list of what is allowed, so that a new option is closed to requests until it is added.
import {
  type ChromiumOptions,
  check,
  invalidOption,
  mergeOptions,
  type Options,
  PDF_A_LEVELS,
  toList,
  validateOptions,
} from "@fulgur/api";
import { chooseBackend } from "@fulgur/engine";

const ofType = (...types: string[]) => ({ type: types.length === 1 ? types[0] : types });
const [text, flag, object] = [ofType("string"), ofType("boolean"), ofType("object")];

const BROWSER_OPTIONS = {
  cookies: ofType("array"),
  headers: object,
  auth: object,
  userAgent: text,
  viewport: object,
  localStorage: object,
  script: text,
  bypassCsp: flag,
  waitFor: ofType("object", "array"),
  lazyLoad: object,
} satisfies { [Name in keyof ChromiumOptions]: object };

/** Each with its JSON Schema. */
export const REQUEST_OPTIONS = {
  pageSize: text,
  landscape: flag,
  margin: ofType("string", "number", "object"),
  shrinkToFit: flag,
  scale: ofType("number"),
  pageRanges: text,
  media: { enum: ["print", "screen"] },
  printBackground: flag,
  css: { ...ofType("string", "array"), items: text },
  theme: text,
  systemFonts: { enum: ["fallback", "always", "never"] },
  header: ofType("object", "boolean"),
  footer: ofType("object", "boolean"),
  metadata: object,
  bookmarks: flag,
  headingNumbers: flag,
  toc: flag,
  markdown: object,
  locale: text,
  timeZone: text,
  translations: object,
  tagged: flag,
  pdfUa: flag,
  pdfA: { enum: PDF_A_LEVELS },
  attachments: ofType("array"),
  eInvoice: ofType("object", "boolean"),
  facturX: text,
  encryption: object,
  backend: { enum: ["auto", "native", "chromium"] },
  chromium: { ...object, properties: BROWSER_OPTIONS, additionalProperties: false },
  strict: flag,
} satisfies { [Name in keyof Options]: object };

const notIn = (allowed: object, given: object) => Object.keys(given).find((name) => !Object.hasOwn(allowed, name));

export function checkRequestOptions(options: unknown): asserts options is Options {
  validateOptions(options);
  const inBrowser = notIn(BROWSER_OPTIONS, options.chromium ?? {});
  const forbidden = notIn(REQUEST_OPTIONS, options) ?? (inBrowser && `chromium.${inBrowser}`);
  if (forbidden) throw invalidOption(`${forbidden} is the server's to set, not a request's.`);
  for (const name of ["css", "theme"] as const) {
    if (toList(options[name]).some(check.isRecord))
      throw invalidOption(`${name} must be CSS text: a request cannot name a file.`);
  }
  if (options.translations !== undefined && !check.isRecord(options.translations))
    throw invalidOption("translations must be the messages themselves: a request cannot name a file.");
}

/** A named template is rendered with the header and footer as templates too, and with its folder readable. */
export function checkOptionsForTemplate(options: Options, serverOptions: Options): void {
  // What {% trans %} prints is markup, so it could hold a script too.
  if (options.translations !== undefined)
    throw invalidOption("translations cannot go with templateName, whose are the server's.");
  const inBrowser = chooseBackend({ html: "" }, mergeOptions(serverOptions, options)) === "chromium";
  const refuseScript = (name: string) =>
    invalidOption(`${name} cannot go with templateName: a script could read the server's templates.`);
  for (const name of ["header", "footer"] as const) {
    const band = options[name];
    if (typeof band !== "object") continue;
    if (Object.values(band).some((value) => /\{[{%#]/.test(String(value)))) {
      throw invalidOption(
        `${name} has a template tag ({{, {% or {#). A template is code, so a request cannot supply one.`,
      );
    }
    if (inBrowser && band.html !== undefined) throw refuseScript(`${name}.html, in Chromium,`);
  }
  const { script, waitFor } = options.chromium ?? {};
  if (script !== undefined) throw refuseScript("chromium.script");
  if (toList(waitFor).some((wait) => "expression" in wait)) throw refuseScript("chromium.waitFor.expression");
}
