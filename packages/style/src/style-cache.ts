import { BoundedCache, detached, type Job, type Limits } from "@fulgur/api";
import { ActiveRules } from "./cascade/active-rules.js";
import { Cascade } from "./cascade/cascade.js";
import { QUIRKS_CSS, USER_AGENT_CSS } from "./html/user-agent-css.js";
import { withinCssDepth } from "./sheets/depth.js";
import type { LoadedSheet } from "./sheets/load.js";
import type { Medium } from "./sheets/media-queries.js";
import { StyleSheet } from "./sheets/style-sheet.js";
import { serializeTokens } from "./syntax/tokens.js";

const MAX_SHEET_CHARACTERS = 16 * 2 ** 20;
const MAX_CASCADES = 16;
/** In the units of `Cascade.size`, for all cascades together. */
const MAX_CASCADE_SIZE = 32_000;

interface CachedSheet {
  readonly sheet: StyleSheet;
  readonly maxDepth: number;
}

interface StyledBy {
  readonly sheets: readonly LoadedSheet[];
  readonly baseUrl: string;
  readonly isQuirks: boolean;
  readonly job: { readonly limits: Limits };
}

const weighSheet = ({ sheet }: CachedSheet) => sheet.text.length + 1024;

/** What the renders of one engine share: parsed sheets, and the styles computed from them. It never changes a result. */
export class StyleCache {
  /** Decoded text by the loader's bytes, so that an unchanged file is neither decoded nor hashed again. */
  readonly decodedSheets = new WeakMap<Uint8Array, { readonly contentType?: string; readonly css: string }>();
  readonly #standardSheets = new BoundedCache<string, CachedSheet>(MAX_SHEET_CHARACTERS, weighSheet);
  readonly #quirksSheets = new BoundedCache<string, CachedSheet>(MAX_SHEET_CHARACTERS, weighSheet);
  readonly #userAgentSheets = new Map<string, LoadedSheet>();
  readonly #sheetIds = new WeakMap<StyleSheet, number>();
  #lastSheetId = 0;
  /** The least recently used first. */
  readonly #cascades = new Map<string, Cascade>();

  /** `subject` names the sheet in an error. */
  sheet(text: string, { isQuirks, job, subject }: { isQuirks: boolean; job: Job; subject: string }): StyleSheet {
    const { limits, checkpoint } = job;
    const sheets = isQuirks ? this.#quirksSheets : this.#standardSheets;
    const maxDepth = limits.maxCssDepth;
    const cached = sheets.get(text);
    if (cached?.maxDepth === maxDepth) return cached.sheet;
    const sheet = withinCssDepth(
      limits,
      subject,
      () => new StyleSheet(detached(text), { isQuirks, maxDepth, checkpoint }),
    );
    sheets.set(sheet.text, { sheet, maxDepth });
    this.#sheetIds.set(sheet, ++this.#lastSheetId);
    return sheet;
  }

  cascadeFor({ sheets, baseUrl, isQuirks, job: { limits } }: StyledBy, medium: Medium): Cascade {
    const { maxCssDepth, maxVariableLength } = limits;
    const settings = [baseUrl, isQuirks, medium, maxCssDepth, maxVariableLength];
    const key = JSON.stringify([settings, sheets.map((sheet) => this.#describe(sheet))]);
    let cascade = this.#cascades.get(key);
    if (!cascade) {
      const defaults = (isQuirks ? [USER_AGENT_CSS, QUIRKS_CSS] : [USER_AGENT_CSS]).map((css) =>
        this.#userAgentSheet(css),
      );
      cascade = new Cascade(new ActiveRules(defaults, sheets, medium), { baseUrl, isQuirks, limits });
    }
    this.#cascades.delete(key);
    this.#cascades.set(key, cascade);
    return cascade;
  }

  /** Cascades grow as they are used, so they are weighed afterwards. */
  trim(): void {
    let [size, count] = [0, 0];
    for (const [key, cascade] of [...this.#cascades].reverse()) {
      const sheetSize = cascade.rules.sheets.reduce((sum, { sheet }) => sum + (sheet.text.length >> 8), 0);
      if (count === MAX_CASCADES || size + cascade.size + sheetSize > MAX_CASCADE_SIZE) {
        this.#cascades.delete(key);
      } else {
        size += cascade.size + sheetSize;
        count++;
      }
    }
  }

  #describe({ sheet, base, file, firstLine, media, imports }: LoadedSheet): unknown[] {
    const imported = [...imports].map(([group, child]) => [group, this.#describe(child)]);
    return [this.#sheetIds.get(sheet), base, file, firstLine, serializeTokens(media), imported];
  }

  #userAgentSheet(css: string): LoadedSheet {
    const loaded = this.#userAgentSheets.get(css) ?? {
      sheet: new StyleSheet(css, { isQuirks: false, maxDepth: Infinity }),
      base: "",
      media: [],
      imports: new Map(),
    };
    this.#userAgentSheets.set(css, loaded);
    return loaded;
  }
}
