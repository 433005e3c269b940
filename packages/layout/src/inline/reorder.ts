// Puts the pieces of a line in visual order. An inline box is cut wherever something else comes between its parts, and
// its edges go to the outermost ones. https://drafts.csswg.org/css2/#bidi-box-model
import { Piece, type Span } from "./piece.js";

/** A piece of content, or the stand-in for an empty box, with the span that holds it. */
interface Leaf {
  readonly piece: Piece | undefined;
  readonly span: Span;
  readonly level: number;
}

/** The pieces that hold the left and the right edge of a box. */
type Edges = Map<Span, { left?: Piece; right?: Piece }>;

export function reorder(pieces: readonly Piece[]): Piece[] {
  const leaves: Leaf[] = [];
  const edges: Edges = new Map();
  pieces.forEach((piece, index) => {
    const { kind, span, level, side } = piece;
    if (side) edges.set(span, { ...edges.get(span), [side]: piece });
    if (kind === "close" && pieces[index - 1].kind === "open") leaves.push({ piece: undefined, span, level });
    else if (kind === "atomic") leaves.push({ piece, span: span.parent ?? span, level });
    else if (kind !== "open" && kind !== "close") leaves.push({ piece, span, level });
  });
  reverseRuns(leaves);
  const visual = enclose(leaves);
  restoreEdges(visual, edges);
  return visual;
}

/** https://www.unicode.org/reports/tr9/#L2 */
function reverseRuns(leaves: Leaf[]): void {
  const highest = leaves.reduce((level, leaf) => Math.max(level, leaf.level), 0);
  for (let level = highest; level > 0; level--) {
    for (let start = 0, end = 0; start < leaves.length; start = ++end) {
      while (end < leaves.length && leaves[end].level >= level) end++;
      for (let left = start, right = end - 1; left < right; left++, right--) {
        [leaves[left], leaves[right]] = [leaves[right], leaves[left]];
      }
    }
  }
}

/** Surrounds each run of leaves in a box with an `open` and a `close` piece. */
function enclose(leaves: readonly Leaf[]): Piece[] {
  const visual: Piece[] = [];
  let open: Span[] = [];
  const moveTo = (path: Span[]) => {
    let shared = 0;
    while (shared < open.length && open[shared] === path[shared]) shared++;
    for (const span of open.slice(shared).reverse()) if (span.item) visual.push(new Piece("close", span.item, span, 0));
    for (const span of path.slice(shared)) if (span.item) visual.push(new Piece("open", span.item, span, 0));
    open = path;
  };
  for (const { piece, span } of leaves) {
    if (span !== open.at(-1)) moveTo(pathTo(span));
    if (piece) visual.push(piece);
  }
  moveTo([]);
  return visual;
}

function pathTo(span: Span): Span[] {
  const path: Span[] = [];
  for (let each: Span | undefined = span; each; each = each.parent) path.push(each);
  return path.reverse();
}

function restoreEdges(visual: readonly Piece[], edges: Edges): void {
  const give = (piece: Piece, side: "left" | "right") => {
    const unclaimed = edges.get(piece.span);
    if (!unclaimed?.[side]) return;
    piece.side = side;
    piece.width = unclaimed[side].width;
    unclaimed[side] = undefined;
  };
  for (const piece of visual) if (piece.kind === "open") give(piece, "left");
  for (const piece of visual.toReversed()) if (piece.kind === "close") give(piece, "right");
}
