import { basename } from "node:path";
import { expect, test } from "vitest";
import { characterInSlot, type Font, PLAIN_SLOTS, plainSlotOf } from "../src/index.js";
import BUNDLED_FACES from "../src/matching/bundled-faces.json" with { type: "json" };
import { openFonts } from "./support.js";

const { font } = await openFonts();
const CHARACTERS = Array.from({ length: PLAIN_SLOTS }, (_, slot) => characterInSlot(slot)).filter(
  (character) => character !== undefined && plainSlotOf(character.charCodeAt(0)) >= 0,
);
const PLAIN_FACES = BUNDLED_FACES.filter(({ family }) => ["Arimo", "Tinos", "Cousine"].includes(family));

/** An invisible character that is not plain sends the text through HarfBuzz. */
const shapedFully = (shaper: Font, text: string) => shaper.shape(`${text}\u2060`).pieces;

function kerningOf(shaper: Font): string {
  const { face } = shaper.primary;
  const entries = CHARACTERS.flatMap((first) => {
    const text = CHARACTERS.map((second) => first + second).join("");
    const [{ ids, advances }] = shapedFully(shaper, text);
    // No ligature, and no glyph but that of the character map.
    expect(ids).toEqual([...text].map((character) => face.font.nominalGlyph(character.charCodeAt(0))));
    return CHARACTERS.flatMap((second, index) => {
      const kerning = advances[2 * index] - face.advanceOf(ids[2 * index]);
      return kerning === 0 ? [] : `${first}${second}${kerning}`;
    });
  });
  return entries.join("|");
}

// After a font is updated, `vitest --update` records its kerning again.
test("the recorded kerning of the bundled fonts is HarfBuzz's", async () => {
  const lists = PLAIN_FACES.map(({ family, weight, isItalic, source }) => {
    const shaper = font({
      families: [family],
      weight,
      style: isItalic ? "italic" : "normal",
      hasGeometricPrecision: true,
    });
    return [basename(source), kerningOf(shaper)];
  });
  const json = `${JSON.stringify(Object.fromEntries(lists), null, 2)}\n`;
  await expect(json).toMatchFileSnapshot("../src/matching/bundled-kerning.json");
});

test.each([
  ["as it is", {}],
  ["without kerning", { features: [{ tag: "kern", value: 0 }] }],
  ["with an adjusted size", { aspect: 0.8 }],
  ["in Turkish", { language: "tr" }],
])("plain Latin %s is as wide as HarfBuzz makes it", (_, request) => {
  for (const family of ["Arial", "serif", "monospace"]) {
    const shaper = font({ families: [family], ...request });
    const text = "AVATAR,fi’s€11.Toy";
    expect(shaper.shape(text).width).toBeCloseTo(shapedFully(shaper, text)[0].width, 9);
  }
});
