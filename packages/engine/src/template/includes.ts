import { dirname, isAbsolute, join } from "node:path";
import type { Limits } from "@fulgur/api";
import type { TemplateSource } from "@fulgur/template";
import type { TextReader } from "../input/text-reader.js";
import type { FileCache } from "../resources/file-cache.js";
import { Roots } from "../resources/roots.js";

export interface IncludeSettings {
  /** The template's own folder, then the roots, as the caller wrote them. */
  readonly folders: readonly string[];
  /** Those that are no files, by name. They come first. */
  readonly templates: ReadonlyMap<string, string> | undefined;
  readonly isUntrusted: boolean;
  readonly files: FileCache;
  readonly reader: TextReader;
  readonly limits: Limits;
}

/** Such as "<template>": a source that is no file, and so lies in no folder. */
const STAND_IN_NAME = /^<\w+>$/;

/** An include prints its file as text, so a stranger's template must not reach the data or the keys beside it. */
const isForStrangers = (name: string) =>
  /\.(?:x?html?|md|markdown|njk|j2|jinja2?|css|svg)$/i.test(name) && !/(?:^|[/\\])\.[^./\\]/.test(name);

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
    const { folders, templates, isUntrusted, files, reader, limits } = this.#settings;
    const given = templates?.get(name) ?? templates?.get(name.replace(/^\.\//, ""));
    if (given !== undefined) return { name, text: reader.read(given, name, "html") };
    if (isUntrusted && !isForStrangers(name)) return undefined;
    const inFolders = folders.map((folder) => join(folder, name));
    const home = STAND_IN_NAME.test(includer) || templates?.has(includer) ? (folders[0] ?? "") : dirname(includer);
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
    const { folders, isUntrusted } = this.#settings;
    if (isUntrusted && !isForStrangers(name))
      return `"${name}" cannot be included. An untrusted template includes only HTML, Markdown, CSS and SVG files that are not hidden`;
    if (folders.length === 0)
      return `"${name}" cannot be included, since there is no folder to look in. Set root (--root)`;
    return `the template "${name}" was not found in ${folders.join(" or ")}. To look elsewhere, add to root (--root)`;
  }
}
