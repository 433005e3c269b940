import {
  type Attachment,
  type CssSource,
  check,
  FulgurError,
  mergeOptions,
  type Options,
  type TemplateFilter,
  type Translations,
  validateOptions,
} from "@fulgur/api";
import type { Engine } from "./engine.js";
import { NO_PRESET, type Preset } from "./template/preset.js";

/** Given one by one, or as a list. */
type Several<Item> = (Item | readonly Item[])[];
type Value<Name extends keyof Options> = NonNullable<Options[Name]>;

/** A chainable way to set an engine's options. Each call lies over the earlier ones, as a render's options do. */
export class EngineBuilder {
  readonly #create: (options: Options, preset: Preset) => Engine;
  #options: Options = {};
  #preset = NO_PRESET;

  constructor(create: (options: Options, preset: Preset) => Engine) {
    this.#create = create;
  }

  /** Sets any options, among them those that have no method of their own. */
  options(options: Options): this {
    validateOptions(options);
    this.#options = mergeOptions(this.#options, options);
    return this;
  }

  build(): Engine {
    return this.#create(this.#options, this.#preset);
  }

  /** The last one is what `render()` prints, and it can include the others. A name that ends in `.md` is Markdown. */
  template(name: string, text: string): this {
    if (typeof name !== "string" || typeof text !== "string")
      throw new FulgurError(
        "invalid-input",
        'A template needs a name and a text, as in template("invoice.html", text).',
      );
    const others = [...this.#preset.templates].filter(([other]) => other !== name);
    this.#preset = { ...this.#preset, templates: new Map([...others, [name, text]]) };
    return this;
  }

  /** For a render that brings none of its own. */
  data(data: object): this {
    if (!check.isRecord(data))
      throw new FulgurError(
        "invalid-input",
        "The data must be an object, whose fields are the variables of the template.",
      );
    this.#preset = { ...this.#preset, data };
    return this;
  }

  pageSize(pageSize: Value<"pageSize">): this {
    return this.options({ pageSize });
  }

  margin(margin: Value<"margin">): this {
    return this.options({ margin });
  }

  scale(scale: Value<"scale">): this {
    return this.options({ scale });
  }

  pageRanges(pageRanges: Value<"pageRanges">): this {
    return this.options({ pageRanges });
  }

  media(media: Value<"media">): this {
    return this.options({ media });
  }

  theme(theme: Value<"theme">): this {
    return this.options({ theme });
  }

  systemFonts(systemFonts: Value<"systemFonts">): this {
    return this.options({ systemFonts });
  }

  encoding(encoding: Value<"encoding">): this {
    return this.options({ encoding });
  }

  markdown(markdown: Value<"markdown">): this {
    return this.options({ markdown });
  }

  locale(locale: Value<"locale">): this {
    return this.options({ locale });
  }

  timeZone(timeZone: Value<"timeZone">): this {
    return this.options({ timeZone });
  }

  metadata(metadata: Value<"metadata">): this {
    return this.options({ metadata });
  }

  pdfA(pdfA: Value<"pdfA">): this {
    return this.options({ pdfA });
  }

  facturX(facturX: Value<"facturX">): this {
    return this.options({ facturX });
  }

  eInvoice(eInvoice: Value<"eInvoice"> = true): this {
    return this.options({ eInvoice });
  }

  globals(globals: Value<"globals">): this {
    return this.options({ globals });
  }

  encryption(encryption: Value<"encryption">): this {
    return this.options({ encryption });
  }

  backend(backend: Value<"backend">): this {
    return this.options({ backend });
  }

  chromium(chromium: Value<"chromium">): this {
    return this.options({ chromium });
  }

  limits(limits: Value<"limits">): this {
    return this.options({ limits });
  }

  landscape(landscape = true): this {
    return this.options({ landscape });
  }

  shrinkToFit(shrinkToFit = true): this {
    return this.options({ shrinkToFit });
  }

  printBackground(printBackground = true): this {
    return this.options({ printBackground });
  }

  bookmarks(bookmarks = true): this {
    return this.options({ bookmarks });
  }

  headingNumbers(headingNumbers = true): this {
    return this.options({ headingNumbers });
  }

  toc(toc = true): this {
    return this.options({ toc });
  }

  tagged(tagged = true): this {
    return this.options({ tagged });
  }

  pdfUa(pdfUa = true): this {
    return this.options({ pdfUa });
  }

  strict(strict = true): this {
    return this.options({ strict });
  }

  untrustedTemplate(untrustedTemplate = true): this {
    return this.options({ untrustedTemplate });
  }

  header(header: Value<"header"> = true): this {
    return this.options({ header });
  }

  footer(footer: Value<"footer"> = true): this {
    return this.options({ footer });
  }

  css(...css: Several<CssSource>): this {
    return this.options({ css: css.flat() });
  }

  fonts(...fonts: Several<string | Uint8Array>): this {
    return this.options({ fonts: fonts.flat() });
  }

  root(...root: Several<string>): this {
    return this.options({ root: root.flat() });
  }

  allowHosts(...allowHosts: Several<string>): this {
    return this.options({ allowHosts: allowHosts.flat() });
  }

  translations(...translations: Several<string | Translations>): this {
    return this.options({ translations: translations.flat() });
  }

  image(name: string, image: string | Uint8Array): this {
    return this.options({ images: { [name]: image } });
  }

  filter(name: string, filter: TemplateFilter): this {
    return this.options({ filters: { [name]: filter } });
  }

  attachments(...attachments: Several<Attachment>): this {
    return this.options({ attachments: attachments.flat() });
  }

  title(title: string): this {
    return this.metadata({ title });
  }

  description(description: string): this {
    return this.metadata({ description });
  }

  language(language: string): this {
    return this.metadata({ language });
  }

  creator(creator: string): this {
    return this.metadata({ creator });
  }

  producer(producer: string): this {
    return this.metadata({ producer });
  }

  authors(...authors: Several<string>): this {
    return this.metadata({ authors: authors.flat() });
  }

  keywords(...keywords: Several<string>): this {
    return this.metadata({ keywords: keywords.flat() });
  }

  creationDate(creationDate: Date | string): this {
    return this.metadata({ creationDate });
  }
}
