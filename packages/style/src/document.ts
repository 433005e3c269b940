import { type ExtraStyleSheet, FulgurError, type Job, type Resource } from "@fulgur/api";
import { Element } from "./dom.js";
import { decodeXml } from "./html/encoding.js";
import { type ParsedTree, parseHtml, parseHtmlFragment } from "./html/parse-html.js";
import { Survey } from "./html/survey.js";
import { reportUnsupportedMarkup } from "./html/unsupported-markup.js";
import { type LoadedSheet, type SheetContext, SheetLoader } from "./sheets/load.js";
import type { StyleCache } from "./style-cache.js";

export interface ParseOptions {
  readonly baseUrl: string;
  readonly job: Job;
  readonly cache: StyleCache;
  /** `print` by default. Sheets for the other medium are not loaded. */
  readonly media?: "print" | "screen";
  /** Sheets to apply after the document's own. */
  readonly css?: readonly ExtraStyleSheet[];
  /** Whether to read the source as XHTML. By default, its URL's extension or else an XML declaration decides. */
  readonly isXml?: boolean;
}

/** A tree with its style sheets loaded. Its elements have styles once `computeStyles` has run. */
export interface Document extends SheetContext {
  readonly root: Element;
  /** `isQuirks` holds for `quirks` alone. `limited-quirks` has only the line height quirks. */
  readonly mode: ParsedTree["mode"];
  readonly sheets: readonly LoadedSheet[];
  readonly title: string | undefined;
  /** As written in `lang` on the root, or else in a `meta` element. */
  readonly language: string | undefined;
  /** The content of `meta` elements by their lower-case `name` or `http-equiv`. */
  readonly meta: ReadonlyMap<string, readonly string[]>;
  /** The first script that a browser would run. */
  readonly firstScript: Element | undefined;
  readonly elementsById: ReadonlyMap<string, Element>;
  /** The element that a reference such as `#intro` points at, if it points into this document. */
  findTarget(reference: string): Element | undefined;
}

function percentDecoded(text: string): string {
  return text.replace(/(?:%[\da-f]{2})+/gi, (run) => Buffer.from(run.replaceAll("%", ""), "hex").toString());
}

function resolved(reference: string, base: string): string | undefined {
  return URL.canParse(reference, base) ? new URL(reference, base).href : undefined;
}

/** https://html.spec.whatwg.org/#the-indicated-part-of-the-document */
function targetFinder(root: Element, { elementsById, anchorsByName }: Survey, url: string): Document["findTarget"] {
  const named = (name: string) => elementsById.get(name) ?? anchorsByName.get(name);
  return (written) => {
    const reference = written.trim();
    const hash = reference.indexOf("#");
    if (hash < 0 || (hash > 0 && resolved(reference.slice(0, hash), url) !== url)) return undefined;
    const name = reference.slice(hash + 1);
    return named(name) ?? named(percentDecoded(name)) ?? (/^(?:top)?$/i.test(name) ? root : undefined);
  };
}

async function loadDocument(
  { root, mode }: ParsedTree,
  options: ParseOptions,
  earlier: readonly LoadedSheet[] = [],
): Promise<Document> {
  const { job, cache, media = "print", css = [] } = options;
  const survey = new Survey(root, job.limits);
  reportUnsupportedMarkup(survey, job);
  const baseUrl = (survey.baseReference && resolved(survey.baseReference, options.baseUrl)) || options.baseUrl;
  const context = { job, cache, baseUrl, media, isQuirks: mode === "quirks" };
  const loader = new SheetLoader(context);
  const [own, ...extra] = await Promise.all([
    loader.fromElements(survey.sheetElements),
    ...css.map((sheet) => loader.fromOption(sheet)),
  ]);
  const { title, meta, firstScript, elementsById } = survey;
  return {
    ...context,
    root,
    mode,
    sheets: [...earlier, ...own, ...extra],
    title,
    language:
      root.attribute("lang") ||
      root.attribute("xml:lang") ||
      meta.get("content-language")?.[0].split(",")[0].trim() ||
      undefined,
    meta,
    firstScript,
    elementsById,
    findTarget: targetFinder(root, survey, options.baseUrl),
  };
}

function looksLikeXml(source: string, url: string): boolean {
  const extension = /\.(xht(?:ml)?|html?)(?:$|[?#])/i.exec(url)?.[1].toLowerCase();
  return extension ? extension.startsWith("x") : source.startsWith("<?xml");
}

/** Undefined if it is not well-formed. */
async function parseXhtml(source: string, job: Job): Promise<ParsedTree | undefined> {
  const { parseXml } = await import("./html/parse-xml.js");
  try {
    return { root: parseXml(source, job, "html"), mode: "no-quirks" };
  } catch (error) {
    if (error instanceof FulgurError && error.code === "invalid-input") return undefined;
    throw error;
  }
}

/** Each syntax is tried where the other would lose content: XHTML that is not well-formed, and `<title/>` in HTML. */
async function parseTree(source: string, isXml: boolean, job: Job): Promise<ParsedTree> {
  const tree = (isXml && (await parseXhtml(source, job))) || (await parseHtml(source, job));
  if (!tree.swallower) return tree;
  const asXml = isXml ? undefined : await parseXhtml(source, job);
  if (asXml) return asXml;
  const { tag, line } = tree.swallower;
  const message = `<${tag}> is never closed, so the HTML after it is taken for its text. Add </${tag}>.`;
  job.warn({ code: "invalid-resource", message, line });
  return tree;
}

export async function parseDocument(html: string, options: ParseOptions): Promise<Document> {
  const source = html.startsWith("\ufeff") ? html.slice(1) : html;
  const { job, baseUrl, isXml = looksLikeXml(source, baseUrl) } = options;
  return loadDocument(await parseTree(source, isXml, job), options);
}

/** Reads a standalone SVG file. Throws `invalid-input` if it is not well-formed, or is not SVG. */
export async function parseSvg(source: string | Omit<Resource, "url">, options: ParseOptions): Promise<Document> {
  const { parseXml } = await import("./html/parse-xml.js");
  const root = parseXml(typeof source === "string" ? source : decodeXml(source), options.job, "svg");
  if (root.tag !== "svg") throw new FulgurError("invalid-input", `The root element is <${root.tag}>, not <svg>.`);
  return loadDocument({ root, mode: "no-quirks" }, options);
}

/**
 * A document of its own for a piece of HTML, such as a header, that takes `host`'s sheets. `content` is a block inside
 * copies of the host's `html` and `body`, so it inherits and matches as it would in the host.
 */
export async function parseFragment(html: string, host: Document): Promise<{ document: Document; content: Element }> {
  const hostBody = host.root.children.find((child) => child.kind === "element" && child.tag === "body");
  const root = new Element("html", "html", host.root.attributes);
  const body = new Element("body", "html", hostBody?.kind === "element" ? hostBody.attributes : []);
  const content = new Element("fulgur-fragment", "html", [{ name: "style", value: "display: block" }]);
  root.children = [body];
  body.children = [content];
  content.children = parseHtmlFragment(html, host.job);
  return { document: await loadDocument({ root, mode: host.mode }, host, host.sheets), content };
}
