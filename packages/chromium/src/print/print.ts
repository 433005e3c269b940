import {
  type BackendResult,
  DEFAULT_PAGE_SIZE,
  FulgurError,
  invalidOption,
  limitError,
  PX_PER_POINT,
  placeholdersOf,
  type ResolvedOptions,
  toList,
} from "@fulgur/api";
import { scrollBy } from "../in-page/content.js";
import { unmarkHeadings } from "../in-page/headings.js";
import { findRefusedFonts, installFonts, installStyleSheets } from "../in-page/install.js";
import { DEFAULT_VIEWPORT } from "../page/context.js";
import { scrollThrough } from "../page/lazy-load.js";
import type { PageJob } from "../page/page-job.js";
import { isInterruption, ScriptError } from "../page/scripting.js";
import type { Tab } from "../page/tab.js";
import { settle, waitFor } from "../page/waits.js";
import { type Bands, prepareBands } from "./header-footer.js";
import { removeDeadLinks } from "./links.js";
import { readMetadata, writeMetadata } from "./metadata.js";
import { collectHeadings, writeOutline } from "./outline.js";
import { findPageRules, PageSetup } from "./page-setup.js";
import { PrintedPdf } from "./printed-pdf.js";

/** PDF readers stop at 14,400 points. */
const TALLEST_PAGE = 14_400 * PX_PER_POINT;
const READ_SIZE = 8 * 2 ** 20;

async function runScript({ scripting }: Tab, script: string): Promise<void> {
  try {
    await scripting.run(script);
  } catch (cause) {
    if (cause instanceof ScriptError)
      throw new FulgurError("browser", `chromium.script threw ${cause.thrown}`, { cause });
    // It may well send the page elsewhere.
    if (!isInterruption(cause)) throw cause;
  }
}

/** The page is still a screen's while it loads lazily and is waited for, which is how its scripts expect to run. */
async function awaitContent(tab: Tab, { request }: PageJob): Promise<void> {
  const { chromium, page, onProgress } = request.options;
  if (chromium.lazyLoad) {
    const { height } = new PageSetup(page, await findPageRules(tab)).size;
    const paperHeight = height === "auto" ? DEFAULT_PAGE_SIZE.height : height;
    await scrollThrough(tab, { ...chromium.lazyLoad, paperHeight, onProgress });
  }
  for (const condition of toList(chromium.waitFor)) await waitFor(tab, condition);
  if (chromium.script !== undefined) await runScript(tab, chromium.script);
}

async function dressForPrint(tab: Tab, { request, fonts, styleSheets }: PageJob): Promise<void> {
  const { options, job } = request;
  const { scripting } = tab;
  const settleNow = () => settle(tab, job.limits.fetchTimeoutMs);
  await tab.page.emulateMedia({ media: options.media });
  await settleNow();
  // The page may have replaced its adopted sheets, and a session's print may add options of its own.
  if (fonts.length > tab.fonts.length) await scripting.call(installFonts, fonts);
  if (styleSheets.length > 0) await scripting.call(installStyleSheets, styleSheets);
  if (fonts.length > tab.fonts.length || styleSheets.length > 0) await settleNow();
  for (const family of fonts.length > 0 ? await scripting.call(findRefusedFonts) : []) {
    job.warn({ code: "invalid-resource", message: `The font ${family} is damaged in a way that Chromium refuses.` });
  }
}

/** The height of the paper. For a page as tall as its content, that is measured in a window as wide as the page. */
async function paperHeight(tab: Tab, setup: PageSetup, { room }: Bands, { scale, chromium }: ResolvedOptions) {
  if (setup.size.height !== "auto") return setup.size.height;
  await tab.page.setViewportSize({ width: Math.max(1, Math.floor(setup.contentWidth / scale)), height: 1 });
  const { height } = await tab.scripting.call(scrollBy, 0);
  await tab.page.setViewportSize(chromium.viewport ?? DEFAULT_VIEWPORT);
  return Math.min(TALLEST_PAGE, (height + 1) * scale + setup.margin("top", room) + setup.margin("bottom", room));
}

async function printToPdf({ devTools }: Tab, options: ResolvedOptions, pageSettings: object): Promise<PrintedPdf> {
  const { scale, printBackground, tagged, pageRanges = [] } = options;
  const { stream: handle = "" } = await devTools
    .send("Page.printToPDF", {
      ...pageSettings,
      scale,
      printBackground,
      generateTaggedPDF: tagged,
      pageRanges: pageRanges.map(({ first, last }) => `${first}-${Number.isFinite(last) ? last : ""}`).join(),
      transferMode: "ReturnAsStream",
    })
    .catch((error) => {
      throw /Page range/i.test(String(error))
        ? invalidOption("pageRanges selects no page: the document ends before them.")
        : error;
    });
  const chunks: Buffer[] = [];
  for (let isRead = false; !isRead; ) {
    const { data, base64Encoded, eof } = await devTools.send("IO.read", { handle, size: READ_SIZE });
    chunks.push(Buffer.from(data, base64Encoded ? "base64" : "utf8"));
    isRead = eof;
  }
  await devTools.send("IO.close", { handle });
  return new PrintedPdf(Buffer.concat(chunks));
}

/** Prints the page that the tab has loaded. It leaves marks in the page, which `restore` takes out. */
export async function print(tab: Tab, pageJob: PageJob): Promise<BackendResult> {
  const { document, options, job } = pageJob.request;
  await awaitContent(tab, pageJob);
  await dressForPrint(tab, pageJob);

  const [metadata, rules, headings] = await Promise.all([
    readMetadata(tab, options.metadata),
    findPageRules(tab),
    options.bookmarks ? collectHeadings(tab) : [],
  ]);
  const setup = new PageSetup(options.page, rules);
  const placeholders = placeholdersOf(
    metadata,
    "url" in document ? tab.page.url().replace(/\/\/[^/@]*@/, "//") : document.baseUrl,
  );
  const bands = await prepareBands(tab, { job: pageJob, setup, placeholders });
  setup.checkRoom(bands.room);
  const height = await paperHeight(tab, setup, bands, options);
  const points = Math.round(Math.max(setup.size.width, height) / PX_PER_POINT);
  if (points > job.limits.maxPageSize) throw limitError(job.limits, "maxPageSize", `A page of ${points} points`);
  const pageCss = setup.overridingCss(height, bands.room);
  if (pageCss) await tab.scripting.call(installStyleSheets, [...pageJob.styleSheets, pageCss]);

  const pdf = await printToPdf(tab, options, { ...setup.printSettings(height), ...bands.settings });
  tab.checkPage();
  const { pageCount } = pdf;
  if (pageCount > job.limits.maxPages) throw limitError(job.limits, "maxPages", `The document, at ${pageCount} pages,`);
  for (const warning of tab.network.warnings) job.warn(warning);
  writeMetadata(pdf, metadata);
  writeOutline(pdf, headings);
  removeDeadLinks(pdf);
  options.onProgress?.({ stage: "write", done: pageCount, total: pageCount });
  return { pdf: pdf.toBytes(), pageCount };
}

/** Makes a page that was printed a screen's again, with the fonts and style sheets of `base`. */
export async function restore(tab: Tab, base: PageJob, printed: PageJob): Promise<void> {
  await tab.page.emulateMedia({ media: null });
  await tab.scripting.call(unmarkHeadings);
  await tab.scripting.call(installStyleSheets, base.styleSheets);
  if (printed.fonts.length > base.fonts.length) await tab.scripting.call(installFonts, base.fonts);
}
