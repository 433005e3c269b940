// One PDF of a command line's objects: their pages, then the contents, then every page's header and footer.
import { FulgurError, type Options, type Source } from "@fulgur/api";
import type { JoinedPdf, Part, PartSettings } from "@fulgur/engine";
import type { DocumentObject } from "./arguments.js";
import { Bands } from "./bands.js";
import { browserOptionsOf } from "./browser-options.js";
import { type ContentsEntry, contentsPage } from "./contents.js";
import { readInput } from "./inputs.js";
import { ERROR_HANDLERS, type Log } from "./log.js";
import { type PageOptions, pageOptionsOf } from "./page-options.js";
import { cssLength, type Paper, paperOf } from "./paper.js";
import type { Settings } from "./settings.js";
import { isInOutline, variablesByPage } from "./variables.js";

const DEFAULT_OUTLINE_DEPTH = 4;
/** wkhtmltopdf has no limit, and reports can be slow to come. */
const PAGE_LOAD_TIMEOUT_MS = 120_000;
const BROWSER_ADVICE = "This command takes its browser from FULGUR_CHROMIUM, and flags for it from CHROME_FLAGS.";
const SCRIPT_ADVICE = "A page with scripts needs a browser, unless --disable-javascript is given.";

/** An object on its way into the PDF. One whose input was skipped never gets a part. */
interface Slot extends DocumentObject {
  readonly page: PageOptions;
  readonly bands: Bands;
  part?: Part;
}

export class Conversion {
  readonly #joined: JoinedPdf;
  readonly #settings: Settings;
  readonly #log: Log;
  readonly #paper: Paper;
  readonly #pageOffset: number;
  readonly #slots: Slot[] = [];

  constructor(joined: JoinedPdf, settings: Settings, log: Log) {
    this.#joined = joined;
    this.#settings = settings;
    this.#log = log;
    this.#paper = paperOf(settings, (message) => log.lacks(message));
    this.#pageOffset = Math.trunc(settings.number("page-offset") ?? 0);
  }

  async run(objects: readonly DocumentObject[]): Promise<Uint8Array> {
    const [joined, log] = [this.#joined, this.#log];
    for (const [index, object] of objects.entries()) {
      log.info(`Loading pages (${index + 1}/${objects.length})`);
      const page = pageOptionsOf(object.settings, log);
      const slot = { ...object, page, bands: await Bands.open(object, { joined, paper: this.#paper, page, log }) };
      this.#slots.push(slot);
      if (object.kind !== "toc") await this.#printInput(slot);
    }
    const title = this.#settings.text("title") ?? this.#slots.find(({ part }) => part)?.part?.title ?? "";
    await this.#printContents();

    const printed = this.#slots.flatMap(({ part, ...slot }) => (part ? [{ ...slot, part }] : []));
    for (const { object, pageIndex, variables } of variablesByPage(printed, { offset: this.#pageOffset, title })) {
      await object.bands.draw(object.part, pageIndex, variables);
    }
    for (const { part, bands, settings } of printed) {
      log.report([...part.warnings, ...bands.warnings], settings);
      if (this.#settings.has("grayscale")) joined.turnGrey(part);
    }
    return joined.finish(printed.map(({ part }) => part));
  }

  async #printInput(slot: Slot): Promise<void> {
    const { settings, page } = slot;
    const mustLoad = (settings.choice("load-error-handling", ERROR_HANDLERS) ?? "abort") === "abort";
    let isForScripts = false;
    try {
      const input = await readInput(slot.input, page.options.encoding);
      const chromium = browserOptionsOf(input, settings, this.#log);
      isForScripts = input.hasScripts;
      if ("html" in input.source && input.source.html.length === 0) this.#log.warn("The input is empty.");
      const limits = "url" in input.source ? { fetchTimeoutMs: PAGE_LOAD_TIMEOUT_MS } : undefined;
      // Chromium always shrinks a page that is too wide.
      slot.part = await this.#print(
        slot,
        input.source,
        chromium && { chromium, limits, backend: "chromium", shrinkToFit: true },
      );
    } catch (error) {
      if (error instanceof FulgurError && error.code === "browser") {
        const message = [error.message, BROWSER_ADVICE, ...(isForScripts ? [SCRIPT_ADVICE] : [])].join("\n");
        throw new FulgurError("browser", message, { cause: error });
      }
      if (mustLoad || !this.#log.noteLoadFailure(error)) throw error;
    }
  }

  /** Contents are first taken to fill one page. If they are longer, the pages after them move. */
  async #printContents(): Promise<void> {
    const slots = this.#slots.filter(({ kind }) => kind === "toc");
    for (let pass = 0; pass < 2; pass++) {
      const entries = this.#contentsEntries();
      for (const slot of slots) {
        const { html, targets } = contentsPage(entries, slot.settings);
        slot.part = await this.#print(slot, { html }, {}, { targets });
      }
      if (slots.every(({ part }) => part?.pageCount === 1)) return;
    }
  }

  #contentsEntries(): ContentsEntry[] {
    let pagesBefore = this.#pageOffset;
    return this.#slots.flatMap((slot) => {
      const first = pagesBefore + 1;
      pagesBefore += slot.part?.pageCount ?? Number(slot.kind === "toc");
      const headings = slot.kind === "page" && isInOutline(slot) ? (slot.part?.headings ?? []) : [];
      return headings.map((heading) => ({ heading, page: first + heading.pageIndex }));
    });
  }

  #print(slot: Slot, source: Source, options: Options = {}, settings: PartSettings = {}): Promise<Part> {
    const { top, right, bottom, left } = slot.bands.margins;
    const { width, height } = this.#paper;
    const geometry = {
      pageSize: [width, height].map(cssLength).join(" "),
      margin: [top, right, bottom, left].map(cssLength).join(" "),
    };
    const hasOutline = isInOutline(slot) && !this.#settings.prefers("no-outline", "outline");
    const outlineDepth = hasOutline ? (this.#settings.number("outline-depth", 0) ?? DEFAULT_OUTLINE_DEPTH) : 0;
    return this.#joined.add(
      source,
      { ...slot.page.options, ...geometry, ...options },
      { ...slot.page.access, outlineDepth, ...settings },
    );
  }
}
