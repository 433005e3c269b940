import { mkdirSync, mkdtempSync, readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { trueType } from "./font-files.js";
import { facesOf, openFonts } from "./support.js";

let folder = "";

function install(family: string, characters: string): void {
  writeFileSync(join(folder, "fonts", `${family}.ttf`), trueType({ family, characters }));
}

function indexPath(): string {
  return join(folder, "fulgur", readdirSync(join(folder, "fulgur"))[0]);
}

async function faceFor(text: string, language = ""): Promise<string> {
  return facesOf((await openFonts({ mode: "fallback" })).font({ language }), text)[0];
}

beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), "fulgur-fonts-"));
  mkdirSync(join(folder, "fonts"));
  vi.stubEnv("FULGUR_SYSTEM_FONTS", join(folder, "fonts"));
  vi.stubEnv("XDG_CACHE_HOME", folder);
  install("Han Sans JP", " a日");
});

afterEach(() => {
  vi.unstubAllEnvs();
  rmSync(folder, { recursive: true });
});

test.each([
  ["never", ["Tinos-Regular"], ["missing-glyph"]],
  ["fallback", ["Tinos-Regular", "Han Sans JP"], ["system-font"]],
  ["always", ["Han Sans JP", "Han Sans JP"], []],
] as const)("systemFonts: %s", async (mode, faces, codes) => {
  const { font, warnings } = await openFonts({ mode });
  expect(new Set(facesOf(font({ families: ["Han Sans JP"] }), "a日"))).toEqual(new Set(faces));
  expect(warnings.map(({ code }) => code)).toEqual(codes);
});

test("the machine's fonts are not looked at while the others suffice", async () => {
  await faceFor("a€✓");
  expect(readdirSync(folder)).toEqual(["fonts"]);
});

test("the language chooses among the forms of Han characters", async () => {
  install("Han Sans SC", " 日");
  expect([await faceFor("日", "ja"), await faceFor("日", "zh-cn")]).toEqual(["Han Sans JP", "Han Sans SC"]);
});

test("punctuation that scripts share comes from a font for the script that it belongs to", async () => {
  install("Sans Oriya", "।");
  install("Sans Devanagari", String.fromCodePoint(...Array.from({ length: 128 }, (_, index) => 0x900 + index)));
  expect(await faceFor("।")).toBe("Sans Devanagari");
});

test("the index is written again only when a font is new", async () => {
  await faceFor("日");
  const { ino } = statSync(indexPath());
  await faceFor("日");
  expect(statSync(indexPath()).ino).toBe(ino);
  install("Thai", "ก");
  expect(await faceFor("ก")).toBe("Thai");
  expect(statSync(indexPath()).ino).not.toBe(ino);
});

test.each(["{", "[1]", '[["a", null]]'])("an unreadable font, and an index of %s, are passed over", async (index) => {
  await faceFor("日");
  writeFileSync(indexPath(), index);
  writeFileSync(join(folder, "fonts", "broken.ttf"), "not a font");
  expect(await faceFor("日")).toBe("Han Sans JP");
});

test("a letter takes an installed font if only that has its accent", async () => {
  install("Accents", " a\u0e48");
  expect(await faceFor("a\u0e48")).toBe("Accents");
});
