// Rows, columns and their groups show their backgrounds behind cells only. https://drafts.csswg.org/css2/#table-layers

import type { Box } from "../box.js";
import { hasBackground } from "../core/box-model.js";
import { BoxFragment } from "../fragment.js";
import type { Rect } from "../geometry.js";
import { forEachRun, type TableGrid } from "./grid.js";
import type { Tracks } from "./tracks.js";

export function hasColumnBackgrounds({ columns }: TableGrid): boolean {
  return columns.some(({ box, group }) => (box && hasBackground(box.style)) || (group && hasBackground(group.style)));
}

/** `cells` are in the fragment's own coordinates. */
export function limitBackground(fragment: BoxFragment, cells: readonly Rect[]): void {
  const areas = joinAreas(joinAreas(cells));
  const [{ x, y, width, height } = { x: 1, y: 1, width: 0, height: 0 }] = areas;
  const isWhole = areas.length === 1 && x === 0 && y === 0 && width === fragment.width && height === fragment.height;
  if (!isWhole) fragment.extras = { backgroundAreas: areas };
}

/** Makes one area of each run that lies side by side or one below the other, so that no seam shows. */
function joinAreas(areas: readonly Rect[]): Rect[] {
  const joined: Rect[] = [];
  for (const area of areas) {
    const last = joined.at(-1);
    const whole = last && joinedPair(last, area);
    if (whole) joined[joined.length - 1] = whole;
    else joined.push(area);
  }
  return joined;
}

function joinedPair(a: Rect, b: Rect): Rect | undefined {
  if (a.y === b.y && a.height === b.height && (a.x + a.width === b.x || b.x + b.width === a.x)) {
    return { x: Math.min(a.x, b.x), y: a.y, width: a.width + b.width, height: a.height };
  }
  const isBelow = a.x === b.x && a.width === b.width && a.y + a.height === b.y;
  return isBelow ? { x: a.x, y: a.y, width: a.width, height: a.height + b.height } : undefined;
}

/** The column groups, then the columns, that have a background. `rows` is the height that they cover in the table. */
export function columnFragments(
  grid: TableGrid,
  tracks: Tracks,
  rows: { readonly top: number; readonly bottom: number },
  cellsByColumn: readonly (readonly Rect[] | undefined)[],
): BoxFragment[] {
  const fragments: BoxFragment[] = [];
  const add = (box: Box, start: number, span: number) => {
    if (!hasBackground(box.style)) return;
    const fragment = new BoxFragment(box, tracks.widthOf(start, span) ?? 0, rows.bottom - rows.top);
    fragment.x = tracks.rowLeft + tracks.leftOf(start, span);
    fragment.y = rows.top;
    const cells = cellsByColumn.slice(start, start + span).flatMap((each) => each ?? []);
    limitBackground(
      fragment,
      cells.map((cell) => ({ ...cell, x: cell.x - fragment.x, y: cell.y - fragment.y })),
    );
    fragments.push(fragment);
  };
  forEachRun(grid.columns, "group", add);
  forEachRun(grid.columns, "box", add);
  return fragments;
}
