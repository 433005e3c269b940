import { describe, expect, test } from "vitest";
import { expectColors } from "../support/colors.js";
import { box, paint, testDrawings } from "./support.js";

describe("borders", () => {
  testDrawings([
    [
      "meet in mitres",
      box("border: 20px solid; border-color: red lime blue transparent"),
      { "15 5": "red", "5 15": "white", "135 15": "lime", "125 135": "blue" },
    ],
    [
      "do not overlap when translucent",
      box("border: 20px solid #f008"),
      { "5 5": [255, 119, 119], "70 5": [255, 119, 119] },
    ],
    [
      "of several colours follow the radius",
      box("border: 20px solid; border-color: red blue; border-radius: 50%"),
      { "5 5": "white", "35 22": "red", "22 35": "blue", "70 70": "white" },
    ],
    [
      "keep their whole radius on a short first line",
      '<p style="margin: 40px 0; font: 40px/40px serif"><b style="border: 20px solid red; border-radius: 40px">I<br>I</b>',
      { "8 26": "white", "30 24": "red" },
    ],
    [
      "hide the background along their curve",
      box("border: 8px solid white; border-radius: 50%; background: red"),
      { "16 17": "white", "17 16": "white", "17 17": "white", "58 58": "red" },
    ],
    ["are double", box("border: 9px double red"), { "50 1": "red", "50 4": "white", "50 7": "red" }],
    [
      "are dashed, with a dash at both ends",
      box("width: 80px; border-top: 10px dashed red"),
      { "1 5": "red", "25 5": "white", "40 5": "red", "55 5": "white", "78 5": "red" },
    ],
    [
      "have round dots",
      box("width: 90px; border-top: 10px dotted red"),
      { "0 0": "white", "5 5": "red", "15 5": "white", "85 5": "red" },
    ],
    [
      "are inset in Chromium's shades",
      box("border: 8px inset #369"),
      { "50 4": [23, 46, 69], "50 112": [79, 158, 238] },
    ],
    ["are grooved", box("border: 8px groove red"), { "50 2": [171, 0, 0], "50 6": "red" }],
    [
      "take an image",
      box("border: 20px solid black; border-image: url(q.png) 5 fill"),
      { "10 10": "red", "130 10": "lime", "10 130": "blue", "40 10": "red", "100 100": "yellow" },
    ],
    [
      "take a gradient",
      box("border: 20px solid; border-image: linear-gradient(red 50%, blue 50%) 1"),
      { "70 10": "red", "70 130": "blue", "70 70": "white" },
    ],
    [
      "have an outline around them",
      box("margin: 20px; outline: 5px solid red; outline-offset: 5px"),
      { "12 70": "red", "17 70": "white" },
    ],
  ]);

  test("and their radii are left out at a page break", async () => {
    const pdf = await paint(box("height: 300px; border: 10px solid red; border-radius: 40px"));
    expectColors(pdf.picture(1), { "2 2": "white", "2 198": "red", "60 198": "white" });
    expectColors(pdf.picture(2), { "2 2": "red", "60 2": "white", "2 118": "white" });
  });
});

describe("box shadows", () => {
  testDrawings([
    [
      "lie outside the box only",
      box("box-shadow: 20px 20px 0 5px red"),
      { "50 50": "white", "122 122": "red", "127 50": "white" },
    ],
    ["lie inside it", box("box-shadow: inset 10px 0 red"), { "5 50": "red", "15 50": "white" }],
    [
      "blur along a bell curve",
      box("margin-left: -100px; height: 200px; box-shadow: 100px 0 20px black"),
      {
        "50 100": "black",
        "90 100": [44, 44, 44],
        "100 100": [133, 133, 133],
        "110 100": [218, 218, 218],
        "135 100": "white",
      },
    ],
    ["blur inside", box("box-shadow: inset 0 0 10px black"), { "0 50": [138, 138, 138], "50 50": "white" }],
  ]);

  test("that blur are no images", async () => {
    const pdf = await paint(box("box-shadow: 0 4px 12px #0004"));
    expect(
      String(pdf.run("pdfimages", "-list", "FILE"))
        .trim()
        .split("\n"),
    ).toHaveLength(2);
  });
});

describe("text", () => {
  const large = (style: string, text: string) => box(`width: 200px; font: 100px/100px sans-serif; ${style}`, text);

  test("has a wavy line only where it can be seen", async () => {
    const pdf = await paint(
      box("overflow: hidden; letter-spacing: 1000000px; text-decoration: underline wavy red", "a"),
    );
    expect(pdf.picture().boundsOf()?.right).toBe(100);
    expect(pdf.bytes.length).toBeLessThan(10_000);
  });

  test("has shadows that are not extracted", async () => {
    const pdf = await paint(large("text-shadow: 40px 0 red, 80px 0 4px blue", "I"));
    expectColors(pdf.picture(), { "14 50": "black", "54 50": "red" });
    expect(pdf.picture().at(94, 50)[0]).toBeLessThan(100);
    expect(pdf.text).toBe("I");
  });

  testDrawings([
    [
      "is underlined around its descenders",
      large("text-decoration: underline red", "np"),
      { "20 94": "red", "20 87": "white", "57 94": "white", "100 94": "red" },
    ],
    [
      "or under them",
      large("text-decoration: underline red; text-decoration-skip-ink: none", "np"),
      { "57 94": "red" },
    ],
    ["is struck through", large("text-decoration: line-through red", "I"), { "14 54": "red", "14 40": "black" }],
    ["is stroked", large("color: lime; -webkit-text-stroke: 4px red", "I"), { "14 50": "lime", "9 50": "red" }],
  ]);
});
