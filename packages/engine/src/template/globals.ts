import { mergeData, type Options, type Source } from "@fulgur/api";
import { formatOfFile } from "../input/read-source.js";

export type SourceWithData = Extract<Source, { template: unknown } | { markdown: unknown } | { file: string }>;

export const takesData = (source: Source): source is SourceWithData =>
  "template" in source || "markdown" in source || ("file" in source && formatOfFile(source.file) !== "blocks");

/** Globals make a file a template. A string of Markdown is one only with `data`, as it may come from anyone. */
export function withGlobals(source: Source, { globals }: Options): Source {
  if (!globals || !takesData(source) || ("markdown" in source && !source.data)) return source;
  return { ...source, data: mergeData(globals, source.data ?? {}) };
}
