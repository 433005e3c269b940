import { existsSync } from "node:fs";
import { join } from "node:path";
import { type ChromiumOptions, Engine } from "@fulgur/engine";
import { expect, onTestFinished, test } from "vitest";
import { isRunning, PATIENTLY, recordedBrowser, reply, runScript, serveSite, useBrowser } from "../support/browser.js";
import { scratchFolder } from "../support/files.js";
import { readPdf } from "../support/read-pdf.js";

useBrowser();

function engineWith(chromium: ChromiumOptions) {
  const browser = recordedBrowser();
  const engine = new Engine({ backend: "chromium", chromium: { executablePath: browser.executablePath, ...chromium } });
  onTestFinished(() => engine.close());
  const textOf = async (html: string) => readPdf((await engine.render({ html })).pdf).text;
  return { engine, textOf, ...browser };
}

/** A page that does not finish loading until it is let go. */
async function serveHeldPage() {
  const answers: (() => void)[] = [];
  const site = await serveSite({
    "/": (request, response) => answers.push(() => reply("text/html", "held")(request, response)),
  });
  const reachedBy = (count: number) => expect.poll(() => answers.length, PATIENTLY).toBe(count);
  return { url: site.url, reachedBy, answers };
}

test("twenty renders at once each see only their own cookie and storage, and close() leaves nothing", {
  timeout: 240_000,
}, async () => {
  const { engine, starts, leftovers } = engineWith({ pool: { maxSize: 3, leaseTimeoutMs: 200_000 } });
  const { url } = await serveSite({
    "/": (request, response) => {
      const script = "<script>document.write(localStorage.length); localStorage.seen = 1</script>";
      reply("text/html", `${request.headers.cookie} ${script}`, { headers: { "set-cookie": "late=1" } })(
        request,
        response,
      );
    },
  });
  const users = Array.from({ length: 20 }, (_, user) => `user${user}`);
  const results = await Promise.all(
    users.map((name) => engine.render({ url }, { chromium: { cookies: [{ name, value: "1" }] } })),
  );
  expect(results.map(({ pdf }) => readPdf(pdf).text)).toEqual(users.map((name) => `${name}=1 0`));
  expect(starts()).toHaveLength(3);
  await engine.close();
  expect(starts().filter(({ pid, profile }) => isRunning(pid) || existsSync(profile))).toEqual([]);
  await expect.poll(leftovers, PATIENTLY).toEqual([]);
});

test("a browser stays warm for maxUsesPerBrowser renders, and is then replaced", async () => {
  const { textOf, starts } = engineWith({ pool: { maxUsesPerBrowser: 2 } });
  for (const text of ["a", "b", "c"]) expect(await textOf(text)).toBe(text);
  expect(starts().map(({ pid, profile }) => [isRunning(pid), existsSync(profile)])).toEqual([
    [false, false],
    [true, true],
  ]);
});

test("minSize browsers are started ahead of need, with the caller's flags", async () => {
  const { textOf, starts } = engineWith({ pool: { minSize: 2 }, args: ["--lang=de"] });
  await textOf("a");
  await expect.poll(starts, PATIENTLY).toMatchObject(Array(2).fill({ flags: expect.arrayContaining(["--lang=de"]) }));
});

test("a browser killed in mid-render fails only that render, and is replaced", async () => {
  const { engine, textOf, starts } = engineWith({});
  const { url, reachedBy, answers } = await serveHeldPage();
  const doomed = engine.render({ url });
  await reachedBy(1);
  const spared = engine.render({ url });
  await reachedBy(2);
  process.kill(starts()[0].pid, "SIGKILL");
  await expect(doomed).rejects.toMatchObject({ code: "browser" });
  answers[1]();
  expect(readPdf((await spared).pdf).text).toBe("held");
  expect(await Promise.all(["a", "b"].map(textOf))).toEqual(["a", "b"]);
  expect(existsSync(starts()[0].profile)).toBe(false);
});

test("a browser that died while idle fails no render", async () => {
  const { textOf, starts, leftovers } = engineWith({});
  await textOf("a");
  process.kill(starts()[0].pid, "SIGKILL");
  await expect.poll(leftovers, PATIENTLY).toEqual([]);
  expect(await textOf("b")).toBe("b");
});

test("a hung browser, or a page in an endless loop, times out and holds no place", async () => {
  const { engine, textOf, starts } = engineWith({ pool: { maxSize: 1 } });
  await textOf("warm");
  const limits = { timeoutMs: 1500 };
  await expect(engine.render({ html: "<script>for (;;);</script>" }, { limits })).rejects.toMatchObject({
    code: "timeout",
  });
  expect(await textOf("a")).toBe("a");
  const [hung] = starts().slice(-1);
  process.kill(-hung.pid, "SIGSTOP");
  await expect(engine.render({ html: "x" }, { limits })).rejects.toMatchObject({ code: "timeout" });
  expect(await textOf("b")).toBe("b");
  expect(isRunning(hung.pid)).toBe(false);
});

test("a render that gets no browser in leaseTimeoutMs says so, and an aborted one frees its place", async () => {
  const { engine, textOf } = engineWith({ pool: { maxSize: 1, leaseTimeoutMs: 100 } });
  const { url, reachedBy } = await serveHeldPage();
  const controller = new AbortController();
  const held = engine.render({ url }, { signal: controller.signal });
  await reachedBy(1);
  await expect(textOf("a")).rejects.toMatchObject({
    code: "timeout",
    message: expect.stringContaining("leaseTimeoutMs"),
  });
  controller.abort();
  await expect(held).rejects.toMatchObject({ code: "aborted" });
  expect(await textOf("b")).toBe("b");
});

test("a render that is given up while its browser starts leaves nothing after close()", async () => {
  const { engine, starts, leftovers } = engineWith({});
  const controller = new AbortController();
  const rendering = engine.render(
    { html: "x" },
    { signal: controller.signal, chromium: { waitFor: { signal: true } } },
  );
  await expect.poll(starts, { ...PATIENTLY, interval: 1 }).toHaveLength(1);
  controller.abort();
  await expect(rendering).rejects.toMatchObject({ code: "aborted" });
  await engine.close();
  await expect.poll(leftovers, PATIENTLY).toEqual([]);
});

test("a browser that cannot start is an error with its own words", async () => {
  const engine = new Engine({ backend: "chromium" });
  const missing = engine.render({ html: "" }, { chromium: { executablePath: join(scratchFolder(), "chrome") } });
  await expect(missing).rejects.toMatchObject({
    code: "browser",
    message: expect.stringContaining("chromium.executablePath"),
  });
  const wrong = engine.render({ html: "" }, { chromium: { executablePath: process.execPath } });
  await expect(wrong).rejects.toMatchObject({ code: "browser", message: expect.stringContaining("bad option") });
});

test("a script that never closes its engine or session ends by itself, and leaves nothing", async () => {
  const { executablePath, starts, leftovers } = recordedBrowser();
  const code = `import { render } from "fulgur"; import { launchChromium, openSession } from "fulgur/chromium";
    await openSession(); await launchChromium();
    for (const html of ["a", "b"]) await render({ html }, { backend: "chromium" });
    console.log((await render({ html: "x" }, { backend: "chromium" })).pageCount)`;
  expect(await runScript(code, { FULGUR_CHROMIUM: executablePath }).ended).toMatchObject({
    status: 0,
    stdout: "1\n",
    stderr: "",
  });
  expect(starts().map(({ profile }) => existsSync(profile))).toEqual([false, false, false]);
  await expect.poll(leftovers, PATIENTLY).toEqual([]);
});

test.each(["SIGINT", "SIGTERM", "SIGKILL"] as const)("%s in mid-render leaves nothing", async (signal) => {
  const { executablePath, starts, leftovers } = recordedBrowser();
  const { url, reachedBy } = await serveHeldPage();
  const { child, ended } = runScript(`import { render } from "fulgur"; await render({ url: "${url}" })`, {
    FULGUR_CHROMIUM: executablePath,
  });
  await reachedBy(1);
  child.kill(signal);
  expect(await ended).toMatchObject({ signal });
  expect(starts()).toHaveLength(1);
  await expect.poll(leftovers, PATIENTLY).toEqual([]);
});

test("a native render loads no part of Playwright", async () => {
  const code = `import { createRequire } from "node:module"; import { render } from "fulgur";
    const isLoaded = () => Object.keys(createRequire(import.meta.url).cache).some((path) => path.includes("playwright"));
    for (const backend of ["native", "chromium"]) { await render({ html: "x" }, { backend }); console.log(isLoaded()) }`;
  expect(await runScript(code).ended).toMatchObject({ status: 0, stdout: "false\ntrue\n" });
});
