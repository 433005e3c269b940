import { afterEach, describe, expect, test, vi } from "vitest";
import {
  includesPage,
  mergeOptions,
  type Options,
  PX_PER_MM,
  parseSource,
  resolveOptions,
  validateOptions,
} from "../src/index.js";

const inMillimetres = (px: number | "auto" | undefined) =>
  typeof px === "number" ? Number((px / PX_PER_MM).toFixed(1)) : px;

describe("validation", () => {
  test.each([
    [{ pagesize: "A4" }, 'pagesize is unknown. Did you mean "pageSize"?'],
    [{ margins: 10 }, 'Did you mean "margin"?'],
    [{ metadata: { author: "Ada" } }, 'metadata.author is unknown. Did you mean "authors"?'],
    [{ limits: { maxPage: 3 } }, 'Did you mean "maxPages"?'],
    [{ landscape: "yes" }, 'landscape must be true or false, not "yes".'],
    [{ scale: Number.NaN }, "scale must be a number from 0.1 to 2, not NaN."],
    [{ media: "tv" }, 'media must be "print" or "screen", not "tv".'],
    [{ fonts: ["a.ttf", 3] }, "fonts[1] must be a string or a Uint8Array, not 3."],
    [{ attachments: [{ name: "a" }] }, "attachments[0].data is missing"],
    [{ chromium: { pool: { maxSize: 0 } } }, "chromium.pool.maxSize must be a whole number of 1 or more"],
  ])("%j is refused", (options, message) => {
    expect(() => validateOptions(options)).toThrow(message);
    expect(() => validateOptions(options)).toThrow(expect.objectContaining({ code: "invalid-option" }));
  });

  test("a password never appears in a message", () => {
    expect(() => validateOptions({ encryption: { userPassword: 918273 } })).toThrow(
      /must be a string, not a number\.$/,
    );
    expect(() => validateOptions({ encryption: "hunter2" })).toThrow(/must be an object, not a string\.$/);
  });

  test.each([
    ["<p>", "must be one of"],
    [{ htlm: "<p>" }, 'Did you mean "html"?'],
    [{ html: "", markdown: "" }, "both html and markdown"],
    [{ html: "", data: {} }, "Use { template, data }"],
    [{ template: "", data: [1] }, "must be an object"],
    [{ file: 3 }, "file must be a string"],
  ])("the source %j is refused", (source, message) => {
    expect(() => parseSource(source)).toThrow(message);
  });

  test("a source's undefined fields count as left out", () => {
    expect(parseSource({ html: undefined, file: "a.md", data: undefined })).toStrictEqual({ file: "a.md" });
  });
});

describe("the page", () => {
  test("what the caller did not set is left to @page", () => {
    expect(resolveOptions({ margin: { top: 0 } }).page).toEqual({ size: undefined, margin: { top: 0 } });
  });

  test.each<[Options, number, number | "auto"]>([
    [{ pageSize: "a5" }, 148, 210],
    [{ pageSize: "LETTER", landscape: true }, 279.4, 215.9],
    [{ pageSize: "A4 landscape" }, 297, 210],
    [{ pageSize: "9in 6in" }, 228.6, 152.4],
    [{ pageSize: "9in 6in", landscape: true }, 228.6, 152.4],
    [{ pageSize: "80mm auto" }, 80, "auto"],
  ])("%j measures %d by %s mm", (options, width, height) => {
    const { size } = resolveOptions(options).page;
    expect([inMillimetres(size?.width), inMillimetres(size?.height)]).toEqual([width, height]);
  });

  test.each([
    [12, [12, 12, 12, 12]],
    ["20 30", [20, 30, 20, 30]],
    ["1in 2cm 72pt", [25.4, 20, 25.4, 20]],
    ["1 2 3 96px", [1, 2, 3, 25.4]],
  ])("the margin %j", (margin, sides) => {
    expect(Object.values(resolveOptions({ margin }).page.margin).map(inMillimetres)).toEqual(sides);
  });

  test.each<[Options, string]>([
    [{ pageSize: "Leter" }, 'Did you mean "Letter"?'],
    [{ pageSize: "0 5in" }, "unknown size"],
    [{ pageSize: "80mm auto", landscape: true }, "no fixed height"],
    [{ margin: "-1" }, "not a length"],
    [{ pageSize: "A4", margin: "10 105" }, "left and right take 210 mm of a page 210 mm wide"],
    [{ pageRanges: "5-2" }, '"5-2", which is not a range'],
    [{ pageRanges: "0" }, "not a range"],
    [{ header: { left: "a", html: "b" } }, "both html and left"],
    [{ metadata: { creationDate: "2025-02-30" } }, "must be a date"],
    [{ pdfUa: true, tagged: false }, "pdfUa needs tags"],
    [{ pdfA: "2b", encryption: { userPassword: "x" } }, "forbids encryption"],
    [{ pdfA: "1b", facturX: "<x/>" }, "needs PDF/A-3"],
    [{ encryption: { userPassword: "" } }, "needs a userPassword"],
  ])("%j is refused", (options, message) => {
    expect(() => resolveOptions(options)).toThrow(message);
  });

  test("ranges may be open at either end", () => {
    const { pageRanges } = resolveOptions({ pageRanges: "-2, 4,7-" });
    expect([1, 2, 3, 4, 5, 6, 7, 8].filter((page) => includesPage(pageRanges, page))).toEqual([1, 2, 4, 7, 8]);
  });
});

describe("merging", () => {
  test("lists of resources add up, objects merge by key, and the rest replace", () => {
    const merged = mergeOptions(
      {
        css: "a",
        fonts: "x",
        images: { a: "1" },
        root: ["one"],
        margin: 10,
        metadata: { title: "T", authors: ["A"] },
        scale: 2,
      },
      {
        css: ["b"],
        fonts: ["y"],
        images: { b: "2" },
        root: "two",
        margin: { top: 5 },
        metadata: { authors: ["B"] },
        scale: undefined,
      },
    );
    expect(merged).toEqual({
      css: ["a", "b"],
      fonts: ["x", "y"],
      images: { a: "1", b: "2" },
      root: "two",
      margin: { top: 5, right: "10", bottom: "10", left: "10" },
      metadata: { title: "T", authors: ["B"] },
      scale: 2,
    });
  });

  test("a render's html footer replaces the engine's text footer", () => {
    const { footer } = mergeOptions({ footer: { left: "a", skipFirst: true } }, { footer: { html: "<b>" } });
    expect(footer).toEqual({ html: "<b>", skipFirst: true });
  });
});

describe("resolving", () => {
  afterEach(() => vi.unstubAllEnvs());

  test("plain text in a footer stays text, except for placeholders", () => {
    const { footer } = resolveOptions({ footer: { center: '<b>R&D {page}/<span class="totalPages"></span> {x}' } });
    expect(footer?.html).toContain(
      '&lt;b&gt;R&amp;D <span class="pageNumber"></span>/<span class="totalPages"></span> {x}',
    );
  });

  test("the creation date comes from the option, then from SOURCE_DATE_EPOCH", () => {
    vi.stubEnv("SOURCE_DATE_EPOCH", "");
    expect(resolveOptions({}).metadata.creationDate).toBeUndefined();
    vi.stubEnv("SOURCE_DATE_EPOCH", "86400");
    expect(resolveOptions({}).metadata.creationDate).toEqual(new Date("1970-01-02T00:00Z"));
    expect(resolveOptions({ metadata: { creationDate: "2025-03-31 09:30" } }).metadata.creationDate).toEqual(
      new Date("2025-03-31T09:30Z"),
    );
  });

  test("a standard turns on what it needs", () => {
    expect(resolveOptions({ facturX: "<x/>" })).toMatchObject({ pdfA: "3b", tagged: false });
    expect(resolveOptions({ pdfA: "2a" }).tagged).toBe(true);
    expect(resolveOptions({ pdfUa: true })).toMatchObject({ tagged: true, bookmarks: true });
  });
});
