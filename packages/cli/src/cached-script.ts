import { existsSync, readFileSync } from "node:fs";
import { createRequire, isBuiltin } from "node:module";
import { fileURLToPath } from "node:url";
import { Script } from "node:vm";

export interface CachedScript<Exports> {
  readonly exports: Exports;
  /** V8's bytecode for all that has run so far. The build stores it beside the script, as `NAME.cache`. */
  createCache(): Uint8Array;
}

/**
 * Runs a bundle that `scripts/build.mjs` made, with its bytecode if there is any. Compiling is a quarter of a cold
 * start, and Node.js 20 has no such cache for modules. V8 ignores bytecode that another version of it made.
 */
export function loadCachedScript<Exports>(url: URL): CachedScript<Exports> {
  const filename = fileURLToPath(url);
  const cachedData = existsSync(`${filename}.cache`) ? readFileSync(`${filename}.cache`) : undefined;
  const script = new Script(readFileSync(filename, "latin1"), { filename, cachedData });
  const require = createRequire(url);
  // Starting Node's loader of ES modules takes time, and most renders can do without it.
  const importModule = async (name: string): Promise<unknown> => (isBuiltin(name) ? require(name) : import(name));
  const exports = script.runInThisContext()(require, url.href, importModule);
  return { exports, createCache: () => script.createCachedData() };
}
