import { escapeHtml, type Metadata } from "@fulgur/api";
import type { MarkdownIt } from "markdown-it";
import { blocksToHtml } from "./blocks.js";
import type { MarkdownContext, ParseEnvironment } from "./context.js";
import { markLongCells } from "./fit-tables.js";
import { splitFrontMatter } from "./front-matter.js";
import { anchorHeadings, CONTENTS_CSS, insertContents } from "./headings.js";
import { DEFAULT_CSS } from "./theme.js";
import { validateBlocks } from "./validate-blocks.js";

export interface DocumentSettings {
  readonly parser: MarkdownIt;
  readonly context: MarkdownContext;
  readonly file: string | undefined;
  /** CSS text, or the URL of a style sheet. */
  readonly theme: string | URL | undefined;
  readonly toc: boolean;
  readonly headingNumbers: boolean;
  /** From the `metadata` option. */
  readonly language: string | undefined;
}

export interface ThemedDocument {
  readonly html: string;
  readonly metadata: Metadata;
}

const styleElement = (css: string) => `<style>${css.replace(/<\/(?=style)/gi, "<\\/")}</style>`;

function toDocument(body: string, metadata: Metadata, settings: DocumentSettings): ThemedDocument {
  const { parser, theme = DEFAULT_CSS, toc, language = metadata.language } = settings;
  const { html, headings } = anchorHeadings(markLongCells(body), parser.utils.unescapeAll);
  const title = headings.find(({ level }) => level === 1)?.label;
  const parts = [
    `<!DOCTYPE html><html${language ? ` lang="${escapeHtml(language)}"` : ""}><head><meta charset="utf-8">`,
    title ? `<title>${title}</title>` : "",
    toc ? styleElement(CONTENTS_CSS) : "",
    typeof theme === "string" ? styleElement(theme) : `<link rel="stylesheet" href="${escapeHtml(theme.href)}">`,
    `</head><body>${toc ? insertContents(html, headings, settings.headingNumbers) : html}</body></html>`,
  ];
  return { html: parts.join(""), metadata };
}

export function markdownToDocument(text: string, settings: DocumentSettings): ThemedDocument {
  const { metadata, body } = splitFrontMatter(text, settings.file ?? "The Markdown");
  const { parser, context } = settings;
  return toDocument(parser.render(body, { context } satisfies ParseEnvironment), metadata, settings);
}

export function blocksToDocument(blocks: unknown, settings: DocumentSettings): ThemedDocument {
  const body = blocksToHtml(validateBlocks(blocks, settings.file), settings.parser, settings.context);
  return toDocument(body, {}, settings);
}
