import { mergeOptions, type Options } from "@fulgur/api";
import { type Engine, observeFileUses, openPartRenderer, type PartRenderer, renderInvoiceXml } from "@fulgur/engine";
import { unpack } from "../records/packing.js";
import type { RecordWork, RenderedRecord } from "./tasks.js";

/** Renders the records of batches, in a thread. */
export class RecordRenderer {
  readonly #engine: Engine;
  readonly #options: Options;
  #parts: Promise<PartRenderer> | undefined;

  /** `options` are the engine's. */
  constructor(engine: Engine, options: Options) {
    this.#engine = engine;
    this.#options = options;
  }

  async render(work: RecordWork): Promise<RenderedRecord> {
    const files = new Set<string>();
    const rendered = await observeFileUses(
      (path) => files.add(path),
      () => this.#render(work),
    );
    return { ...rendered, files: [...files] };
  }

  async #render({ source: packed, options = {}, wanted }: RecordWork): Promise<RenderedRecord> {
    const source = { file: packed.file, data: unpack(packed) };
    if (wanted.xml) {
      const { xml, warnings } = await renderInvoiceXml(source, mergeOptions(this.#options, options));
      return { pdf: xml, pageCount: 0, warnings, backend: "native" };
    }
    if (!wanted.part) return this.#engine.render(source, options);
    this.#parts ??= openPartRenderer(this.#options);
    return (await this.#parts).render(source, options, wanted.part);
  }
}
