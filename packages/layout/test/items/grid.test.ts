// Grid layout, as [x, y, width, height]. The expected values were recorded from Chromium.
import { expect, test } from "vitest";
import { boxesOf } from "./support.js";

test("fixed, percentage and flexible tracks share the width", async () => {
  const boxes = await boxesOf(`
    <div style="display: grid; grid-template-columns: 50px 10% 1fr 3fr; gap: 0 10px">
      <div id="a">x</div>
      <div id="b">x</div>
      <div id="c">x</div>
      <div id="d">x</div>
    </div>`);
  expect(boxes).toEqual({ a: [0, 0, 50, 20], b: [60, 0, 30, 20], c: [100, 0, 47.5, 20], d: [157.5, 0, 142.5, 20] });
});

test("a fraction holds its content, unless its minimum is set", async () => {
  const boxes = await boxesOf(`
    <div style="display: grid; width: 100px; grid-template-columns: 1fr 1fr">
      <div id="a">abcdefgh</div>
    </div>
    <div style="display: grid; width: 100px; grid-template-columns: minmax(0, 1fr) 1fr">
      <div id="b">abcdefgh</div>
    </div>`);
  expect(boxes).toEqual({ a: [0, 0, 68, 20], b: [0, 20, 50, 20] });
});

test("intrinsic tracks follow their items, and auto takes the rest", async () => {
  const boxes = await boxesOf(`
    <div style="display: grid; grid-template-columns: min-content max-content fit-content(50px) auto">
      <div id="a">ab ab</div>
      <div id="b">ab ab</div>
      <div id="c">ab ab ab ab</div>
      <div id="d">x</div>
    </div>`);
  expect(boxes).toEqual({ a: [0, 0, 18, 40], b: [18, 0, 41, 40], c: [59, 0, 50, 40], d: [109, 0, 191, 40] });
});

test("a spanning item shares what it needs among its tracks", async () => {
  const boxes = await boxesOf(`
    <div style="display: grid; grid-template-columns: auto 20px auto; justify-content: start">
      <div id="a" style="min-width: 40px">x</div>
      <div id="b" style="grid-column: 3">x</div>
      <div style="grid-column: 1 / -1; width: 200px"></div>
    </div>`);
  expect(boxes).toEqual({ a: [0, 0, 105.5, 20], b: [125.5, 0, 74.5, 20] });
});

test("named areas and lines place items", async () => {
  const boxes = await boxesOf(`
    <div style="display: grid; grid-template-areas: 'head head' 'side main'; grid-template-columns: [edge] 80px [edge] 1fr [edge]">
      <div id="a" style="grid-area: main">x</div>
      <div id="b" style="grid-area: head">x</div>
      <div id="c" style="grid-column: span edge / edge 2">x</div>
    </div>`);
  expect(boxes).toEqual({ a: [80, 20, 220, 20], b: [0, 0, 300, 20], c: [0, 20, 80, 20] });
});

test("lines outside the template make implicit tracks on both sides", async () => {
  const boxes = await boxesOf(`
    <div style="display: grid; grid-template-columns: 50px; grid-auto-columns: 10px 20px">
      <div id="a" style="grid-column: -4">x</div>
      <div id="b" style="grid-column: 3">x</div>
    </div>`);
  expect(boxes).toEqual({ a: [0, 0, 10, 20], b: [90, 0, 20, 20] });
});

test("an empty template adds no track after a negative line", async () => {
  const boxes = await boxesOf(`
    <div style="display: grid">
      <div id="a" style="grid-column: span 2 / -2">x</div>
    </div>`);
  expect(boxes).toEqual({ a: [0, 0, 300, 20] });
});

test("sparse placement leaves holes", async () => {
  const boxes = await boxesOf(`
    <div style="display: grid; grid-template-columns: repeat(3, 1fr)">
      <div style="grid-column: span 2">x</div>
      <div id="a" style="grid-column: span 2">x</div>
      <div id="b">x</div>
    </div>`);
  expect(boxes).toEqual({ a: [0, 20, 200, 20], b: [200, 20, 100, 20] });
});

test("dense placement fills them", async () => {
  const boxes = await boxesOf(`
    <div style="display: grid; grid-template-columns: repeat(3, 1fr); grid-auto-flow: dense">
      <div style="grid-column: span 2">x</div>
      <div id="a" style="grid-column: span 2">x</div>
      <div id="b">x</div>
    </div>`);
  expect(boxes).toEqual({ a: [0, 20, 200, 20], b: [200, 0, 100, 20] });
});

test("column flow goes down first, around placed items", async () => {
  const boxes = await boxesOf(`
    <div style="display: grid; grid-template-rows: 20px 20px; grid-auto-flow: column">
      <div style="grid-area: 2 / 1">x</div>
      <div id="a">x</div>
      <div id="b">x</div>
      <div id="c">x</div>
    </div>`);
  expect(boxes).toEqual({ a: [0, 0, 150, 20], b: [150, 0, 150, 20], c: [150, 20, 150, 20] });
});

test("auto-fill keeps empty tracks, and auto-fit drops them", async () => {
  const boxes = await boxesOf(`
    <div style="display: grid; grid-template-columns: repeat(auto-fill, minmax(60px, 1fr)); gap: 20px">
      <div id="a">x</div>
    </div>
    <div style="display: grid; grid-template-columns: repeat(auto-fit, minmax(60px, 1fr)); gap: 20px">
      <div>x</div>
      <div id="b">x</div>
    </div>`);
  expect(boxes).toEqual({ a: [0, 0, 60, 20], b: [160, 20, 140, 20] });
});

test("flexible rows fill a minimum height", async () => {
  const boxes = await boxesOf(`
    <div style="display: grid; grid-template-rows: auto 1fr auto; min-height: 200px">
      <div>x</div>
      <div id="a">x</div>
      <div id="b">x</div>
    </div>`);
  expect(boxes).toEqual({ a: [0, 20, 300, 160], b: [0, 180, 300, 20] });
});

test("spread tracks widen the areas that span them", async () => {
  const boxes = await boxesOf(`
    <div style="display: grid; grid-template-columns: 50px 50px; height: 100px; place-content: center space-between">
      <div id="a" style="grid-column: span 2">x</div>
      <div id="b" style="grid-column: 2">x</div>
    </div>`);
  expect(boxes).toEqual({ a: [0, 30, 300, 20], b: [250, 50, 50, 20] });
});

test("items align in their areas, and automatic margins win", async () => {
  const boxes = await boxesOf(`
    <div style="display: grid; grid-template: 60px / repeat(3, 100px); place-items: end">
      <div id="a">x</div>
      <div id="b" style="place-self: center">x</div>
      <div id="c" style="margin: 0 auto auto">x</div>
    </div>`);
  expect(boxes).toEqual({ a: [91, 40, 9, 20], b: [145.5, 20, 9, 20], c: [245.5, 0, 9, 20] });
});

test("baseline alignment makes room in the row", async () => {
  const boxes = await boxesOf(`
    <div id="a" style="display: grid; grid-template-columns: 1fr 1fr; align-items: baseline">
      <div id="b" style="padding-top: 15px">x</div>
      <div id="c" style="padding-bottom: 15px">x</div>
    </div>`);
  expect(boxes).toEqual({ a: [0, 0, 300, 50], b: [0, 0, 150, 35], c: [150, 15, 150, 35] });
});

test("right-to-left text mirrors the columns", async () => {
  const boxes = await boxesOf(`
    <div style="display: grid; direction: rtl; grid-template-columns: 50px 100px">
      <div id="a">x</div>
      <div id="b" style="justify-self: left">x</div>
    </div>`);
  expect(boxes).toEqual({ a: [250, 0, 50, 20], b: [150, 0, 9, 20] });
});

test("a replaced item keeps its size, and a ratio follows whichever side is stretched", async () => {
  const boxes = await boxesOf(`
    <div style="display: grid; grid-template: 80px / repeat(3, 100px)">
      <canvas id="a" width="60" height="30"></canvas>
      <div id="b" style="aspect-ratio: 2"></div>
      <div id="c" style="aspect-ratio: 0.5; justify-self: end"></div>
    </div>`);
  expect(boxes).toEqual({ a: [0, 0, 60, 30], b: [100, 0, 100, 50], c: [260, 0, 40, 80] });
});

test("an absolute box is positioned in its grid area, or the padding edge", async () => {
  const boxes = await boxesOf(`
    <div style="display: grid; position: relative; grid-template: 30px 40px / 50px 60px; padding: 5px">
      <div id="a" style="position: absolute; inset: 0; grid-area: 2 / 2 / 3 / 3"></div>
      <div id="b" style="position: absolute; inset: 0; grid-column: 2"></div>
    </div>`);
  expect(boxes).toEqual({ a: [55, 35, 60, 40], b: [55, 0, 245, 80] });
});

test("a shrink-wrapped grid is as wide as its fractions need", async () => {
  const boxes = await boxesOf(`
    <div id="a" style="display: grid; width: max-content; grid-template-columns: 1fr 2fr; gap: 10px">
      <div style="width: 50px">x</div>
      <div>x</div>
    </div>`);
  expect(boxes).toEqual({ a: [0, 0, 160, 20] });
});

test("the items of a subgrid size the columns of its parent", async () => {
  const boxes = await boxesOf(`
    <div style="display: grid; grid-template-columns: auto 1fr; gap: 10px">
      <div id="a">x</div>
      <div style="display: grid; grid-column: 1 / -1; grid-template-columns: subgrid; padding: 0 5px">
        <div id="b" style="width: 70px">x</div>
        <div id="c">x</div>
      </div>
    </div>`);
  expect(boxes).toEqual({ a: [0, 0, 75, 20], b: [5, 30, 70, 20], c: [85, 30, 210, 20] });
});

test("cards that are subgrids line up their rows", async () => {
  const boxes = await boxesOf(`
    <div style="display: grid; grid-template-columns: 1fr 1fr">
      <div style="display: grid; grid-row: span 2; grid-template-rows: subgrid; padding: 5px">
        <div>x<br>x<br>x</div>
        <div id="a">x</div>
      </div>
      <div style="display: grid; grid-row: span 2; grid-template-rows: subgrid">
        <div id="b">x</div>
        <div id="c">x</div>
      </div>
    </div>`);
  expect(boxes).toEqual({ a: [5, 65, 140, 20], b: [150, 0, 150, 65], c: [150, 65, 150, 25] });
});
