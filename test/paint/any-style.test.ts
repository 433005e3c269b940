import fc from "fast-check";
import { expect, test } from "vitest";
import { PdfObjects } from "../support/pdf-objects.js";
import { seeded } from "../support/property.js";
import { box, paint } from "./support.js";

const length = fc.constantFrom("0", "1e-20px", "0.01px", "1px", "7.5px", "40px", "100000px");
const offset = fc.oneof(length, fc.constantFrom("-30px", "-100000px"));
const color = fc.constantFrom("red", "#00f8", "transparent");
const word = (...words: string[]) => fc.constantFrom(...words);

/** A template whose holes are filled at random. */
const css = (texts: TemplateStringsArray, ...parts: fc.Arbitrary<string>[]) =>
  fc.tuple(...parts).map((values) => String.raw(texts, ...values));

const turn = word("0deg", "0.01deg", "-90deg", "400deg");
const repeating = word("", "repeating-");
const image = fc.oneof(
  word("url(q.png)"),
  css`${repeating}linear-gradient(${turn}, ${color} ${offset}, ${offset}, ${color} ${offset})`,
  css`${repeating}linear-gradient(${turn}, red ${offset} ${offset}, ${color} 0 ${offset})`,
  css`${repeating}radial-gradient(${length} ${length} at ${offset} ${offset}, ${color} ${offset}, ${color} ${offset})`,
  css`${repeating}conic-gradient(${color} ${turn}, ${color} ${turn})`,
);
const repeat = word("repeat", "space", "round");
const line = word("solid", "dashed", "dotted", "double", "groove", "inset");

const declaration = fc.oneof(
  css`width: ${length}; height: ${word("0", "0.01px", "30px")}`,
  css`background: ${image} ${offset} ${offset} / ${length} ${length} ${repeat}`,
  css`background: ${image}`,
  css`border${word("", "-top", "-left")}: ${word("1px", "5px", "30px")} ${line} ${color}`,
  css`border-radius: ${length} ${length} / ${length}`,
  css`border-image: ${image} ${word("0", "1", "50%", "99 fill")} / ${length} / ${length} ${repeat}`,
  css`outline: ${length} ${line}; outline-offset: ${offset}`,
  css`box-shadow: ${word("", "inset")} ${offset} ${offset} ${length} ${offset} ${color}`,
  css`text-shadow: ${offset} 1px ${length} ${color}; text-decoration: underline ${word("wavy", "dotted")} ${length}`,
  css`opacity: .5; clip-path: inset(${offset} round ${length}); overflow: hidden`,
  css`transform: rotate(${turn}) scale(${word("0", "0.0001", "-1")})`,
);

test("any mix of decorations, however extreme, gives a sound PDF of modest size", async () => {
  const styles = fc.array(fc.array(declaration, { minLength: 1, maxLength: 4 }), { minLength: 25, maxLength: 25 });
  const property = fc.asyncProperty(styles, async (boxes) => {
    const body = boxes.map((each) => box(`position: absolute; max-width: 100px; ${each.join(";")}`, "g")).join("");
    const pdf = await paint(box("overflow: hidden; position: relative", body));
    pdf.check();
    const objects = new PdfObjects(pdf);
    for (const ref of objects.withEntry("Bounds")) {
      const bounds = objects.list(ref, "Bounds").map(Number);
      expect(bounds).toEqual(bounds.toSorted((a, b) => a - b));
    }
    expect(pdf.bytes.length).toBeLessThan(500_000);
  });
  await fc.assert(property, seeded(20));
});

test.each([
  ["tiles of fine stripes", "background: repeating-linear-gradient(red 0 .01px, blue 0 .02px) 0 0 / 12.5% 12.5%"],
  ["a wave under text scaled to nothing", "text-decoration: underline wavy; letter-spacing: 1e7px; scale: .00001"],
  [
    "the blurred shadow of an endless wave",
    "text-decoration: underline wavy; letter-spacing: 1e7px; text-shadow: 0 0 2px",
  ],
])("%s make a small file", async (_kind, style) => {
  const pdf = await paint(
    box("overflow: hidden", box(`width: 96px; height: 96px; white-space: pre; ${style}`, "a".repeat(50))),
  );
  expect(pdf.bytes.length).toBeLessThan(30_000);
});
