import { DEFAULT_LIMITS, type Job, type Options, resolveOptions, type Warning } from "@fulgur/api";
import { parseDocument, StyleCache } from "@fulgur/style";
import { FontLibrary } from "@fulgur/text";
import { expect } from "vitest";
import { type Fragment, type ImageSource, layoutDocument, type Page, prepareSource } from "../src/index.js";

export interface LayOutOptions {
  /** Of the page, which has no margins unless the document sets them. */
  width?: number;
  height?: number;
  quirks?: boolean;
  /** Otherwise `content-overflow` fails the test, like every other warning. */
  allowsOverflow?: boolean;
  options?: Options;
  /** Called at each `checkpoint`, which is at least once for each box that is laid out: a measure of work. */
  onWork?: () => void;
}

/** In px from the corner of the page area, or of the sheet for margin boxes. Pages count from 1. */
export interface Placed<Kind extends Fragment["kind"]> {
  readonly page: number;
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  readonly fragment: Fragment & { kind: Kind };
}

type AnyPlaced = Placed<Fragment["kind"]>;

export class LaidOutPages {
  readonly pages: Page[] = [];
  readonly #content: AnyPlaced[] = [];
  readonly #margins: AnyPlaced[] = [];

  addPage(page: Page): void {
    this.pages.push(page);
    collect(page.content.children, { page: page.index + 1, x: 0, y: 0 }, this.#content);
  }

  addMargins(pageIndex: number, fragments: readonly Fragment[]): void {
    collect(fragments, { page: pageIndex + 1, x: 0, y: 0 }, this.#margins);
  }

  get count(): number {
    return this.pages.length;
  }

  /** Every fragment of one kind, in tree order. A text's `y` is its baseline. */
  all<Kind extends Fragment["kind"]>(kind: Kind, where: "content" | "margins" = "content"): Placed<Kind>[] {
    const placed = where === "content" ? this.#content : this.#margins;
    return placed.filter((each): each is Placed<Kind> => each.fragment.kind === kind);
  }

  /** The fragments of `#id`, `.class` or `tag`, any of which may end in a pseudo-element. */
  findAll(selector: string): Placed<"box">[] {
    const [simple, pseudo] = selector.split("::");
    return this.all("box").filter(({ fragment: { box, extras } }) => {
      const { element } = box;
      if (!element || box.isAnonymous || box.extras?.pseudo !== pseudo || (extras?.isBare && box.kind !== "cell"))
        return false;
      if (simple.startsWith("#")) return element.attribute("id") === simple.slice(1);
      return simple.startsWith(".")
        ? element.attribute("class")?.split(" ").includes(simple.slice(1))
        : element.tag === simple;
    });
  }

  find(selector: string): Placed<"box"> {
    const [first] = this.findAll(selector);
    if (!first) throw new Error(`Nothing that was laid out matches ${selector}`);
    return first;
  }

  /** For each page, the visible text of each line, in tree order. */
  get lines(): string[][] {
    return this.#linesOf("content");
  }

  get marginLines(): string[][] {
    return this.#linesOf("margins");
  }

  #linesOf(where: "content" | "margins"): string[][] {
    const pages = this.pages.map((): string[] => []);
    for (const { page, y, fragment } of this.all("line", where)) {
      const text = textOf(fragment.children, y, where === "content" ? this.pages[page - 1].content.height : Infinity);
      const trimmed = text.replaceAll("\u200b", "").trim();
      if (trimmed) pages[page - 1].push(trimmed);
    }
    return pages;
  }
}

/** Text whose baseline is off the page belongs to a slice on another. */
function textOf(fragments: readonly Fragment[], top: number, pageHeight: number): string {
  const parts = fragments.map((fragment) => {
    const y = top + fragment.y;
    if (fragment.kind === "box") return fragment.box.kind === "inline" ? textOf(fragment.children, y, pageHeight) : "";
    if (fragment.kind !== "text" || fragment.style.visibility !== "visible" || y <= 0 || y > pageHeight + 1) return "";
    const { pieces, isRightToLeft } = fragment.run;
    return (isRightToLeft ? pieces.toReversed() : pieces).map(({ text }) => text).join("");
  });
  return parts.join("");
}

function collect(
  fragments: readonly Fragment[],
  origin: { page: number; x: number; y: number },
  into: AnyPlaced[],
): void {
  for (const fragment of fragments) {
    const at = { page: origin.page, x: origin.x + fragment.x, y: origin.y + fragment.y };
    into.push({
      ...at,
      width: "width" in fragment ? fragment.width : 0,
      height: "height" in fragment ? fragment.height : 0,
      fragment,
    });
    if ("children" in fragment) collect(fragment.children, at, into);
  }
}

const cache = new StyleCache();
const library = FontLibrary.open();
/** Tests use `<canvas width height>` where they need a replaced element. */
const NO_IMAGES: ImageSource = {
  load: async () => {},
  naturalSizeOf: () => undefined,
  svgSizeOf: () => ({ width: undefined, height: undefined, ratio: undefined }),
};

export async function layOutWithWarnings(
  html: string,
  given: LayOutOptions = {},
): Promise<{ pages: LaidOutPages; warnings: Warning[] }> {
  const { width = 600, height = 1000, quirks, onWork = () => {} } = given;
  const options = resolveOptions({ shrinkToFit: false, ...given.options });
  const warnings: Warning[] = [];
  const job: Job = {
    limits: { ...DEFAULT_LIMITS, ...given.options?.limits },
    loader: { load: async () => undefined },
    warn: (warning) => warnings.push(warning),
    checkpoint: onWork,
    pause: async () => {},
  };
  const start = `${quirks ? "" : "<!doctype html>"}<style>@page { size: ${width}px ${height}px; margin: 0 } body { margin: 0 }</style>`;
  const document = await parseDocument(start + html, { baseUrl: "file:///", job, cache });
  const fonts = await (await library).forDocument([], "never", job);
  const source = await prepareSource({ ...options, document, fonts, images: NO_IMAGES });
  const { sink } = await layoutDocument(source, options, () => new LaidOutPages());
  return { pages: sink, warnings };
}

/** Lays HTML out, and fails on any warning. */
export async function layOut(html: string, options: LayOutOptions = {}): Promise<LaidOutPages> {
  const { pages, warnings } = await layOutWithWarnings(html, options);
  expect(warnings.filter(({ code }) => !(options.allowsOverflow && code === "content-overflow"))).toEqual([]);
  return pages;
}
