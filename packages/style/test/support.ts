import { DEFAULT_LIMITS, type Job, type Limits, type Warning } from "@fulgur/api";
import type { ParseOptions } from "../src/document.js";
import { type ComputedStyle, computeStyles, type Element, parseDocument, StyleCache } from "../src/index.js";
import type { StyleOptions } from "../src/styled-document.js";

export const BASE_URL = "file:///site/page";
export const PAGE_AREA = { width: 600, height: 800 };

export interface Setup
  extends Partial<Omit<ParseOptions, "job">>,
    Partial<StyleOptions>,
    Partial<Pick<Job, "checkpoint" | "pause">> {
  /** By their paths from the document. */
  files?: Record<string, string | Uint8Array>;
  limits?: Partial<Limits>;
}

export function createJob({
  files = {},
  limits,
  checkpoint = () => {},
  pause = async () => {},
}: Setup = {}): Job & { warnings: Warning[] } {
  const warnings: Warning[] = [];
  const contents = new Map(Object.entries(files).map(([path, content]) => [new URL(path, BASE_URL).href, content]));
  return {
    warnings,
    limits: { ...DEFAULT_LIMITS, ...limits },
    checkpoint,
    pause,
    warn(warning) {
      if (!warnings.some(({ message }) => message === warning.message)) warnings.push(warning);
    },
    loader: {
      async load({ reference, base }) {
        const url = URL.canParse(reference, base) ? new URL(reference, base).href : reference;
        const content = contents.get(url);
        if (content === undefined) warnings.push({ code: "missing-resource", message: reference });
        return content === undefined ? undefined : { url, bytes: Buffer.from(content) };
      },
    },
  };
}

/** Styles a document exactly as written, so in quirks mode unless it has a doctype. */
export async function styleSource(source: string, setup: Setup = {}) {
  const job = createJob(setup);
  const document = await parseDocument(source, { baseUrl: BASE_URL, cache: new StyleCache(), ...setup, job });
  const styled = await computeStyles(document, { mediaSize: PAGE_AREA, viewport: PAGE_AREA, ...setup });
  const find = (id: string): Element => {
    const element = document.elementsById.get(id);
    if (!element) throw new Error(`No element has the id ${id}`);
    return element;
  };
  return { document, styled, warnings: job.warnings, find, of: (id: string) => find(id).style };
}

export function style(html: string, setup?: Setup) {
  return styleSource(`<!doctype html>${html}`, setup);
}

/** The style of a `div` with these declarations, inside one with the parent's. */
export async function declared(css: string, parentCss = ""): Promise<ComputedStyle> {
  return (await style(`<style>#p { ${parentCss} } #a { ${css} }</style><div id=p><div id=a></div></div>`)).of("a");
}

export const rgb = (r: number, g: number, b: number, a = 1) => ({ r, g, b, a });
export const RED = rgb(255, 0, 0);
export const GREEN = rgb(0, 128, 0);
export const BLACK = rgb(0, 0, 0);
