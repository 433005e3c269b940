import { dirname, isAbsolute, join } from "node:path";
import type { Limits } from "@fulgur/api";
import type { TextReader } from "../input/text-reader.js";
import type { FileCache } from "../resources/file-cache.js";
import { Roots } from "../resources/roots.js";
import type { TemplateSource } from "./syntax.js";

export interface IncludeSettings {
  /** The template's own folder, then the roots, as the caller wrote them. */
  readonly folders: readonly string[];
  readonly files: FileCache;
  readonly reader: TextReader;
  readonly limits: Limits;
}

/** Such as "<template>": a source that is no file, and so lies in no folder. */
const STAND_IN_NAME = /^<\w+>$/;

/** Finds what `include`, `extends` and `import` name. */
export class Includes {
  readonly #settings: IncludeSettings;
  readonly #roots: Roots;

  constructor(settings: IncludeSettings) {
    this.#settings = settings;
    this.#roots = new Roots(settings.folders);
  }

  /** A name that starts with a dot is relative to the including template. Any other is first tried in the folders. */
  find(name: string, includer: string): TemplateSource | undefined {
    const { folders, files, reader, limits } = this.#settings;
    const inFolders = folders.map((folder) => join(folder, name));
    const home = STAND_IN_NAME.test(includer) ? (folders[0] ?? "") : dirname(includer);
    const beside = isAbsolute(name) ? name : join(home, name);
    for (const path of this.#withLookalikes(name.startsWith(".") ? [beside, ...inFolders] : [...inFolders, beside])) {
      const location = this.#roots.locate(path);
      if (location.status !== "found") continue;
      return { name: path, text: reader.read(files.read(location.realPath, "the template", limits), path, "html") };
    }
    return undefined;
  }

  *#withLookalikes(paths: readonly string[]): Generator<string> {
    yield* paths;
    for (const path of paths) yield* this.#roots.lookalikes(path);
  }

  explainAbsence(name: string): string {
    const { folders } = this.#settings;
    if (folders.length === 0)
      return `"${name}" cannot be included, since there is no folder to look in. Set root (--root)`;
    return `the template "${name}" was not found in ${folders.join(" or ")}. To look elsewhere, add to root (--root)`;
  }
}
