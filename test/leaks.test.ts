import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { pathToFileURL } from "node:url";
import { parseXml, XmlElement } from "@rgrove/parse-xml";
import { describe, expect, test } from "vitest";
import { trueType } from "../packages/text/test/font-files.js";
import { COMMAND, fulgur } from "./support/command.js";
import { scratchFolder } from "./support/files.js";
import { print, printWithWarnings } from "./support/print.js";
import { serve } from "./support/server.js";

const svg = (content: string) => `<svg xmlns="http://www.w3.org/2000/svg" width="99" height="30">${content}</svg>`;
const SECRETS = {
  "secret.css": 'body::after { content: "secret" }',
  "secret.svg": svg('<text id="a" y="20">secret</text>'),
  "secret.ttf": trueType({ family: "secret", characters: "a " }),
};

/** Each takes the address of a secret, without its extension. */
const WAYS_IN: Record<string, (address: string) => string> = {
  link: (address) => `<link rel="stylesheet" href="${address}.css">`,
  "@import": (address) => `<style>@import "${address}.css";</style>`,
  img: (address) => `<img src="${address}.svg">`,
  srcset: (address) => `<img srcset="${address}.svg 1x">`,
  background: (address) => `<p style="height: 30px; background: url(${address}.svg)">`,
  "@font-face": (address) =>
    `<style>@font-face { font-family: F; src: url(${address}.ttf) } * { font-family: F }</style>a`,
  "SVG use": (address) => svg(`<use href="${address}.svg#a"/>`),
  "SVG image": (address) => svg(`<image href="${address}.svg" width="99" height="30"/>`),
  base: (address) => `<base href="${address}.svg"><link rel="stylesheet" href="${address.split("/").at(-1)}.css">`,
};

async function outcomeOf(...job: Parameters<typeof printWithWarnings>) {
  const { pdf, warnings } = await printWithWarnings(...job);
  return {
    leaks: `${pdf.text} ${pdf.fonts}`.includes("secret"),
    codes: [...new Set(warnings.map(({ code }) => code))],
  };
}

const BLOCKED = { leaks: false, codes: ["blocked-resource"] };
const READ = { leaks: true, codes: [] };

describe.each(Object.entries(WAYS_IN))("by %s, a document reads", (_way, markupFor) => {
  test("no file outside its root", async () => {
    const folder = scratchFolder({ ...SECRETS, "site/index.html": "" });
    const root = join(folder, "site");
    symlinkSync(folder, join(root, "up"));
    for (const address of ["../secret", "up/secret", pathToFileURL(join(folder, "secret")).href]) {
      expect(await outcomeOf(markupFor(address), { root }), address).toEqual(BLOCKED);
    }
    expect(await outcomeOf(markupFor("../secret"), { root: [root, folder] })).toEqual(READ);
  });

  test("nothing from a host that is not allowed, not through a redirect either", async () => {
    const files = new Map<string, string | Buffer>(Object.entries(SECRETS));
    const hidden = await serve(({ url = "" }, response) => response.end(files.get(url.slice(1))));
    const open = await serve(({ url }, response) => response.writeHead(302, { location: hidden.origin + url }).end());
    const html = markupFor(`${open.origin}/secret`);
    expect(await outcomeOf(markupFor(`${hidden.origin}/secret`))).toEqual(BLOCKED);
    expect(await outcomeOf(html, { allowHosts: open.host })).toEqual(BLOCKED);
    expect(hidden.requests).toEqual([]);
    expect(await outcomeOf(html, { allowHosts: [open.host, hidden.host] })).toEqual(READ);
  });
});

test("an SVG file reaches no further than its document, by a reference or an entity", async () => {
  const folder = scratchFolder({
    ...SECRETS,
    "site/use.svg": svg('<use href="../secret.svg#a"/>'),
    "site/entity.svg": `<!DOCTYPE svg [<!ENTITY a SYSTEM "../secret.css">]>${svg('<text y="20">&a;</text>')}`,
  });
  const html = '<img src="use.svg"><img src="entity.svg">';
  expect(await outcomeOf(html, { root: join(folder, "site") })).toEqual(BLOCKED);
});

test("data cannot lead an include out of the root", async () => {
  const root = join(scratchFolder({ ...SECRETS, "site/a.html": "" }), "site");
  await expect(
    print({ template: "{% include name %}", data: { name: "../secret.css" } }, { root }),
  ).rejects.toMatchObject({
    code: "template",
    message: expect.stringContaining("not found"),
  });
});

describe("data stays text", () => {
  const DATA = `a) /B (\\ </title><b>&amp; ]]> "'; } {{ 7 }} *c* [d](e) $& é`;
  const options = { pageSize: "A3" };

  test("in the title, a heading, its bookmark, a link, the header, XMP and an attachment's name", async () => {
    const pdf = await print(
      {
        template: '<title>{{ a }}</title><h6><a href="https://example.com/?{{ a }}">{{ a }}</a></h6>',
        data: { a: DATA },
      },
      {
        ...options,
        header: { center: "{title}" },
        footer: { left: "{{ a }}" },
        metadata: { authors: DATA },
        pdfA: "3b",
        attachments: [{ name: DATA.replace(/[/\\]/g, ""), data: "content" }],
      },
    );
    pdf.check();
    expect(pdf.lines).toEqual([DATA, DATA, DATA]);
    expect(pdf.info).toMatchObject({ Title: DATA, Author: DATA, JavaScript: "no" });
    expect(pdf.bookmarks).toMatchObject([{ title: DATA }]);
    expect(pdf.urls).toEqual([new URL(`https://example.com/?${DATA}`).href]);
    expect(String(pdf.run("pdfdetach", "-list", "FILE"))).toContain(`1: ${DATA.replace(/[/\\]/g, "")}\n`);
    const leavesOf = (element: XmlElement): string[] => {
      const inner = element.children.filter((child) => child instanceof XmlElement);
      return inner.length > 0 ? inner.flatMap(leavesOf) : [element.text];
    };
    const { root } = parseXml(String(pdf.run("pdfinfo", "-meta", "FILE")));
    expect(root && leavesOf(root).filter((leaf) => leaf === DATA)).toHaveLength(2);
  });

  test("in Markdown, its front matter and its contents", async () => {
    const markdown = "---\ntitle: {{ a }}\n---\n## {{ a }}";
    const pdf = await print({ markdown, data: { a: DATA } }, { ...options, toc: true });
    expect(pdf.info.Title).toBe(DATA);
    expect(pdf.lines.filter((line) => line.includes(DATA))).toHaveLength(2);
  });

  test.each(["javascript:a", "file:///a"])("and %s is live in neither SVG nor Markdown nor <base>", async (href) => {
    const markdown = `[a](${href}) <${href}> ${svg(`<a href="${href}"><text y="20">b</text></a>`)}
      <base href="${href}/"><a href="c">c</a> [live](https://example.com/)`;
    expect((await print({ markdown })).urls).toEqual(["https://example.com/"]);
  });
});

test.skipIf(!existsSync("/dev/full"))("a full disk is a clear error", () => {
  expect(fulgur(["render", "-", "-o", "/dev/full"], { input: "a" })).toMatchObject({
    status: 1,
    stderr: "error: Cannot write /dev/full: the disk is full.\n",
  });
});

test("a message cannot steer the terminal", () => {
  const cwd = scratchFolder({ "a.json": '{ "a": "x\\u001b[2Jy" }' });
  const messageFor = (input: string) => fulgur(["render", "-", "-d", "a.json", "-o", "a.pdf"], { cwd, input }).stderr;
  expect(messageFor('<img src="{{ a }}">')).toMatch(/^warning: .*"x \[2Jy"/);
  expect(messageFor("{{ a | date }}")).toMatch(/^error: .*"x \[2Jy"/);
});

test.skipIf(!existsSync("/dev/stdin"))("a document from /dev/stdin has no root", () => {
  const script = `echo '<img src="shm/a.png">' | "$0" "$1" render /dev/stdin -o a.pdf`;
  const { stderr } = spawnSync("sh", ["-c", script, process.execPath, COMMAND], { cwd: scratchFolder() });
  expect(String(stderr)).toContain("[blocked-resource]");
});

test("a closed pipe is a clear error", async () => {
  const child = spawn(process.execPath, [COMMAND, "render", "-", "-o", "-"]);
  await once(child.stdout.destroy(), "close");
  child.stdin.end("a");
  const [stderr, [status]] = await Promise.all([text(child.stderr), once(child, "exit")]);
  expect({ status, stderr }).toEqual({
    status: 1,
    stderr: "error: Cannot write to standard output: the reader closed the pipe.\n",
  });
});
