// The fonts installed on the machine. Reading them all takes seconds, so what they hold is kept in a file, and only
// fonts that are new or changed are read.
import { mkdirSync, readdirSync, readFileSync, renameSync, statSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { threadId } from "node:worker_threads";
import { describeFont, type FontDescription, openWithFontkit } from "../faces/describe.js";
import { hasColorGlyphs, readTables } from "../faces/sfnt.js";

export interface IndexedFont extends FontDescription {
  readonly path: string;
  readonly hasColor: boolean;
  /** Code points as sorted ranges: each start and end, as a 32-bit number, in base64. */
  readonly coverage: string;
}

interface IndexedFile {
  readonly stamp: string;
  readonly fonts: readonly IndexedFont[];
}

/** Part of the file's name, so that releases with different formats can share a machine. */
const INDEX_VERSION = 1;

function fontFolders(): string[] {
  const { FULGUR_SYSTEM_FONTS, WINDIR = "C:\\Windows", LOCALAPPDATA = "", XDG_DATA_HOME } = process.env;
  if (FULGUR_SYSTEM_FONTS !== undefined) return FULGUR_SYSTEM_FONTS.split(delimiter).filter(Boolean);
  if (process.platform === "win32") return [join(WINDIR, "Fonts"), join(LOCALAPPDATA, "Microsoft/Windows/Fonts")];
  if (process.platform === "darwin")
    return ["/System/Library/Fonts", "/Library/Fonts", join(homedir(), "Library/Fonts")];
  const data = XDG_DATA_HOME || join(homedir(), ".local/share");
  return ["/usr/share/fonts", "/usr/local/share/fonts", join(data, "fonts"), join(homedir(), ".fonts")];
}

/** A missing folder, an unreadable font or a read-only cache only means fewer fonts or a slower start. */
function attempt<Value>(action: () => Value): Value | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

export function indexSystemFonts(): IndexedFont[] {
  const indexPath = join(
    process.env.XDG_CACHE_HOME || join(homedir(), ".cache"),
    "fulgur",
    `fonts-${INDEX_VERSION}.json`,
  );
  const known = attempt(() => new Map<string, IndexedFile>(JSON.parse(readFileSync(indexPath, "utf8"))));
  const files = new Map<string, IndexedFile>();
  for (const path of fontFolders().flatMap(fontFilesIn)) {
    const status = attempt(() => statSync(path));
    const stamp = `${status?.size} ${status?.mtimeMs}`;
    const earlier = known?.get(path);
    files.set(path, earlier?.stamp === stamp ? earlier : { stamp, fonts: attempt(() => readFonts(path)) ?? [] });
  }
  if ([...files].some(([path, file]) => known?.get(path) !== file)) attempt(() => save(indexPath, files));
  return [...files.values()].flatMap(({ fonts }) => fonts);
}

function fontFilesIn(folder: string): string[] {
  const names = attempt(() => readdirSync(folder, { recursive: true, encoding: "utf8" })) ?? [];
  return names
    .filter((name) => /\.(ttf|otf|ttc|otc)$/i.test(name))
    .sort()
    .map((name) => join(folder, name));
}

function readFonts(path: string): IndexedFont[] {
  const bytes = readFileSync(path);
  return openWithFontkit(bytes).map((font, index) => {
    const hasColor = hasColorGlyphs(readTables(bytes, index));
    return { ...describeFont(font, index), path, hasColor, coverage: encodeCoverage(font.characterSet) };
  });
}

function save(path: string, files: ReadonlyMap<string, IndexedFile>): void {
  const temporary = `${path}.${process.pid}-${threadId}`;
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(temporary, JSON.stringify([...files]));
  renameSync(temporary, path);
}

function encodeCoverage(codePoints: readonly number[]): string {
  const bounds: number[] = [];
  for (const codePoint of Uint32Array.from(codePoints).sort()) {
    if (codePoint <= (bounds.at(-1) ?? -1)) bounds[bounds.length - 1] = codePoint + 1;
    else bounds.push(codePoint, codePoint + 1);
  }
  return Buffer.from(Uint32Array.from(bounds).buffer).toString("base64");
}

export function coverageTest(coverage: string): (codePoint: number) => boolean {
  const bounds = new Uint32Array(Uint8Array.from(Buffer.from(coverage, "base64")).buffer);
  return (codePoint) => {
    let low = 0;
    let high = bounds.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (bounds[middle] <= codePoint) low = middle + 1;
      else high = middle;
    }
    return low % 2 === 1;
  };
}
