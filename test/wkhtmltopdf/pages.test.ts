import { describe, expect, test } from "vitest";
import { splitLine } from "../../packages/cli/src/wkhtmltopdf/arguments.js";
import { sourceOf } from "../../packages/cli/src/wkhtmltopdf/inputs.js";
import { square } from "../support/browser.js";
import { expectColors } from "../support/colors.js";
import { convert, MM, run } from "./support.js";

const RED = [255, 0, 0] as [number, number, number];
const BOX = {
  "a.html": `<style>@page { size: A6; margin: 0 } body { margin: 0 }</style>
    <div style="width: 200px; height: 50px; background: red"></div>`,
};
const near = (value: number) => expect.toSatisfy((found: number) => Math.abs(found - value) <= 1.5, `near ${value}`);

// The sizes are those that wkhtmltopdf 0.12.6 gives at 96 dpi, in points.
test.each([
  ["@/a.html", 595, 842],
  ["-s letter -O Landscape @/a.html", 792, 612],
  ["--page-size Ledger @/a.html", 1224, 792],
  ["--page-size Executive @/a.html", 540, 720],
  ["--page-size Comm10E @/a.html", 297, 684],
  ["--page-width 100 --page-height 3in @/a.html", 283, 216],
  ["--page-width 200 --page-height 100 -O landscape @/a.html", 283, 567],
])("the paper of %s", async (args, width, height) => {
  const { pages } = await convert(args, BOX);
  expect(pages).toMatchObject([{ width: near(width / 0.75), height: near(height / 0.75) }]);
});

test.each([
  ["@/a.html", 10 * MM, 10 * MM, 160],
  ["-L 1in -T 2cm --disable-smart-shrinking @/a.html", 96, 20 * MM, 200],
  ["-L 96px -T 3pc @/a.html --zoom 2", 96, 48, 320],
  ["--margin-left 0 --margin-top 30.0pt --zoom 3 @/a.html --zoom 0.5", 0, 40, 80],
])("the margins and scale of %s", async (args, x, y, width) => {
  const box = (await convert(args, BOX)).picture().boundsOf(RED);
  expect(box).toMatchObject({ x: near(x), y: near(y), width: near(width) });
});

test("a wide page shrinks to fit, and without smart shrinking is cut with a warning", async () => {
  const files = { "a.html": '<p style="width: 1200px; text-align: right">edge' };
  expect((await convert("@/a.html", files)).word("edge").right).toBeLessThan(200.5 * MM);
  expect((await run("--disable-smart-shrinking @/a.html", files)).stderr).toMatch(/^Warning: .*content-overflow/m);
});

test("the media type is screen unless asked, and each object may have flags of its own", async () => {
  const files = {
    "a.html": "<title>First</title><style>@media screen { p { display: none } }</style>always <p>printed",
    "b.html": Buffer.from("<p>\xcf\xf0\xe8", "latin1"),
  };
  const pdf = await convert("@/a.html page @/a.html --print-media-type @/b.html --encoding windows-1251", files);
  expect(pdf.pages.map(({ text }) => text)).toEqual(["always", "always printed", "При"]);
  expect(pdf.info.Title).toBe("First");
  expect((await convert("--title Given @/a.html", files)).info.Title).toBe("Given");
});

test("a user's style sheet yields to the document's, unless it is important", async () => {
  const files = {
    "a.html": "<style>#a, #b { display: block }</style><p id=a>kept <p id=b>forced <p>plain",
    "user.css": "body p, #a { display: none } #b { display: none !important }",
  };
  expect((await convert("--user-style-sheet @/user.css @/a.html", files)).text).toBe("kept");
});

test("backgrounds, images and colours can each be left out", async () => {
  const files = { "a.html": `${BOX["a.html"]}<img src="blue.svg">`, "blue.svg": square("blue") };
  const pictureWith = async (flag: string) => (await convert(`${flag} --allow @/ @/a.html`, files)).picture();
  expectColors(await pictureWith("--no-background"), { "50 50": "white", "50 90": "blue" });
  expectColors(await pictureWith("--no-images"), { "50 50": "red", "50 90": "white" });
  expectColors(await pictureWith("-g"), { "50 50": [77, 77, 77], "50 90": [28, 28, 28], "400 400": "white" });
});

describe("local files", () => {
  const files = {
    "site/a.html": '<link rel="stylesheet" href="near.css"><link rel="stylesheet" href="../far/far.css"><p>',
    "site/near.css": 'p::before { content: "near " }',
    "far/far.css": 'p::after { content: "far" }',
  };

  test.each([
    ["--disable-local-file-access", ""],
    ["--allow @/far --allow @/nowhere", "far"],
    ["--allow @/site/near.css", "near"],
  ])("with %s the others are refused, and the exit code is 1", async (flags, text) => {
    const { status, stderr, read } = await run(`-q ${flags} @/site/a.html`, files);
    expect([status, read().text]).toEqual([1, text]);
    expect(stderr).toMatch(/^Error: The style sheet "[^"]+" is a local file. .*--enable-local-file-access\.$/m);
    expect(stderr).toMatch(/Exit with code 1 due to network error: ProtocolUnknownError\n$/);
  });

  test("all can be allowed", async () => {
    expect((await convert("--enable-local-file-access @/site/a.html", files)).text).toBe("near far");
  });

  test("one that is missing is a warning, or on request a failure", async () => {
    const broken = { "a.html": '<img src="gone.png">' };
    const args = "--enable-local-file-access @/a.html";
    expect(await run(args, broken)).toMatchObject({ status: 0, stderr: expect.stringMatching(/Warning: .*gone.png/) });
    expect(await run(`-q ${args}`, broken)).toMatchObject({ status: 0, stderr: "" });
    expect(await run(`${args} --load-media-error-handling abort`, broken)).toMatchObject({ status: 1 });
  });
});

test("an input may be a file URL, escaped or not, with three slashes or four", async () => {
  const args = ["file://@/a b.html", "file:///@/a%20b.html?x=1", "file://localhost@/100%.html"];
  expect((await convert(args, { "a b.html": "one", "100%.html": "two" })).text).toBe("one one two");
});

test.each([
  ["example.com", { url: "http://example.com" }],
  ["localhost:3000/a.html", { url: "http://localhost:3000/a.html" }],
  ["mistyped.html", { file: "mistyped.html" }],
  ["folder/page", { file: "folder/page" }],
])("%s is %j", (input, source) => {
  expect(sourceOf(input)).toEqual(source);
});

test("a line of arguments keeps quoted words together", () => {
  expect(splitLine(String.raw` --title "A \"b\" c" "" a\ b.html`)).toEqual(["--title", 'A "b" c', "", "a b.html"]);
});

test("flags with no meaning are accepted in silence, and those that are lacking are named even when quiet", async () => {
  await convert("-l --dpi 300 --use-xserver --image-quality 50 --copies 1 @/a.html", BOX);
  const { status, stderr } = await run("-q --copies 2 --page-width 90 @/a.html --post name value --zoom 9", BOX);
  expect(status).toBe(0);
  expect(stderr.match(/(?<=^Warning: )\S+/gm)).toEqual(["--copies", "--post", "--page-width", "--zoom"]);
});

test.each([
  ["--page-sise A4 @/a.html", /Unknown long argument --page-sise.*"page-size"/],
  ["-X @/a.html", /^Error: Unknown switch -X/],
  ["-s A44 @/a.html", /--page-size has "A44"/],
  ["-T wide @/a.html", /--margin-top has "wide"/],
  ["-O sideways @/a.html", /--orientation has "sideways"/],
  ["-L 15cm -R 15cm @/a.html", /leaves no room/],
  ["--zoom big @/a.html", /--zoom has "big"/],
  ["@/a.html --cookie", /Not enough arguments for --cookie/],
  ["-q", /^Error: You need to specify at least one input file/],
  ["@/a.html cover", /input file for cover/],
  ["--header-html @/gone.html @/a.html", /gone.html: there is no such file/],
  ["@/a.html @/gone.html", /gone.html.*\nExit with code 1 due to network error: ContentNotFoundError/],
])("%s fails, and writes nothing", async (args, message) => {
  expect(await run(args, BOX)).toMatchObject({ status: 1, hasOutput: false, stderr: expect.stringMatching(message) });
});

test("an input that does not load can be skipped", async () => {
  const { status, stderr, read } = await run("--load-error-handling skip @/gone.html @/a.html", { "a.html": "here" });
  expect([status, read().text]).toEqual([1, "here"]);
  expect(stderr).toMatch(/gone.html.*\nDone\nExit with code 1/s);
});
