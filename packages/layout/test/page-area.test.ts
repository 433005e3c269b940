// The room that content gets. The expectations are what Chromium prints.
import { expect, test } from "vitest";
import { layOut } from "./support.js";

test("a page rule in a later sheet beats a more specific one in an earlier sheet, but not in its own", async () => {
  const [first, all] = ["@page :first { size: 300px 400px }", "@page { size: 200px 400px }"];
  const widthWith = async (css: string) => (await layOut(`<style>${css}</style><p>a`)).find("p").width;
  expect([await widthWith(`${first}</style><style>${all}`), await widthWith(first + all)]).toEqual([200, 300]);
});

test("a page margin of auto is none", async () => {
  expect((await layOut("<style>@page { margin: 10px auto }</style><p>a")).find("p").width).toBe(600);
});

test("spaces that hang past the page do not shrink it", async () => {
  const html = `<p style="white-space: pre-wrap"><span>a${" ".repeat(300)}b</span>`;
  expect((await layOut(html, { options: { shrinkToFit: true } })).find("p").width).toBe(600);
});
