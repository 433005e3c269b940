import { realpathSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import { FulgurError, type TemplateFilter } from "@fulgur/api";
import { ioError } from "../io-error.js";

/** What Node.js calls the whole of a module's exports. */
const WHOLE_EXPORTS = new Set(["default", "module.exports"]);

function locate(path: string): { file: string; version: string } {
  try {
    const file = realpathSync(path);
    const { ino, size, mtimeNs, ctimeNs } = statSync(file, { bigint: true });
    return { file, version: `${ino}-${size}-${mtimeNs}-${ctimeNs}` };
  } catch (error) {
    throw ioError(`read the filters ${path}`, error);
  }
}

/** Node.js keeps an ES module by its URL and a CommonJS one by its path. A changed file must get past both. */
async function importFresh(path: string): Promise<unknown> {
  const { file, version } = locate(path);
  delete createRequire(file).cache[file];
  const address = `${pathToFileURL(file).href.slice("file:".length)}?${version}`;
  try {
    // biome-ignore lint/style/useTemplate: the command's build only redirects an import that starts with a string.
    return await import("file:" + address);
  } catch (cause) {
    const reason = String(cause).split("\n")[0];
    throw new FulgurError("invalid-input", `The filters ${path} cannot be loaded: ${reason}`, { cause });
  }
}

const isFilter = (entry: [string, unknown]): entry is [string, TemplateFilter] =>
  typeof entry[1] === "function" && !WHOLE_EXPORTS.has(entry[0]);

/** Compiled CommonJS has its default export inside another. */
function functionsOf(exported: unknown, depth = 0): [string, TemplateFilter][] {
  if (exported === null || depth > 2 || !(typeof exported === "function" || typeof exported === "object")) return [];
  return [...functionsOf(Reflect.get(exported, "default"), depth + 1), ...Object.entries(exported).filter(isFilter)];
}

/** The functions that these modules export, by name. A module whose file has changed is loaded again. */
export async function loadFilters(paths: readonly string[]): Promise<Record<string, TemplateFilter>> {
  const found = new Map<string, { filter: TemplateFilter; path: string }>();
  for (const path of paths) {
    const filters = new Map(functionsOf(await importFresh(path)));
    if (filters.size === 0) {
      const advice = "Export each filter by its name: export function shout(text) { … }";
      throw new FulgurError("invalid-input", `The filters ${path} export no named function. ${advice}`);
    }
    for (const [name, filter] of filters) {
      const other = found.get(name);
      if (other && other.filter !== filter) {
        throw new FulgurError("invalid-input", `Both ${other.path} and ${path} export the filter ${name}. Rename one.`);
      }
      found.set(name, { filter, path });
    }
  }
  return Object.fromEntries([...found].map(([name, { filter }]) => [name, filter]));
}
