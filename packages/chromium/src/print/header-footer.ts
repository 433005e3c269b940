// Chromium prints a header and a footer in a page of their own, which can fetch nothing, runs no script and does not
// widen the margins. So each is first laid out in a blank page, measured there, and frozen with all that it needs.
import { HEADER_FOOTER_GAP, type ResolvedHeaderFooter } from "@fulgur/api";
import { loadsImages } from "../browser/flags.js";
import { findUsedFontRules, freezeBand, showBand } from "../in-page/band.js";
import { awaitFontsAndImages } from "../in-page/content.js";
import { holdFonts, installStyleSheets } from "../in-page/install.js";
import { fontFaceRules } from "../page/fonts.js";
import { Inliner } from "../page/inliner.js";
import { inlineStyleSheets, type PageJob } from "../page/page-job.js";
import { Scripting } from "../page/scripting.js";
import type { Tab } from "../page/tab.js";
import type { PageSetup, Room } from "./page-setup.js";

/** An empty template would give Chromium's own, with the date and the address. */
const BLANK_TEMPLATE = "<span></span>";

export interface Bands {
  readonly room: Room;
  /** For `Page.printToPDF`. */
  readonly settings: { displayHeaderFooter?: boolean; headerTemplate?: string; footerTemplate?: string };
}

export interface BandSources {
  readonly job: PageJob;
  readonly setup: PageSetup;
  readonly placeholders: ReadonlyMap<string, string>;
}

interface FrozenBand {
  readonly html: string;
  /** The least margin that holds it. */
  readonly room: number;
  readonly fontSources: readonly string[];
}

async function freeze(
  blank: Scripting,
  name: "header" | "footer",
  band: ResolvedHeaderFooter,
  sources: BandSources,
): Promise<FrozenBand> {
  const { request, fonts } = sources.job;
  const { document, options } = request;
  const html = await new Inliner(request, "everything").html(
    band.html,
    "url" in document ? document.url : document.baseUrl,
  );
  const sheets = await inlineStyleSheets(request, "everything");
  await blank.call(installStyleSheets, [fontFaceRules(fonts, html + sheets.join()), ...sheets]);
  const placeholders = Object.fromEntries(sources.placeholders);
  await blank.call(showBand, { html, width: Math.floor(sources.setup.contentWidth), placeholders });
  await blank.call(awaitFontsAndImages, loadsImages(options.chromium));
  const fontRules = await blank.call(findUsedFontRules);
  const frozen = await blank.call(freezeBand, name);
  const colors = options.printBackground ? "*,::before,::after{-webkit-print-color-adjust:exact!important}" : "";
  return {
    html: `<style>${fontRules.map(({ css }) => css).join("")}${colors}</style>${frozen.html}`,
    room: frozen.height > 0 ? Math.ceil(frozen.height + 2 * HEADER_FOOTER_GAP) : 0,
    fontSources: fontRules.map(({ source }) => source),
  };
}

async function freezeBoth(tab: Tab, sources: BandSources) {
  const { header, footer, media } = sources.job.request.options;
  const context = tab.page.context();
  const page = await context.newPage();
  try {
    await page.emulateMedia({ media });
    const blank = new Scripting(await context.newCDPSession(page));
    await blank.run('document.write("<!DOCTYPE html><body>"); document.close()');
    return {
      top: header && (await freeze(blank, "header", header, sources)),
      bottom: footer && (await freeze(blank, "footer", footer, sources)),
    };
  } finally {
    await page.close();
  }
}

export async function prepareBands(tab: Tab, sources: BandSources): Promise<Bands> {
  const { setup } = sources;
  const { options, job } = sources.job.request;
  if (!options.header && !options.footer) return { room: {}, settings: {} };
  const bands = await freezeBoth(tab, sources);
  const room = { top: bands.top?.room, bottom: bands.bottom?.room };

  // The templates do not wait for fonts, and get only those that the document's process has loaded already.
  const fontSources = new Set([bands.top, bands.bottom].flatMap((band) => band?.fontSources ?? []));
  if (!(await tab.scripting.call(holdFonts, [...fontSources]))) {
    const message =
      "A font of the header or footer is forbidden by the page's Content-Security-Policy. " +
      "Update Chromium, or set chromium.bypassCsp (--bypass-csp).";
    job.warn({ code: "blocked-resource", message });
  }

  const templateOf = (side: "top" | "bottom") => {
    const place = `position:fixed;${side}:0;left:${Math.round(setup.margin("left"))}px;height:${setup.leastMargin(side, room)}px`;
    const html = bands[side]?.html;
    return html ? `<div style="${place};display:flex;align-items:center">${html}</div>` : BLANK_TEMPLATE;
  };
  return {
    room,
    settings: { displayHeaderFooter: true, headerTemplate: templateOf("top"), footerTemplate: templateOf("bottom") },
  };
}
