import {
  FulgurError,
  mergeOptions,
  type Options,
  type RenderResult,
  resolveOptions,
  type Source,
  validateOptions,
} from "@fulgur/api";
import { Backends } from "./backends.js";
import { beginRender } from "./begin-render.js";
import { EngineCaches } from "./caches.js";
import { EngineBuilder } from "./engine-builder.js";
import { asLimitError } from "./exhaustion.js";
import { renderInvoiceXml, writesXmlAlone } from "./invoice/xml-alone.js";
import { NO_PRESET, type Preset, withPreset } from "./template/preset.js";
import { refuseToOverwrite, writeFileAtomically } from "./write-file.js";

async function xmlAsResult(source: Source, options: Options): Promise<RenderResult> {
  const { xml, warnings } = await renderInvoiceXml(source, options);
  return { pdf: xml, pageCount: 0, warnings, backend: "native" };
}

/** Renders documents, and keeps fonts, style sheets, templates and images warm between them. */
export class Engine {
  readonly #options: Options;
  readonly #backends = new Backends();
  readonly #caches = new EngineCaches();
  #preset: Preset = NO_PRESET;
  readonly #running = new Set<Promise<unknown>>();

  constructor(options: Options = {}) {
    validateOptions(options);
    // An unknown page size should fail here, not at the first render.
    resolveOptions(options);
    this.#options = mergeOptions({}, options);
  }

  static builder(): EngineBuilder {
    return new EngineBuilder((options, preset) => {
      const engine = new Engine(options);
      engine.#preset = preset;
      return engine;
    });
  }

  /**
   * `options` lie over the engine's own. Safe to call concurrently. An engine that was built with a template needs no
   * source, or only data.
   */
  render(source?: Source | { data: object }, options: Options = {}): Promise<RenderResult> {
    return this.#track(this.#render(source, options));
  }

  /**
   * A failure leaves an existing file at `path` as it was. With `eInvoice`, a path that ends in `.xml` gets the XML
   * alone, and the result has its bytes as `pdf`, and no pages.
   */
  renderToFile(
    source: Source | { data: object } | undefined,
    path: string,
    options: Options = {},
  ): Promise<RenderResult> {
    return this.#track(this.#renderToFile(source, path, options));
  }

  /** Waits for running renders, then releases the backends and caches. A later render starts them again. */
  async close(): Promise<void> {
    await Promise.allSettled(this.#running);
    await this.#backends.close();
    this.#caches.clear();
  }

  async #track(render: Promise<RenderResult>): Promise<RenderResult> {
    this.#running.add(render);
    try {
      return await render;
    } catch (error) {
      throw asLimitError(error);
    } finally {
      this.#running.delete(render);
    }
  }

  async #render(givenSource: unknown, options: Options): Promise<RenderResult> {
    const { source, name } = withPreset(givenSource, this.#preset);
    const base = { options: this.#options, caches: this.#caches, templates: this.#preset.templates, sourceName: name };
    const { request, monitor, backend, end } = await beginRender(source, options, { ...base, isWholeFile: true });
    const { pdf, pageCount } = await (await this.#backends.get(backend)).render(request);
    await end();
    return { pdf, pageCount, warnings: monitor.warnings, backend };
  }

  async #renderToFile(givenSource: unknown, path: string, options: Options): Promise<RenderResult> {
    if (typeof path !== "string" || path === "") throw new FulgurError("io", "The path to write to must be a string.");
    const { source } = withPreset(givenSource, this.#preset);
    if ("file" in source) refuseToOverwrite(path, [source.file]);
    validateOptions(options);
    const merged = mergeOptions(this.#options, options);
    const result = writesXmlAlone(path, merged)
      ? await xmlAsResult(source, merged)
      : await this.#render(givenSource, options);
    await writeFileAtomically(path, result.pdf);
    return result;
  }
}

let defaultEngine: Engine | undefined;

/** Renders with an engine that is kept, so repeated calls are warm. It never keeps the process alive. */
export function render(source: Source, options?: Options): Promise<RenderResult> {
  defaultEngine ??= new Engine();
  return defaultEngine.render(source, options);
}

/** As `render`, and writes the PDF. A failure leaves an existing file at `path` as it was. */
export function renderToFile(source: Source, path: string, options?: Options): Promise<RenderResult> {
  defaultEngine ??= new Engine();
  return defaultEngine.renderToFile(source, path, options);
}
