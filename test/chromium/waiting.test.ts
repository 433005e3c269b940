import type { ChromiumOptions, Progress } from "@fulgur/engine";
import { describe, expect, test } from "vitest";
import { reply, serveSite, square, useBrowser } from "../support/browser.js";

const { print } = useBrowser();

type Waits = ChromiumOptions["waitFor"];

describe("waitFor", () => {
  const LATE = `<script>fetch("/data").then((response) => response.text()).then((text) => {
    document.body.innerHTML = "<p>" + text + "</p><i hidden></i>"; window.app = { ready: true }; fulgurReady() })</script>early`;

  test.each<[Waits]>([
    [{ selector: "i" }],
    [{ expression: "app.ready" }],
    [{ expression: "async () => window.app" }],
    [{ signal: true }],
    [{ networkIdle: true }],
    [{ delayMs: 1500 }],
    [[{ selector: "body" }, { signal: true }]],
  ])("%j", async (waitFor) => {
    const { url } = await serveSite({ "/": LATE, "/data": reply("text/plain", "late", { delayMs: 400 }) });
    expect((await print({ url }, { chromium: { waitFor } })).text).toBe("late");
  });

  test.each<[Waits, string]>([
    [{ selector: "#chart", timeoutMs: 200 }, '200 ms in vain for the selector "#chart"'],
    [{ expression: "app.ready", timeoutMs: 1000 }, "app is not defined"],
    [{ expression: "new Promise(() => {})", timeoutMs: 200 }, "new Promise"],
    [{ signal: true, timeoutMs: 200 }, "fulgurReady"],
    [{ networkIdle: true, timeoutMs: 700 }, "/data"],
    [{ delayMs: 300, timeoutMs: 200 }, "delay of 300 ms"],
  ])("%j that is not met is an error that names it", async (waitFor, text) => {
    const { url } = await serveSite({ "/": LATE, "/data": () => {} });
    const error = { code: "timeout", message: expect.stringContaining(text) };
    await expect(print({ url }, { chromium: { waitFor } })).rejects.toMatchObject(error);
  });

  test("follows a page that goes on to another", async () => {
    const { url } = await serveSite({
      "/": '<script>setTimeout(() => (location = "/next"), 300)</script>first',
      "/next": "<script>fulgurReady()</script>second",
    });
    expect((await print({ url }, { chromium: { waitFor: { signal: true } } })).text).toBe("second");
  });
});

describe("lazyLoad", () => {
  const PAPER = { pageSize: "800px 1000px", margin: 0 };
  const ENDLESS_FEED = `<body style="margin: 0"><script>
    const add = () => document.body.insertAdjacentHTML("beforeend", '<div style="height: 1000px">post</div>');
    add();
    onscroll = () => scrollY + innerHeight > document.body.offsetHeight - 600 && add()</script>`;

  async function scroll(html: string, chromium: ChromiumOptions) {
    const steps: Progress[] = [];
    const onProgress = (progress: Progress) => progress.stage === "scroll" && steps.push(progress);
    const site = await serveSite({ "/": html, "/red.svg": reply("image/svg+xml", square("red")), "/never": () => {} });
    return { pdf: await print({ url: site.url }, { ...PAPER, chromium, onProgress }), steps };
  }

  test("loads lazy images and a chart that draws once seen, and then waits at the top", async () => {
    const html = `<div style="height: 6000px"></div><img loading="lazy" src="red.svg" width="40" height="40"><div id="chart" style="height: 40px"></div>
      <script>new IntersectionObserver(([{ isIntersecting }]) => isIntersecting && (chart.textContent = "drawn")).observe(chart)</script>`;
    const waitFor = { expression: "scrollY === 0 && document.images[0].naturalWidth > 0", timeoutMs: 2000 };
    const { pdf, steps } = await scroll(html, { lazyLoad: { pages: 50, delayMs: 100 }, waitFor });
    expect(pdf.text).toBe("drawn");
    expect(pdf.picture(7).boundsOf([255, 0, 0])).toBeDefined();
    // Eleven reach the bottom, and three more see that it does not grow.
    expect(steps).toHaveLength(14);
    await expect(scroll(html, { waitFor })).rejects.toMatchObject({ code: "timeout" });
  });

  test("stops an endless feed at the pages asked for, and reports each step", async () => {
    const { pdf, steps } = await scroll(ENDLESS_FEED, { lazyLoad: { pages: 3 } });
    expect(pdf.pages).toHaveLength(5);
    expect(steps.map(({ done }) => done)).toEqual(steps.map((_step, index) => index + 1));
    expect(steps[0]).toEqual({ stage: "scroll", done: 1, total: 7 });
    expect(steps.at(-1)?.total).toBe(steps.length);
  });

  test("stops at its timeout, and still prints", async () => {
    const { pdf, steps } = await scroll(ENDLESS_FEED, { lazyLoad: { pages: 1000, delayMs: 100, timeoutMs: 500 } });
    expect(steps.length).toBeLessThanOrEqual(6);
    expect(pdf.text).toContain("post");
  });

  test("gives up after ten steps that change nothing, though a request is under way", async () => {
    const { steps } = await scroll('<script>fetch("/never")</script>', { lazyLoad: { pages: 5, delayMs: 10 } });
    expect(steps).toHaveLength(10);
  });
});
