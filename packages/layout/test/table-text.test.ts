import fc from "fast-check";
import { expect, test } from "vitest";
import { seeded } from "../../../test/support/property.js";
import { layOutPlain } from "./table-support.js";

const MOST_WORK = 100_000;

/** Each `#` becomes a word of its own. */
const lines = fc.constantFrom(0, 1, 1, 1, 2, 3, 9).map((count) => "#<br>".repeat(count));
const sometimes = (...choices: string[]) => fc.constantFrom(...choices, ...choices.map(() => ""), "");
const joined = (item: fc.Arbitrary<string>, maxLength: number) =>
  fc.array(item, { minLength: 1, maxLength }).map((items) => items.join(""));
const breaks = sometimes("break-inside: avoid", "break-before: avoid", "break-after: page", "break-before: column");
const sizes = sometimes("height: 70px", "height: 50%", "padding: 9px", "border: 3px solid", "position: relative");

function element(
  tag: string,
  attributes: fc.Arbitrary<string>,
  style: fc.Arbitrary<string>,
  inside: fc.Arbitrary<string>,
) {
  return fc
    .tuple(attributes, style, breaks, sizes, inside)
    .map(
      ([written, own, broken, size, html]) => `<${tag} ${written} style="${own};${broken};${size}">${html}</${tag}>`,
    );
}

function flow(depth: number): fc.Arbitrary<string> {
  const none = fc.constant("");
  const block = element("div", none, sometimes("float: left", "margin: 12px 0", "column-span: all"), lines);
  if (depth === 0) return fc.oneof(lines, joined(block, 2));
  const inside = fc.oneof({ arbitrary: flow(0), weight: 5 }, { arbitrary: flow(depth - 1), weight: 1 });
  const cell = element(
    "td",
    sometimes("rowspan=2", "rowspan=0", "colspan=2"),
    sometimes("vertical-align: top"),
    inside,
  );
  const group = element("tbody", none, none, joined(element("tr", none, none, joined(cell, 3)), 4));
  const ends = sometimes(
    "<thead><td>head</thead>",
    "<tfoot><td>foot</tfoot>",
    "<thead><td>head<tfoot><td>foot</tfoot>",
  );
  const caption = sometimes("<caption>#<br>#</caption>", "<caption align=bottom>#</caption>");
  const parts = fc.tuple(caption, ends, joined(group, 2)).map((each) => each.join(""));
  return fc.oneof(
    {
      arbitrary: element("table", none, sometimes("border-collapse: collapse", "border-spacing: 5px"), parts),
      weight: 3,
    },
    {
      arbitrary: element(
        "div",
        none,
        fc.constantFrom("columns: 2", "columns: 3; column-fill: auto"),
        joined(inside, 5),
      ),
      weight: 1,
    },
  );
}

test("tables and columns print every word once, on a page, whatever the page's height", async () => {
  const property = fc.asyncProperty(flow(2), fc.integer({ min: 45, max: 260 }), async (template, height) => {
    const words: string[] = [];
    const html = template.replaceAll("#", () => `w${words.push(`w${words.length + 1}`)}`);
    let work = 0;
    const onWork = () => {
      if (++work > MOST_WORK) throw new Error("Layout does not come to an end");
    };
    const pages = await layOutPlain(`<p>start</p>${html}`, { width: 3000, height, allowsOverflow: true, onWork });
    expect(pages.lines.flat().join(" ").match(/w\d+/g)?.sort() ?? []).toEqual(words.sort());
  });
  await fc.assert(property, seeded(150));
});

test("a line that overflows low columns moves to the next page, and is not cut through", async () => {
  const columns = `<div style="columns: 2; height: 70px"><div style="height: 70px"></div>
    <div style="column-span: all">title</div><div style="margin: 12px 0">text</div></div>`;
  const pages = await layOutPlain(`<p>start</p><table><td>${columns}</table>`, { height: 46, allowsOverflow: true });
  expect(pages.lines.slice(-2)).toEqual([["title"], ["text"]]);
});
