import { readFileSync, writeFileSync } from "node:fs";
import type { RequestListener } from "node:http";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { ChromiumOptions } from "@fulgur/engine";
import { describe, expect, test } from "vitest";
import { reply, serveSite, square, useBrowser } from "../support/browser.js";
import { PROJECT_ROOT, scratchFolder } from "../support/files.js";

const { print, printWithWarnings } = useBrowser();

const fontFile = (name: string) => readFileSync(join(PROJECT_ROOT, "node_modules/dejavu-fonts-ttf/ttf", name));
const redirectTo =
  (location: string): RequestListener =>
  (_request, response) =>
    response.writeHead(302, { location }).end();
const failure = (code: string, text: string) => ({ code, message: expect.stringContaining(text) });
const never: RequestListener = () => {};

describe("a URL", () => {
  test("goes to Chromium by itself, runs its scripts, and waits for slow images, lazy ones too", async () => {
    const { url } = await serveSite({
      "/": `<style>@media print { p { background: url(blue.svg) no-repeat } }</style><p style="height: 50px"><script>document.write(6 * 7)</script></p>
        <img loading="lazy" src="red.svg" style="margin-top: 9000px">`,
      "/red.svg": reply("image/svg+xml", square("red"), { delayMs: 300 }),
      "/blue.svg": reply("image/svg+xml", square("blue"), { delayMs: 300 }),
    });
    const { pdf, backend, pageCount } = await printWithWarnings({ url }, { backend: "auto" });
    expect([backend, pdf.text, pageCount]).toEqual(["chromium", "42", pdf.pages.length]);
    expect(pdf.picture(1).boundsOf([0, 0, 255])).toBeDefined();
    expect(pdf.picture(pageCount).boundsOf([255, 0, 0])).toBeDefined();
  });

  test.each([
    ["/gone?key=secret", "/gone was answered with HTTP 404"],
    ["/moved", "/gone was answered with HTTP 404"],
    ["/empty", "HTTP 500"],
    ["/reset", "ERR_EMPTY_RESPONSE"],
    ["/file.pdf", "is a PDF already"],
    ["/leaves", "/gone was answered with HTTP 404"],
  ])("%s fails loudly", async (path, reason) => {
    const { origin } = await serveSite({
      "/moved": redirectTo("/gone"),
      "/empty": (_request, response) => response.writeHead(500).end(),
      "/reset": (request) => request.socket.end(),
      "/file.pdf": reply("application/pdf", "%PDF-1.4"),
      "/leaves": '<body onload="location = `/gone`">',
    });
    await expect(print({ url: origin + path })).rejects.toMatchObject(failure("navigation", reason));
  });

  test("that never loads names what it is waiting for", async () => {
    const { url } = await serveSite({ "/": '<img src="slow.png">', "/slow.png": never });
    await expect(print({ url }, { limits: { fetchTimeoutMs: 2000 } })).rejects.toMatchObject(
      failure("timeout", "/slow.png"),
    );
  });

  test("warns once of each resource that is missing or broken", async () => {
    const { url } = await serveSite({
      "/": '<link rel="stylesheet" href="gone.css"><img src="moved.png"><img src="broken.png">',
      "/moved.png": redirectTo("/gone.png"),
      "/broken.png": reply("image/png", "not a picture"),
    });
    const { warnings } = await printWithWarnings({ url });
    expect(warnings.toSorted((first, second) => first.message.localeCompare(second.message))).toEqual([
      failure("invalid-resource", "broken.png"),
      failure("missing-resource", 'gone.png" was answered with HTTP 404'),
      failure("missing-resource", "gone.css"),
    ]);
  });

  test("takes named images, heading numbers from its top level, and @page from another origin", async () => {
    const other = await serveSite({ "/page.css": reply("text/css", "@page { size: 400px 600px }") });
    const { url } = await serveSite({
      "/": `<link rel="stylesheet" href="${other.url}page.css"><h2>A</h2><h3>B</h3><img src="logo">`,
    });
    const pdf = await print(
      { url },
      { images: { logo: Buffer.from(square("red")) }, headingNumbers: true, landscape: true },
    );
    expect(pdf.pages).toMatchObject([{ text: "1. A 1.1 B", width: expect.closeTo(600, -0.5) }]);
    expect(pdf.picture().boundsOf([255, 0, 0])).toBeDefined();
  });
});

describe("browser options", () => {
  test("cookies, userAgent, viewport, localStorage, script and console", async () => {
    const { url } = await serveSite({
      "/": `<script>console.warn("careful"); document.write([document.cookie, navigator.userAgent, innerWidth, localStorage.theme].join(" "))</script><script>broken()</script>`,
    });
    const messages: object[] = [];
    const chromium: ChromiumOptions = {
      cookies: [
        { name: "a", value: "1" },
        { name: "b", value: "2", url },
        { name: "c", value: "3", domain: "example.com" },
      ],
      userAgent: "Printer/1",
      viewport: { width: 777, height: 500 },
      localStorage: { theme: "dark" },
      script: "await new Promise((resolve) => setTimeout(resolve, 50)); document.body.append(' done'); window",
      console: (message) => messages.push(message),
    };
    expect((await print({ url }, { chromium })).text).toBe("a=1; b=2 Printer/1 777 dark done");
    expect(messages).toEqual([
      { type: "warning", text: "careful" },
      { type: "error", text: "Uncaught ReferenceError: broken is not defined" },
    ]);
    expect((await print({ url })).text).toMatch(/^Mozilla.* 1280$/);
  });

  test("a script that throws fails the render", async () => {
    await expect(print("x", { chromium: { script: "missing()" } })).rejects.toMatchObject(
      failure("browser", "chromium.script threw ReferenceError"),
    );
  });

  test("headers and auth reach the page's own origin and no other, even through a redirect", async () => {
    const seenElsewhere: unknown[] = [];
    const challenge: RequestListener = (_request, response) =>
      response.writeHead(401, { "www-authenticate": "Basic" }).end("No");
    const other = await serveSite({
      "/image": (request, response) => {
        seenElsewhere.push(request.headers["x-token"] ?? request.headers.authorization);
        challenge(request, response);
      },
    });
    const { url } = await serveSite({
      "/": (request, response) => {
        if (request.headers.authorization !== `Basic ${btoa("ann:pass:word")}`) return challenge(request, response);
        reply("text/html", `${request.headers["x-token"]}<iframe src="${other.url}image"></iframe><img src="/away">`)(
          request,
          response,
        );
      },
      "/away": redirectTo(`${other.url}image?redirected`),
    });
    const headers = { "X-Token": "T0K" };
    const { pdf } = await printWithWarnings(
      { url },
      { chromium: { headers, auth: { username: "ann", password: "pass:word" } } },
    );
    expect(pdf.text).toContain("T0K");
    expect(seenElsewhere).toEqual([undefined, undefined]);
    const wrong = print({ url }, { chromium: { auth: { username: "ann", password: "wrong" } } });
    await expect(wrong).rejects.toMatchObject(failure("navigation", "HTTP 401"));
  });

  test.each<[ChromiumOptions, string]>([
    [{ waitFor: {} as { delayMs: number } }, "The option chromium.waitFor needs exactly one of"],
    [{ waitFor: { selector: "p", delayMs: 1 } }, "The option chromium.waitFor needs exactly one of"],
    [{ waitFor: { selector: "p[" } }, "not a valid selector"],
    [{ waitFor: { expression: "1 +" } }, "SyntaxError"],
    [{ headers: { "a b": "c" } }, '"a b"'],
    [{ headers: { Cookie: "a=b" } }, "chromium.cookies"],
    [{ cookies: [{ name: "a;", value: "b" }] }, 'cookie "a;"'],
    [{ pool: { minSize: 3, maxSize: 2 } }, "minSize"],
  ])("%j is an invalid option", async (chromium, text) => {
    const { url } = await serveSite({ "/": "x" });
    await expect(print({ url }, { chromium })).rejects.toMatchObject(failure("invalid-option", text));
  });
});

describe("under a strict Content-Security-Policy", () => {
  const headers = { "content-security-policy": "default-src 'none'; script-src 'nonce-1'" };

  test("fonts are there for the first script, and fonts and css reach the page and its header", async () => {
    const measure = `const pen = new OffscreenCanvas(1, 1).getContext("2d"); pen.font = "100px Even"; document.write(pen.measureText("i").width === pen.measureText("W").width)`;
    const { url } = await serveSite({
      "/": reply("text/html", `<p><script nonce="1">${measure}</script>`, { headers }),
    });
    const fonts = scratchFolder({
      "Even.ttf": fontFile("DejaVuSansMono-Oblique.ttf"),
      "Banner.ttf": fontFile("DejaVuSerifCondensed.ttf"),
    });
    const pdf = await print(
      { url },
      {
        fonts,
        css: "p { font-family: Even; height: 50px; background: red }",
        header: { html: '<span style="font-family: Banner">Top</span>' },
      },
    );
    expect([pdf.text, pdf.fonts.toSorted()]).toEqual(["Top true", ["DejaVuSansMono-Oblique", "DejaVuSerifCondensed"]]);
    expect(pdf.picture().boundsOf([255, 0, 0])).toBeDefined();
  });

  test("an image of the css option that it forbids is a warning", async () => {
    const { url } = await serveSite({ "/": reply("text/html", "<p>Text", { headers }) });
    const options = { images: { logo: Buffer.from(square("red")) }, css: "p { background: url(logo) }" };
    expect((await printWithWarnings({ url }, options)).warnings).toEqual([failure("blocked-resource", "bypassCsp")]);
  });

  test("what it forbids is a warning, unless bypassCsp is set", async () => {
    const { url } = await serveSite({
      "/": reply("text/html", '<img src="red.svg"><script>document.write("ran")</script>', { headers }),
      "/red.svg": reply("image/svg+xml", square("red")),
    });
    const { pdf, warnings } = await printWithWarnings(
      { url },
      { chromium: { waitFor: { expression: "document.body" } } },
    );
    expect([pdf.text, warnings]).toEqual(["", [failure("blocked-resource", "bypassCsp")]]);
    expect((await print({ url }, { chromium: { bypassCsp: true } })).text).toBe("ran");
  });
});

describe("fonts", () => {
  test("a changed file in a folder is used by the next render", async () => {
    const fonts = scratchFolder({ "Body.ttf": fontFile("DejaVuSansMono.ttf") });
    const printedFonts = async () => (await print('<p style="font-family: Body">a', { fonts })).fonts;
    expect(await printedFonts()).toEqual(["DejaVuSansMono"]);
    writeFileSync(join(fonts, "Body.ttf"), fontFile("DejaVuSerifCondensed.ttf"));
    expect(await printedFonts()).toEqual(["DejaVuSerifCondensed"]);
  });

  test("the second font of a collection", async () => {
    const members = ["DejaVuSansMono.ttf", "DejaVuSerifCondensed.ttf"].map(fontFile);
    const header = Buffer.from("ttcf\0\x01\0\0\0\0\0\x02\0\0\0\0\0\0\0\0", "latin1");
    let start = header.length;
    for (const [index, member] of members.entries()) {
      header.writeUInt32BE(start, 12 + 4 * index);
      for (let table = 0; table < member.readUInt16BE(4); table++) {
        member.writeUInt32BE(member.readUInt32BE(20 + 16 * table) + start, 20 + 16 * table);
      }
      start += member.length;
    }
    const pdf = await print("<p style=\"font-family: 'DejaVu Serif'\">a", {
      fonts: Buffer.concat([header, ...members]),
    });
    expect(pdf.fonts).toEqual(["DejaVuSerifCondensed"]);
  });
});

describe("a local source", () => {
  test("reads its own folder, with modules and fetch, in any character set", async () => {
    const folder = scratchFolder({
      "my page.html": Buffer.from(
        '<meta charset="latin1"><link rel="stylesheet" href="css/a.css"><p>é <script type="module" src="/main.js"></script>',
        "latin1",
      ),
      "css/a.css": 'p::before { content: url(../ü.svg) "→ " }',
      "ü.svg": square("red"),
      "main.js": 'document.querySelector("p").append(await (await fetch("data.json")).json()); fulgurReady()',
      "data.json": '"data"',
    });
    const pdf = await print({ file: join(folder, "my page.html") }, { chromium: { waitFor: { signal: true } } });
    expect(pdf.text).toBe("→ é data");
    expect(pdf.picture().boundsOf([255, 0, 0])).toBeDefined();
  });

  test("reads nothing outside root", async () => {
    const folder = scratchFolder({ "secret.txt": "SECRET", "in/inside.txt": "inside" });
    const [secret, inside] = ["secret.txt", "in/inside.txt"].map((name) => pathToFileURL(join(folder, name)).href);
    const html = `<iframe src="../secret.txt"></iframe><iframe src="${secret}"></iframe><iframe src="${inside}"></iframe>
      <script>document.write('<iframe src="${secret}?by-script"></iframe>');
      fetch("../secret.txt").then((response) => response.text()).then((text) => document.body.append(text)).finally(fulgurReady)</script>`;
    const { pdf, warnings } = await printWithWarnings(html, {
      root: join(folder, "in"),
      chromium: { waitFor: { signal: true } },
    });
    expect(pdf.text).toBe("inside");
    expect(warnings).toEqual(Array(3).fill(failure("blocked-resource", "secret.txt")));
  });

  test("reaches only allowHosts, by whatever means", async () => {
    const forbidden = await serveSite({});
    const allowed = await serveSite({
      "/red.svg": reply("image/svg+xml", square("red")),
      "/away": redirectTo(`${forbidden.url}redirected`),
    });
    const html = `<img src="${allowed.url}red.svg"><img src="${allowed.url}away"><link rel="prefetch" href="${forbidden.url}prefetch"><script>
      open("${forbidden.url}popup");
      const worker = new Worker(URL.createObjectURL(new Blob(['fetch("${forbidden.url}worker").finally(() => postMessage(0))'])));
      const socket = new WebSocket("ws://${forbidden.host}/socket");
      Promise.all([new Promise((resolve) => (worker.onmessage = resolve)), new Promise((resolve) => (socket.onclose = resolve))]).then(fulgurReady)</script>`;
    const chromium = { waitFor: { signal: true } } as const;
    const { pdf, warnings } = await printWithWarnings(html, { allowHosts: allowed.host, chromium });
    expect(pdf.picture().boundsOf([255, 0, 0])).toBeDefined();
    expect(warnings).toContainEqual(failure("blocked-resource", `--allow-host ${forbidden.host}`));
    expect(forbidden.requests).toEqual([]);

    allowed.requests.length = 0;
    await printWithWarnings(html, { chromium });
    expect([...allowed.requests, ...forbidden.requests]).toEqual([]);

    await printWithWarnings(html, { allowHosts: "127.0.0.1", chromium });
    expect(forbidden.requests).toEqual(expect.arrayContaining(["/redirected", "/worker", "/socket"]));
  });

  test("and a URL outside allowHosts is not opened", async () => {
    const { url, requests } = await serveSite({ "/": "x" });
    await expect(print({ url }, { allowHosts: "example.com" })).rejects.toMatchObject(
      failure("navigation", "allowHosts"),
    );
    expect(requests).toEqual([]);
  });

  test("with scripts, printed natively, warns and names the flag", async () => {
    const { warnings } = await printWithWarnings("<script>1</script>", { backend: "native" });
    expect(warnings).toMatchObject([failure("script-ignored", "--backend chromium")]);
  });
});
