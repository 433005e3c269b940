import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { HeaderFooter, Warning } from "@fulgur/api";
import { type InputReader, ioError } from "@fulgur/engine";
import { badForm, type Upload, unsupported } from "./form.js";

const UNSUPPORTED_FIELDS = new Set(["watermark", "stamp", "facturxXml"]);
const PARTS = new Set(["index.html", "header.html", "footer.html"]);
const MAX_NAME_BYTES = 255;
/** The one action of Go's templates that Gotenberg documents. It is replaced as text: no template is run. */
const TO_HTML = /\{\{-?\s*toHTML\s+(?:"([^"]*)"|`([^`]*)`)\s*-?\}\}/g;

/** The files of a form, which all lie in one folder. */
export class Uploads {
  readonly warnings: Warning[] = [];
  readonly #files = new Map<string, Uint8Array>();
  readonly #inputs: InputReader;

  constructor(uploads: readonly Upload[], inputs: InputReader) {
    this.#inputs = inputs;
    for (const { field, name, bytes } of uploads) {
      if (UNSUPPORTED_FIELDS.has(field)) throw unsupported(`The form field '${field}'`);
      if (field === "embeds") continue;
      if (/^\.{0,2}$|[/\\\0]/.test(name) || Buffer.byteLength(name) > MAX_NAME_BYTES) {
        throw badForm(`a form file in the field '${field}' has no usable name.`);
      }
      if (Buffer.compare(this.#files.get(name) ?? bytes, bytes) !== 0)
        throw badForm(`two form files are named '${name}'.`);
      this.#files.set(name, bytes);
    }
  }

  saveAssets(folder: string): void {
    try {
      mkdirSync(folder, { mode: 0o700 });
      for (const [name, bytes] of this.#files) if (!PARTS.has(name)) writeFileSync(join(folder, name), bytes);
    } catch (error) {
      throw ioError("store the form files", error);
    }
  }

  index(): string {
    const html = this.#html("index.html");
    if (html === undefined) throw badForm("form file 'index.html' is required.");
    return html;
  }

  /** The file is a whole document and is printed as a fragment, in which `<body>` would lose its attributes. */
  band(name: "header" | "footer"): HeaderFooter | undefined {
    const html = this.#html(`${name}.html`)?.replace(/<(\/?)body\b/gi, "<$1div");
    return html ? { html } : undefined;
  }

  insertMarkdown(wrapper: string): string {
    const unused = new Set([...this.#files.keys()].filter((name) => /\.md$/i.test(name)));
    if (unused.size === 0) throw badForm("no form file found for extensions: [.md].");
    const html = wrapper.replace(TO_HTML, (_action, quoted?: string, raw?: string) => {
      const name = quoted ?? raw ?? "";
      const bytes = this.#files.get(name);
      if (!bytes) throw badForm(`Markdown file(s) not found: '${name}'.`);
      unused.delete(name);
      return this.#inputs.markdown(bytes, name);
    });
    for (const name of unused) {
      this.warnings.push({
        code: "content-overflow",
        message: `${name} is left out: index.html has no {{ toHTML "${name}" }}.`,
      });
    }
    return html;
  }

  #html(name: string): string | undefined {
    const bytes = this.#files.get(name);
    return bytes && this.#inputs.text(bytes, name, "html");
  }
}
