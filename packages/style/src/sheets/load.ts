import { type ExtraStyleSheet, type Job, limitError, type Resource } from "@fulgur/api";
import { type Element, textContent } from "../dom.js";
import { decodeCss } from "../html/encoding.js";
import type { StyleCache } from "../style-cache.js";
import { parseTokens, type Token } from "../syntax/tokens.js";
import { withinCssDepth } from "./depth.js";
import { type Medium, mayMatchMedia } from "./media-queries.js";
import type { StyleSheet } from "./style-sheet.js";

/** A sheet as one document uses it. */
export interface LoadedSheet {
  readonly sheet: StyleSheet;
  readonly base: string;
  readonly media: readonly Token[];
  /** By the index of the `@import`'s group. */
  readonly imports: ReadonlyMap<number, LoadedSheet>;
  /** For warnings: the sheet's own file, and the line on which its text starts. */
  readonly file?: string;
  readonly firstLine?: number;
}

export interface SheetContext {
  readonly job: Job;
  readonly cache: StyleCache;
  readonly baseUrl: string;
  readonly isQuirks: boolean;
  readonly media: Medium["type"];
}

type Placement = Omit<LoadedSheet, "sheet" | "imports">;

/** Sheets that each import the next several times stay shallow, yet multiply. */
const IMPORTS_PER_LEVEL = 256;

/** Loads the sheets of one document, with all that they import. */
export class SheetLoader {
  readonly #context: SheetContext;
  #importCount = 0;

  constructor(context: SheetContext) {
    this.#context = context;
  }

  /** The sheets of `style` and `link` elements, in order. */
  async fromElements(elements: readonly Element[]): Promise<LoadedSheet[]> {
    const enabled = elements.filter(isEnabledSheet);
    const preferredTitle = enabled.map((element) => element.attribute("title")).find(Boolean);
    const chosen = enabled.filter((element) => [undefined, "", preferredTitle].includes(element.attribute("title")));
    const sheets = await Promise.all(chosen.map((element) => this.#fromElement(element)));
    return sheets.filter((sheet) => sheet !== undefined);
  }

  fromOption({ css, baseUrl }: ExtraStyleSheet): Promise<LoadedSheet> {
    return this.#load(css, { base: baseUrl, media: [], file: "the css option", firstLine: 1 }, []);
  }

  async #fromElement(element: Element): Promise<LoadedSheet | undefined> {
    const { job, baseUrl } = this.#context;
    const parseMedia = () => parseTokens(element.attribute("media") ?? "", job.limits.maxCssDepth);
    const media = withinCssDepth(job.limits, `The media attribute of <${element.tag}>`, parseMedia);
    if (!mayMatchMedia(media, this.#context.media)) return undefined;
    if (element.tag === "style")
      return this.#load(textContent(element), { base: baseUrl, media, firstLine: element.line }, []);
    const reference = element.attribute("href")?.trim();
    if (!reference) return undefined;
    const resource = await job.loader.load({ reference, base: baseUrl, kind: "stylesheet", line: element.line });
    return resource && this.#fromResource(resource, { reference, media }, []);
  }

  #fromResource(
    resource: Resource,
    { reference, media }: { reference: string; media: readonly Token[] },
    importers: readonly string[],
  ): Promise<LoadedSheet> {
    const { cache, baseUrl } = this.#context;
    const { bytes, contentType } = resource;
    const known = cache.decodedSheets.get(bytes);
    const css = known && known.contentType === contentType ? known.css : decodeCss(resource);
    cache.decodedSheets.set(bytes, { contentType, css });
    const isData = resource.url.startsWith("data:");
    const placement = {
      base: isData ? baseUrl : resource.url,
      media,
      file: isData ? "a data: URL" : reference,
      firstLine: 1,
    };
    return this.#load(css, placement, [...importers, resource.url]);
  }

  async #load(css: string, placement: Placement, importers: readonly string[]): Promise<LoadedSheet> {
    const { job, cache, isQuirks } = this.#context;
    job.checkpoint();
    const subject = placement.file === undefined ? "A <style> element" : `The style sheet ${placement.file}`;
    const sheet = cache.sheet(css, { isQuirks, job, subject });
    const pending = sheet.imports.flatMap(({ rule: reference, group }) =>
      mayMatchMedia(sheet.groups[group].media ?? [], this.#context.media)
        ? this.#import(reference, placement.base, importers).then((child) => (child ? [[group, child] as const] : []))
        : [],
    );
    return { ...placement, sheet, imports: new Map((await Promise.all(pending)).flat()) };
  }

  async #import(reference: string, base: string, importers: readonly string[]): Promise<LoadedSheet | undefined> {
    const { loader, limits } = this.#context.job;
    if (importers.length > limits.maxImportDepth)
      throw limitError(limits, "maxImportDepth", `The chain of @import rules that reaches ${reference.slice(0, 200)}`);
    if (++this.#importCount > limits.maxImportDepth * IMPORTS_PER_LEVEL)
      throw limitError(
        limits,
        "maxImportDepth",
        `The number of @import rules, at ${IMPORTS_PER_LEVEL} for each level,`,
      );
    const resource = await loader.load({ reference, base, kind: "stylesheet" });
    // As in a browser, an import that closes a cycle adds nothing: its rules already apply.
    if (!resource || importers.includes(resource.url)) return undefined;
    return this.#fromResource(resource, { reference, media: [] }, importers);
  }
}

function isEnabledSheet(element: Element): boolean {
  const type = element.attribute("type")?.split(";")[0].trim().toLowerCase();
  if (type && type !== "text/css") return false;
  if (element.tag === "style") return true;
  const relations = element.attribute("rel")?.toLowerCase().split(/\s+/) ?? [];
  return (
    relations.includes("stylesheet") && !relations.includes("alternate") && element.attribute("disabled") === undefined
  );
}
