import type { ChromiumOptions } from "./chromium-options.js";
import { type ResolvedHeaderFooter, resolveHeaderFooter } from "./header-footer.js";
import { type ResolvedMetadata, resolveMetadata } from "./metadata.js";
import type { Options, Progress } from "./options.js";
import { type PageSettings, resolvePage } from "./page.js";
import { type PageRange, parsePageRanges } from "./page-ranges.js";
import { resolveStandards, type Standards } from "./standards.js";

/** The options that a backend honours: parsed, with defaults filled in. The engine has dealt with the others. */
export interface ResolvedOptions extends Standards {
  readonly page: PageSettings;
  readonly shrinkToFit: boolean;
  readonly scale: number;
  /** `undefined` means every page. */
  readonly pageRanges: readonly PageRange[] | undefined;
  readonly media: "print" | "screen";
  readonly printBackground: boolean;
  readonly systemFonts: "fallback" | "always" | "never";
  readonly header: ResolvedHeaderFooter | undefined;
  readonly footer: ResolvedHeaderFooter | undefined;
  readonly metadata: ResolvedMetadata;
  readonly chromium: ChromiumOptions;
  readonly onProgress: ((progress: Progress) => void) | undefined;
}

/** Takes validated options. `isTemplate` keeps the template tags of the header and footer, for the engine to render. */
export function resolveOptions(options: Options, { isTemplate = false } = {}): ResolvedOptions {
  return {
    page: resolvePage(options),
    shrinkToFit: options.shrinkToFit ?? true,
    scale: options.scale ?? 1,
    pageRanges: parsePageRanges(options.pageRanges),
    media: options.media ?? "print",
    printBackground: options.printBackground ?? true,
    systemFonts: options.systemFonts ?? "fallback",
    header: resolveHeaderFooter("header", options.header, isTemplate),
    footer: resolveHeaderFooter("footer", options.footer, isTemplate),
    metadata: resolveMetadata(options.metadata),
    chromium: options.chromium ?? {},
    onProgress: options.onProgress,
    ...resolveStandards(options),
  };
}
