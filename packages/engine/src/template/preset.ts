import { check, FulgurError, parseSource, type Source } from "@fulgur/api";
import { formatOfFile } from "../input/read-source.js";
import { takesData } from "./globals.js";

/** What a builder's `template` and `data` have given an engine. */
export interface Preset {
  /** By name. The last is the one that is rendered. */
  readonly templates: ReadonlyMap<string, string>;
  readonly data: object | undefined;
}

export const NO_PRESET: Preset = { templates: new Map(), data: undefined };

/** `name` is present when the source is the engine's own template. */
export function withPreset(given: unknown, { templates, data }: Preset): { source: Source; name?: string } {
  const fields = check.isRecord(given) ? Object.keys(given).filter((field) => given[field] !== undefined) : undefined;
  const [name, text] = [...templates].at(-1) ?? [];
  if (name !== undefined && (given === undefined || fields?.every((field) => field === "data"))) {
    const ownData = (check.isRecord(given) ? given.data : undefined) ?? data ?? {};
    return {
      source: parseSource({ [formatOfFile(name) === "markdown" ? "markdown" : "template"]: text, data: ownData }),
      name,
    };
  }
  if (given === undefined)
    throw new FulgurError("invalid-input", "There is no source. Give one, or give the engine's builder a template.");
  const source = parseSource(given);
  return { source: takesData(source) && data ? { data, ...source } : source };
}
