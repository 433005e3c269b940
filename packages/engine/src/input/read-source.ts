import { dirname, extname } from "node:path";
import { type Limits, limitError, type Source } from "@fulgur/api";
import { readNamedFile } from "../resources/file-cache.js";
import { parseJson, respelledNumbers } from "./json.js";
import type { TextReader } from "./text-reader.js";

export type SourceFormat = "html" | "markdown" | "blocks";

interface Origin {
  /** As the caller wrote it. */
  readonly file?: string;
  /** Of a template that is no file. */
  readonly name?: string;
  /** It came from a file or a stream, and not from a program. */
  readonly wasBytes?: boolean;
  /** Present when the source is a template. */
  readonly data?: object;
}

/** A source that is not a URL, read and decoded. */
export type LocalSource = Origin &
  (
    | { readonly format: "html" | "markdown"; readonly text: string }
    | { readonly format: "blocks"; readonly blocks: unknown }
  );

export type TextSource = Extract<LocalSource, { text: string }>;

export function formatOfFile(file: string): SourceFormat {
  const extension = extname(file.replace(/\.(njk|j2|jinja2?)$/i, "")).toLowerCase();
  if (extension === ".md" || extension === ".markdown") return "markdown";
  return extension === ".json" ? "blocks" : "html";
}

/** `/dev/stdin` and its like have no folder of their own. What lies beside them is the whole machine's. */
export function folderOf({ file }: LocalSource): string | undefined {
  return file === undefined || /^\/dev\/(?:stdin|fd\/\d+)$/.test(file) ? undefined : dirname(file);
}

export function readSource(source: Exclude<Source, { url: string }>, reader: TextReader, limits: Limits): LocalSource {
  const read = (format: "html" | "markdown", content: string | Uint8Array, name = "The source") => {
    if (content.length > limits.maxInputBytes) throw limitError(limits, "maxInputBytes", name);
    const text = reader.read(content, name, format === "html" ? "html" : "plain");
    return { format, text, wasBytes: typeof content !== "string" };
  };
  if ("html" in source) return read("html", source.html);
  if ("blocks" in source) return { format: "blocks", blocks: source.blocks };
  if ("template" in source) return { ...read("html", source.template), data: source.data ?? {} };
  if ("markdown" in source) return { ...read("markdown", source.markdown), data: source.data };

  const { file, data } = source;
  const bytes = readNamedFile(file, "the input", limits);
  const format = formatOfFile(file);
  if (format !== "blocks") return { ...read(format, bytes, file), file, data };
  return { format, blocks: parseJson(reader.read(bytes, file, "plain"), file, respelledNumbers), file, data };
}
