import { expect, onTestFinished, test, vi } from "vitest";
import { reply, serveSite, square, useBrowser } from "../support/browser.js";
import { expectColors } from "../support/colors.js";
import { convert, NEXT_PAGE, run } from "./support.js";

useBrowser();

const SCRIPTED = `<h1>Scripted</h1><p id="out">still</p><script>out.textContent = "ran"</script>`;

test("a page with scripts runs them, and is numbered and listed with the native pages around it", async () => {
  const files = { "plain.html": `<h1>Plain</h1>${NEXT_PAGE}end`, "js.html": SCRIPTED };
  const pdf = await convert("--footer-left [section]:[page]/[topage] toc @/js.html @/plain.html @/js.html -n", files);
  pdf.check();
  expect(pdf.lines.slice(1, 4)).toEqual(["Scripted 2", "Plain 3", "Scripted 5"]);
  expect(pdf.pages.slice(1).map(({ text }) => text)).toEqual([
    "Scripted ran Scripted:2/5",
    "Plain Plain:3/5",
    "end Plain:4/5",
    "Scripted still Scripted:5/5",
  ]);
  const [inBrowser, native] = [1, 4].map((index) => pdf.pages[index].words[0]);
  expect(Math.abs(inBrowser.x - native.x) + Math.abs(inBrowser.width - native.width)).toBeLessThan(2);
});

test("a URL gets cookies, headers and credentials, and its scripts run before the status is awaited", async () => {
  const { host } = await serveSite({
    "/": ({ headers }, response) => {
      if (!headers.authorization) return response.writeHead(401, { "www-authenticate": "Basic" }).end();
      const seen = [headers.cookie, headers["x-team"], headers["user-agent"], atob(headers.authorization.slice(6))];
      return response.writeHead(200, { "content-type": "text/html" }).end(seen.join(" "));
    },
  });
  const request =
    "--cookie id a%3Db --custom-header X-Team red --custom-header User-Agent Bot --username u --password p";
  const late = "setTimeout(() => { document.body.append(' late'); window.status = 'ready' }, 400)";
  const scripts = ["--run-script", "missing()", "--run-script", late, "--window-status", "ready"];
  const pdf = await convert([...request.split(" "), ...scripts, "--javascript-delay", "0", `${host}/`]);
  expect(pdf.text).toBe("id=a=b red Bot u:p late");
});

test("a delay lets timers run", async () => {
  const files = { "a.html": `<body onload="setTimeout(() => document.body.append('late'), 600)">` };
  expect((await convert("--javascript-delay 900 @/a.html", files)).text).toBe("late");
});

test("scripts, images and colours can be turned off in the browser too", async () => {
  const site = await serveSite({
    "/": `<body style="margin: 0; background: red"><img src="/blue.svg" width="40" height="40">${SCRIPTED}`,
    "/blue.svg": reply("image/svg+xml", square("blue")),
  });
  const pdf = await convert(`-n --no-images --grayscale ${site.url}`);
  expect(pdf.text).toBe("Scripted still");
  expect(site.requests).not.toContain("/blue.svg");
  expectColors(pdf.picture(), { "400 400": [77, 77, 77] });
});

test("a page that the server lacks fails as in wkhtmltopdf", async () => {
  const { url } = await serveSite({});
  const stderr = expect.stringMatching(/HTTP 404.*\nExit with code 1 due to network error: ContentNotFoundError\n$/);
  expect(await run(url)).toMatchObject({ status: 1, hasOutput: false, stderr });
});

test("without a browser, a page with scripts fails and names the ways out", async () => {
  vi.stubEnv("FULGUR_CHROMIUM", "/no/browser");
  onTestFinished(() => void vi.unstubAllEnvs());
  const { status, stderr } = await run("@/a.html", { "a.html": SCRIPTED });
  expect([status, stderr]).toEqual([1, expect.stringMatching(/CHROME_FLAGS.*--disable-javascript/s)]);
  const data = '<script type="application/ld+json">{}</script><!-- <script> -->text';
  expect((await convert("@/a.html", { "a.html": data })).text).toBe("text");
});
