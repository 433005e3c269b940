import { E_INVOICE_SYNTAXES, type EInvoiceSyntax, MARKDOWN_EXTENSIONS, type Options, PDF_A_LEVELS } from "@fulgur/api";
import { type Command, Option } from "commander";
import { addBrowserFlags, type BrowserFlags } from "./browser-flags.js";
import { collect, collectLimit, positiveNumber } from "./flag-values.js";

type HeaderFooterFlags = {
  [Flag in `${"header" | "footer"}${"Left" | "Center" | "Right" | "Html" | "FontSize" | "Color"}`]?: string;
} & { headerSkipFirst?: boolean; footerSkipFirst?: boolean; pageNumbers?: boolean };

/** Flags that are the option of the same name. */
type SameAsOption = Pick<
  Options,
  | "landscape"
  | "margin"
  | "scale"
  | "shrinkToFit"
  | "media"
  | "systemFonts"
  | "encoding"
  | "root"
  | "bookmarks"
  | "headingNumbers"
  | "toc"
  | "tagged"
  | "pdfUa"
  | "pdfA"
  | "backend"
  | "locale"
  | "timeZone"
  | "untrustedTemplate"
  | "strict"
>;

export interface RenderFlags extends SameAsOption, HeaderFooterFlags, BrowserFlags {
  size?: string;
  pages?: string;
  background?: boolean;
  css?: string[];
  theme?: string;
  font?: string[];
  image?: string[];
  allowHost?: string[];
  translations?: string[];
  globals?: string;
  /** Paths of modules. Each command loads them where it renders. */
  filters?: string[];
  title?: string;
  author?: string[];
  description?: string;
  keyword?: string[];
  language?: string;
  creator?: string;
  producer?: string;
  creationDate?: string;
  /** The extensions that are off. commander makes it `true` when there are none. */
  markdown?: string[] | true;
  attach?: string[];
  facturX?: string;
  eInvoice?: boolean;
  eInvoiceProfile?: string;
  eInvoiceSyntax?: EInvoiceSyntax;
  password?: string;
  ownerPassword?: string;
  timeout?: number;
  fetchTimeout?: number;
  maxPages?: number;
  limit?: Options["limits"];
}

const choice = (flags: string, description: string, choices: readonly string[]) =>
  new Option(flags, description).choices(choices);

function addPageFlags(command: Command): void {
  command
    .optionsGroup("Page (a flag beats @page):")
    .option("-s, --size <size>", 'A3, A4, A5, Letter, Legal, …, "6in 9in" or "80mm auto" (default: A4)')
    .option("-l, --landscape", "turn the page")
    .option("--margin <lengths>", "one to four lengths; a bare number is mm (default: 20)")
    .option("--scale <factor>", "from 0.1 to 2 (default: 1)", positiveNumber)
    .option("--no-shrink-to-fit", "do not scale down a document that is wider than its page")
    .option("--pages <ranges>", 'the pages to keep, such as "1-3,7,10-"')
    .addOption(choice("--media <type>", "what @media sees; print by default", ["print", "screen"]))
    .option("--no-background", "leave backgrounds out");
}

function addResourceFlags(command: Command): void {
  command
    .optionsGroup("Styles and resources (… may be repeated):")
    .option("--css <file>", "… a style sheet to apply after the document's own", collect)
    .option("-f, --font <path>", "… a font file, or a folder of them", collect)
    .addOption(
      choice("--system-fonts <mode>", "when to use installed fonts; fallback by default", [
        "fallback",
        "always",
        "never",
      ]),
    )
    .option("-i, --image <name=path>", "… an image that src and url() may name", collect)
    .option("--root <folder>", "… a folder that the document may read (default: its own)", collect)
    .option("--allow-host <host>", "… a host to fetch from: host, host:port, *.domain or * (default: none)", collect)
    .option("--encoding <name>", "the character set of files that declare none and are not UTF-8")
    .optionsGroup("Markdown and blocks:")
    .option("--theme <file>", "a style sheet to use in place of the default one")
    .option("--toc", "add contents with page numbers")
    .option("--no-markdown <extension>", `… turn off one of ${MARKDOWN_EXTENSIONS.join(", ")}`, collect);
}

function addTemplateFlags(command: Command): void {
  command
    .optionsGroup("Templates:")
    .option("--globals <file>", "a JSON object that lies under the data, such as the seller")
    .option("--filters <module>", "… a JavaScript module whose exported functions become filters", collect)
    .option("--locale <tag>", "of amounts, dates and translations (default: en-US)")
    .option("--time-zone <name>", "of dates, such as Europe/Berlin (default: UTC)")
    .option("--translations <file>", "… messages in JSON or gettext's .po", collect)
    .option("--untrusted-template", "keep the template to its data, and bound its work");
}

function addHeaderFooterFlags(command: Command): void {
  command
    .optionsGroup("Header and footer (text may hold {page}, {pages}, {title}, {url} and {date}):")
    .option("--page-numbers", 'a centred footer such as "Page 1 / 5"');
  for (const part of ["header", "footer"]) {
    for (const side of ["left", "center", "right"])
      command.option(`--${part}-${side} <text>`, `the ${part}'s ${side} text`);
    command
      .option(`--${part}-html <file>`, `an HTML fragment as the whole ${part}`)
      .option(`--${part}-font-size <size>`, "a CSS font size (default: 9px)")
      .option(`--${part}-color <color>`, "a CSS colour (default: #555)")
      .option(`--${part}-skip-first`, `no ${part} on the first page`);
  }
}

function addMetadataFlags(command: Command): void {
  command
    .optionsGroup("Metadata and structure:")
    .option("--title <text>", "the title (default: the document's)")
    .option("--author <name>", "… an author", collect)
    .option("--description <text>", "the subject")
    .option("--keyword <word>", "… a keyword", collect)
    .option("--language <tag>", "such as de-CH")
    .option("--creator <name>", "the application that made the content")
    .option("--producer <name>", "the application that made the PDF")
    .option("--creation-date <date>", "ISO 8601 (default: SOURCE_DATE_EPOCH, or none)")
    .option("--bookmarks", "bookmarks from headings (the default)")
    .option("--no-bookmarks", "no bookmarks")
    .option("--heading-numbers", "number the headings 1., 1.1, 1.1.1");
}

function addStandardsFlags(command: Command): void {
  command
    .optionsGroup("PDF standards:")
    .option("--tagged", "tag the structure, for screen readers")
    .option("--pdf-ua", "conform to PDF/UA-1")
    .addOption(choice("--pdf-a <level>", "conform to PDF/A", PDF_A_LEVELS))
    .option("--attach <[name=]path>", "… a file to attach", collect)
    .option("--factur-x <xml>", "make a Factur-X / ZUGFeRD invoice with this file")
    .option("--e-invoice", "the data is an invoice: make Factur-X of it, or its XML alone for an .xml output")
    .option("--e-invoice-profile <name>", "EN16931 (the default), BASIC or XRECHNUNG")
    .addOption(
      choice(
        "--e-invoice-syntax <name>",
        "of the XML alone; cii by default, and ubl is Peppol BIS 3",
        E_INVOICE_SYNTAXES,
      ).argParser((name) => name.toLowerCase()),
    )
    .addOption(new Option("--password <password>", "encrypt; needed to open the file").env("FULGUR_PASSWORD"))
    .addOption(new Option("--owner-password <password>", "encrypt; gives full access").env("FULGUR_OWNER_PASSWORD"));
}

/** The flags that set a render's options, for every command that renders. */
export function addRenderFlags(command: Command): Command {
  addPageFlags(command);
  addResourceFlags(command);
  addTemplateFlags(command);
  addHeaderFooterFlags(command);
  addMetadataFlags(command);
  addStandardsFlags(command);
  addBrowserFlags(command);
  return command
    .optionsGroup("Running:")
    .addOption(choice("--backend <name>", "auto by default", ["auto", "native", "chromium"]))
    .option("--strict", "fail on any warning that marks a wrong result")
    .option("--timeout <seconds>", "the longest that a render may take (default: 300)", positiveNumber)
    .option(
      "--fetch-timeout <seconds>",
      "the longest to wait for a resource or a web page (default: 30)",
      positiveNumber,
    )
    .option("--max-pages <count>", "the most pages that a document may have (default: 20000)", positiveNumber)
    .option("--limit <name=number>", "… any other limit, such as maxImagePixels=400000000", collectLimit);
}
