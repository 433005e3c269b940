import type { TemplateCache } from "../cache.js";
import { type Filter, isMissing, markSafe, toText } from "../values.js";
import { codeFilters } from "./codes.js";
import { Formatters, intlFilters } from "./intl.js";
import { type FilterContext, jinjaFilters } from "./jinja.js";
import { pythonFormatFilters } from "./python-format.js";

export interface BuiltInFilterContext extends FilterContext {
  readonly cache: TemplateCache;
  /** With raw HTML off. */
  renderMarkdown(text: string): string;
}

/** An optional field that is left empty prints nothing, not an error or a zero. */
const skippingBlanks =
  (filter: Filter): Filter =>
  (value, ...rest) =>
    isMissing(value) || value === "" ? "" : filter(value, ...rest);

export function builtInFilters(context: BuiltInFilterContext): Record<string, Filter> {
  const formatters = new Formatters(context.cache.formatters);
  const formatting: Record<string, Filter> = {
    ...intlFilters(formatters),
    ...pythonFormatFilters(formatters),
    ...codeFilters,
    markdown: (value) => markSafe(context.renderMarkdown(toText(value))),
  };
  const entries = Object.entries(formatting).map(([name, filter]) => [name, skippingBlanks(filter)]);
  return { ...jinjaFilters(context), ...Object.fromEntries(entries) };
}
