// Phase 7: turns the placed pieces of a line into fragments.
import { borderOf, paddingOf, relativeX, relativeY } from "../core/box-model.js";
import type { LineArea } from "../core/lines.js";
import { BoxFragment, type Fragment, type FragmentExtras, Placeholder, TextFragment } from "../fragment.js";
import { type Edges, edges, NO_EDGES } from "../geometry.js";
import type { Item } from "./content.js";
import type { LineDraft } from "./draft.js";
import { glyphRuns, widthOfRun } from "./glyph-runs.js";
import { marginAt } from "./inline-edges.js";
import type { Piece } from "./piece.js";

/** How much of each unfinished inline box the lines so far hold. */
export type SlicedWidths = ReadonlyMap<Item["box"], number>;

/** An inline box that is being filled, or the line. Its corner is in the line's coordinates. */
interface Container {
  readonly children: Fragment[];
  readonly x: number;
  readonly y: number;
  readonly opening: Piece | undefined;
  readonly parent: Container | undefined;
}

export class FragmentBuilder {
  /** For the next line. */
  sliced: Map<Item["box"], number> | undefined;
  readonly #draft: LineDraft;
  readonly #area: LineArea;
  #container: Container = { children: [], x: 0, y: 0, opening: undefined, parent: undefined };

  constructor(draft: LineDraft, area: LineArea, sliced: SlicedWidths | undefined) {
    this.#draft = draft;
    this.#area = area;
    this.sliced = sliced?.size ? new Map(sliced) : undefined;
  }

  /** `lineLeft` is where the line starts, from the left of the block's content box. */
  build(lineLeft: number): Fragment[] {
    for (const piece of this.#draft.pieces) {
      if (piece.kind === "open") this.#open(piece);
      else if (piece.kind === "close") this.#close(piece);
      else if (piece.kind === "out-of-flow") this.#addPlaceholder(piece, lineLeft);
      else if (piece.fragment) this.#addAtomic(piece, piece.fragment);
      else this.#addText(piece);
    }
    return this.#container.children;
  }

  #baselineOf({ span }: Piece): number {
    return this.#draft.root.ascent + span.baseline;
  }

  #add(fragment: Fragment, x: number, y: number): void {
    const container = this.#container;
    fragment.x = x - container.x;
    fragment.y = y - container.y;
    container.children.push(fragment);
  }

  #addText(piece: Piece): void {
    const { shaped, item } = piece;
    if (!shaped || piece.start === piece.end) return;
    const y = this.#baselineOf(piece);
    const runs = glyphRuns(shaped, piece.start, piece.end, piece.expansion);
    let { x } = piece;
    for (const run of runs) {
      const width = runs.length === 1 && piece.kind === "text" ? piece.width : widthOfRun(run);
      this.#add(new TextFragment(item.box, item.style, shaped.font, run, width), x, y);
      x += width;
    }
  }

  #addAtomic(piece: Piece, fragment: BoxFragment): void {
    this.#add(fragment.clone(), piece.x + fragment.x, this.#baselineOf(piece) + fragment.y);
  }

  /** A box that would have been a block stands at the block's start edge, below whatever comes before it. */
  #addPlaceholder(piece: Piece, lineLeft: number): void {
    const { root, isRightToLeft, range } = this.#draft;
    const placeholder = new Placeholder(piece.item.box, 0, 0);
    const { wasInline } = piece.item.style;
    if (wasInline ? piece.level % 2 === 1 : isRightToLeft) placeholder.alignX = "end";
    if (wasInline) {
      this.#add(placeholder, piece.x, 0);
      return;
    }
    const followsContent = piece.start > range.start.offset || this.#followsEdge(piece);
    const y = followsContent ? root.ascent + root.descent : 0;
    this.#add(placeholder, (isRightToLeft ? this.#area.width : 0) - lineLeft, y);
  }

  /** Whether the margin, border or padding of an inline box comes before a piece. The pieces are in visual order. */
  #followsEdge(piece: Piece): boolean {
    const { pieces, isRightToLeft } = this.#draft;
    const edge = isRightToLeft ? pieces.findLast(isWideEdge) : pieces.find(isWideEdge);
    return edge !== undefined && (isRightToLeft ? piece.x <= edge.x : piece.x > edge.x);
  }

  #open(piece: Piece): void {
    const { style, font } = piece.span;
    const { width } = this.#area;
    const x = piece.x + (piece.side ? marginAt(style, piece.side, width) : 0);
    const top = this.#draft.isPhantom ? 0 : this.#baselineOf(piece) - font.metrics.ascent;
    const y = top - style.borderTopWidth - paddingOf(style, width).top;
    this.#container = { children: [], x, y, opening: piece, parent: this.#container };
  }

  #close(piece: Piece): void {
    const { children, x, y, opening, parent } = this.#container;
    if (!opening || !parent) return;
    const { style, font } = piece.span;
    const { box } = piece.item;
    const { width, percentHeight } = this.#area;
    const border = keptSides(borderOf(style), opening, piece);
    const padding = keptSides(paddingOf(style, width), opening, piece);
    const right = piece.x + piece.width - (piece.side ? marginAt(style, piece.side, width) : 0);
    const insets = border.top + padding.top + padding.bottom + border.bottom;
    const height = this.#draft.isPhantom ? 0 : font.metrics.ascent + font.metrics.descent + insets;
    const fragment = new BoxFragment(box, Math.max(0, right - x), height);
    fragment.style = style;
    fragment.border = border;
    fragment.padding = padding;
    fragment.children = children;
    if (!opening.side || !piece.side) fragment.extras = this.#slice(fragment, opening, piece);
    this.#container = parent;
    this.#add(fragment, x + relativeX(box, width), y + relativeY(box, percentHeight));
  }

  #slice({ box, style, width }: BoxFragment, left: Piece, right: Piece): FragmentExtras {
    const [start, end] = style.direction === "rtl" ? [right, left] : [left, right];
    const before = this.sliced?.get(box) ?? 0;
    const continues = !end.side;
    if (continues) this.sliced = (this.sliced ?? new Map()).set(box, before + width);
    else this.sliced?.delete(box);
    return { before: start.side ? undefined : before, continues, total: continues ? undefined : before + width };
  }
}

function isWideEdge({ kind, width }: Piece): boolean {
  return (kind === "open" || kind === "close") && width > 0;
}

function keptSides(widths: Edges, left: Piece, right: Piece): Edges {
  if (widths === NO_EDGES || (left.side && right.side)) return widths;
  return edges(widths.top, right.side ? widths.right : 0, widths.bottom, left.side ? widths.left : 0);
}
