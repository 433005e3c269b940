import { once } from "node:events";
import { mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import type { ServerResponse } from "node:http";
import { connect } from "node:net";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { render } from "@fulgur/engine";
import type { Server, ServerSettings } from "@fulgur/server";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { PATIENTLY, reply, serveSite, square, useBrowser } from "../support/browser.js";
import { fulgur } from "../support/command.js";
import { scratchFolder } from "../support/files.js";
import { readPdf } from "../support/read-pdf.js";
import { createServer, INVOICE, INVOICE_DATA, start, UNRULY_TEMPLATE } from "./support.js";

function post(url: string, body: unknown, headers = {}, signal?: AbortSignal) {
  const text = typeof body === "string" ? body : JSON.stringify(body);
  return fetch(`${url}/render`, {
    method: "POST",
    body: text,
    headers: { "content-type": "application/json", ...headers },
    signal,
  });
}

const bytesOf = async (response: Response) => Buffer.from(await response.arrayBuffer());
const textOf = async (response: Response) => readPdf(await bytesOf(response)).text;
const warningsOf = (response: Response) => JSON.parse(response.headers.get("fulgur-warnings") ?? "[]");
const errorOf = async (response: Response) => ({ status: response.status, ...(await response.json()).error });

async function serverForTest(settings: ServerSettings): Promise<string> {
  const server = await createServer({ port: 0, jobs: 1, ...settings });
  onTestFinished(() => server.close());
  return server.url;
}

/** A site whose image keeps a render waiting until it is released. */
async function slowSite() {
  const held: ServerResponse[] = [];
  const site = await serveSite({ "/slow.svg": (_request, response) => void held.push(response) });
  return {
    host: site.host,
    body: { html: `Private words <img src="${site.origin}/slow.svg">` },
    isAsked: () => expect.poll(() => held.length, PATIENTLY).toBe(1),
    release: () => held[0].writeHead(200, { "content-type": "image/svg+xml" }).end(square("red")),
  };
}

describe("a server with templates", () => {
  const folder = mkdtempSync(join(tmpdir(), "fulgur-test-"));
  const secret = join(folder, "secret.css");
  let server: Server;
  beforeAll(async () => {
    writeFileSync(secret, "body::after { content: 'SECRET' }");
    server = await createServer({ port: 0, jobs: 1, templates: dirname(INVOICE), maxBodyMb: 0.1 });
  });
  afterAll(async () => {
    await server.close();
    rmSync(folder, { recursive: true });
  });

  test("listens on loopback", () => expect(server.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+$/));

  test.each([
    [{ html: "<h1>Hi</h1>" }, undefined],
    [{ markdown: "# Hi {{ 1 + 1 }}" }, undefined],
    [{ blocks: [{ type: "heading", text: "Hi" }] }, undefined],
    [
      { templateName: "invoice.html", data: INVOICE_DATA },
      { file: INVOICE, data: INVOICE_DATA },
    ],
  ] as const)("answers source %# with the bytes of a render", async (body, source) => {
    const options = { pageSize: "Letter", footer: true };
    const response = await post(server.url, { ...body, options });
    expect(Object.fromEntries(response.headers)).toMatchObject({
      "content-type": "application/pdf",
      "fulgur-page-count": "1",
      "fulgur-warning-count": "0",
    });
    expect((await bytesOf(response)).equals((await render(source ?? body, options)).pdf)).toBe(true);
  });

  test("keeps long numbers as typed, and sends warnings without the server's paths", async () => {
    const data = JSON.stringify({ ...INVOICE_DATA, number: "LONG", project: undefined }).replace(
      '"LONG"',
      "12345678901234567890",
    );
    const response = await post(server.url, `{"templateName": "invoice.html", "data": ${data}}`);
    expect(warningsOf(response)).toMatchObject([{ code: "undefined-variable", file: "invoice.html" }]);
    expect(await textOf(response)).toContain("12345678901234567890");
  });

  test.each([
    ["{oops", 400, "invalid-input", /not valid JSON: line 1/],
    [{}, 400, "invalid-input", /exactly one of/],
    [{ html: "", markdown: "" }, 400, "invalid-input", /exactly one of/],
    [{ file: secret }, 400, "invalid-input", /file is unknown/],
    [{ template: "{{ 1 }}", data: {} }, 400, "invalid-input", /A template is code/],
    [{ markdown: "{{ 1 }}", data: {} }, 400, "invalid-input", /A template is code/],
    [
      { templateName: "invoice.html", options: { footer: { left: "{{ 1 }}" } } },
      400,
      "invalid-option",
      /A template is code/,
    ],
    [
      { templateName: "invoice.html", options: { header: { color: "{% if 1 %}{% endif %}" } } },
      400,
      "invalid-option",
      /A template is code/,
    ],
    [{ templateName: "invoice.html", options: { chromium: { script: "1" } } }, 400, "invalid-option", /could read/],
    [
      { templateName: "invoice.html", options: { backend: "chromium", header: { html: "" } } },
      400,
      "invalid-option",
      /could read/,
    ],
    [{ templateName: "../invoice/invoice.html" }, 404, "invalid-input", /no template/],
    [{ templateName: INVOICE }, 404, "invalid-input", /no template/],
    [{ templateName: "data.json" }, 404, "invalid-input", /no template/],
    [{ templateName: "invoice.html", data: { issued: "soon" } }, 422, "template", /^\W*invoice.html.*not a date/],
    [{ html: "", options: { pagesize: "A4" } }, 400, "invalid-option", /pageSize/],
    [{ html: "<img src=a.png>", options: { strict: true } }, 422, "strict", /a.png/],
    [{ url: pathToFileURL(secret).href }, 400, "invalid-input", /http/],
    [{ html: "x".repeat(110_000) }, 413, "limit", /0.1 MiB/],
  ])("refuses request %#", async (body, status, code, message) => {
    expect(await errorOf(await post(server.url, body))).toEqual({
      status,
      code,
      message: expect.stringMatching(message),
    });
  });

  test.each([
    { root: folder },
    { allowHosts: "*" },
    { limits: { maxPages: 1 } },
    { fonts: secret },
    { images: { a: secret } },
    { css: ["", { file: secret }] },
    { theme: { file: secret } },
    ...[{ executablePath: "x" }, { args: [] }, { sandbox: false }, { endpoint: "x" }, { pool: {} }].map((chromium) => ({
      chromium,
    })),
  ])("refuses the option %j by name", async (options) => {
    expect(await errorOf(await post(server.url, { markdown: "Hi", options }))).toMatchObject({
      status: 400,
      message: expect.stringMatching(`^The option ${Object.keys(options)[0]}.*request`),
    });
  });

  test("lets a document read no file and fetch nothing", async () => {
    const site = await serveSite({ "/": "Hi" });
    const sheets = [secret, pathToFileURL(secret).href, "invoice.css", site.url];
    const response = await post(server.url, {
      html: `${sheets.map((href) => `<link rel=stylesheet href="${href}">`).join("")}Hi`,
    });
    expect(warningsOf(response)).toMatchObject(sheets.map(() => ({ code: "blocked-resource" })));
    expect(await textOf(response)).toBe("Hi");
    expect(await errorOf(await post(server.url, { url: site.url }))).toMatchObject({
      status: 403,
      message: expect.stringContaining("--allow-host"),
    });
    expect(site.requests).toEqual([]);
  });

  test("tells of its health, its work and its routes", async () => {
    await post(server.url, { html: "Hi" }).then(bytesOf);
    const get = (path: string) => fetch(server.url + path);
    expect(await (await get("/health")).json()).toEqual({ status: "up" });
    expect(await (await get("/metrics")).text()).toMatch(
      /^fulgur_requests_total\{route="\/render",status="200"\} [1-9]/m,
    );
    expect(await errorOf(await get("/absent"))).toMatchObject({ status: 404, code: "not-found" });
    const { paths } = await (await get("/openapi.json")).json();
    const statuses = Object.entries(paths).map(
      async ([path, methods]) => (await fetch(server.url + path, { method: Object.keys(methods as object)[0] })).status,
    );
    expect(await Promise.all(statuses)).toEqual([415, 415, 415, 415, 200, 200, 200]);
  });
});

describe("with --allow-host", () => {
  useBrowser();

  test("either backend is stopped at every redirect and subresource", async () => {
    const other = await serveSite({ "/": "Other", "/a.svg": reply("image/svg+xml", square("red")) });
    const redirectTo = (path: string) => (_request: unknown, response: ServerResponse) =>
      void response.writeHead(302, { location: other.origin + path }).end();
    const site = await serveSite({
      "/": `Allowed <img src="${other.origin}/a.svg"><img src="/moved.svg">`,
      "/moved": redirectTo("/"),
      "/moved.svg": redirectTo("/a.svg"),
    });
    const url = await serverForTest({ options: { allowHosts: site.host } });
    for (const backend of ["native", "chromium"]) {
      const response = await post(url, { url: site.url, options: { backend } });
      expect(warningsOf(response)).toContainEqual(expect.objectContaining({ code: "blocked-resource" }));
      expect(await textOf(response)).toBe("Allowed");
      expect(await errorOf(await post(url, { url: `${site.origin}/moved`, options: { backend } }))).toMatchObject({
        status: 403,
      });
    }
    expect(
      await errorOf(await post(url, { url: `${site.origin}/absent`, options: { backend: "native" } })),
    ).toMatchObject({ status: 502, code: "navigation" });
    expect(other.requests).toEqual([]);
  });
});

test("a render that hangs is a 503, and so is a wait behind it, and the next is served", async () => {
  const templates = scratchFolder({ "t.html": UNRULY_TEMPLATE });
  symlinkSync(INVOICE, join(templates, "link.html"));
  const url = await serverForTest({ templates, options: { limits: { timeoutMs: 700 } } });
  // The second wait ends just as the first render does, so it may go either way. The third is sure to run out.
  const errors = await Promise.all(
    [1, 2, 3].map(() => post(url, { templateName: "t.html", data: { hang: true } }).then(errorOf)),
  );
  expect(errors.map(({ status, message }) => `${status} ${message}`).sort()).toEqual([
    expect.stringMatching(/^503 No thread was free/),
    expect.stringMatching(/^503 /),
    expect.stringMatching(/^503 The render took longer than 700 ms/),
  ]);
  await expect
    .poll(async () => (await post(url, { templateName: "t.html", data: { number: 7 } })).status, PATIENTLY)
    .toBe(200);
  expect((await post(url, { templateName: "link.html" })).status).toBe(404);
});

test("a full queue is a 429, and a client that leaves frees its place", async () => {
  const site = await slowSite();
  const url = await serverForTest({ maxQueue: 2, options: { allowHosts: site.host } });
  const waiting = () =>
    expect.poll(
      async () => /^fulgur_renders_waiting (\d+)/m.exec(await (await fetch(`${url}/metrics`)).text())?.[1],
      PATIENTLY,
    );
  const running = post(url, site.body);
  await site.isAsked();
  const leaving = new AbortController();
  for (const html of ["One", "Two"]) post(url, { html }, {}, leaving.signal).catch(() => undefined);
  await waiting().toBe("2");
  const refused = await post(url, { html: "Refused" });
  expect([refused.status, refused.headers.get("retry-after")]).toEqual([429, "1"]);
  leaving.abort();
  await waiting().toBe("0");
  // So does one whose request is pipelined behind another.
  const socket = connect(Number(new URL(url).port), "127.0.0.1");
  const head = "POST /render HTTP/1.1\r\nHost: test\r\nContent-Type: application/json\r\nContent-Length: 2\r\n\r\n";
  socket.write(`${head}{}`.repeat(3));
  await waiting().toBe("2");
  socket.destroy();
  await waiting().toBe("0");
  const next = post(url, { html: "Next" });
  await waiting().toBe("1");
  site.release();
  expect([(await running).status, await textOf(await next)]).toEqual([200, "Next"]);
});

test("the command demands its token, logs no secret, and finishes its work at SIGTERM", async () => {
  const site = await slowSite();
  const { child, ended } = start(["serve", "--port", "0", "--jobs", "1", "--allow-host", site.host], undefined, {
    FULGUR_TOKEN: "t0ken",
  });
  const [url] = /http:\S+/.exec(String(await once(child.stdout, "data"))) ?? [""];
  const statusWith = async (authorization: string) => (await post(url, { html: "Hi" }, { authorization })).status;
  expect(await Promise.all(["", "Bearer wrong", "Bearer t0ken", `Basic ${btoa("any:t0ken")}`].map(statusWith))).toEqual(
    [401, 401, 200, 200],
  );
  expect(
    await Promise.all(["/health", "/metrics", "/Private?t0ken"].map(async (path) => (await fetch(url + path)).status)),
  ).toEqual([200, 401, 401]);
  const headers = { authorization: "Bearer t0ken" };
  expect((await post(url, { html: "", options: { pageSize: "Private" } }, headers)).status).toBe(400);

  connect(Number(new URL(url).port), "127.0.0.1").on("error", () => undefined);
  const running = post(url, site.body, headers);
  await site.isAsked();
  child.kill("SIGTERM");
  await expect
    .poll(
      () =>
        fetch(`${url}/health`).then(
          ({ ok }) => ok,
          () => false,
        ),
      PATIENTLY,
    )
    .toBe(false);
  site.release();
  expect(await textOf(await running)).toBe("Private words");
  const { status, stderr } = await ended;
  expect(status).toBe(0);
  expect(JSON.parse(stderr.trim().split("\n").at(-1) ?? "")).toMatchObject({
    route: "/render",
    status: 200,
    pageCount: 1,
  });
  expect(stderr).not.toMatch(/Private|t0ken/);
});

test.each([
  [["--host", "0.0.0.0"], /other machines can reach/],
  [["--token", ""], /not empty/],
  [["--templates", "absent"], /not a folder/],
])("the command does not start with %j", (flags, message) => {
  // The folder is checked after the address, so this never listens even if that guard is broken.
  const result = fulgur(["serve", "--templates", "absent", ...flags], { cwd: scratchFolder() });
  expect(result).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
});

test("a server that allows templates runs them as untrusted ones, without its own", async () => {
  const url = await serverForTest({ allowTemplates: true, templates: scratchFolder({ "own.html": "Own" }) });
  const options = { locale: "de", translations: { de: { Total: "Summe" } }, footer: { left: "No. {{ n }}" } };
  const printed = await post(url, { template: "{{ _('Total') }} {{ n | number }}", data: { n: 1.5 }, options });
  expect(await textOf(printed)).toBe("Summe 1,5 No. 1.5");
  expect(await textOf(await post(url, { markdown: "*{{ n }}*", data: { n: 1 } }))).toBe("1");

  const refusalOf = async (body: object) => errorOf(await post(url, body));
  expect(await refusalOf({ template: "{{ 'a'.constructor('b') }}" })).toMatchObject({ status: 422, code: "template" });
  expect(await refusalOf({ template: "{% include 'own.html' %}" })).toMatchObject({ status: 422, code: "template" });
  expect(await refusalOf({ template: "{{ 'a' * 10 ** 8 }}" })).toMatchObject({ status: 422, code: "limit" });
  expect(await refusalOf({ template: "", options: { untrustedTemplate: false } })).toMatchObject({ status: 400 });
  expect(await refusalOf({ template: "", options: { translations: "de.po" } })).toMatchObject({ status: 400 });
});
