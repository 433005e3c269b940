// Builds the fragments of row groups, rows and cells, once the break is chosen.

import type { Box } from "../box.js";
import { hasBackground } from "../core/box-model.js";
import { place } from "../core/layout-box.js";
import { LayoutResult } from "../core/result.js";
import { Space } from "../core/space.js";
import { BoxFragment } from "../fragment.js";
import { NO_EDGES, type Rect } from "../geometry.js";
import { layoutOutOfFlow } from "../positioned/host.js";
import { limitBackground } from "./backgrounds.js";
import { reachOf } from "./grid-part.js";
import type { PlacedCell } from "./placed-cell.js";
import type { CarriedCell } from "./resume.js";
import type { PlacedRow, RowFlow } from "./row-flow.js";

/** What the rows of one fragment of a table come to. */
export class RowFragments {
  readonly sections: BoxFragment[] = [];
  /** The cells that the break goes through. */
  readonly carried: CarriedCell[] = [];
  /** Cells that have ended, but whose overflow goes on. */
  readonly overflow: CarriedCell[] = [];
  /** Where the cells are in the table, by the column that they start in. Kept only if a column has a background. */
  readonly cellsByColumn: Rect[][] | undefined;

  constructor(keepsCells: boolean) {
    this.cellsByColumn = keepsCells ? [] : undefined;
  }

  add(flow: RowFlow, isRepeat: boolean): void {
    const { rows } = flow;
    for (let start = 0, end = 0; start < rows.length; start = end) {
      while (end < rows.length && rows[end].row.section === rows[start].row.section) end++;
      const section = this.#section(flow, start, end);
      if (isRepeat) section.extras = { ...section.extras, isRepeat };
      this.sections.push(section);
    }
  }

  #section(flow: RowFlow, start: number, end: number): BoxFragment {
    const { planner, context } = flow.area;
    const { rowLeft, rowWidth } = planner.tracks;
    const { row, y: top } = flow.rows[start];
    const last = flow.rows[end - 1];
    const section = new BoxFragment(row.section.box, rowWidth, last.y + last.height - top);
    const space = new Space(context, rowWidth, specifiedHeight(section));
    const areas: Rect[] | undefined = hasBackground(section.style) ? [] : undefined;
    const children: BoxFragment[] = [];
    for (let index = start; index < end; index++) {
      const placed = flow.rows[index];
      const { box } = placed.row;
      if (!box || (placed.isHidden && placed.cells.length === 0)) continue;
      const fragment = this.#row(flow, index, box, areas && { areas, y: placed.y - top });
      children.push(place(fragment, 0, placed.y - top, space));
    }
    section.children = children;
    if (areas) limitBackground(section, areas);
    const tableSpace = new Space(context, rowWidth, undefined);
    return place(withOutOfFlow(section, space), rowLeft, top, tableSpace);
  }

  /** `inSection` collects the areas of the cells for the group's background. */
  #row(flow: RowFlow, index: number, box: Box, inSection: { areas: Rect[]; y: number } | undefined): BoxFragment {
    const { planner, context, fragmentainer } = flow.area;
    const { tracks, model } = planner;
    const placed = flow.rows[index];
    const row = new BoxFragment(box, tracks.rowWidth, placed.height);
    const space = new Space(context, tracks.rowWidth, specifiedHeight(row));
    const areas: Rect[] | undefined = hasBackground(row.style) ? [] : undefined;
    // In print, Chromium makes room for cells to share a baseline, but leaves their content at the top.
    const baseline = fragmentainer ? undefined : placed.baseline;
    // What is positioned is painted after the collapsed borders, so its backgrounds must keep off them.
    const coversBorders = model.borders !== undefined && (isPositioned(box) || isPositioned(placed.row.section.box));
    const children: BoxFragment[] = [];
    for (const each of placed.cells) {
      const { column, columnSpan } = each.cell;
      if (tracks.widthOf(column, columnSpan) === undefined) continue;
      const cell = this.#cell(flow, index, each, baseline);
      const x = tracks.leftOf(column, columnSpan);
      const y = each.y - placed.y;
      children.push(place(cell, x, y, space));
      if (!model.borders && isHiddenAsEmpty(cell)) {
        cell.extras = { ...cell.extras, isBare: true };
        continue;
      }
      if (model.borders && (coversBorders || isPositioned(cell.box))) {
        cell.extras = { ...cell.extras, backgroundAreas: [areaOf(cell, 0, 0, true)] };
      }
      areas?.push(areaOf(cell, x, y, coversBorders));
      inSection?.areas.push(areaOf(cell, x, inSection.y + y, coversBorders));
      if (this.cellsByColumn) {
        this.cellsByColumn[column] ??= [];
        this.cellsByColumn[column].push(areaOf(cell, tracks.rowLeft + x, each.y, false));
      }
    }
    row.children = children;
    if (areas) limitBackground(row, areas);
    return withOutOfFlow(row, space);
  }

  #cell(flow: RowFlow, index: number, placed: PlacedCell, baseline: number | undefined): BoxFragment {
    const { cell } = placed;
    const lastIndex = index + cell.lastRow - flow.rows[index].row.index;
    const last: PlacedRow | undefined = lastIndex < flow.rows.length ? flow.rows[lastIndex] : undefined;
    const bottom = last ? last.y + last.height : reachOf(flow);
    const fragment = placed.finish(bottom - placed.y, last?.isBroken ?? true, baseline);
    const { resume } = placed.result;
    if (resume) (resume.isPastEnd ? this.overflow : this.carried).push({ cell, resume });
    return fragment;
  }
}

function isPositioned({ style }: Box): boolean {
  return style.position !== "static";
}

function areaOf({ width, height, border }: BoxFragment, x: number, y: number, isInsideBorder: boolean): Rect {
  const { top, right, bottom, left } = isInsideBorder ? border : NO_EDGES;
  return { x: x + left, y: y + top, width: width - left - right, height: height - top - bottom };
}

/** What a percentage offset of a child refers to. */
function specifiedHeight({ style: { height } }: BoxFragment): number | undefined {
  return typeof height === "number" ? height : undefined;
}

/** https://drafts.csswg.org/css-tables-3/#empty-cell-rendering */
function isHiddenAsEmpty({ style, box, children, extras }: BoxFragment): boolean {
  if (style.emptyCells === "show" || (extras && box.children.length > 0)) return false;
  return children.every((child) => child.kind === "placeholder" || (child.kind === "line" && child.height === 0));
}

function withOutOfFlow(fragment: BoxFragment, space: Space): BoxFragment {
  const hosted = fragment.box.extras?.hosted;
  if (!hosted) return fragment;
  const result = new LayoutResult(fragment);
  layoutOutOfFlow(hosted, result, space, undefined);
  return result.fragment;
}
