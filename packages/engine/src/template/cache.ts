import { BoundedCache } from "@fulgur/api";
import type { TemplateCode } from "nunjucks/src/environment.js";

type Formatter = Intl.NumberFormat | Intl.DateTimeFormat;

/** What an engine keeps for its templates. This file loads no library, so that an engine without templates pays nothing. */
export class TemplateCache {
  /** By file name and source text. */
  readonly compiled = new BoundedCache<string, TemplateCode>(16 * 2 ** 20, (_code, key) => key.length + 4096);
  /** Making a formatter costs as much as using it fifty times. */
  readonly formatters = new BoundedCache<string, Formatter>(200);

  clear(): void {
    this.compiled.clear();
    this.formatters.clear();
  }
}
