import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { FulgurError, limitError, type Metadata, toList } from "@fulgur/api";
import { folderOf, type LocalSource } from "./input/read-source.js";
import { MarkdownContext } from "./markdown/context.js";
import type { RenderContext } from "./render-context.js";
import { Includes } from "./template/includes.js";
import type { TemplateSource } from "./template/syntax.js";
import type { TemplateLanguage } from "./template/values.js";

export function includesOf(source: LocalSource, { options, monitor, reader, caches }: RenderContext): Includes {
  const folders = [...new Set([...toList(folderOf(source)), ...toList(options.root)])];
  return new Includes({ folders, files: caches.resources.files, reader, limits: monitor.limits });
}

/** Renders `template`, which is written in `language`, with the data and the includes of `source`. */
export async function fillTemplate(
  template: TemplateSource,
  language: TemplateLanguage,
  source: LocalSource,
  context: RenderContext,
): Promise<string> {
  const { options, monitor, caches } = context;
  const { renderTemplate } = await import("./template/renderer.js");
  const text = renderTemplate(template, source.data ?? {}, {
    includes: includesOf(source, context),
    filters: options.filters ?? {},
    cache: caches.templates,
    monitor,
    language,
    renderMarkdown: (markdown) => caches.markdown.toHtml(markdown, { ...options.markdown, html: false }, monitor),
  });
  if (text.length > monitor.limits.maxInputBytes)
    throw limitError(monitor.limits, "maxInputBytes", "The template's output");
  return text;
}

function textOf(source: LocalSource & { text: string }, language: TemplateLanguage, context: RenderContext) {
  if (!source.data) return source.text;
  return fillTemplate({ text: source.text, name: source.file ?? "<template>" }, language, source, context);
}

export async function sourceToHtml(
  source: LocalSource,
  context: RenderContext,
): Promise<{ html: string; metadata: Metadata }> {
  if (source.file !== undefined && source.format !== "blocks" && source.text === "") {
    context.monitor.warn({
      code: "invalid-resource",
      message: "The file is empty, so the PDF is blank.",
      file: source.file,
    });
  }
  if (source.format === "html") return { html: await textOf(source, "html", context), metadata: {} };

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
  if (source.format !== "blocks") return markdownToDocument(await textOf(source, "markdown", context), settings);
  if (source.data) throw new FulgurError("invalid-input", `${source.file} is read as JSON blocks, which take no data.`);
  return blocksToDocument(source.blocks, settings);
}
