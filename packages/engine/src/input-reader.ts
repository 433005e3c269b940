import { FulgurError, type Options, type Warning } from "@fulgur/api";
import { EngineCaches } from "./caches.js";
import { identifiers, parseJson, respelledNumbers } from "./input/json.js";
import { readSource } from "./input/read-source.js";
import { type TextKind, TextReader } from "./input/text-reader.js";
import { RenderMonitor } from "./render-monitor.js";
import { readNamedFile } from "./resources/file-cache.js";
import { includesOf, type RenderContext } from "./source-to-html.js";
import type { JsonSchema } from "./template/shape.js";

/** Reads files that go into a render's source and options, by the same rules as the engine reads its own. */
export class InputReader {
  readonly #context: RenderContext;

  constructor(options: Options) {
    const monitor = new RenderMonitor(options);
    this.#context = {
      options,
      monitor,
      reader: new TextReader(options.encoding, monitor.warn),
      caches: new EngineCaches(),
    };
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

  /** A JSON Schema of the variables that a template uses. */
  async templateSchema(file: string): Promise<JsonSchema> {
    const { reader, monitor } = this.#context;
    const source = readSource({ file }, reader, monitor.limits);
    if (source.format === "blocks")
      throw new FulgurError("invalid-input", `${file} is read as JSON blocks, not as a template.`);
    const { inferSchema } = await import("./template/schema.js");
    return inferSchema({ text: source.text, name: file }, includesOf(source, this.#context), monitor.limits);
  }
}
