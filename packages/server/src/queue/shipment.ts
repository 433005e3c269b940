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
  readonly #named = new Set<string>();
  readonly #folders: Set<string>;
  #roots = new Roots([]);

  constructor(file: string, options: Options) {
    this.#named.add(resolve(file));
    this.#folders = new Set([dirname(file), ...toList(options.root)]);
    const root = options.root === undefined ? undefined : toList(options.root).map(toPortablePath);
    this.description = {
      file: toPortablePath(file),
      options: { ...this.admit(options), root },
      sourceDateEpoch: process.env.SOURCE_DATE_EPOCH,
    };
  }

  /** Lets workers have the files that these options name, and gives the options as workers need them. */
  admit(given: Options): Options {
    const fonts = toList(given.fonts).flatMap<string | Uint8Array>((font) =>
      typeof font === "string" ? findFontFiles(font) : [font],
    );
    const options = { ...given, fonts };
    for (const path of filesNamedIn(options)) this.#named.add(resolve(path));
    for (const sheet of filesNamedIn({ css: options.css, theme: options.theme })) this.#folders.add(dirname(sheet));
    if (this.#roots.folders.length < this.#folders.size) this.#roots = new Roots([...this.#folders]);
    return mapFiles(options, toPortablePath);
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
