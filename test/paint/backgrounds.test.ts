import { describe, expect, test } from "vitest";
import { expectColors } from "../support/colors.js";
import { box, paint, testDrawings } from "./support.js";

describe("background images", () => {
  testDrawings([
    ["repeat", box("background: url(q.png)"), { "5 5": "red", "95 95": "yellow", "105 5": "white" }],
    [
      "repeat as a pattern when they are many",
      box("background: url(q.png) 2px 0 / 8px"),
      { "4 1": "red", "96 94": "yellow" },
    ],
    [
      "have a position and a size",
      box("background: url(q.png) right 10px bottom / 40px auto no-repeat"),
      { "55 65": "red", "85 95": "yellow", "95 95": "white", "55 55": "white" },
    ],
    ["are spaced", box("width: 50px; background: url(q.png) space"), { "25 5": "white", "35 5": "red" }],
    ["are rounded", box("background: url(q.png) 0 0 / 45px round"), { "47 5": "lime", "53 5": "red" }],
    [
      "lie in layers, with their own origin and clip",
      box("padding: 10px; background: url(q.png) content-box no-repeat, content-box black"),
      { "5 5": "white", "15 15": "red", "50 50": "black" },
    ],
    ["can be fixed to the page", box("margin-left: 10px; background: url(q.png) fixed"), { "15 5": "lime" }],
    ["blend", box("background: url(q.png) yellow; background-blend-mode: multiply"), { "5 5": "red", "5 15": "black" }],
    [
      "of the body cover the page",
      '<body style="margin: 50px; height: 10px; background: url(q.png) no-repeat blue">',
      { "5 5": "red", "190 190": "blue", "55 55": "blue" },
    ],
  ]);

  test("go on over a page break", async () => {
    const pdf = await paint(box("height: 300px; background: url(q.png) 0 0 / 100% 300px no-repeat"));
    expectColors(pdf.picture(2), { "5 5": "blue" });
  });

  test("can be clipped to text, which stays text", async () => {
    const style = "font: 100px/1 sans-serif; color: transparent; background: linear-gradient(red, red) text";
    const pdf = await paint(box(style, "I"));
    expectColors(pdf.picture(), { "14 50": "red", "50 50": "white" });
    expect(pdf.text).toBe("I");
  });
});

describe("gradients", () => {
  const gradient = (image: string) => box(`background: ${image}`);
  testDrawings([
    ["run along a line", gradient("linear-gradient(to right, black, white)"), { "25 50": [65, 65, 65] }],
    [
      "point at a corner",
      box("width: 200px; background: linear-gradient(to top right, red 50%, blue 50%)"),
      { "190 99": "red", "199 90": "blue", "1 8": "red", "12 1": "blue" },
    ],
    ["follow a hint", gradient("linear-gradient(black, 20%, white)"), { "50 20": [128, 128, 128] }],
    ["mix premultiplied", gradient("linear-gradient(red, transparent)"), { "50 50": [255, 128, 128] }],
    ["mix in another space", gradient("linear-gradient(in hsl, red, blue)"), { "50 50": [252, 0, 255] }],
    ["take stops beyond the box", gradient("linear-gradient(black -100%, white)"), { "50 0": [128, 128, 128] }],
    [
      "repeat",
      gradient("repeating-linear-gradient(red 30px 40px, blue 40px 50px)"),
      { "50 5": "blue", "50 15": "red", "50 85": "blue" },
    ],
    [
      "keep a hundred stripes sharp",
      box("width: 200px; background: repeating-linear-gradient(90deg, red 0 1px, transparent 0 2px)"),
      { "0 5": "red", "1 5": "white", "100 5": "red", "101 5": "white", "198 5": "red", "199 5": "white" },
    ],
    [
      "are ellipses",
      box("width: 200px; background: radial-gradient(closest-side, red 100%, blue 100%)"),
      { "5 50": "red", "100 5": "red", "10 10": "blue" },
    ],
    [
      "repeat in rings, inwards too",
      gradient("repeating-radial-gradient(circle, red 30px 40px, blue 40px 50px)"),
      { "53 50": "blue", "65 50": "red", "95 50": "blue" },
    ],
    [
      "turn",
      gradient("conic-gradient(from 90deg, red 25%, blue 25% 50%, transparent 50%)"),
      { "95 95": "red", "5 95": "blue", "5 5": "white" },
    ],
    ["close their turn", gradient("conic-gradient(red 50%, blue 0)"), { "49 5": "blue", "50 5": "red" }],
    [
      "turn and repeat",
      gradient("repeating-conic-gradient(red 0 25%, blue 0 50%)"),
      { "75 25": "red", "25 75": "red", "25 25": "blue" },
    ],
    [
      "follow a transform inside a group",
      box("opacity: .99; transform: translate(100px) rotate(180deg); background: linear-gradient(red 50%, blue 50%)"),
      { "150 25": "blue", "150 75": "red" },
    ],
  ]);
});

test("without printBackground, only exact backgrounds print, and white text darkens", async () => {
  const body =
    box("font: 100px/1 sans-serif; color: white; background: black", "I") +
    box("print-color-adjust: exact; background: red");
  const pdf = await paint(body, { printBackground: false });
  expectColors(pdf.picture(), { "50 50": "white", "14 50": [171, 171, 171], "50 150": "red" });
});

testDrawings([
  [
    "each tile of a repeating gradient starts it anew",
    box("background: repeating-linear-gradient(90deg, red 0 10px, blue 0 20px) 0 0 / 30px 50px"),
    { "25 10": "red", "35 10": "red", "45 10": "blue", "75 70": "blue", "95 70": "red", "105 70": "white" },
  ],
]);
