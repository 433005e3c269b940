// Phase 5: aligns the spans of a line vertically, which gives its height. https://drafts.csswg.org/css2/#line-height
import type { ComputedStyle } from "@fulgur/style";
import type { Font, FontMetrics } from "@fulgur/text";
import { usedLength } from "../core/box-model.js";
import { snap } from "../geometry.js";
import type { LineDraft } from "./draft.js";
import { hasBorderOrPadding } from "./inline-edges.js";
import type { Piece, Span } from "./piece.js";

/** Leaves the line's ascent and descent in its root span, and a shift in every other. */
export function alignVertically({ root, pieces, measure, content, isPhantom }: LineDraft): void {
  if (isPhantom) {
    fillIfEmpty(root);
    return;
  }
  // https://quirks.spec.whatwg.org/#the-line-height-calculation-quirk
  const hasQuirk = measure.context.hasLineHeightQuirk;
  if (!hasQuirk || content.style.display === "list-item") includeStrut(root);
  for (const piece of pieces) {
    const { kind, span } = piece;
    if (kind === "text") includeText(piece, hasQuirk);
    else if (kind === "open" || kind === "close") {
      if (hasQuirk ? hasBorderOrPadding(span.style, piece.side) : kind === "open") includeStrut(span);
    } else if (hasQuirk && needsStrut(piece)) includeStrut(span);
    if (kind === "close" || kind === "atomic") alignInParent(span);
  }
  alignPending(root);
  fillIfEmpty(root);
}

function needsStrut({ kind, span }: Piece): boolean {
  return kind === "gap" || kind === "leader" || (kind === "forced-break" && span.ascent === -Infinity);
}

function includeText({ span, item, shaped, start, end }: Piece, hasQuirk: boolean): void {
  if (!shaped) return;
  // Text differs from its box under `display: contents`.
  if (hasQuirk || item.style !== span.style)
    includeLeaded(span, shaped.font.metrics, usedLineHeight(item.style, shaped.font));
  if (!shaped.hasFallback || item.style.lineHeight !== "normal") return;
  for (const metrics of shaped.metricsIn(start, end)) includeLeaded(span, metrics, metrics.lineSpacing);
}

function includeStrut(span: Span): void {
  includeLeaded(span, span.font.metrics, usedLineHeight(span.style, span.font));
}

/** Chromium rounds the leading above down to a whole pixel, and leaves the rest below. */
export function ascentWithLeading({ ascent, descent }: FontMetrics, lineHeight: number): number {
  return ascent + Math.floor(snap((lineHeight - ascent - descent) / 2));
}

function includeLeaded(span: Span, metrics: FontMetrics, lineHeight: number): void {
  const above = ascentWithLeading(metrics, lineHeight);
  span.include(above, lineHeight - above);
}

export function usedLineHeight({ lineHeight, lineHeightFactor, fontSize }: ComputedStyle, font: Font): number {
  if (lineHeight === "normal") return font.metrics.lineSpacing;
  return lineHeightFactor === undefined ? nearestUnit(lineHeight) : snap(nearestUnit(fontSize) * lineHeightFactor);
}

function nearestUnit(length: number): number {
  return Math.round(length * 64) / 64;
}

function isAlignedToLine({ style: { verticalAlign } }: Span): boolean {
  return verticalAlign === "top" || verticalAlign === "bottom";
}

function alignInParent(span: Span): void {
  alignPending(span);
  let { parent } = span;
  if (!parent) return;
  if (isAlignedToLine(span)) {
    while (parent.parent && !isAlignedToLine(parent)) parent = parent.parent;
    span.alignedTo = parent;
    parent.pending ??= [];
    parent.pending.push(span);
    return;
  }
  span.shift = baselineShift(span, parent);
  parent.include(span.ascent - span.shift, span.descent + span.shift);
}

/** https://drafts.csswg.org/css2/#propdef-vertical-align */
function baselineShift(span: Span, parent: Span): number {
  const { verticalAlign } = span.style;
  if (verticalAlign === "baseline") return 0;
  if (typeof verticalAlign !== "string") return -usedLength(verticalAlign, usedLineHeight(span.style, span.font));
  if (verticalAlign === "sub") return snap(nearestUnit(parent.style.fontSize) / 5) + 1;
  if (verticalAlign === "super") return -snap(nearestUnit(parent.style.fontSize) / 3) - 1;
  if (span.ascent === -Infinity) return 0;
  if (verticalAlign === "text-top") return span.ascent - parent.font.metrics.ascent;
  if (verticalAlign === "text-bottom") return parent.font.metrics.descent - span.descent;
  const toCenter = snap((span.ascent - span.descent) / 2);
  return verticalAlign === "middle" ? toCenter - nearestUnit(parent.font.metrics.xHeight / 2) : toCenter;
}

function alignPending(span: Span): void {
  const { pending } = span;
  if (!pending) return;
  fillIfEmpty(span);
  const { ascent, descent } = span;
  for (const child of pending) {
    fillIfEmpty(child);
    const height = child.ascent + child.descent;
    if (height <= span.ascent + span.descent) continue;
    const isTop = child.style.verticalAlign === "top";
    span.ascent = isTop ? ascent : height - descent;
    span.descent = isTop ? height - ascent : descent;
  }
  for (const child of pending) {
    child.shift = child.style.verticalAlign === "top" ? child.ascent - span.ascent : span.descent - child.descent;
  }
}

function fillIfEmpty(span: Span): void {
  if (span.ascent === -Infinity) span.include(0, 0);
}
