import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { FulgurError, type Metadata } from "@fulgur/api";
import type { LocalSource, TextSource } from "./input/read-source.js";
import { MarkdownContext } from "./markdown/context.js";
import { closeTagLines } from "./markdown/template-language.js";
import type { RenderContext } from "./render-context.js";
import { fillTemplate } from "./template/fill.js";
import { type Locate, locateInHtml, locateInMarkdown } from "./template/place-warnings.js";
import { warnOfUnfilledTags } from "./template/unfilled.js";

export interface SourceAsHtml {
  readonly html: string;
  readonly metadata: Metadata;
  /** Present for a template. */
  readonly locate?: Locate;
}

async function textOf(source: TextSource, context: RenderContext) {
  const { text, format, file, name = file ?? "<template>" } = source;
  if (!source.data) {
    if (source.wasBytes) warnOfUnfilledTags(source, context.monitor.warn);
    return { text, locate: undefined };
  }
  const filled = await fillTemplate({ text, name }, format, source, context);
  if (format === "html") return { text: filled.text, locate: locateInHtml(filled) };
  return { text: closeTagLines(filled.text), locate: locateInMarkdown(filled) };
}

export async function sourceToHtml(source: LocalSource, context: RenderContext): Promise<SourceAsHtml> {
  if (source.file !== undefined && source.format !== "blocks" && source.text === "") {
    context.monitor.warn({
      code: "invalid-resource",
      message: "The file is empty, so the PDF is blank.",
      file: source.file,
    });
  }
  if (source.format === "html") {
    const { text, locate } = await textOf(source, context);
    return { html: text, metadata: {}, locate };
  }

  const { options, monitor, caches } = context;
  const { blocksToDocument, markdownToDocument } = await import("./markdown/document.js");
  const settings = {
    parser: caches.markdown.get(options.markdown),
    context: new MarkdownContext(monitor),
    file: source.file,
    theme: typeof options.theme === "object" ? pathToFileURL(resolve(options.theme.file)) : options.theme,
    toc: options.toc ?? false,
    headingNumbers: options.headingNumbers ?? false,
    language: options.metadata?.language,
  };
  if (source.format !== "blocks") {
    const { text, locate } = await textOf(source, context);
    return { ...markdownToDocument(text, settings), locate };
  }
  if (source.data) throw new FulgurError("invalid-input", `${source.file} is read as JSON blocks, which take no data.`);
  return blocksToDocument(source.blocks, settings);
}
