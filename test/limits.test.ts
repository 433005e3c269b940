import { spawnSync } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { Worker } from "node:worker_threads";
import { DEFAULT_LIMITS, type Limits } from "@fulgur/api";
import { type Options, render, type Source } from "@fulgur/engine";
import { describe, expect, test } from "vitest";
import { woff } from "../packages/text/test/font-files.js";
import { PROJECT_ROOT, scratchFolder } from "./support/files.js";
import { png } from "./support/images/png.js";
import { print } from "./support/print.js";

const styled = (style: string, content = "a") => `<div style="${style}">${content}</div>`;
const PIXELS = png({ width: 4, height: 4, colorType: 0, depth: 8, pixel: () => [0] });
const FONT = woff({ family: "Sample", characters: "a" }).toString("base64");

type SizeLimit = Exclude<keyof Limits, "timeoutMs" | "fetchTimeoutMs">;

/** For each limit: a low value, and documents that are past that but fine by default. */
const PAST_THE_LIMIT: Record<SizeLimit, [value: number, ...sources: (string | Source)[]]> = {
  maxInputBytes: [
    40,
    "a ".repeat(30),
    { markdown: "a ".repeat(30) },
    { template: "{{ a }}", data: { a: "a ".repeat(30) } },
  ],
  maxHtmlDepth: [
    8,
    "<b>".repeat(9),
    `<svg>${"<g>".repeat(9)}`,
    styled("display: flex").replace("</div>", "").repeat(4),
  ],
  maxCssDepth: [3, styled("width: calc((((1px))))"), "<style>p { b { i { u { order: 1 } } } }</style>"],
  maxPages: [2, styled("height: 3000px")],
  maxPageSize: [900, "<style>@page { size: A2 }</style>"],
  maxImagePixels: [15, `<img src="data:;base64,${PIXELS.toString("base64")}">`],
  maxFontBytes: [
    99,
    `<style>@font-face { font-family: F; src: url(data:;base64,${FONT}) }</style>${styled("font-family: F")}`,
  ],
  maxImportDepth: [1, '<style>@import "a.css";</style>', { template: '{% include "a.html" %}', data: {} }],
  maxTableSpan: [5, "<table><td colspan=6>", "<table><td rowspan=6>"],
  maxGridTracks: [
    3,
    styled("display: grid; grid-template-columns: repeat(4, 1px)"),
    styled("columns: 4", "a<br>".repeat(8)),
    "<table><td colspan=4>",
    "<table><col span=4>",
  ],
  maxBlankBoxes: [5, styled("height: 9000px"), styled("columns: 9", styled("height: 900px"))],
  maxVariableLength: [9, styled("--a: 1px 1px 1px; --b: var(--a) var(--a); margin: var(--b)")],
  maxSvgElements: [4, '<svg><g id="a"><rect/><rect/></g><use href="#a"/></svg>'],
};

const CASES = Object.entries(PAST_THE_LIMIT).flatMap(([limit, [value, ...sources]]) =>
  sources.map((source) => ({ limit, value, source: typeof source === "string" ? { html: source } : source })),
);

test.each(CASES)("$limit refuses by name, and can be changed (%#)", async ({ limit, value, source }) => {
  const chain = { "a.css": '@import "b.css";', "b.css": '@import "c.css";', "c.css": "" };
  const root = scratchFolder({ ...chain, "a.html": '{% include "b.html" %}', "b.html": "b" });
  await print(source, { root });
  await expect(render(source, { root, limits: { [limit]: value } })).rejects.toMatchObject({
    code: "limit",
    message: expect.stringContaining(`${limit} (${value})`),
  });
});

const LIBRARY = JSON.stringify(pathToFileURL(join(PROJECT_ROOT, "dist/index.js")));

/** Prints each source's outcome as JSON. A fresh process has no optimised code, whose frames are smaller. */
function outcomesInProcess(jobs: readonly [Source, Options?][], ...flags: string[]): string[] {
  const script = `import { render } from ${LIBRARY}; import { json } from "node:stream/consumers";
    const outcomes = [];
    for (const job of await json(process.stdin)) outcomes.push(await render(...job).then(() => "printed", String));
    console.log(JSON.stringify(outcomes));`;
  const args = [...flags, "--input-type=module", "--eval", script];
  const { stdout, stderr } = spawnSync(process.execPath, args, { input: JSON.stringify(jobs), timeout: 50_000 });
  expect(String(stderr)).toBe("");
  return JSON.parse(String(stdout));
}

test("extreme documents end in a small heap", () => {
  const enormous = png(
    { width: 1, height: 1, colorType: 6, depth: 8, pixel: () => [0, 0, 0, 0] },
    { width: 60_000, height: 60_000 },
  );
  const root = scratchFolder({ "a.css": '@import "b.css";', "b.css": '@import "a.css";', "a.png": enormous });
  const outcomes = [
    [styled("height: 99999999px"), "maxPages"],
    ["<div>".repeat(100_000), "maxHtmlDepth"],
    ["<table><td colspan=1000000>a", "printed"],
    ['<link rel="stylesheet" href="a.css">', "printed"],
    ['<img src="a.png">', "maxImagePixels"],
    [styled("columns: 2; height: 1px", styled("height: 99999999px")), "maxGridTracks"],
    [styled("display: grid", styled("grid-area: span 9999 / span 9999").repeat(5)), "printed"],
  ];
  const jobs = outcomes.map(([html]): [Source, Options] => [{ html }, { root }]);
  expect(outcomesInProcess(jobs, "--max-old-space-size=400")).toEqual(
    outcomes.map(([, name]) => expect.stringContaining(name)),
  );
});

describe("nesting", () => {
  /** What `html`, `body` and the innermost text leave. */
  const LEVELS = DEFAULT_LIMITS.maxHtmlDepth - 6;
  const nested = (opening: string, levels: number) => `${opening.repeat(Math.floor(LEVELS / levels))}text`;
  const boxes = (style: string, levels: number) => nested(`<div style="${style}">`, levels);
  const DEEPEST: [Source, Options?][] = [
    ...[
      nested("<span>", 1),
      nested("<table><tr><td>", 4),
      nested("<ul><li>", 2),
      nested("<fieldset>", 1),
      `<svg>${nested('<g opacity=".99">', 1)}`,
      ...[
        "",
        "position: absolute",
        "position: relative; z-index: 1",
        "opacity: .99",
        "overflow: hidden",
        "rotate: 1deg",
      ].map((style) => boxes(style, 1)),
      ...[
        "display: inline-block",
        "float: left",
        "display: flex",
        "display: flex; flex-flow: column",
        "display: grid",
        "display: table-caption",
        "columns: 2",
        "overflow: auto",
      ].map((style) => boxes(style, 2)),
      ...["display: table", "display: table-cell", "display: inline-grid; overflow: auto"].map((style) =>
        boxes(style, 4),
      ),
      boxes("display: inline-table", 5),
    ].map((html): [Source] => [{ html }]),
    [{ html: nested("<section lang=en>", 1) }, { tagged: true }],
    [{ markdown: nested("> ", 1) }],
    [{ markdown: `${nested("*a ", 1)}${" b*".repeat(LEVELS)}` }],
    [{ blocks: [{ type: "html", text: nested("<div>", 1) }] }],
  ];

  test("up to the limit fits on the stack", () => {
    expect(outcomesInProcess(DEEPEST, "--no-opt")).toEqual(DEEPEST.map(() => "printed"));
  });

  test("up to the limit fits on the stack of a worker thread", async () => {
    const script = `const { parentPort, workerData } = require("node:worker_threads");
      import(${LIBRARY}).then(async ({ render }) => {
        for (const job of workerData) await render(...job);
        parentPort.postMessage("printed");
      });`;
    const worker = new Worker(script, { eval: true, workerData: DEEPEST });
    expect(await once(worker, "message")).toEqual(["printed"]);
  });

  test("past what the stack holds is an error of ours, if the limit is raised", () => {
    const job: [Source, Options] = [{ html: "<div>".repeat(5000) }, { limits: { maxHtmlDepth: 10_000 } }];
    expect(outcomesInProcess([job, [{ html: "a" }]])).toEqual([
      expect.stringMatching(/^FulgurError.*stack/),
      "printed",
    ]);
  });
});

describe("a render is stopped", () => {
  const COUNT = 20_000;
  const STAGES: [string, Source, Options?][] = [
    [
      "a template's loop",
      { template: "{% for i in range(3000) %}{% for j in range(3000) %}{% endfor %}{% endfor %}", data: {} },
    ],
    ["Markdown", { markdown: "*a* ".repeat(5 * COUNT) }],
    ["styling", { html: `<div hidden>${"<p>".repeat(20 * COUNT)}` }],
    ["one long page", { html: "<p>a".repeat(COUNT) }, { pageSize: "80mm auto" }],
    ["many pages", { html: styled("height: 9999999px") }],
    ["an SVG image", { html: `<svg>${'<circle r="9"/>'.repeat(COUNT)}` }],
  ];

  test.each(STAGES)("in %s by its timeout", async (_stage, source, options) => {
    await expect(render(source, { ...options, limits: { timeoutMs: 30 } })).rejects.toMatchObject({ code: "timeout" });
  });

  test.each(STAGES.slice(1))("in %s by a signal that a timer fires", async (_stage, source, options) => {
    await expect(render(source, { ...options, signal: AbortSignal.timeout(30) })).rejects.toMatchObject({
      code: "aborted",
    });
  });
});
