import { FulgurError, failsStrict, type Limits, type Options, toList, type Warn, type Warning } from "@fulgur/api";
import type { DataUses, JsonSchema, TemplateSource } from "@fulgur/template";
import { EngineCaches } from "./caches.js";
import { identifiers, parseJson, respelledNumbers } from "./input/json.js";
import { readSource } from "./input/read-source.js";
import type { TextKind } from "./input/text-reader.js";
import { openContext, type RenderContext } from "./render-context.js";
import { RenderMonitor } from "./render-monitor.js";
import { parseAllowedHosts } from "./resources/allowed-hosts.js";
import { readFonts, readImages } from "./resources/assets.js";
import { readNamedFile } from "./resources/file-cache.js";
import { checkRoot } from "./resources/roots.js";
import { fillTemplate, includesOf } from "./template/fill.js";
import { readCatalogues } from "./template/translations.js";

/** Reads files that go into a render's source and options, by the same rules as the engine reads its own. */
export class InputReader {
  readonly #context: RenderContext;

  constructor(options: Options) {
    this.#context = openContext({ options, caches: new EngineCaches() });
  }

  get limits(): Limits {
    return this.#context.monitor.limits;
  }

  get warnings(): Warning[] {
    return this.#context.monitor.warnings;
  }

  failOnWarnings(): void {
    this.#context.monitor.failOnWarnings();
  }

  /** `role` is such as "the data". */
  bytes(path: string, role: string): Uint8Array {
    return readNamedFile(path, role, this.#context.monitor.limits);
  }

  text(bytes: Uint8Array, name: string, kind: TextKind): string {
    return this.#context.reader.read(bytes, name, kind);
  }

  json(bytes: Uint8Array, name: string, purpose: "data" | "blocks"): unknown {
    return parseJson(this.text(bytes, name, "plain"), name, purpose === "data" ? identifiers : respelledNumbers);
  }

  /** Markdown as a fragment of HTML, with no theme. */
  markdown(bytes: Uint8Array, name: string): string {
    const { options, monitor, caches } = this.#context;
    return caches.markdown.toHtml(this.text(bytes, name, "plain"), options.markdown, monitor);
  }

  /** Throws what every render would throw of the files, folders and hosts that the options name. */
  checkOptions(): void {
    const { options, monitor, caches } = this.#context;
    toList(options.root).forEach(checkRoot);
    parseAllowedHosts(toList(options.allowHosts));
    readFonts(options, caches.resources.files, monitor.limits);
    readImages(options, caches.resources.files, monitor.limits);
    for (const sheet of [...toList(options.css), options.theme]) {
      if (typeof sheet === "object") this.bytes(sheet.file, "the style sheet");
    }
  }

  /** Throws what every template would throw of the option `translations`. */
  async checkTranslations(): Promise<void> {
    if (this.#context.options.translations) await readCatalogues(this.#context);
  }

  /** Renders a template of plain text, such as a file's name, in which a warning that would fail `strict` is an error. */
  async fillText(
    template: TemplateSource,
    data: object,
    warn: Warn,
    locale = this.#context.options.locale,
  ): Promise<string> {
    const monitor = new RenderMonitor({ limits: this.#context.options.limits });
    const source = { format: "html", text: template.text, data } as const;
    const { text } = await fillTemplate(template, "text", source, {
      ...this.#context,
      options: { ...this.#context.options, locale },
      monitor,
    });
    const fault = monitor.warnings.find(failsStrict);
    if (fault) throw new FulgurError("template", `${template.name} cannot be made. ${fault.message}`);
    monitor.warnings.forEach(warn);
    return text;
  }

  /** A JSON Schema of the variables that a template uses. */
  async templateSchema(file: string): Promise<JsonSchema> {
    const { template, includes } = this.#readTemplate(file);
    const { inferSchema } = await import("@fulgur/template");
    return inferSchema(template, includes, this.#context.monitor.limits);
  }

  /** How a template, and others that get the same data, use each field of it. */
  async templateUses(file: string, others: readonly TemplateSource[]): Promise<DataUses> {
    const { template, includes } = this.#readTemplate(file);
    const { inferUses } = await import("@fulgur/template");
    return inferUses([template, ...others], includes, this.#context.monitor.limits);
  }

  #readTemplate(file: string) {
    const { reader, monitor } = this.#context;
    const source = readSource({ file }, reader, monitor.limits);
    if (source.format === "blocks")
      throw new FulgurError("invalid-input", `${file} is read as JSON blocks, not as a template.`);
    return { template: { text: source.text, name: file }, includes: includesOf(source, this.#context) };
  }
}
