import { closeSync, openSync, readdirSync, readSync, realpathSync, statSync } from "node:fs";
import { join } from "node:path";
import { type FontFile, invalidOption, type Limits, type Options, toList } from "@fulgur/api";
import { ioError } from "../io-error.js";
import type { FileCache } from "./file-cache.js";
import { noteFileUse } from "./file-uses.js";

const FONT_EXTENSION = /\.(ttf|otf|ttc|otc|woff2?)$/i;
const FONT_SIGNATURES = new Set(["\0\x01\0\0", "OTTO", "ttcf", "wOFF", "wOF2"]);

function hasFontSignature(path: string): boolean {
  const start = Buffer.alloc(4);
  const file = openSync(path, "r");
  try {
    readSync(file, start);
  } finally {
    closeSync(file);
  }
  return FONT_SIGNATURES.has(start.toString("latin1"));
}

/** Sorted, since the order of fonts can decide a match. Hidden files, such as macOS's `._Body.ttf`, are not fonts. */
function listFonts(folder: string, visited: Set<string>): string[] {
  const realFolder = realpathSync.native(folder);
  if (visited.has(realFolder)) return [];
  visited.add(realFolder);
  noteFileUse(folder);
  const names = readdirSync(folder).filter((name) => !name.startsWith("."));
  return names.sort().flatMap((name) => {
    const path = join(folder, name);
    const stats = statSync(path, { throwIfNoEntry: false });
    if (stats?.isDirectory()) return listFonts(path, visited);
    return stats?.isFile() && (FONT_EXTENSION.test(name) || hasFontSignature(path)) ? [path] : [];
  });
}

export function findFontFiles(path: string): string[] {
  try {
    const files = statSync(path).isDirectory() ? listFonts(path, new Set()) : [path];
    if (files.length > 0) return files;
  } catch (error) {
    throw ioError(`read the font ${path}`, error);
  }
  throw invalidOption(`fonts names the folder ${path}, which holds no TTF, OTF, TTC, WOFF or WOFF2 file.`);
}

export function readFonts({ fonts }: Options, files: FileCache, limits: Limits): FontFile[] {
  return [...new Set(toList(fonts))].flatMap((font): FontFile[] => {
    if (typeof font !== "string") return [{ bytes: files.snapshot(font) }];
    return findFontFiles(font).map((path) => ({ path, bytes: files.read(path, "the font", limits) }));
  });
}

export function readImages({ images = {} }: Options, files: FileCache, limits: Limits): Map<string, Uint8Array> {
  const read = (image: string | Uint8Array) =>
    typeof image === "string" ? files.read(image, "the image", limits) : files.snapshot(image);
  return new Map(Object.entries(images).map(([name, image]) => [name, read(image)]));
}
