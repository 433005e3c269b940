// The exports of the package `fulgur`. Each is kept for good.

import type { Engine } from "./engine.js";

export {
  type Attachment,
  type Block,
  type BlockDocument,
  type BlockText,
  type ChromiumOptions,
  type CodeBlock,
  type DividerBlock,
  type EInvoice,
  type Encryption,
  type ErrorCode,
  FulgurError,
  type HeaderFooter,
  type HeadingBlock,
  type HtmlBlock,
  type ImageBlock,
  type Limits,
  type ListBlock,
  type MarkdownOptions,
  type Metadata,
  type Options,
  type ParagraphBlock,
  type Progress,
  type QuoteBlock,
  type RenderResult,
  type Source,
  type TableBlock,
  type TemplateFilter,
  type Translations,
  type Warning,
  type WarningCode,
} from "@fulgur/api";
export type { Invoice, InvoiceTotals } from "@fulgur/invoice";
export { Engine, render, renderToFile } from "./engine.js";
export { DEFAULT_CSS } from "./markdown/theme.js";

/** Only a type: `Engine.builder()` makes one. */
export type EngineBuilder = ReturnType<typeof Engine.builder>;
