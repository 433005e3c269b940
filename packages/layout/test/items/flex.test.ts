// Flex layout, as [x, y, width, height]. The expected values were recorded from Chromium.
import { expect, test } from "vitest";
import { boxesOf } from "./support.js";

test("items grow in proportion, and one at its maximum leaves the rest to the others", async () => {
  const boxes = await boxesOf(`
    <div style="display: flex; gap: 10px">
      <div id="a" style="flex: 1; max-width: 40px">x</div>
      <div id="b" style="flex: 1">x</div>
      <div id="c" style="flex: 2; padding: 0 10px">x</div>
    </div>`);
  expect(boxes).toEqual({ a: [0, 0, 40, 20], b: [50, 0, 73.3, 20], c: [133.3, 0, 166.7, 20] });
});

test("factors that sum to less than one take only that share", async () => {
  const boxes = await boxesOf(`
    <div style="display: flex">
      <div id="a" style="flex: 0.25 0 20px">x</div>
      <div id="b" style="flex: 0.25 0 80px">x</div>
    </div>`);
  expect(boxes).toEqual({ a: [0, 0, 70, 20], b: [70, 0, 130, 20] });
});

test("items shrink in proportion to their bases, but not below their content", async () => {
  const boxes = await boxesOf(`
    <div style="display: flex">
      <div id="a" style="flex-basis: 300px">abcdefghabcdefghabcd</div>
      <div id="b" style="width: 200px">x</div>
      <div id="c" style="width: 100px; overflow: hidden">abcdefghabcdefgh</div>
    </div>`);
  expect(boxes).toEqual({ a: [0, 0, 172, 20], b: [172, 0, 85.3, 20], c: [257.3, 0, 42.7, 20] });
});

test("lines wrap, and share the free height", async () => {
  const boxes = await boxesOf(`
    <div style="display: flex; flex-wrap: wrap; height: 100px; gap: 10px">
      <div id="a" style="width: 150px">x</div>
      <div id="b" style="width: 140px">x</div>
      <div id="c" style="width: 10px">x</div>
    </div>`);
  expect(boxes).toEqual({ a: [0, 0, 150, 45], b: [160, 0, 140, 45], c: [0, 55, 10, 45] });
});

test("reversed lines and items start from the far corner", async () => {
  const boxes = await boxesOf(`
    <div style="display: flex; flex-flow: row-reverse wrap-reverse; height: 100px; align-content: flex-start">
      <div id="a" style="width: 200px">x</div>
      <div id="b" style="width: 50px; height: 30px">x</div>
      <div id="c" style="width: 200px">x</div>
    </div>`);
  expect(boxes).toEqual({ a: [100, 70, 200, 30], b: [50, 70, 50, 30], c: [100, 50, 200, 20] });
});

test("right-to-left text mirrors the row, and left stays left", async () => {
  const boxes = await boxesOf(`
    <div style="display: flex; direction: rtl; justify-content: left">
      <div id="a" style="width: 50px; margin-right: 5px">x</div>
      <div id="b" style="width: 70px; order: -1">x</div>
    </div>`);
  expect(boxes).toEqual({ a: [0, 0, 50, 20], b: [55, 0, 70, 20] });
});

test("free space is spread between, around and evenly", async () => {
  const boxes = await boxesOf(`
    <div style="display: flex; justify-content: space-between">
      <div style="width: 60px"></div>
      <div id="a" style="width: 60px">x</div>
    </div>
    <div style="display: flex; justify-content: space-around">
      <div id="b" style="width: 60px">x</div>
      <div style="width: 60px"></div>
    </div>
    <div style="display: flex; justify-content: space-evenly">
      <div id="c" style="width: 60px">x</div>
      <div style="width: 60px"></div>
    </div>`);
  expect(boxes).toEqual({ a: [240, 0, 60, 20], b: [45, 20, 60, 20], c: [60, 40, 60, 20] });
});

test("an item that overflows stays centred, unless the alignment is safe", async () => {
  const boxes = await boxesOf(`
    <div style="display: flex; justify-content: center">
      <div id="a" style="flex: none; width: 400px">x</div>
    </div>
    <div style="display: flex; justify-content: safe center">
      <div id="b" style="flex: none; width: 400px">x</div>
    </div>`);
  expect(boxes).toEqual({ a: [-50, 0, 400, 20], b: [0, 20, 400, 20] });
});

test("automatic margins take the free space before alignment does", async () => {
  const boxes = await boxesOf(`
    <div style="display: flex; height: 60px; justify-content: center">
      <div id="a" style="width: 50px">x</div>
      <div id="b" style="width: 50px; margin: auto 0 auto auto">x</div>
    </div>`);
  expect(boxes).toEqual({ a: [0, 0, 50, 60], b: [250, 20, 50, 20] });
});

test("negative margins pull centred items together", async () => {
  const boxes = await boxesOf(`
    <div style="display: flex; justify-content: center">
      <div id="a" style="width: 10px; margin-right: -30px">x</div>
      <div id="b" style="width: 50px">x</div>
    </div>`);
  expect(boxes).toEqual({ a: [135, 0, 10, 20], b: [115, 0, 50, 20] });
});

test("first and last baselines form two groups", async () => {
  const boxes = await boxesOf(`
    <div style="display: flex; height: 100px; align-items: baseline">
      <div id="a" style="padding-top: 15px">x</div>
      <div id="b">x</div>
      <div id="c" style="align-self: last baseline; padding-bottom: 10px">x<br>x</div>
      <div id="d" style="align-self: last baseline">x</div>
    </div>`);
  expect(boxes).toEqual({ a: [0, 0, 9, 35], b: [9, 15, 9, 20], c: [18, 50, 9, 50], d: [27, 70, 9, 20] });
});

test("a nested container lends the baseline of its first item", async () => {
  const boxes = await boxesOf(`
    <div style="display: flex; align-items: baseline">
      <div id="a">x</div>
      <div style="display: flex; flex-direction: column; padding-top: 25px">
        <div id="b">x</div>
        <div>x</div>
      </div>
    </div>`);
  expect(boxes).toEqual({ a: [0, 25, 9, 20], b: [9, 25, 9, 20] });
});

test("a column with a minimum height pushes its footer down", async () => {
  const boxes = await boxesOf(`
    <div style="display: flex; flex-direction: column; min-height: 200px">
      <div id="a">x</div>
      <div id="b" style="flex: 1">x</div>
      <div id="c" style="align-self: end">x</div>
    </div>`);
  expect(boxes).toEqual({ a: [0, 0, 300, 20], b: [0, 20, 300, 160], c: [291, 180, 9, 20] });
});

test("a column wraps at its height, and is as wide as its lines", async () => {
  const boxes = await boxesOf(`
    <div id="a" style="display: inline-flex; flex-flow: column wrap; height: 50px; column-gap: 5px">
      <div style="width: 30px">x</div>
      <div id="b">x</div>
      <div id="c" style="width: 40px">x</div>
    </div>`);
  expect(boxes).toEqual({ a: [0, 0, 75, 50], b: [0, 20, 30, 20], c: [35, 0, 40, 20] });
});

test("a stretched item is definite for percentages, and one in an automatic column is not", async () => {
  const boxes = await boxesOf(`
    <div style="display: flex">
      <div style="height: 80px"></div>
      <div>
        <div id="a" style="height: 50%">x</div>
      </div>
    </div>
    <div style="display: flex; flex-direction: column; min-height: 80px">
      <div style="flex-grow: 1">
        <div id="b" style="height: 50%">x</div>
      </div>
    </div>`);
  expect(boxes).toEqual({ a: [0, 0, 9, 40], b: [0, 80, 300, 20] });
});

test("a replaced item keeps its ratio when it is stretched or flexed", async () => {
  const boxes = await boxesOf(`
    <div style="display: flex; height: 50px">
      <canvas id="a" width="60" height="30"></canvas>
    </div>
    <div style="display: flex; align-items: start">
      <canvas id="b" width="60" height="30" style="flex: 1"></canvas>
    </div>
    <div style="display: flex; flex-direction: column; width: 100px">
      <canvas id="c" width="60" height="30"></canvas>
    </div>`);
  expect(boxes).toEqual({ a: [0, 0, 100, 50], b: [0, 50, 300, 150], c: [0, 200, 100, 50] });
});

test("a percentage height inside a stretched item gives it its width", async () => {
  const boxes = await boxesOf(`
    <div style="display: flex; height: 60px">
      <div id="a">
        <canvas width="60" height="30" style="display: block; height: 100%"></canvas>
      </div>
      <div id="b">x</div>
    </div>`);
  expect(boxes).toEqual({ a: [0, 0, 120, 60], b: [120, 0, 9, 60] });
});

test("an aspect ratio gives a flexed item its height", async () => {
  const boxes = await boxesOf(`
    <div style="display: flex; align-items: start">
      <div id="a" style="flex: 1; aspect-ratio: 3">x</div>
      <div id="b" style="height: 40px; aspect-ratio: 1.5">x</div>
    </div>`);
  expect(boxes).toEqual({ a: [0, 0, 240, 80], b: [240, 0, 60, 40] });
});

test("a table does not shrink below its content, and its height leaves out the caption", async () => {
  const boxes = await boxesOf(`
    <div style="display: flex; width: 20px">
      <div id="a" style="display: table; min-width: 0">abcdefgh</div>
    </div>
    <div id="b" style="display: flex; flex-direction: column">
      <div style="display: table; height: 50px">
        <div style="display: table-caption">x</div>
        <div style="display: table-cell">x</div>
      </div>
    </div>`);
  expect(boxes).toEqual({ a: [0, 0, 68, 20], b: [0, 20, 300, 70] });
});

test("an inflexible basis counts towards the width of the container", async () => {
  const boxes = await boxesOf(`
    <div id="a" style="display: flex; width: max-content; gap: 4px">
      <div style="flex: 0 0 100px">x</div>
      <div style="flex: 1 1 100px">x</div>
    </div>`);
  expect(boxes).toEqual({ a: [0, 0, 113, 20] });
});

test("an absolute child stands where the only item would", async () => {
  const boxes = await boxesOf(`
    <div style="display: flex; height: 100px; justify-content: center; align-items: end">
      <div id="a" style="position: absolute; width: 40px">x</div>
    </div>`);
  expect(boxes).toEqual({ a: [130, 80, 40, 20] });
});

test("-webkit-box packs, aligns and flexes", async () => {
  const boxes = await boxesOf(`
    <div style="display: -webkit-box; height: 60px; -webkit-box-pack: end; -webkit-box-align: center">
      <div id="a" style="width: 50px">x</div>
    </div>
    <div style="display: -webkit-box">
      <div id="b" style="-webkit-box-flex: 1">x</div>
      <div id="c" style="width: 50px">x</div>
    </div>`);
  expect(boxes).toEqual({ a: [250, 20, 50, 20], b: [0, 60, 250, 20], c: [250, 60, 50, 20] });
});
