import { existsSync } from "node:fs";
import { basename } from "node:path";
import { check, FulgurError, type HeaderFooter, type Options, PAGE_NUMBERS } from "@fulgur/api";
import { InputReader } from "@fulgur/engine";
import { flagsToChromiumOptions } from "./browser-flags.js";
import { wrongUsage } from "./exit-status.js";
import type { RenderFlags } from "./render-flags.js";

/** `NAME=PATH`, or a path alone, whose file name is then the name. */
function splitNamedPath(value: string): [name: string, path: string] {
  const equals = value.indexOf("=");
  return equals <= 0 || existsSync(value)
    ? [basename(value), value]
    : [value.slice(0, equals), value.slice(equals + 1)];
}

function toHeaderFooter(part: "header" | "footer", flags: RenderFlags, inputs: InputReader): HeaderFooter | undefined {
  const file = flags[`${part}Html`];
  const given = {
    left: flags[`${part}Left`],
    center: flags[`${part}Center`],
    right: flags[`${part}Right`],
    html: file === undefined ? undefined : inputs.text(inputs.bytes(file, `the ${part}`), file, "html"),
    fontSize: flags[`${part}FontSize`],
    color: flags[`${part}Color`],
    skipFirst: flags[`${part}SkipFirst`],
  };
  if (part === "footer" && flags.pageNumbers) given.center = PAGE_NUMBERS;
  return Object.values(given).some((value) => value !== undefined) ? given : undefined;
}

const toCamelCase = (name: string) => name.trim().replace(/-(\w)/g, (_dash, letter: string) => letter.toUpperCase());

function toMarkdownOptions({ markdown }: RenderFlags): Options["markdown"] {
  if (!Array.isArray(markdown)) return undefined;
  return Object.fromEntries(markdown.flatMap((names) => names.split(",")).map((name) => [toCamelCase(name), false]));
}

function toLimits({ limit, timeout, fetchTimeout, maxPages }: RenderFlags): Options["limits"] {
  return {
    ...limit,
    timeoutMs: timeout ? timeout * 1000 : limit?.timeoutMs,
    fetchTimeoutMs: fetchTimeout ? fetchTimeout * 1000 : limit?.fetchTimeoutMs,
    maxPages: maxPages ?? limit?.maxPages,
  };
}

function toGlobals({ globals: file }: RenderFlags, inputs: InputReader): Options["globals"] {
  if (file === undefined) return undefined;
  const globals = inputs.json(inputs.bytes(file, "the globals"), file, "data");
  if (check.isRecord(globals)) return globals;
  throw new FulgurError("invalid-input", `${file} must hold an object, in JSON, such as { "seller": { … } }.`);
}

export function toEInvoice({
  eInvoice,
  eInvoiceProfile: profile,
  eInvoiceSyntax: syntax,
}: RenderFlags): Options["eInvoice"] {
  return (profile ?? syntax) === undefined ? eInvoice : { profile, syntax };
}

/** A reader of the files that the flags name. */
export const inputReaderFor = ({ encoding, limit }: RenderFlags) => new InputReader({ encoding, limits: limit });

export function flagsToOptions(flags: RenderFlags, inputs: InputReader): Options {
  if (flags.pageNumbers && (flags.footerCenter ?? flags.footerHtml) !== undefined) {
    throw wrongUsage("--page-numbers is the footer's centre, so it cannot go with --footer-center or --footer-html.");
  }
  const { landscape, margin, scale, shrinkToFit, media, systemFonts, encoding, root, backend, strict } = flags;
  const { bookmarks, headingNumbers, toc, tagged, pdfUa, pdfA, password: userPassword, ownerPassword } = flags;
  const { locale, timeZone, translations, untrustedTemplate } = flags;
  const { title, author: authors, description, keyword: keywords, language, creator, producer, creationDate } = flags;
  return {
    ...{ landscape, margin, scale, shrinkToFit, media, systemFonts, encoding, root, backend, strict },
    ...{ bookmarks, headingNumbers, toc, tagged, pdfUa, pdfA },
    ...{ locale, timeZone, translations, untrustedTemplate },
    globals: toGlobals(flags, inputs),
    eInvoice: toEInvoice(flags),
    pageSize: flags.size,
    pageRanges: flags.pages,
    printBackground: flags.background,
    css: flags.css?.map((file) => ({ file })),
    theme: flags.theme === undefined ? undefined : { file: flags.theme },
    fonts: flags.font,
    images: flags.image && Object.fromEntries(flags.image.map(splitNamedPath)),
    allowHosts: flags.allowHost,
    header: toHeaderFooter("header", flags, inputs),
    footer: toHeaderFooter("footer", flags, inputs),
    metadata: { title, authors, description, keywords, language, creator, producer, creationDate },
    markdown: toMarkdownOptions(flags),
    attachments: flags.attach
      ?.map(splitNamedPath)
      .map(([name, path]) => ({ name, data: inputs.bytes(path, "the attachment") })),
    facturX: flags.facturX === undefined ? undefined : inputs.bytes(flags.facturX, "the Factur-X invoice"),
    // An empty --password is refused by the engine, so that a failed look-up in a script never gives an open file.
    encryption: (userPassword ?? ownerPassword) === undefined ? undefined : { userPassword, ownerPassword },
    chromium: flagsToChromiumOptions(flags, inputs),
    limits: toLimits(flags),
  };
}

/** The files that these flags name, which the output must not replace. */
export function filesNamedBy(flags: RenderFlags): string[] {
  const named = [...(flags.image ?? []), ...(flags.attach ?? [])].map((value) => splitNamedPath(value)[1]);
  const single = [flags.theme, flags.headerHtml, flags.footerHtml, flags.facturX, flags.script, flags.globals];
  const repeated = [flags.css, flags.font, flags.translations, flags.filters].flatMap((files) => files ?? []);
  return [...named, ...repeated, ...single.filter((file) => file !== undefined)];
}
