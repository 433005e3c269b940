import { isRecord } from "../check.js";
import { mergeData } from "../merge-data.js";
import type { HeaderFooter, Options } from "./options.js";
import { marginsBySide } from "./page.js";

export function toList<Item>(value: Item | readonly Item[] | undefined): Item[] {
  if (value === undefined) return [];
  return Array.isArray(value) ? [...value] : [value as Item];
}

function mergeByKey<Shape extends object>(under: Shape, over: Shape): Shape {
  const merged = new Map<string, unknown>(Object.entries(under));
  for (const [name, value] of Object.entries(over)) {
    if (value === undefined) continue;
    const below = merged.get(name);
    // Two wait conditions are alternatives, not halves of one.
    const merges = isRecord(below) && isRecord(value) && name !== "waitFor" && name !== "globals";
    merged.set(name, merges ? mergeByKey(below, value) : value);
  }
  return Object.fromEntries(merged) as Shape;
}

/** Plain text and `html` exclude each other, so the form that was given last stays. */
function keepLatestForm(merged: HeaderFooter, over: HeaderFooter): HeaderFooter {
  if (over.html !== undefined) return { ...merged, left: over.left, center: over.center, right: over.right };
  return (over.left ?? over.center ?? over.right) === undefined ? merged : { ...merged, html: undefined };
}

/** `css`, `fonts`, `images`, `filters` and `translations` add up, objects merge by key, and the rest replace. */
export function mergeOptions(under: Options, over: Options): Options {
  const merged = mergeByKey(under, over);
  merged.css = [...toList(under.css), ...toList(over.css)];
  merged.fonts = [...toList(under.fonts), ...toList(over.fonts)];
  if (merged.translations) merged.translations = [...toList(under.translations), ...toList(over.translations)];
  if (under.globals && over.globals) merged.globals = mergeData(under.globals, over.globals);
  // Asking again for an e-invoice must not undo the choice of its profile.
  if (over.eInvoice === true && under.eInvoice) merged.eInvoice = under.eInvoice;
  if (under.margin !== undefined && typeof over.margin === "object") {
    merged.margin = mergeByKey(marginsBySide(under.margin), over.margin);
  }
  for (const name of ["header", "footer"] as const) {
    const [all, latest] = [merged[name], over[name]];
    if (typeof all === "object" && typeof latest === "object") merged[name] = keepLatestForm(all, latest);
  }
  return merged;
}
