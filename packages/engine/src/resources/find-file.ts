import { join, resolve } from "node:path";
import { percentDecode } from "./data-url.js";
import type { Roots } from "./roots.js";
import { Unavailable } from "./unavailable.js";

/** Unlike `fileURLToPath`, this accepts a `%` that starts no escape. */
function toPath(url: URL): string {
  const path = percentDecode(url.pathname).toString();
  if (process.platform !== "win32") return path;
  return url.host ? `//${url.host}${path}` : path.replace(/^\/(?=[a-z]:)/i, "");
}

/** Where a reference may point, the browser's reading first. */
function* readings(reference: string, url: URL, base: string, roots: Roots): Generator<string> {
  const path = toPath(url);
  yield path;
  // As on a web server, whose document root this is.
  if (/^[/\\]/.test(reference)) yield* roots.folders.map((folder) => join(folder, path.replace(/^[a-z]:/i, "")));
  // A file name that was pasted in with its `%`, `#` or `?` unescaped.
  if (/[%#?]/.test(reference) && !/^file:/i.test(reference)) yield resolve(toPath(new URL(".", base)), reference);
  yield* roots.lookalikes(path);
}

export function findFile(reference: string, url: URL, base: string, roots: Roots): { path: string; realPath: string } {
  if (roots.folders.length === 0) {
    throw new Unavailable(
      "blocked-resource",
      "is a file, and a source that is not one has no folder to read from. Set root (--root), or name it in images",
    );
  }
  for (const path of readings(reference, url, base, roots)) {
    const location = roots.locate(path);
    if (location.status === "found") return { path, realPath: location.realPath };
  }
  if (roots.locate(toPath(url)).status === "missing") throw new Unavailable("missing-resource", "was not found");
  throw new Unavailable(
    "blocked-resource",
    "is not inside the folders that the document may read. To read it, add its folder to root (--root)",
  );
}
