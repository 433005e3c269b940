// Does all the work on a block's inline content that does not depend on the width.
import type { Box } from "../box.js";
import type { LayoutContext } from "../core/context.js";
import { resolveBidi } from "./bidi.js";
import { Collector, type CollectorOptions } from "./collect.js";
import { InlineContent } from "./content.js";
import { inheritFirstLine } from "./first-line.js";
import { linkRubyColumns } from "./ruby-column.js";
import { shapeItems } from "./shape.js";

/** Shorter content is quicker to prepare again than to keep: a long table has a great deal of it. */
const WORTH_KEEPING = 2000;

export function prepare(box: Box, context: LayoutContext): InlineContent {
  if (box.prepared instanceof InlineContent) return box.prepared;
  const content = fill(new InlineContent(box, box.style, context.fontOf(box.style)), box.children, context);
  const style = box.extras?.firstLine;
  if (style) {
    const copy = new InlineContent(box, style, context.fontOf(style));
    content.firstLine = fill(copy, box.children, context, { restyle: inheritFirstLine });
    copy.laterLines = content;
  }
  if (content.text.length >= WORTH_KEEPING && !box.variesByPage) box.prepared = content;
  return content;
}

function fill(
  content: InlineContent,
  boxes: readonly Box[],
  context: LayoutContext,
  options?: CollectorOptions,
): InlineContent {
  new Collector(content, context, options).collect(boxes);
  resolveBidi(content);
  shapeItems(content, context);
  if (content.hasAnnotations) linkRubyColumns(content, (annotation) => prepareAnnotation(annotation, context));
  return content;
}

function prepareAnnotation(box: Box, context: LayoutContext): InlineContent {
  return fill(new InlineContent(box, box.style, context.fontOf(box.style)), [box], context, { isOneLine: true });
}
