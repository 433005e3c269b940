import { pathToFileURL } from "node:url";
import {
  type BackendName,
  type BackendRequest,
  type CssSource,
  type ExtraStyleSheet,
  type HtmlDocument,
  mergeOptions,
  type ResolvedOptions,
  resolveOptions,
  type Source,
  toList,
  unsupportedOption,
  type Warn,
} from "@fulgur/api";
import { headingNumbersCss } from "./heading-numbers.js";
import { folderOf, type LocalSource, readSource } from "./input/read-source.js";
import type { RenderContext } from "./render-context.js";
import { type HostFilter, parseAllowedHosts } from "./resources/allowed-hosts.js";
import { readFonts, readImages } from "./resources/assets.js";
import { DocumentLoader } from "./resources/loader.js";
import { checkRoot, Roots } from "./resources/roots.js";
import { fetchPage, parsePageUrl } from "./resources/web-page.js";
import { sourceToHtml } from "./source-to-html.js";
import { fillTemplate } from "./template/fill.js";
import type { Locate } from "./template/place-warnings.js";

interface PreparedDocument {
  readonly document: BackendRequest["document"];
  readonly options: ResolvedOptions;
  readonly roots: Roots;
  readonly locate?: Locate;
}

/** The base of a string that has no root. Nothing can be read through it. */
const NO_FOLDER = "file:///";

/** A line with no file is one of the HTML. Its author wants the source's, or else none. */
function placingWarnings(source: LocalSource | { url: string }, locate: Locate | undefined, warn: Warn): Warn {
  const isAsWritten = "url" in source || (source.format === "html" && !source.data);
  const ownFile = "url" in source ? undefined : source.file;
  return (warning) => {
    if (warning.file !== undefined || warning.line === undefined) warn(warning);
    else warn(isAsWritten ? { ...warning, file: ownFile } : { ...warning, line: undefined, ...locate?.(warning) });
  };
}

async function fillHeaderAndFooter(options: ResolvedOptions, source: LocalSource, context: RenderContext) {
  const fill = async (name: "header" | "footer") => {
    const part = options[name];
    if (!part) return undefined;
    return {
      ...part,
      html: (await fillTemplate({ text: part.html, name: `<${name}>` }, "html", source, context)).text,
    };
  };
  return { ...options, header: await fill("header"), footer: await fill("footer") };
}

async function prepareLocal(source: LocalSource, context: RenderContext): Promise<PreparedDocument> {
  const { file, data, format } = source;
  const roots = new Roots(toList(context.options.root ?? folderOf(source)));
  const { html, metadata, locate } = await sourceToHtml(source, context);
  const base = file ?? roots.folders[0];
  const document: HtmlDocument = {
    html,
    baseUrl: base === undefined ? NO_FOLDER : pathToFileURL(base).href,
    file: format === "html" && !data ? file : undefined,
  };
  const options = resolveOptions(mergeOptions({ metadata }, context.options), { isTemplate: data !== undefined });
  return { document, roots, locate, options: data ? await fillHeaderAndFooter(options, source, context) : options };
}

async function prepareUrl(address: string, backend: BackendName, allowsHost: HostFilter, context: RenderContext) {
  const url = parsePageUrl(address);
  const options = resolveOptions(context.options);
  const document = backend === "native" ? await fetchPage(url, allowsHost, context) : { url: url.href };
  return { document, options, roots: new Roots(toList(context.options.root)) };
}

function readStyleSheet(
  sheet: CssSource,
  documentUrl: string,
  { caches, monitor, reader }: RenderContext,
): ExtraStyleSheet {
  if (typeof sheet === "string") return { css: reader.read(sheet, "css", "css"), baseUrl: documentUrl };
  const bytes = caches.resources.files.read(sheet.file, "the style sheet", monitor.limits);
  return { css: reader.read(bytes, sheet.file, "css"), baseUrl: pathToFileURL(sheet.file).href };
}

/** Does all that comes before a backend: reads the source, makes HTML of it, and decides what it may load. */
export async function prepareRequest(
  source: Source,
  backend: BackendName,
  context: RenderContext,
): Promise<BackendRequest> {
  const { options: given, monitor, reader, caches } = context;
  const { limits, checkpoint, pause } = monitor;
  toList(given.root).forEach(checkRoot);
  const allowedHosts = toList(given.allowHosts ?? ("url" in source ? "*" : undefined));
  const allowsHost = parseAllowedHosts(allowedHosts);
  const content = "url" in source ? source : { ...readSource(source, reader, limits), name: context.sourceName };
  const isThemed = "format" in content && content.format !== "html";
  if (given.toc && !isThemed) {
    throw unsupportedOption("toc", "is for Markdown and blocks. In HTML, write contents with target-counter()");
  }
  if (given.toc && backend !== "native") throw unsupportedOption("toc", "needs the native backend");

  const { document, options, roots, locate }: PreparedDocument =
    "url" in content
      ? await prepareUrl(content.url, backend, allowsHost, context)
      : await prepareLocal(content, context);
  await pause();
  const { html, baseUrl, file } = "url" in document ? { html: "", baseUrl: document.url, file: undefined } : document;
  const read = (sheet: CssSource) => readStyleSheet(sheet, baseUrl, context);
  const ownCss = toList(given.css).map(read);
  const theme = toList(isThemed ? given.theme : undefined).map(read);
  const images = readImages(given, caches.resources.files, limits);
  const warn = placingWarnings(content, locate, monitor.warn);
  const loader = new DocumentLoader({
    document: { baseUrl, file, placingWarn: locate && warn },
    roots: context.readable ? new Roots([...roots.folders, ...context.readable]) : roots,
    callerSheets: [...ownCss, ...theme].filter((sheet) => sheet.baseUrl !== baseUrl),
    allowsHost,
    images,
    cache: caches.resources,
    monitor,
    reader,
  });
  return {
    document,
    styleSheets: given.headingNumbers ? [read(headingNumbersCss(html)), ...ownCss] : ownCss,
    fonts: readFonts(given, caches.resources.files, limits),
    images,
    allowedHosts,
    options,
    job: { loader, limits, warn, checkpoint, pause },
  };
}
