import { describe, expect, test } from "vitest";
import { box, paint, testDrawings } from "./support.js";

const AT = "position: absolute; top: 0; left: 0";

describe("the order of painting", () => {
  testDrawings([
    [
      "a float covers later blocks, and an inline block covers both",
      box("float: left; margin-right: -100px; background: red") +
        box("width: 150px; background: blue", box("display: inline-block; width: 50px; background: lime")),
      { "25 50": "lime", "75 50": "red", "125 50": "blue" },
    ],
    [
      "z-index sorts positioned boxes, and a negative one goes under blocks",
      box(`${AT}; z-index: 2; width: 20px; background: lime`) +
        box(`${AT}; z-index: 1; width: 40px; background: blue`) +
        box(`${AT}; z-index: -1; width: 150px; background: red`) +
        box("background: yellow"),
      { "10 50": "lime", "30 50": "blue", "60 50": "yellow", "120 50": "red" },
    ],
    [
      "a stacking context keeps its descendants together, and z-index: auto does not",
      box(`${AT}; z-index: 0`, box(`${AT}; z-index: 9; background: red`)) +
        box(AT, box(`${AT}; z-index: 9; width: 50px; background: lime`)) +
        box(`${AT}; z-index: 1; background: blue`),
      { "25 50": "lime", "75 50": "blue" },
    ],
    [
      "z-index holds on a flex item that is not positioned",
      box("display: flex", box("z-index: 1; margin-right: -100px; background: lime") + box("background: red")),
      { "50 50": "lime" },
    ],
    [
      "a hidden box shows its visible descendants",
      box("visibility: hidden; background: red", box("visibility: visible; width: 50px; background: lime")),
      { "25 50": "lime", "75 50": "white" },
    ],
    [
      "edges move to whole px",
      box("margin-left: 10.4px; width: 10.2px; background: red"),
      { "9 5": "white", "10 5": "red", "20 5": "red", "21 5": "white" },
    ],
  ]);
});

describe("clips", () => {
  const escaping = box(`${AT}; width: 150px; background: lime`);
  testDrawings([
    [
      "overflow clips to the rounded padding box",
      box("overflow: hidden; border-radius: 50%", box("width: 150px; background: red")),
      { "50 50": "red", "5 5": "white", "120 50": "white" },
    ],
    [
      "an absolute box escapes overflow below its containing block",
      box("overflow: hidden", escaping),
      { "120 50": "lime" },
    ],
    [
      "and does so from inside opacity",
      box("overflow: hidden", box("opacity: .5", escaping)),
      { "120 50": [127, 255, 127] },
    ],
    [
      "but not that of its containing block",
      box("overflow: hidden; position: relative", escaping),
      { "120 50": "white" },
    ],
    [
      "overflow: clip can hold for one axis",
      box("overflow-x: clip", box("width: 150px; height: 150px; background: red")),
      { "50 120": "red", "120 50": "white" },
    ],
    [
      "clip",
      box(`${AT}; clip: rect(10px, 30px, auto, 20px); background: red`),
      { "25 90": "red", "25 5": "white", "35 50": "white" },
    ],
    ["clip-path: circle()", box("clip-path: circle(); background: red"), { "50 5": "red", "5 5": "white" }],
    [
      "clip-path: polygon()",
      box("clip-path: polygon(0 0, 100% 0, 0 100%); background: red"),
      { "40 40": "red", "60 60": "white" },
    ],
    [
      "clip-path: path()",
      box("margin: 10px; clip-path: path('M0 0H9V9H0z'); background: red"),
      { "15 15": "red", "25 15": "white" },
    ],
  ]);
});

describe("effects", () => {
  testDrawings([
    [
      "opacity fades a group as a whole",
      box("opacity: .5; background: blue", box("background: red")),
      { "50 50": [255, 127, 127] },
    ],
    [
      "blending stops at an isolated ancestor",
      box(
        "background: yellow",
        box("height: 50px; mix-blend-mode: multiply; background: cyan") +
          box("isolation: isolate", box("height: 50px; mix-blend-mode: multiply; background: blue")),
      ),
      { "50 25": "lime", "50 75": "blue" },
    ],
    [
      "transforms turn about the origin",
      box("margin: 50px; height: 20px; transform-origin: 0 0; transform: rotate(90deg); background: red"),
      { "40 140": "red", "60 60": "white" },
    ],
    ["a flattened box vanishes", box("transform: scaleX(0); background: red"), { "50 50": "white" }],
    [
      "object-fit covers and clips",
      '<img src="q.png" style="display: block; width: 100px; height: 40px; object-fit: cover; object-position: top">',
      { "10 35": "red", "90 35": "lime", "10 45": "white" },
    ],
  ]);
});

test("each line of a box taller than the page is text on one page only", async () => {
  const lines = Array.from({ length: 30 }, (_, index) => `line${index}`);
  const pdf = await paint(box("display: inline-block; height: auto; line-height: 19px", lines.join("<br>")), {
    pageSize: "240px 240px",
    margin: "20px",
  });
  expect(pdf.pages).toHaveLength(3);
  expect(pdf.text).toBe(lines.join(" "));
});

test("words that a clip hides cannot be extracted, unless the file is tagged", async () => {
  const body = `${box("height: 20px; overflow: hidden; line-height: 20px", "shown<br>below")}
    ${box("height: 20px; overflow: hidden; white-space: nowrap; text-indent: -48px", "before cut middle overhanging after")}
    <p style="position: absolute; clip: rect(0, 0, 0, 0)">spoken`;
  const [plain, tagged] = [await paint(body), await paint(body, { tagged: true })];
  expect(plain.text).toBe("shown cut middle overhanging");
  expect(plain.word("middle").x).toBeCloseTo(tagged.word("middle").x, 1);
  expect(tagged.text).toContain("spoken");
});

testDrawings([
  [
    "an underline that reaches into a clip shows, although its text is hidden",
    box(
      "overflow: hidden; margin-top: 60px",
      `<p style="margin: -40px 0 0; font: 20px/20px monospace; text-decoration: lime underline 60px; text-decoration-skip-ink: none">mmmm`,
    ),
    { "20 80": "lime" },
  ],
]);
