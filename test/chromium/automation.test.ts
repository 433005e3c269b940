import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Engine } from "@fulgur/engine";
import { describe, expect, onTestFinished, test } from "vitest";
import { connect, launchChromium, openSession, type SessionOptions } from "../../packages/engine/src/browser/public.js";
import { isRunning, PATIENTLY, recordedBrowser, reply, runNode, serveSite, useBrowser } from "../support/browser.js";
import { COMMAND } from "../support/command.js";
import { PROJECT_ROOT, scratchFolder } from "../support/files.js";
import { readPdf } from "../support/read-pdf.js";

useBrowser();

async function sessionWith(options?: SessionOptions) {
  const session = await openSession(options);
  onTestFinished(() => session.close());
  return session;
}

describe("a session", () => {
  test("evaluates JavaScript as the console does", async () => {
    const session = await sessionWith({ userAgent: "Robot", chromium: { viewport: { width: 300, height: 200 } } });
    const results = {
      "[navigator.userAgent, innerWidth]": ["Robot", 300],
      "Promise.resolve({ a: 1 })": { a: 1 },
      "const x = await Promise.resolve(2); x * 3": 6,
      "const x = 5; return await x": 5,
      null: null,
      undefined: undefined,
      "0 / 0": Number.NaN,
      "2n ** 64n": 2n ** 64n,
    };
    for (const [js, result] of Object.entries(results)) expect(await session.evaluate(js)).toEqual(result);
    await expect(session.evaluate("Promise.reject(new RangeError('far'))")).rejects.toThrow("RangeError: far");
    await expect(session.evaluate("missing")).rejects.toMatchObject({ code: "browser" });
  });

  test("navigates, clicks, waits, and keeps its cookies", async () => {
    const { url } = await serveSite({
      "/": '<a href="/next">Next</a>',
      "/next": (request, response) => {
        const late = "<script>setTimeout(() => document.body.append(document.createElement('hr')), 200)</script>";
        reply("text/html", `${request.headers.cookie}${late}`, { delayMs: 200 })(request, response);
      },
    });
    const session = await sessionWith();
    await session.setCookie({ name: "before", value: "1" });
    await session.navigate(url);
    await session.setCookie({ name: "after", value: "2" });
    expect([await session.click("button"), await session.click("a")]).toEqual([false, true]);
    expect(await session.evaluate("document.body.innerText")).toBe("before=1; after=2");
    await session.waitForSelector("hr");
    await expect(session.waitForSelector("table", 100)).rejects.toMatchObject({ code: "timeout" });
    await expect(session.navigate(`${url}gone`)).rejects.toMatchObject({ code: "navigation" });
    await expect(session.navigate("nowhere")).rejects.toMatchObject({ code: "invalid-input" });
    await session.navigate("data:text/html,<p>Data");
    expect(readPdf((await session.pdf()).pdf).text).toBe("Data");
  });

  test("prints the page as it is, and leaves it as it was", async () => {
    const { url } = await serveSite({ "/": "<h1>Old</h1>" });
    const session = await sessionWith({ pageSize: "4in 4in", css: "h1::before { content: 'A ' }" });
    await session.navigate(url);
    await session.evaluate("document.querySelector('h1').textContent = 'new'");
    const state = "[document.documentElement.outerHTML, matchMedia('print').matches]";
    const before = await session.evaluate(state);
    const first = readPdf(
      (await session.pdf({ footer: true, pageSize: "5in 5in", css: "h1::after { content: '!' }" })).pdf,
    );
    expect(first.pages).toMatchObject([{ width: 480, text: "A new! Page 1 / 1" }]);
    expect(await session.evaluate(state)).toEqual(before);
    expect(readPdf((await session.pdf()).pdf).pages).toMatchObject([{ width: 384, text: "A new" }]);
    await expect(session.pdf({ chromium: { userAgent: "x" } })).rejects.toThrow("chromium.userAgent");
  });

  test("takes screenshots and raw commands, and is gone once closed", async () => {
    const { executablePath, starts, leftovers } = recordedBrowser();
    const session = await sessionWith({ executablePath });
    const png = Buffer.from(await session.screenshot());
    expect([png.toString("latin1", 1, 4), png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual(["PNG", 1280, 900]);
    expect(await session.send("Runtime.evaluate", { expression: "6 * 7" })).toMatchObject({ result: { value: 42 } });
    await expect(session.send("No.such")).rejects.toMatchObject({
      code: "browser",
      message: expect.stringContaining("No.such"),
    });
    await session.close();
    await expect(session.evaluate("1")).rejects.toThrow("closed");
    expect(starts()).toHaveLength(1);
    await expect.poll(leftovers, PATIENTLY).toEqual([]);
  });

  test("refuses an unknown option", async () => {
    await expect(openSession({ pagesize: "A4" } as SessionOptions)).rejects.toThrow('Did you mean "pageSize"');
  });
});

test("launchChromium starts a browser for connect and for chromium.endpoint, and kill removes it", async () => {
  const { pid, port, wsUrl, userDataDir, kill } = await launchChromium();
  onTestFinished(kill);
  expect([isRunning(pid), existsSync(userDataDir), new URL(wsUrl).host]).toEqual([true, true, `127.0.0.1:${port}`]);

  const connection = await connect(wsUrl);
  const visited: string[] = [];
  connection.on<{ targetInfo: { url: string } }>("Target.targetInfoChanged", ({ targetInfo }) =>
    visited.push(targetInfo.url),
  );
  await connection.send("Target.setDiscoverTargets", { discover: true });
  const { targetId } = await connection.send("Target.createTarget", { url: "about:blank" });
  const { sessionId } = await connection.send<{ sessionId: string }>("Target.attachToTarget", {
    targetId,
    flatten: true,
  });
  expect(await connection.send("Runtime.evaluate", { expression: "1 + 1" }, sessionId)).toMatchObject({
    result: { value: 2 },
  });
  await expect(connection.send("No.such")).rejects.toThrow("No.such failed");

  const { url } = await serveSite({ "/": "remote" });
  const engine = new Engine();
  const endpoints = [wsUrl, wsUrl, `http://127.0.0.1:${port}`];
  const results = await Promise.all(endpoints.map((endpoint) => engine.render({ url }, { chromium: { endpoint } })));
  await engine.close();
  expect(results.map(({ pdf }) => readPdf(pdf).text)).toEqual(["remote", "remote", "remote"]);
  expect(visited).toContain(url);
  expect(await connection.send("Target.getBrowserContexts")).toMatchObject({ browserContextIds: [] });

  const unanswered = connection.send(
    "Runtime.evaluate",
    { expression: "new Promise(() => {})", awaitPromise: true },
    sessionId,
  );
  await Promise.all([expect(unanswered).rejects.toThrow("closed"), kill()]);
  expect([isRunning(pid), existsSync(userDataDir)]).toEqual([false, false]);
  await connection.close();
});

test("an endpoint that is no browser is an error that names it", async () => {
  const { host } = await serveSite({});
  await expect(connect(`ws://${host}/x`)).rejects.toMatchObject({
    code: "browser",
    message: expect.stringContaining(host),
  });
});

describe("the command", () => {
  test("prints a URL with the browser's flags", async () => {
    const { url } = await serveSite({
      "/": ({ headers }, response) => {
        const script =
          "console.log('hello'); document.write(localStorage.k, ' ', innerWidth); setTimeout(fulgurReady, 100)";
        response.setHeader("content-type", "text/html");
        response.end(`<p>${headers.cookie} ${headers["x-a"]} ${headers["user-agent"]} <script>${script}</script>`);
      },
    });
    const cwd = scratchFolder({ "last.js": "document.body.append('end')" });
    const flags =
      "--cookie a=b=c --http-header X-A:1 --user-agent UA --local-storage k=v --viewport 640x480 --script last.js " +
      "--wait-for p --wait-for-expression true --wait-for-signal --wait-delay 1 --lazy-load 1 --lazy-load-delay 1 --verbose";
    const { ended } = runNode([COMMAND, "render", url, "-o", "page.pdf", ...flags.split(" ")], { cwd });
    expect(await ended).toMatchObject({ status: 0, stderr: expect.stringContaining("page log: hello") });
    expect(readPdf(readFileSync(join(cwd, "page.pdf"))).text).toBe("a=b=c 1 UA v 640 end");
  });

  test("writes nothing when a wait fails", async () => {
    const cwd = scratchFolder({ "page.html": "x" });
    const { ended } = runNode(
      [COMMAND, ..."render page.html -o page.pdf --wait-for #a --wait-timeout 100".split(" ")],
      { cwd },
    );
    expect(await ended).toMatchObject({ status: 1, stderr: 'error: Waited 100 ms in vain for the selector "#a".\n' });
    expect(existsSync(join(cwd, "page.pdf"))).toBe(false);
  });
});

test("the example logs in and prints all of a lazy page", async () => {
  const output = join(scratchFolder(), "orders.pdf");
  expect(await runNode([join(PROJECT_ROOT, "examples/browser/print-orders.mjs"), output]).ended).toMatchObject({
    status: 0,
    stderr: "",
  });
  const { text } = readPdf(readFileSync(output));
  expect(text.match(/SO-\d+/g)).toHaveLength(90);
  expect(text).toContain("90 orders");
});
