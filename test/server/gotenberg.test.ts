import type { Server } from "@fulgur/server";
import { Chromiumly, HtmlConverter, MarkdownConverter, UrlConverter } from "chromiumly";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { serveSite, square, useBrowser } from "../support/browser.js";
import { readPdf } from "../support/read-pdf.js";
import { createServer } from "./support.js";

const INCH = 96;
const RED: [number, number, number] = [255, 0, 0];
const PAGE = "<!DOCTYPE html><body style='margin: 0'>Hello";

let server: Server;
beforeAll(async () => {
  server = await createServer({ port: 0, jobs: 1, options: { allowHosts: "127.0.0.1" } });
  Chromiumly.configure({ endpoint: server.url });
});
afterAll(() => server.close());

type HtmlSettings = Omit<Parameters<HtmlConverter["convert"]>[0], "html">;
const convert = async (html: string, settings: HtmlSettings = {}) =>
  readPdf(await new HtmlConverter().convert({ html: Buffer.from(html), ...settings }));

function send(
  route: string,
  fields: Record<string, string>,
  files: Record<string, string> = { "index.html": PAGE },
  headers = {},
) {
  const body = new FormData();
  for (const [name, value] of Object.entries(fields)) body.append(name, value);
  for (const [name, content] of Object.entries(files)) body.append("files", new Blob([content]), name);
  return fetch(`${server.url}/forms/chromium/convert/${route}`, { method: "POST", body, headers });
}

const answerOf = async (response: Response) => `${response.status} ${await response.text()}`;

test("the defaults are Letter, margins of 0.39 in, no backgrounds and no bookmarks", async () => {
  const pdf = await convert(`<style>@page { size: A5 }</style>${PAGE}<h1 style="background: red">Title</h1>`);
  expect(pdf.pages).toMatchObject([{ width: 8.5 * INCH, height: 11 * INCH }]);
  expect(Math.abs(pdf.word("Hello").x - 0.39 * INCH)).toBeLessThan(1);
  expect(pdf.picture().boundsOf(RED)).toBeUndefined();
  expect(pdf.bookmarks).toEqual([]);
});

test("page fields are honoured, in any unit", async () => {
  const margins = { top: 1, right: 1, bottom: 1, left: "144pt" } as const;
  const properties = {
    size: { width: 4, height: "152.4mm" },
    margins,
    landscape: true,
    printBackground: true,
    nativePageRanges: { from: 2, to: 2 },
  } as const;
  const pdf = await convert(`${PAGE}<div style="break-before: page; background: red">Second</div>`, { properties });
  expect(pdf.pages).toMatchObject([{ width: 6 * INCH, height: 4 * INCH, text: "Second" }]);
  expect(pdf.picture().boundsOf(RED)).toMatchObject({ x: 2 * INCH, y: INCH, width: 3 * INCH });
});

test("preferCssPageSize lets @page decide what it sets, and singlePage grows the page", async () => {
  const properties = { preferCssPageSize: true };
  expect((await convert(`${PAGE}<style>@page { size: 5in 4in }</style>`, { properties })).pages).toMatchObject([
    { width: 5 * INCH },
  ]);
  const pdf = await convert(`${PAGE}<style>@page { margin: 1in }</style>`, { properties });
  expect([pdf.pages[0].width, pdf.word("Hello").x]).toEqual([8.5 * INCH, INCH]);
  const { pages } = await convert(`${PAGE}<div style="height: 30in"></div>End`, { properties: { singlePage: true } });
  expect(pages).toMatchObject([{ text: "Hello End" }]);
});

test("assets, header.html and footer.html are printed", async () => {
  const band = (content: string) =>
    Buffer.from(`<html><head><style>body { font-size: 10px }</style></head><body>${content}</body></html>`);
  const pdf = await convert(
    `<link rel="stylesheet" href="style.css"><title>Report</title><p>Body</p><img src="légo 1.svg">`,
    {
      assets: [
        { name: "style.css", file: Buffer.from("p::after { content: ' styled' }") },
        { name: "légo 1.svg", file: Buffer.from(square("red")) },
      ],
      header: band('<span class="title"></span>'),
      footer: band('<span class="pageNumber"></span> of <span class="totalPages"></span>'),
    },
  );
  expect(pdf.lines).toEqual(["Report", "Body styled", "1 of 1"]);
  expect(pdf.word("Report").height).toBeLessThan(pdf.word("Body").height);
  expect(pdf.picture().boundsOf(RED)).toMatchObject({ width: 40 });
});

test("metadata, the outline, embedded files and passwords are honoured", async () => {
  const metadata = { Title: "A <title>", Author: "Ann", Keywords: ["a", "b"] };
  const pdf = await convert("<h1>Heading</h1>", {
    metadata,
    generateDocumentOutline: true,
    generateTaggedPdf: true,
    embeds: [Buffer.from("data")],
  });
  expect(pdf.info).toMatchObject({ Title: "A <title>", Author: "Ann", Keywords: "a, b", Tagged: "yes" });
  expect(pdf.bookmarks).toMatchObject([{ title: "Heading" }]);
  expect(String(pdf.run("pdfdetach", "-list", "FILE"))).toContain("file1");
  const locked = await convert(PAGE, { userPassword: "open", ownerPassword: "own", allowCopying: false });
  expect(String(locked.run("pdfinfo", "-upw", "open", "FILE"))).toMatch(/Encrypted: +yes \(print:yes copy:no/);
});

test("Markdown goes where index.html asks for it, and no other action runs", async () => {
  const html = Buffer.from('<p>Before {{ 6 * 7 }}</p>{{ toHTML "file.md" }}');
  const pdf = await new MarkdownConverter().convert({ html, markdown: Buffer.from("# Title\n\n**$& bold**") });
  expect(readPdf(pdf).lines).toEqual(["Before {{ 6 * 7 }}", "Title", "$& bold"]);
});

test("the name and the trace come from the request's headers", async () => {
  const headers = { "Gotenberg-Output-Filename": '../my "report"', "Gotenberg-Trace": "trace-1" };
  const named = await send(
    "html",
    { waitDelay: "0s", userAgent: "", pdfa: "PDF/A-2b" },
    { "../index.html": `${PAGE}<script type="application/ld+json">{}</script><!-- <script> -->` },
    headers,
  );
  expect(Object.fromEntries(named.headers)).toMatchObject({
    "content-disposition": `attachment; filename="my _report_.pdf"; filename*=UTF-8''my%20%22report%22.pdf`,
    "gotenberg-trace": "trace-1",
    "fulgur-backend": "native",
  });
  const { headers: unnamed } = await send("html", {});
  expect(unnamed.get("content-disposition")).toMatch(/^attachment; filename="[\da-f-]{36}\.pdf"$/);
  expect(unnamed.get("gotenberg-trace")).toMatch(/^[\da-f-]{36}$/);
});

test.each([
  ["html", {}, { "other.html": "" }, /^400 .*'index.html' is required/],
  ["url", { scale: "1" }, {}, /^400 .*'url' is required/],
  ["url", { url: "file:///index.html" }, {}, /^400 .*http/],
  ["markdown", {}, undefined, /^400 .*\.md/],
  ["markdown", {}, { "index.html": '{{ toHTML "../b.md" }}', "a.md": "" }, /^400 .*not found: '..\/b.md'/],
  ["html", { splitMode: "pages" }, undefined, /^400 The form field 'splitMode' is not supported/],
  ["html", { metadata: '{"Trapped": "True"}' }, undefined, /^400 .*'Trapped'/],
  ["html", { landscape: "yes" }, undefined, /^400 .*'landscape' must be true or false/],
  ["html", { paperWidth: "wide" }, undefined, /^400 .*'paperWidth' must be a length/],
  ["html", { waitDelay: "2" }, undefined, /^400 .*'waitDelay' must be a duration/],
  ["html", { cookies: '[{"name": "a"}]' }, undefined, /^400 .*cookies\[0\].value is missing/],
  ["html", { nativePageRanges: "5" }, undefined, /^400 .*selects no page/],
  ["html", { pdfa: "PDF/A-1b", userPassword: "a" }, undefined, /^400 .*forbids encryption/],
  ["html", { failOnResourceLoadingFailed: "true" }, { "index.html": "<img src=../a.png>" }, /^409 .*a.png/],
])("/%s with %j is refused in plain text", async (route, fields, files, answer) => {
  const response = await send(route, fields, files);
  expect(response.headers.get("content-type")).toMatch(/^text\/plain/);
  expect(await answerOf(response)).toMatch(answer);
});

test("a webhook and a body that is cut short are refused", async () => {
  expect(await answerOf(await send("html", {}, undefined, { "Gotenberg-Webhook-Url": server.url }))).toMatch(
    /^400 .*gotenberg-webhook-url/,
  );
  const body = '--b\r\nContent-Disposition: form-data; name="files"; filename="index.html"\r\n\r\nHel';
  for (const type of ["multipart/form-data; boundary=b", "multipart/form-data"]) {
    const response = await fetch(`${server.url}/forms/chromium/convert/html`, {
      method: "POST",
      body,
      headers: { "content-type": type },
    });
    expect(await answerOf(response)).toMatch(/^400 .*not multipart/);
  }
});

describe("in the browser", () => {
  useBrowser();

  test("a document's scripts run, on the same page as a native one", async () => {
    const assets = [
      { name: "a.js", file: Buffer.from("setTimeout(() => document.body.append(window.status = 'late'), 50)") },
    ];
    const pdf = await convert(`${PAGE} <script src="a.js"></script>`, {
      assets,
      waitForExpression: "window.status === 'late'",
    });
    expect(pdf.pages).toMatchObject([{ width: 8.5 * INCH, height: 11 * INCH, text: "Hello late" }]);
    expect(Math.abs(pdf.word("Hello").x - 0.39 * INCH)).toBeLessThan(1);
    const failing = await send(
      "html",
      { failOnConsoleExceptions: "true" },
      { "index.html": "<script>throw new Error('broken')</script>" },
    );
    expect(await answerOf(failing)).toMatch(/^409 .*broken/);
  });

  test("a URL gets its cookies and headers, and its failures have Gotenberg's statuses", async () => {
    const site = await serveSite({
      "/": ({ headers }, response) =>
        void response
          .writeHead(200, { "content-type": "text/html" })
          .end(`${headers.cookie} ${headers["x-key"]} ${headers["user-agent"]} <img src=absent.png alt="">`),
    });
    const cookies = [{ name: "a", value: "1", domain: "127.0.0.1" }];
    const pdf = await new UrlConverter().convert({
      url: site.url,
      cookies,
      extraHttpHeaders: { "X-Key": "key" },
      userAgent: "agent",
      properties: { preferCssPageSize: true },
    });
    expect(readPdf(pdf).pages).toMatchObject([{ width: 8.5 * INCH, text: "a=1 key agent" }]);
    const answerTo = async (fields: Record<string, string>) =>
      answerOf(await send("url", { url: site.url, ...fields }, {}));
    expect(await answerTo({ url: `${site.origin}/absent` })).toMatch(/^409 .*HTTP 404/);
    expect(await answerTo({ failOnResourceHttpStatusCodes: "[499]" })).toMatch(/^409 .*absent.png/);
    expect(await answerTo({ url: site.url.replace("127.0.0.1", "localhost") })).toMatch(/^403 /);
  });
});
