// Headers and footers. As in wkhtmltopdf, each is a document of its own, which is laid out for every page once all the
// pages are known, and set against the edge of the page's content.
import { escapeHtml, PX_PER_MM, PX_PER_POINT, type Warning } from "@fulgur/api";
import type { JoinedPdf, Overlay, Part } from "@fulgur/engine";
import type { DocumentObject } from "./arguments.js";
import { FillableHtml } from "./fillable-html.js";
import { sourceOf } from "./inputs.js";
import type { Log } from "./log.js";
import type { PageOptions } from "./page-options.js";
import { cssLength, type Margins, type Paper } from "./paper.js";
import type { Settings } from "./settings.js";
import { sampleVariables, substitute, type Variables } from "./variables.js";

type BandName = "header" | "footer";

interface Band {
  readonly name: BandName;
  readonly overlay: Overlay;
  /** Between it and the content, in px. */
  readonly spacing: number;
  htmlFor(variables: Variables): string;
}

export interface BandContext {
  readonly joined: JoinedPdf;
  readonly paper: Paper;
  readonly page: PageOptions;
  readonly log: Log;
}

const PLACES = ["left", "center", "right"] as const;
const SIDES = { header: "top", footer: "bottom" } as const;

/** Undefined if there is neither text nor a line. */
function textTemplate(name: BandName, settings: Settings): Band["htmlFor"] | undefined {
  const texts = PLACES.map((place) => settings.text(`${name}-${place}`) ?? "");
  const hasLine = settings.prefers(`${name}-line`, `no-${name}-line`);
  if (!hasLine && texts.every((text) => text === "")) return undefined;
  const family = JSON.stringify(settings.text(`${name}-font-name`) ?? "Arial");
  const style = [
    "margin: 0; display: grid; grid-template-columns: 1fr auto 1fr; column-gap: 0.5em; white-space: pre",
    `font: ${settings.number(`${name}-font-size`, 1) ?? 12}pt ${family}, Arial`,
    hasLine ? `border-${name === "header" ? "bottom" : "top"}: 1px solid` : "",
  ];
  return (variables) => {
    const cells = PLACES.map(
      (place, index) => `<div style="text-align: ${place}">${escapeHtml(substitute(texts[index], variables))}</div>`,
    );
    return `<!DOCTYPE html><body style="${escapeHtml(style.join("; "))}">${cells.join("")}`;
  };
}

async function openBands(name: BandName, object: DocumentObject, context: BandContext): Promise<Band[]> {
  const { joined, paper, page, log } = context;
  const { settings } = object;
  const strip = { pageSize: `${cssLength(paper.width - paper.margins.left - paper.margins.right)} auto`, margin: 0 };
  const spacing = (settings.number(`${name}-spacing`) ?? 0) * PX_PER_MM;
  const bands: Band[] = [];
  const file = settings.text(`${name}-html`);
  if (file !== undefined) {
    const overlay = await joined.openOverlay(sourceOf(file), { ...page.options, ...strip }, page.access);
    const html = new FillableHtml(overlay.html, new Set(sampleVariables(object).keys()));
    if (html.needsScripts) {
      log.lacks(`The scripts of --${name}-html are not run. Elements of class page, topage and the like are filled.`);
    }
    bands.push({ name, overlay, spacing, htmlFor: (variables) => html.fill(variables) });
  }
  const htmlFor = textTemplate(name, settings);
  if (!htmlFor) return bands;
  const overlay = await joined.openOverlay({ html: "" }, { ...strip, systemFonts: page.options.systemFonts });
  return [...bands, { name, overlay, spacing, htmlFor }];
}

/** The header and footer of one object. */
export class Bands {
  /** The paper's, grown where a band would be cut off. */
  readonly margins: Margins;
  readonly #bands: readonly Band[];
  readonly #context: BandContext;

  static async open(object: DocumentObject, context: BandContext): Promise<Bands> {
    const bands: Band[] = [];
    for (const name of object.kind === "cover" ? [] : (["header", "footer"] as const)) {
      bands.push(...(await openBands(name, object, context)));
    }
    const margins = { ...context.paper.margins };
    for (const { name, overlay, spacing, htmlFor } of bands) {
      const { height } = await overlay.layOut(htmlFor(sampleVariables(object)));
      const needed = Math.ceil((height + spacing) / PX_PER_POINT) * PX_PER_POINT;
      margins[SIDES[name]] = Math.max(margins[SIDES[name]], needed);
    }
    return new Bands(bands, margins, context);
  }

  private constructor(bands: readonly Band[], margins: Margins, context: BandContext) {
    this.margins = margins;
    this.#bands = bands;
    this.#context = context;
  }

  get warnings(): Warning[] {
    return this.#bands.flatMap(({ overlay }) => overlay.warnings);
  }

  async draw(part: Part, pageIndex: number, variables: Variables): Promise<void> {
    const { paper, log } = this.#context;
    for (const { name, overlay, spacing, htmlFor } of this.#bands) {
      const { height, draw } = await overlay.layOut(htmlFor(variables));
      const room = this.margins[SIDES[name]] - spacing - height;
      if (room < -1) log.warn(`The ${name} runs into the content on some page. Raise --margin-${SIDES[name]}.`);
      const fromEdge = Math.max(0, room);
      const y = name === "header" ? fromEdge : paper.height - fromEdge - height;
      draw(part, pageIndex, { x: Math.round(this.margins.left), y });
    }
  }
}
