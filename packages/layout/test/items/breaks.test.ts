// Flex and grid on pages of 100px, with lines of 20px. The expected values were recorded from Chromium.
import { expect, test } from "vitest";
import { partsOf } from "./support.js";

test("items of a flex line break side by side, and the line grows with them", async () => {
  const parts = await partsOf(`
    <div style="height: 30px"></div>
    <div style="display: flex">
      <div id="a">x<br>x<br>x<br>x<br>x<br>x</div>
      <div id="b">x</div>
    </div>
    <div id="c">x</div>`);
  expect(parts).toEqual({
    a: ["page 1: 30 to 100", "page 2: 0 to 60"],
    b: ["page 1: 30 to 100", "page 2: 0 to 60"],
    c: ["page 2: 60 to 80"],
  });
});

test("a flex line moves whole rather than break an item that avoids it", async () => {
  const parts = await partsOf(`
    <div style="display: flex; flex-wrap: wrap; gap: 10px">
      <div style="width: 100%; height: 60px"></div>
      <div id="a">x</div>
      <div id="b" style="break-inside: avoid">x<br>x<br>x<br>x</div>
    </div>`);
  expect(parts).toEqual({ a: ["page 2: 0 to 80"], b: ["page 2: 0 to 80"] });
});

test("a centred item moves on alone", async () => {
  const parts = await partsOf(`
    <div style="display: flex; align-items: center">
      <div id="a" style="width: 50px; height: 190px"></div>
      <div id="b">x</div>
    </div>`);
  expect(parts).toEqual({ a: ["page 1: 0 to 100", "page 2: 0 to 90"], b: ["page 2: 0 to 20"] });
});

test("a forced break in a column drops the gap and keeps the margin", async () => {
  const parts = await partsOf(`
    <div style="display: flex; flex-direction: column; gap: 10px">
      <div style="margin-bottom: 5px">x</div>
      <div id="a" style="break-before: page; margin-top: 7px">x</div>
    </div>`);
  expect(parts).toEqual({ a: ["page 2: 7 to 27"] });
});

test("a forced break deep inside a container that would fit is obeyed", async () => {
  const parts = await partsOf(`
    <div style="display: grid">
      <div style="display: flex">
        <div>
          <div id="a">x</div>
          <div id="b" style="break-before: page">x</div>
        </div>
      </div>
    </div>`);
  expect(parts).toEqual({ a: ["page 1: 0 to 20"], b: ["page 2: 0 to 20"] });
});

test("a change of page name breaks a column", async () => {
  const parts = await partsOf(`
    <div style="display: flex; flex-direction: column">
      <div id="a">x</div>
      <div id="b" style="page: other">x</div>
    </div>`);
  expect(parts).toEqual({ a: ["page 1: 0 to 20"], b: ["page 2: 0 to 20"] });
});

test("a column breaks inside an earlier item to honour avoid", async () => {
  const parts = await partsOf(`
    <div>x</div>
    <div style="display: flex; flex-direction: column">
      <div id="a">x<br>x<br>x<br>x</div>
      <div id="b" style="break-before: avoid">x</div>
    </div>`);
  expect(parts).toEqual({ a: ["page 1: 20 to 100", "page 2: 0 to 40"], b: ["page 2: 40 to 60"] });
});

test("wrapped columns break independently", async () => {
  const parts = await partsOf(`
    <div style="display: flex; flex-flow: column wrap; height: 160px">
      <div style="height: 70px"></div>
      <div id="a" style="height: 80px; break-inside: avoid"></div>
      <div id="b" style="height: 150px"></div>
    </div>`);
  expect(parts).toEqual({ a: ["page 2: 0 to 80"], b: ["page 1: 0 to 100", "page 2: 0 to 50"] });
});

test("a nested line whose margin alone does not fit moves whole", async () => {
  const parts = await partsOf(`
    <div style="height: 70px"></div>
    <div style="display: flex">
      <div id="a" style="margin-bottom: 15px">x</div>
    </div>`);
  expect(parts).toEqual({ a: ["page 2: 0 to 20"] });
});

test("a squeezed item grows to its content, as pages allow no overlap", async () => {
  const parts = await partsOf(`
    <div style="display: grid; grid-template-rows: minmax(0, 0.5fr)">
      <div id="a">x<br>x</div>
    </div>
    <div id="b">x</div>`);
  expect(parts).toEqual({ a: ["page 1: 0 to 40"], b: ["page 1: 50 to 70"] });
});

test("a grid row moves whole, and the gap before it disappears", async () => {
  const parts = await partsOf(`
    <div style="display: grid; grid-template-columns: 1fr 1fr; gap: 10px">
      <div style="height: 70px"></div>
      <div></div>
      <div id="a">x</div>
      <div id="b" style="break-inside: avoid">x<br>x</div>
    </div>`);
  expect(parts).toEqual({ a: ["page 2: 0 to 40"], b: ["page 2: 0 to 40"] });
});

test("a grid row grows when a break pushes its content down", async () => {
  const parts = await partsOf(`
    <div style="height: 30px"></div>
    <div style="display: grid; grid-template-columns: 1fr 1fr">
      <div id="a">x<br>x<br>x<br>x<br>x<br>x</div>
      <div id="b">x</div>
      <div id="c">x</div>
    </div>`);
  expect(parts).toEqual({
    a: ["page 1: 30 to 100", "page 2: 0 to 60"],
    b: ["page 1: 30 to 100", "page 2: 0 to 60"],
    c: ["page 2: 60 to 80"],
  });
});

test("an item that spans rows goes on beside them", async () => {
  const parts = await partsOf(`
    <div style="display: grid; grid-template-columns: 1fr 1fr">
      <div id="a" style="grid-row: span 2"></div>
      <div style="height: 100px"></div>
      <div id="b">x<br>x</div>
    </div>`);
  expect(parts).toEqual({ a: ["page 1: 0 to 100", "page 2: 0 to 40"], b: ["page 2: 0 to 40"] });
});

test("an item that overflows a row of fixed height comes to an end", async () => {
  const parts = await partsOf(`
    <div style="display: grid; grid-template-rows: 30px">
      <div style="display: flex">
        <div id="a" style="min-height: 230px; flex: 1"></div>
      </div>
    </div>`);
  expect(parts).toEqual({ a: ["page 1: 0 to 100", "page 2: 0 to 100", "page 3: 0 to 30"] });
});

test("a grid keeps a heading row with the next", async () => {
  const parts = await partsOf(`
    <div style="display: grid">
      <div style="height: 70px"></div>
      <div id="a" style="break-after: avoid">x</div>
      <div id="b">x</div>
    </div>`);
  expect(parts).toEqual({ a: ["page 2: 0 to 20"], b: ["page 2: 20 to 40"] });
});
