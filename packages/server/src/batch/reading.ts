// How a batch reads its records, which depends on what its templates do with them.
import { DEFAULT_LIMITS, type Options, resolveOptions, type Warn } from "@fulgur/api";
import { type InputReader, invoiceNumberFields } from "@fulgur/engine";
import type { FieldUse } from "@fulgur/template";
import type { Grouping } from "../records/grouping.js";
import type { RecordSettings } from "../records/read-records.js";
import type { OptionPatterns } from "./patterns.js";
import type { BatchSettings } from "./types.js";

export interface Reading extends RecordSettings {
  readonly grouping: Grouping | undefined;
}

interface ReadingParts {
  readonly settings: BatchSettings;
  readonly options: Options;
  readonly patterns: OptionPatterns;
  readonly inputs: InputReader;
  readonly nameTemplate: string | undefined;
  readonly warn: Warn;
  readonly signal: AbortSignal;
}

const AMOUNT: FieldUse = { isRequired: false, isCalculated: true, isTested: false, mayBeNumber: true };

const inBoth = (first: FieldUse | undefined, second: FieldUse): FieldUse => ({
  isRequired: first?.isRequired || second.isRequired,
  isCalculated: first?.isCalculated || second.isCalculated,
  isTested: first?.isTested || second.isTested,
  mayBeNumber: first?.mayBeNumber || second.mayBeNumber,
});

/** This also finds the templates' faults of syntax, once and not for every record. */
export async function readingOf({
  settings,
  options,
  patterns,
  inputs,
  nameTemplate,
  warn,
  signal,
}: ReadingParts): Promise<Reading> {
  const { file, mergeBookmark, decimalSeparator, groupBy, groupAs = "rows" } = settings;
  const { header, footer } = resolveOptions(options, { isTemplate: true });
  const others = { output: nameTemplate, mergeBookmark, header: header?.html, footer: footer?.html };
  const templates = Object.entries(others).flatMap(([name, text]) => (text ? { name: `<${name}>`, text } : []));
  const { encoding, limits: { maxInputBytes = DEFAULT_LIMITS.maxInputBytes } = {} } = options;
  await inputs.checkTranslations();
  const uses = await inputs.templateUses(file, [...templates, ...patterns.templates]);
  const fields = new Map(uses.fields);
  const note = (path: string, use: FieldUse) => fields.set(path, inBoth(fields.get(path), use));
  if (groupBy !== undefined) {
    fields.delete(groupAs);
    for (const [path, use] of uses.fieldsOfItems(groupAs)) note(path, use);
  }
  for (const path of options.eInvoice ? await invoiceNumberFields() : [])
    note(groupBy !== undefined && path.startsWith(`${groupAs}.`) ? path.slice(groupAs.length + 1) : path, AMOUNT);
  for (const name of Object.keys(options.globals ?? {})) {
    const use = fields.get(name);
    if (use) fields.set(name, { ...use, isRequired: false });
  }
  return {
    ...{ fields, warn, signal, encoding, decimalSeparator },
    limits: { ...DEFAULT_LIMITS, maxInputBytes },
    grouping: groupBy === undefined ? undefined : { by: groupBy, as: groupAs, headFields: [...uses.fields.keys()] },
  };
}
