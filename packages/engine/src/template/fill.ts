import { toList } from "@fulgur/api";
import type { FilledTemplate, TemplateSource } from "@fulgur/template";
import { folderOf, type LocalSource } from "../input/read-source.js";
import { requireOnUse } from "../lazy.js";
import { closeTagLines, MARKDOWN } from "../markdown/template-language.js";
import type { RenderContext } from "../render-context.js";
import { Includes } from "./includes.js";
import { readCatalogues } from "./translations.js";

export function includesOf(source: LocalSource, { options, monitor, reader, caches, templates }: RenderContext) {
  const folders = [...new Set([...toList(folderOf(source)), ...toList(options.root)])];
  const isUntrusted = options.untrustedTemplate ?? false;
  return new Includes({
    folders,
    templates,
    isUntrusted,
    files: caches.resources.files,
    reader,
    limits: monitor.limits,
  });
}

/** Renders `template`, which is written in `language`, with the data and the includes of `source`. */
export async function fillTemplate(
  template: TemplateSource,
  language: "html" | "markdown" | "text",
  source: LocalSource,
  context: RenderContext,
): Promise<FilledTemplate> {
  const { options, monitor, caches } = context;
  const { renderTemplate, TemplateCache, HTML, PLAIN_TEXT } = await import("@fulgur/template");
  caches.templates ??= new TemplateCache();
  return renderTemplate(template, source.data ?? {}, {
    language: { html: HTML, markdown: MARKDOWN, text: PLAIN_TEXT }[language],
    cache: caches.templates,
    includes: includesOf(source, context),
    filters: options.filters ?? {},
    locale: options.locale,
    timeZone: options.timeZone,
    catalogues: options.translations ? await readCatalogues(context) : [],
    isUntrusted: options.untrustedTemplate ?? false,
    job: monitor,
    services: {
      renderMarkdown: (text) =>
        caches.markdown.toHtml(closeTagLines(text), { ...options.markdown, html: false }, monitor),
      qrLibrary: () => requireOnUse("uqr"),
      // The build puts a smaller copy in its place: see scripts/inline-libraries.mjs.
      barcodeLibrary: () => requireOnUse("bwip-js"),
    },
  });
}
