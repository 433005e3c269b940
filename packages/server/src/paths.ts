import { isAbsolute, relative, resolve, sep } from "node:path";

/** By their names alone: no symbolic link is followed. A folder is inside itself. */
export function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== ".." && !isAbsolute(way);
}

/** An absolute path that any system can put under a folder of its own: `C:\fonts` becomes `/C/fonts`. */
export function toPortablePath(path: string): string {
  return sep === "/"
    ? resolve(path)
    : resolve(path)
        .replaceAll(sep, "/")
        .replace(/^([a-z]):/i, "/$1");
}

export function fromPortablePath(path: string): string {
  return resolve(sep === "/" ? path : path.replace(/^\/([a-z])\//i, "$1:/"));
}
