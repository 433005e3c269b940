// Sets ruby annotations and emphasis marks over or under a placed line. They use the leading of the line and of the one
// before it first, and make the line taller only by what is still missing.
// https://drafts.csswg.org/css-ruby-1/#line-height

import { deriveStyle } from "@fulgur/style";
import type { FontMetrics } from "@fulgur/text";
import { isGraphemeBoundary } from "@fulgur/text";
import { isFormattingRoot } from "../block/formatting-root.js";
import { usedLength, usedMargin } from "../core/box-model.js";
import type { LineArea } from "../core/lines.js";
import { type Fragment, TextFragment } from "../fragment.js";
import type { RubyColumn } from "./content.js";
import { LineDraft } from "./draft.js";
import { FragmentBuilder } from "./fragments.js";
import { glyphRuns } from "./glyph-runs.js";
import { arrange } from "./horizontal.js";
import { findGaps, widen } from "./justify.js";
import type { Piece } from "./piece.js";
import { breakAnnotation, rubyInset } from "./ruby-column.js";
import { shapeAlone } from "./shape.js";
import { alignVertically } from "./vertical.js";

/** Measured downwards from the line's baseline. */
interface Extent {
  top: number;
  bottom: number;
}

/** https://drafts.csswg.org/css-text-decor-3/#text-emphasis-style-property */
const UNMARKED = /^[\p{Z}\p{Cc}\p{Cf}]/u;

export class Annotations {
  /** Their `y` is measured from the line's baseline. */
  readonly fragments: Fragment[] = [];
  readonly #draft: LineDraft;
  readonly #area: LineArea;
  readonly #extent: Extent;
  readonly #reach: Extent = { top: 0, bottom: 0 };

  constructor(draft: LineDraft, area: LineArea) {
    this.#draft = draft;
    this.#area = area;
    this.#extent = extentOf(draft.pieces, draft);
    for (const { column, pieces } of draft.rubyBases) this.#addRuby(column, pieces);
    for (const piece of draft.pieces) if (piece.item.style.textEmphasisStyle !== "") this.#addMarks(piece);
  }

  /**
   * Grows the line. `spaceBefore` is the free room that ends the line before, and is negative if that line's annotations
   * stick out. The answer is the same for the next line.
   */
  makeRoom(spaceBefore: number | undefined, isLast: boolean): number {
    const { root } = this.#draft;
    const { top, bottom } = this.#reach;
    const spaceAbove = spaceBefore ?? this.#spaceAboveBlock();
    const ascent = -Math.min(top, this.#extent.top);
    if (-top > root.ascent || spaceAbove < 0) root.ascent = Math.max(root.ascent, ascent - spaceAbove);
    if (isLast) root.descent = Math.max(root.descent, bottom);
    if (bottom > root.descent) return root.descent - bottom;
    return Math.max(0, root.descent - Math.max(bottom, this.#extent.bottom));
  }

  /** The last line of a block before this one is taken to be set like this line. */
  #spaceAboveBlock(): number {
    const { root, content } = this.#draft;
    const { box } = content;
    const padding = usedLength(box.style.paddingTop, this.#area.width);
    if (box.style.borderTopWidth > 0 || isFormattingRoot(box)) return padding;
    const leading = box.parent?.children[0] === box ? 0 : Math.max(0, root.descent - this.#extent.bottom);
    return padding + Math.max(0, usedMargin(box.style.marginTop, this.#area.width)) + leading;
  }

  #addRuby(column: RubyColumn, base: readonly Piece[]): void {
    const { measure } = this.#draft;
    const { style } = column.annotation;
    const range = breakAnnotation(column, measure);
    const line = new LineDraft(column.annotation, range, { width: range.width, indent: 0, inset: 0 }, measure);
    alignVertically(line);

    const content = base.length > 2 ? base.slice(1, -1) : base;
    const left = content.reduce((least, { x }) => Math.min(least, x), Infinity);
    const space = content.reduce((most, { x, width }) => Math.max(most, x + width), -Infinity) - left - range.width;
    let inset = space / 2;
    if (style.rubyAlign === "start") inset = line.isRightToLeft ? space : 0;
    else if (space > 0) inset = spread(line, space);
    arrange(line, left + inset);

    const own = extentOf(line.pieces, line);
    const y = this.#stack(style.rubyPosition, extentOf(content, this.#draft), own);
    for (const fragment of new FragmentBuilder(line, this.#area, undefined).build(0)) {
      fragment.y += y - line.root.ascent;
      this.fragments.push(fragment);
    }
  }

  #addMarks(piece: Piece): void {
    const { shaped, item, start, end, level } = piece;
    if (!shaped || piece.kind !== "text") return;
    const color = item.style.textEmphasisColor;
    const fontSize = Math.round(item.style.fontSize / 2);
    const style = deriveStyle(item.style, {
      fontSize,
      color,
      webkitTextFillColor: color,
      textDecorations: [],
      letterSpacing: 0,
    });
    const mark = shapeAlone([...style.textEmphasisStyle][0], style, 0, this.#area.context);
    const [metrics = mark.font.metrics] = mark.metricsIn(mark.start, mark.end);
    const own = { top: -Math.round(metrics.emAscent), bottom: Math.ceil(metrics.emDescent) };
    const y = this.#stack(style.textEmphasisPosition, extentOf([piece], this.#draft), own);
    const stretch = piece.width / shaped.width(start, end) || 0;
    for (let from = start, to = start + 1; to <= end; to++) {
      if (to < end && !isGraphemeBoundary(shaped.text, to)) continue;
      const spacing = level % 2 === 1 ? -shaped.letterSpacing : shaped.letterSpacing;
      const center = (shaped.width(start, to) - (shaped.width(from, to) + spacing) / 2) * stretch;
      const runs = UNMARKED.test(shaped.text[from]) ? [] : glyphRuns(mark, mark.start, mark.end);
      for (const run of runs) {
        const fragment = new TextFragment(item.box, style, mark.font, run, mark.fullWidth);
        fragment.x = piece.x + (level % 2 === 1 ? piece.width - center : center) - mark.fullWidth / 2;
        fragment.y = y;
        this.fragments.push(fragment);
      }
      from = to;
    }
  }

  /** Gives the baseline at which an annotation touches its base. */
  #stack(side: "over" | "under", base: Extent, annotation: Extent): number {
    const y = side === "over" ? base.top - annotation.bottom : base.bottom - annotation.top;
    this.#reach.top = Math.min(this.#reach.top, y + annotation.top);
    this.#reach.bottom = Math.max(this.#reach.bottom, y + annotation.bottom);
    return y;
  }
}

/** Justifies an annotation that is narrower than its base, and gives the room that is left before it. */
function spread(line: LineDraft, space: number): number {
  const { rubyAlign, fontSize } = line.content.style;
  const gaps = findGaps(line.pieces, "auto");
  const inset = rubyInset(rubyAlign, space, gaps.count);
  if (rubyAlign === "center" || gaps.count === 0) return inset;
  const capped = Math.min(inset, fontSize);
  widen(gaps, space - 2 * capped);
  return capped;
}

/** What the em boxes of the text, and the atomic inlines, cover. */
function extentOf(pieces: readonly Piece[], { root }: LineDraft): Extent {
  const extent = { top: Infinity, bottom: -Infinity };
  const cover = ({ span }: Piece, ascent: number, descent: number) => {
    extent.top = Math.min(extent.top, span.baseline - ascent);
    extent.bottom = Math.max(extent.bottom, span.baseline + descent);
  };
  for (const piece of pieces) {
    const { shaped, span } = piece;
    if (piece.kind === "atomic") cover(piece, span.ascent, span.descent);
    if (piece.kind === "forced-break") cover(piece, ...emBox(span.font.metrics, span.font.metrics));
    if (!shaped) continue;
    for (const metrics of shaped.metricsIn(piece.start, piece.end))
      cover(piece, ...emBox(metrics, shaped.font.metrics));
  }
  return extent.top === Infinity ? { top: -root.ascent, bottom: root.descent } : extent;
}

function emBox(used: FontMetrics, primary: FontMetrics): [ascent: number, descent: number] {
  return [Math.min(Math.ceil(used.emAscent), primary.ascent), Math.min(Math.ceil(used.emDescent), primary.descent)];
}
