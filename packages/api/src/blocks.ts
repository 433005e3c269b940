/** Text may hold Markdown. A number or boolean prints as it reads, and `null` prints nothing. */
export type BlockText = string | number | boolean | null;

export interface HeadingBlock {
  type: "heading";
  text: BlockText;
  /** From 1 to 6. Default: the depth of `paraSequence`, or 1. */
  level?: number;
  /** Such as `"1.2"` or `"A.1"`, printed before the text. */
  paraSequence?: string | number;
  /** Printed before the text, in place of the number from `auto_number`. */
  number?: string | number;
}

export interface ParagraphBlock {
  type: "paragraph" | "text";
  text: BlockText;
}

export interface CodeBlock {
  type: "code";
  text: BlockText;
  language?: string;
}

export interface ListBlock {
  type: "list";
  items: readonly BlockText[];
  ordered?: boolean;
}

export interface QuoteBlock {
  type: "quote" | "blockquote";
  text: BlockText;
}

export interface TableBlock {
  type: "table";
  headers?: readonly BlockText[];
  rows?: readonly (readonly BlockText[])[];
}

export interface ImageBlock {
  type: "image" | "img";
  src: string;
  alt?: string;
}

export interface DividerBlock {
  type: "divider" | "hr";
}

export interface HtmlBlock {
  type: "html" | "raw";
  /** Passed through as it is. */
  text: string;
}

export type Block =
  | HeadingBlock
  | ParagraphBlock
  | CodeBlock
  | ListBlock
  | QuoteBlock
  | TableBlock
  | ImageBlock
  | DividerBlock
  | HtmlBlock;

export type BlockDocument = readonly Block[] | { content: readonly Block[]; auto_number?: boolean };
