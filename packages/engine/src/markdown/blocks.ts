import {
  type Block,
  type BlockText,
  type CodeBlock,
  escapeHtml,
  type HeadingBlock,
  type TableBlock,
} from "@fulgur/api";
import type { MarkdownIt } from "markdown-it";
import { numberHeadings } from "../heading-numbers.js";
import type { MarkdownContext, ParseEnvironment } from "./context.js";
import type { BlockList } from "./validate-blocks.js";

const plain = (value: BlockText | undefined) => String(value ?? "");

function levelOf({ level, paraSequence }: HeadingBlock): number {
  const depth = plain(paraSequence)
    .split(".")
    .filter((part) => part.trim() !== "").length;
  return Number(level ?? Math.min(Math.max(depth, 1), 6));
}

/** Each block becomes HTML directly, so no text inside one can be taken for the structure around it. */
class BlockWriter {
  readonly #parser: MarkdownIt;
  readonly #context: MarkdownContext;
  readonly #automaticNumbers: string[];
  #texts = 0;
  #headings = 0;

  constructor({ content, autoNumber }: BlockList, parser: MarkdownIt, context: MarkdownContext) {
    this.#parser = parser;
    this.#context = context;
    const headings = content.filter((block) => block.type === "heading");
    this.#automaticNumbers = autoNumber ? numberHeadings(headings.map(levelOf)) : [];
  }

  write(block: Block): string {
    switch (block.type) {
      case "heading":
        return this.#heading(block);
      case "paragraph":
      case "text":
        return this.#flow(block.text);
      case "code":
        return this.#code(block);
      case "list": {
        const tag = block.ordered ? "ol" : "ul";
        return `<${tag}>${block.items.map((item) => `<li>${this.#item(item)}</li>`).join("\n")}</${tag}>`;
      }
      case "quote":
      case "blockquote":
        return `<blockquote>${this.#flow(block.text)}</blockquote>`;
      case "table":
        return this.#table(block);
      case "image":
      case "img":
        return `<figure><img src="${escapeHtml(block.src)}" alt="${escapeHtml(plain(block.alt))}"></figure>`;
      case "divider":
      case "hr":
        return "<hr>";
      case "html":
      case "raw":
        return block.text;
    }
  }

  #environment(): ParseEnvironment {
    return { context: this.#context, docId: String(++this.#texts) };
  }

  #flow(text: BlockText): string {
    return this.#parser.render(plain(text), this.#environment());
  }

  #line(text: BlockText | undefined): string {
    const html = this.#parser.renderInline(plain(text).trim(), this.#environment());
    return html.replace(/(<br>)?\n/g, "<br>");
  }

  /** An item of one line is never a list or a heading, whatever it starts with. */
  #item(text: BlockText): string {
    return plain(text).trim().includes("\n") ? this.#flow(text) : this.#line(text);
  }

  #heading(block: HeadingBlock): string {
    const automatic = this.#automaticNumbers[this.#headings++];
    const given = [...new Set([plain(block.paraSequence), plain(block.number)])].filter(Boolean).join(" ");
    const number = escapeHtml(given || (automatic ?? ""));
    const tag = `h${levelOf(block)}`;
    if (!number) return `<${tag}>${this.#line(block.text)}</${tag}>`;
    return `<${tag} data-number="${number}"><span class="number">${number}</span> ${this.#line(block.text)}</${tag}>`;
  }

  #code({ text, language }: CodeBlock): string {
    const highlighted = this.#parser.options.highlight?.(plain(text), plain(language), "");
    const className = language ? ` class="language-${escapeHtml(language)}"` : "";
    return `<pre><code${className}>${highlighted || escapeHtml(plain(text))}</code></pre>`;
  }

  #table(block: TableBlock): string {
    const [headers, rows] = [block.headers ?? [], block.rows ?? []];
    const columns = rows.reduce((most, row) => Math.max(most, row.length), headers.length);
    this.#context.paddingLeft -= rows.reduce((cells, row) => cells + columns - row.length, 0);
    const isPadded = this.#context.paddingLeft >= 0;
    const numeric = numericColumns(rows);
    const writeRow = (tag: string, cells: readonly BlockText[]) => {
      const writeCell = (_: unknown, column: number) =>
        `<${tag}${column > 0 && numeric[column] ? ' align="right"' : ""}>${this.#line(cells[column])}</${tag}>`;
      return `<tr>${Array.from({ length: isPadded ? columns : cells.length }, writeCell).join("")}</tr>\n`;
    };
    const head = headers.length > 0 ? `<thead>${writeRow("th", headers)}</thead>` : "";
    return `<table>${head}<tbody>${rows.map((row) => writeRow("td", row)).join("")}</tbody></table>`;
  }
}

const AMOUNT = /^\**[-+−]?\p{Sc}?\s?\d[\d.,\s]*[%\p{Sc}]?\**$/u;

/** For each column, whether it holds numbers and no other text. */
function numericColumns(rows: NonNullable<TableBlock["rows"]>): (boolean | undefined)[] {
  const numeric: (boolean | undefined)[] = [];
  for (const row of rows) {
    for (const [column, text] of row.map(plain).entries()) {
      if (text && numeric[column] !== false) numeric[column] = AMOUNT.test(text);
    }
  }
  return numeric;
}

export function blocksToHtml(blocks: BlockList, parser: MarkdownIt, context: MarkdownContext): string {
  const writer = new BlockWriter(blocks, parser, context);
  return blocks.content.map((block) => writer.write(block)).join("\n");
}
