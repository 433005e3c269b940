// Turns the collapsed borders of the rows on one page into rules, as few and as long as they can be.
import { RuleFragment } from "../fragment.js";
import type { CollapsedBorders, EdgeBorder } from "./collapsed-borders.js";
import type { PlacedRow } from "./row-flow.js";
import type { Tracks } from "./tracks.js";

/** A horizontal line of the grid, or the place where a row is broken. */
interface GridLine {
  /** The row below it. */
  readonly index: number;
  readonly y: number;
  /** The rows that meet it on this page, or -1. */
  readonly rowAbove: number;
  readonly rowBelow: number;
  /** How much of its borders' width is drawn above it and below it. */
  readonly shareAbove: number;
  readonly shareBelow: number;
}

/** Where the grid is cut off by a break, rather than closed by its own edge or by a repeated group. */
export interface Cuts {
  readonly top: boolean;
  readonly bottom: boolean;
}

export function borderRules(
  borders: CollapsedBorders,
  tracks: Tracks,
  rows: readonly PlacedRow[],
  cuts: Cuts,
): RuleFragment[] {
  const drawer = new RuleDrawer(borders, tracks);
  const shown = rows.filter((row) => !row.isHidden);
  shown.forEach(({ row: { index }, y, height, isResumed, isBroken }, place) => {
    const follows = place > 0 && shown[place - 1].row.index === index - 1 && !shown[place - 1].isBroken && !isResumed;
    const shareBelow = isResumed ? 0 : 0.5;
    const shareAbove = place === 0 && cuts.top ? 0 : shareBelow;
    drawer.draw({ index, y, rowAbove: follows ? index - 1 : -1, rowBelow: index, shareAbove, shareBelow });

    const next: PlacedRow | undefined = shown[place + 1];
    if (next?.row.index === index + 1 && !next.isResumed && !isBroken) return;
    const share = isBroken ? 0 : 0.5;
    drawer.draw({
      index: index + 1,
      y: y + height,
      rowAbove: index,
      rowBelow: -1,
      shareAbove: share,
      shareBelow: !next && cuts.bottom ? 0 : share,
    });
  });
  return drawer.rules;
}

class RuleDrawer {
  readonly rules: RuleFragment[] = [];
  readonly #borders: CollapsedBorders;
  readonly #tracks: Tracks;
  /** The rules that have not ended yet: one down each vertical line, and one along the current horizontal line. */
  readonly #down: (RuleFragment | undefined)[] = [];
  #across: RuleFragment | undefined = undefined;

  constructor(borders: CollapsedBorders, tracks: Tracks) {
    this.#borders = borders;
    this.#tracks = tracks;
  }

  draw(line: GridLine): void {
    for (let column = 0; column <= this.#tracks.count; column++) this.#drawJoint(line, column);
  }

  /** The strongest of the four edges that meet covers the joint, and the others stop short of it. */
  #drawJoint(line: GridLine, column: number): void {
    const borders = this.#borders;
    const isDrawn = line.shareAbove + line.shareBelow > 0;
    const left = isDrawn && column > 0 ? borders.topEdge(line.index, column - 1) : -1;
    const right = isDrawn ? borders.topEdge(line.index, column) : -1;
    const above = line.rowAbove < 0 ? -1 : borders.leftEdge(line.rowAbove, column);
    const below = line.rowBelow < 0 ? -1 : borders.leftEdge(line.rowBelow, column);
    const horizontal = borders.stronger(left, right);
    const vertical = borders.stronger(above, below);
    const strongest = borders.stronger(vertical, horizontal);
    const cover = borders.at(strongest);
    if (!cover) return;

    const passesAcross = runsThrough(borders.at(left), borders.at(right), cover);
    // Translucent rules must not cross, or the joint would be darker.
    const passesDown =
      (!passesAcross || cover.color.a === 1) && runsThrough(borders.at(above), borders.at(below), cover);
    const winner = passesAcross || passesDown ? undefined : strongest;
    const x = this.#tracks.lineAt(column);
    if (!passesAcross) {
      const half = (borders.at(vertical)?.width ?? 0) / 2;
      if (this.#across) this.#across.width = x + (winner === left ? half : -half) - this.#across.x;
      this.#across = this.#startAcross(borders.at(right), x + (winner === right ? -half : half), line);
    }
    if (passesDown) return;
    const height = borders.at(horizontal)?.width ?? 0;
    const top = line.y - height * line.shareAbove;
    const bottom = line.y + height * line.shareBelow;
    const ending = this.#down[column];
    if (ending) ending.height = (winner === above ? bottom : top) - ending.y;
    this.#down[column] = this.#startDown(borders.at(below), x, winner === below ? top : bottom);
  }

  #startAcross(border: EdgeBorder | undefined, x: number, line: GridLine): RuleFragment | undefined {
    if (!border) return undefined;
    const { style, color, width } = border;
    const height = width * (line.shareAbove + line.shareBelow);
    return this.#add(new RuleFragment({ style, color, side: "top" }, x, line.y - width * line.shareAbove, 0, height));
  }

  #startDown(border: EdgeBorder | undefined, x: number, y: number): RuleFragment | undefined {
    if (!border) return undefined;
    const { style, color, width } = border;
    return this.#add(new RuleFragment({ style, color, side: "left" }, x - width / 2, y, width, 0));
  }

  #add(rule: RuleFragment): RuleFragment {
    if (rule.stroke.color.a > 0) this.rules.push(rule);
    return rule;
  }
}

/** Whether one rule can stand for two edges and the joint between them. Dashes start afresh at every joint. */
function runsThrough(before: EdgeBorder | undefined, after: EdgeBorder | undefined, cover: EdgeBorder): boolean {
  return cover.style === "solid" && looksLike(before, cover) && looksLike(after, cover);
}

function looksLike(a: EdgeBorder | undefined, b: EdgeBorder): boolean {
  if (a === b || !a) return a === b;
  const { r, g, b: blue, a: alpha } = b.color;
  const isSameColor = a.color.r === r && a.color.g === g && a.color.b === blue && a.color.a === alpha;
  return isSameColor && a.style === b.style && a.width === b.width;
}
