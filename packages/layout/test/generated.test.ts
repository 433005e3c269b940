import { describe, expect, test } from "vitest";
import { layOut } from "./support.js";

const linesOf = async (html: string) => (await layOut(html)).lines.flat();

describe("counters", () => {
  test("sections are numbered within their chapters", async () => {
    const css = `body { counter-reset: chapter } h1 { counter-increment: chapter; counter-reset: section }
      h2::before { counter-increment: section; content: counter(chapter, upper-roman) "." counter(section) " " }
    `;
    expect(await linesOf(`<style>${css}</style><h1></h1><h2>a</h2><h2>b</h2><h1></h1><h2>c</h2>`)).toEqual([
      "I.1 a",
      "I.2 b",
      "II.1 c",
    ]);
  });

  test("counters() follows the nesting of lists", async () => {
    const css = `ol { list-style: none } li::before { content: counters(list-item, ".") " " }`;
    expect(await linesOf(`<style>${css}</style><ol><li>a<ol><li>b<li>c</ol><li>d</ol>`)).toEqual([
      "1 a",
      "1.1 b",
      "1.2 c",
      "2 d",
    ]);
  });

  test("lists heed start, value and reversed", async () => {
    const list = (attributes: string, second = "") =>
      `<ol ${attributes} style="list-style-position: inside"><li>a<li ${second}>b<li>c</ol>`;
    expect(await linesOf(list("start=5", "value=9"))).toEqual(["5. a", "9. b", "10. c"]);
    expect(await linesOf(list("reversed"))).toEqual(["3. a", "2. b", "1. c"]);
  });
});

test("quotes nest", async () => {
  expect(await linesOf("<q>a <q>b</q></q>")).toEqual(["“a ‘b’”"]);
});

test("an outside marker hangs before its item, on the first line", async () => {
  const pages = await layOut(`<ol style="margin: 0"><li id="a"><p style="margin: 0; padding-top: 30px">x</p></ol>`);
  const marker = pages.find("#a::marker");
  expect(marker.x + marker.width).toBe(40);
  expect(marker.y).toBe(30);
});

test("::first-letter takes the punctuation around the letter", async () => {
  const pages = await layOut(`<style>p::first-letter { float: left }</style><p>“A” tale</p>`);
  expect(pages.lines.flat().sort()).toEqual(["tale", "“A”"]);
});

test("cells outside a table get one", async () => {
  const cell = (id: string) => `<div id="${id}" style="display: table-cell; width: 30px; height: 5px"></div>`;
  const pages = await layOut(`${cell("a")} ${cell("b")}`);
  expect(pages.find("#b")).toMatchObject({ x: 30, y: 0 });
});

describe("controls", () => {
  test("fields show their values", async () => {
    const lines =
      await linesOf(`<input value="Ada"><br><input type="password" value="abc"><br><input placeholder="Name"><br>
      <select><option>One<option selected>Two</select><br><textarea>Dear\nSir</textarea><br><input type="submit">`);
    expect(lines).toEqual(["Ada", "•••", "Name", "Two", "Dear", "Sir", "Submit"]);
  });

  test("a text field is as large as Chromium's", async () => {
    expect((await layOut(`<input id="a">`)).find("#a")).toMatchObject({ width: 185, height: 21 });
  });

  test("closed details show only their summary", async () => {
    expect(
      await linesOf("<details><summary>a</summary>b</details><details open>d<summary>c</summary></details>"),
    ).toEqual(["a", "c", "d"]);
  });

  test("a legend stands on the border of its fieldset", async () => {
    const pages = await layOut(
      `<fieldset style="margin: 0; padding: 10px"><legend id="l">a</legend><div id="b">b</div></fieldset>`,
    );
    expect(pages.find("#l")).toMatchObject({ x: 12, y: 0, height: 18 });
    expect(pages.find("#b").y).toBe(28);
  });
});

test("an item's padding moves its text, but not its marker", async () => {
  const marker = (await layOut(`<ol><li id="a" style="padding-left: 25px">x</ol>`)).find("#a::marker");
  expect(marker.x + marker.width).toBe(40);
});

test("a reference gives the counters as they were at its target", async () => {
  const style = `div { counter-reset: c } p { counter-increment: c } a::before { content: target-counters(attr(href), c, ".") }`;
  const targets = "<b id=t0></b><div><p id=t1></p><div><p></p><p id=t2></p></div><b id=t3></b><p id=t4></p></div>";
  const links = [0, 1, 2, 3, 4].map((index) => `<a href=#t${index}></a>`).join(" ");
  expect((await layOut(`<style>${style}</style>${targets}${links}`)).lines).toEqual([["0 1 1.2 1 2"]]);
});
