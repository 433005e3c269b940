import type { Options } from "@fulgur/engine";
import fc from "fast-check";
import { expect, test } from "vitest";
import { layOutWithWarnings } from "../../packages/layout/test/support.js";
import { seeded } from "../support/property.js";
import { extremeDeclaration, moderateDeclaration } from "./css.js";
import { documents } from "./html.js";
import { printOrRefuse } from "./support.js";

const options = fc.constantFrom<Options>(
  { pageSize: "400px 150px", margin: "20px" },
  { pageSize: "400px 150px", margin: "20px", tagged: true },
  { pageSize: "A6", footer: true, headingNumbers: true },
  { pageSize: "80mm auto", margin: 2 },
);

test("any document of moderate sizes gives a valid PDF, unless its @page rule leaves no room", async () => {
  const property = fc.asyncProperty(documents(moderateDeclaration), options, async (html, given) => {
    const refusal = await printOrRefuse({ html }, given);
    if (refusal) expect(refusal.message).toContain("no room");
  });
  await fc.assert(property, seeded(70));
});

test("every fragment of any document has a finite place and size", async () => {
  const property = fc.asyncProperty(documents(moderateDeclaration), async (html) => {
    const { pages } = await layOutWithWarnings(html.replaceAll("@page", "unused"), { width: 400, height: 150 });
    const placed = [...pages.all("box"), ...pages.all("line"), ...pages.all("text")];
    expect(placed.filter(({ x, y, width, height }) => !Number.isFinite(x + y + width + height))).toHaveLength(0);
  });
  await fc.assert(property, {
    ...seeded(100),
    examples: [['<p style="font-size-adjust: 0">a'], ['<p style="font-size: 0; text-emphasis: dot">a']],
  });
});

test("any document of extreme sizes gives a valid PDF, or names a limit", async () => {
  const property = fc.asyncProperty(documents(extremeDeclaration), options, async (html, given) => {
    const refusal = await printOrRefuse({ html }, given);
    if (refusal) expect(refusal.message).toMatch(/no room|past the limit max/);
  });
  await fc.assert(property, seeded(30));
});
