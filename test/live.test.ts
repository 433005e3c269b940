import { once } from "node:events";
import { mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { get } from "node:http";
import { join } from "node:path";
import { chromium } from "playwright-core";
import { describe, expect, onTestFinished, test } from "vitest";
import { findExecutable } from "../packages/chromium/src/browser/find-executable.js";
import { PATIENTLY, runNode, square, useBrowser } from "./support/browser.js";
import { COMMAND, fulgur } from "./support/command.js";
import { scratchFolder } from "./support/files.js";
import { runProgram } from "./support/programs.js";
import { readPdf } from "./support/read-pdf.js";
import { serve } from "./support/server.js";

/** Starts a command that keeps running, in a folder of these files. */
function start(args: string, files: Record<string, string>) {
  const cwd = scratchFolder(files);
  const { child } = runNode([COMMAND, ...args.split(" ")], { cwd });
  const log = { text: "" };
  child.stderr.on("data", (data) => (log.text += data));
  /** As many editors do, by a rename. */
  const save = (name: string, content: string) => {
    writeFileSync(join(cwd, ".saving"), content);
    renameSync(join(cwd, ".saving"), join(cwd, name));
  };
  const address = async () => /http\S+/.exec(String(await once(child.stdout, "data")))?.[0] ?? "";
  return { cwd, log, save, address };
}

test("--watch follows includes, data, sheets and files that were missing, and an error keeps the old PDF", async () => {
  const { cwd, log, save } = start("render --watch -o out.pdf -d data.json a.html", {
    "a.html": '<link rel="stylesheet" href="styles/late.css">{% include "part.html" %}',
    "part.html": "<p>Dear {{ name }}",
    "data.json": '{ "name": "Ada" }',
  });
  const printed = () => readPdf(readFileSync(join(cwd, "out.pdf"))).text;
  const expectText = (text: string) => expect.poll(printed, PATIENTLY).toBe(text);
  await expect.poll(() => log.text, PATIENTLY).toMatch(/a\.html:1: .*late\.css.*\nWrote out\.pdf: 1 page\./);
  save("data.json", '{ "name": "Bob" }');
  await expectText("Dear Bob");
  mkdirSync(join(cwd, "styles"));
  save("styles/late.css", 'p::after { content: "!" }');
  await expectText("Dear Bob!");
  save("part.html", "\n{% if %}");
  await expect.poll(() => log.text, PATIENTLY).toContain("error: part.html, line 2");
  expect(printed()).toBe("Dear Bob!");
  writeFileSync(join(cwd, "part.html"), "<p>Hello {{ name }}");
  await expectText("Hello Bob!");
  expect(log.text.match(/Wrote/g)?.length).toBeLessThanOrEqual(5);
});

test.each([
  ["render --watch -o - a.html", 2, "must be files"],
  ["preview --size A44 a.html", 2, "A44"],
  ["preview gone.html", 1, "gone.html"],
])("%s ends at once", (args, status, message) => {
  const cwd = scratchFolder({ "a.html": "text" });
  expect(fulgur(args.split(" "), { cwd })).toMatchObject({ status, stderr: expect.stringContaining(message) });
});

test("a long render shows its pages on a terminal, and only there", () => {
  const cwd = scratchFolder({ "a.html": '<p style="break-after: page">text'.repeat(30) });
  const command = `"${process.execPath}" "${COMMAND}" render -o out.pdf a.html`;
  const env = { ...process.env, TERM: "xterm" };
  const screen = String(runProgram("script", ["-qec", command, "/dev/null"], { cwd, env }));
  expect(screen).toMatch(/Laying out page \d+…/);
  expect(screen.split("\r\x1b[K").at(-1)?.trim()).toBe("Wrote out.pdf: 30 pages.");
  expect(fulgur(["render", "-o", "out.pdf", "a.html"], { cwd }).stderr).toBe("");
});

test("the preview serves this machine only, and none of the user's files", async () => {
  const url = await start("preview a.html", { "a.html": "text" }).address();
  const statusOf = async (path: string, headers = {}) => {
    const [response] = await once(get(url + path, { headers }), "response");
    return response.resume().statusCode;
  };
  await expect.poll(() => statusOf("document.pdf"), PATIENTLY).toBe(200);
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
  expect([await statusOf("document.pdf", { host: "rebound.example" }), await statusOf("a.html")]).toEqual([403, 404]);
});

test("the preview says when its port is taken", async () => {
  const [, port] = (await serve(() => {})).host.split(":");
  const { status, stderr } = fulgur(["preview", "--port", port, "a.html"], {
    cwd: scratchFolder({ "a.html": "text" }),
  });
  expect([status, stderr]).toEqual([1, expect.stringContaining(`port ${port}: it is in use`)]);
});

describe("in a browser", () => {
  useBrowser();

  test("the preview shows each change where the reader is, and problems beside the last good pages", async () => {
    const template = `{% for n in range(0, count) %}<div style="break-after: page">
      <img src="logo.svg" style="display: block"><p>Sheet {{ n + 1 }} for {{ name }}</div>{% endfor %}`;
    const { save, address } = start("preview -s A5 --margin 0 -d data.json a.html", {
      "a.html": template,
      "logo.svg": square("red"),
      "data.json": '{ "count": 12, "name": "Ada" }',
    });
    const url = await address();
    const browser = await chromium.launch({ executablePath: findExecutable(undefined) });
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    const strays: string[] = [];
    page.on(
      "request",
      (request) => /^(blob|data):/.test(request.url()) || request.url().startsWith(url) || strays.push(request.url()),
    );
    page.on("pageerror", (error) => strays.push(error.message));
    const sheet = page.locator(".page").nth(7);
    const logoColor = () =>
      sheet.locator("canvas").evaluate((canvas) => canvas.getContext("2d").getImageData(25, 25, 1, 1).data.join());
    const scrollTop = () => page.evaluate("scrollY");

    await page.goto(url);
    await page.getByText("Sheet 1 for Ada").waitFor();
    expect([await page.locator(".page").count(), await sheet.locator("canvas").count()]).toEqual([12, 0]);
    await sheet.scrollIntoViewIfNeeded();
    expect(await logoColor()).toBe("255,0,0,255");
    const position = await scrollTop();
    expect(position).toBeGreaterThan(5000);

    save("logo.svg", square("blue"));
    await expect.poll(logoColor, PATIENTLY).toBe("0,0,255,255");
    save("data.json", '{ "count": 1, "name": "Bob" }');
    await page.getByText("Sheet 1 for Bob").waitFor();
    save("data.json", '{ "count": 12, "name": "Bob" }');
    await page.getByText("Sheet 8 for Bob").waitFor();
    expect(await scrollTop()).toBe(position);

    save("a.html", `${template}\n<img src="<b>.png">\n<p style="filter:blur(1px)">{{ nope }}`);
    await page.getByText("3 warnings").waitFor();
    expect((await page.locator("li code").allTextContents()).sort()).toEqual(["a.html:3", "a.html:4", "a.html:4"]);
    expect(await page.locator("aside").textContent()).toContain('"<b>.png"');

    save("a.html", `${template}\n{% if %}`);
    expect(await page.locator("li.error").textContent()).toContain("a.html, line 3");
    expect([await sheet.textContent(), await scrollTop()]).toEqual(["Sheet 8 for Bob", position]);
    save("a.html", template);
    await page.locator("#status.good").waitFor();
    expect([await page.locator("li").count(), strays]).toEqual([0, []]);
  });
});
