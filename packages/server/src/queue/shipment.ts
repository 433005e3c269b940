import { readFile } from "node:fs/promises";
import { dirname, resolve } from "node:path";
import { type Options, toList } from "@fulgur/api";
import { findFontFiles, Roots } from "@fulgur/engine";
import { filesNamedIn, mapFiles } from "../option-paths.js";
import { fromPortablePath, toPortablePath } from "../paths.js";
import type { BatchDescription } from "./protocol.js";

/**
 * What a batch gives its workers. Data can name files, and a template's folder may hold anything, so no folder is
 * sent: a worker asks for each file that a document looks for.
 */
export class Shipment {
  readonly description: BatchDescription;
  readonly #named: ReadonlySet<string>;
  readonly #roots: Roots;

  constructor(file: string, given: Options) {
    const fonts = toList(given.fonts).flatMap<string | Uint8Array>((font) =>
      typeof font === "string" ? findFontFiles(font) : [font],
    );
    const options = { ...given, fonts };
    const sheets = filesNamedIn({ css: options.css, theme: options.theme });
    const root = options.root === undefined ? undefined : toList(options.root).map(toPortablePath);
    this.#named = new Set([file, ...filesNamedIn(options)].map((path) => resolve(path)));
    this.#roots = new Roots([...[file, ...sheets].map(dirname), ...toList(options.root)]);
    this.description = {
      file: toPortablePath(file),
      options: { ...mapFiles(options, toPortablePath), root },
      sourceDateEpoch: process.env.SOURCE_DATE_EPOCH,
    };
  }

  /** Undefined for a file that a render on this machine could not read either. */
  async read(portablePath: string): Promise<Uint8Array | undefined> {
    const path = fromPortablePath(portablePath);
    const found = this.#named.has(path) ? path : (this.#locate([path]) ?? this.#locate(this.#roots.lookalikes(path)));
    return found === undefined ? undefined : readFile(found).catch(() => undefined);
  }

  #locate(paths: Iterable<string>): string | undefined {
    for (const path of paths) {
      const location = this.#roots.locate(path);
      if (location.status === "found") return location.realPath;
    }
    return undefined;
  }
}
