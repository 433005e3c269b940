import { DEFAULT_LIMITS, type Limits, type Warning } from "@fulgur/api";
import { expect } from "vitest";
import { HTML, renderTemplate, TemplateCache, type TemplateSettings } from "../src/index.js";

export interface Setup extends Partial<Omit<TemplateSettings, "includes">> {
  /** What can be included, by name. */
  readonly files?: Readonly<Record<string, string>>;
  readonly limits?: Partial<Limits>;
}

const cache = new TemplateCache();

function unavailable(): never {
  throw new Error("Only the engine has Markdown and the libraries for codes");
}

export function fillWithWarnings(text: string, data: object = {}, { files = {}, limits, ...settings }: Setup = {}) {
  const warnings: Warning[] = [];
  const filled = renderTemplate({ text, name: "main.html" }, data, {
    language: HTML,
    includes: {
      find: (name) => (Object.hasOwn(files, name) ? { name, text: files[name] } : undefined),
      explainAbsence: (name) => `"${name}" was not found`,
    },
    filters: {},
    locale: undefined,
    timeZone: undefined,
    catalogues: [],
    isUntrusted: false,
    cache,
    job: { limits: { ...DEFAULT_LIMITS, ...limits }, warn: (warning) => warnings.push(warning), checkpoint() {} },
    services: { renderMarkdown: unavailable, qrLibrary: unavailable, barcodeLibrary: unavailable },
    ...settings,
  });
  return { ...filled, warnings };
}

/** Fails on any warning. */
export function fill(text: string, data: object = {}, setup: Setup = {}): string {
  const filled = fillWithWarnings(text, data, setup);
  expect(filled.warnings).toEqual([]);
  return filled.text;
}
