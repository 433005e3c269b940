import fc from "fast-check";
import { expect, test } from "vitest";
import { seeded } from "../../../../test/support/property.js";
import { layOutWithWarnings } from "../support.js";
import { FONT } from "./support.js";

interface Tree {
  readonly declarations: readonly string[];
  /** A number of lines, or more boxes. */
  readonly content: number | readonly Tree[];
}

/** Alignment is safe throughout: what overflows upwards can leave the page, as it does in Chromium. */
const CONTAINERS = [
  "display: block",
  "display: flex",
  "display: flex; flex-wrap: wrap",
  "display: flex; flex-flow: row-reverse wrap-reverse; align-content: safe flex-start",
  "display: flex; flex-direction: column",
  "display: flex; flex-direction: column-reverse; justify-content: safe flex-start",
  "display: flex; flex-flow: column wrap; height: 150px",
  "display: grid",
  "display: grid; grid-template-columns: 1fr 1fr",
  "display: grid; grid-auto-flow: column dense; grid-template-rows: auto 30px",
  "display: grid; grid-template-rows: subgrid",
];
const SPACING = ["gap: 13px", "padding: 7px", "border: 3px solid", "margin: 11px 0", "margin-top: auto"];
const SIZES = [
  "width: 60%",
  "height: 100%",
  "height: 50px",
  "max-height: 70px",
  "aspect-ratio: 4",
  "min-height: 130px",
  "flex: 1",
  "grid-row: span 2",
  "grid-column: span 2",
];
const ALIGNMENTS = ["align-items: baseline", "align-self: safe center", "align-self: safe end"];
const BREAKS = [
  "break-inside: avoid",
  "break-before: avoid",
  "break-after: page",
  "box-decoration-break: clone",
  "orphans: 1; widows: 1",
];
const declarations = fc.subarray([...SPACING, ...SIZES, ...ALIGNMENTS, ...BREAKS], { maxLength: 3 });
const leaf = fc.record({ declarations, content: fc.integer({ min: 0, max: 9 }) });

function container(depth: number): fc.Arbitrary<Tree> {
  const child = depth === 0 ? leaf : fc.oneof(leaf, container(depth - 1));
  return fc.record({
    declarations: fc.tuple(fc.constantFrom(...CONTAINERS), declarations).map(([kind, rest]) => [kind, ...rest]),
    content: fc.array(child, { minLength: 1, maxLength: 4 }),
  });
}

/** Adds each line's word to `words`. */
function htmlOf({ declarations, content }: Tree, words: string[]): string {
  const inner =
    typeof content === "number"
      ? Array.from({ length: content }, () => `w${words.push(`w${words.length}`) - 1}`).join("<br>")
      : content.map((child) => htmlOf(child, words)).join("");
  return `<div style="${declarations.join("; ")}">${inner}</div>`;
}

test("every word of a flex or grid container is on a page exactly once", async () => {
  const property = fc.asyncProperty(container(2), fc.integer({ min: 45, max: 260 }), async (tree, height) => {
    const words: string[] = [];
    const html = FONT + htmlOf(tree, words);
    const { pages } = await layOutWithWarnings(html, { height });
    expect(pages.lines.flat().sort(), html).toEqual(words.sort());
  });
  await fc.assert(property, seeded(300));
});
