import type { Job, TemplateFilter } from "@fulgur/api";
import type { TemplateCache } from "./cache.js";
import type { BarcodeLibrary } from "./codes/encoder.js";
import type { TemplateSource } from "./faults.js";
import type { Language } from "./language.js";
import type { Catalogue } from "./translations/catalogue.js";

/** Finds what `include`, `extends` and `import` name. */
export interface Includes {
  find(name: string, includer: string): TemplateSource | undefined;
  /** Why `find` gave nothing, in words that follow a place. */
  explainAbsence(name: string): string;
}

/** What filters need only now and then. A filter cannot wait for an `import()`, so the caller loads these. */
export interface Services {
  /** With raw HTML off. */
  renderMarkdown(text: string): string;
  qrLibrary(): typeof import("uqr");
  barcodeLibrary(): BarcodeLibrary;
}

export interface TemplateSettings {
  readonly language: Language;
  readonly includes: Includes;
  /** The user's own. They lie over the built-in ones. */
  readonly filters: Readonly<Record<string, TemplateFilter>>;
  readonly locale: string | undefined;
  readonly timeZone: string | undefined;
  /** A later one lies over an earlier. */
  readonly catalogues: readonly Catalogue[];
  readonly isUntrusted: boolean;
  readonly cache: TemplateCache;
  readonly job: Pick<Job, "limits" | "warn" | "checkpoint">;
  readonly services: Services;
}
