// Adds the table's own box, with its rows, to a fragment of the table.

import { ruleBetween } from "../core/break-rules.js";
import { Appeal, appealBefore, breakAt, fits } from "../core/breaks.js";
import { clamp } from "../geometry.js";
import { columnFragments, hasColumnBackgrounds } from "./backgrounds.js";
import { borderRules } from "./border-rules.js";
import { type GridPart, type GridStart, layoutGridPart } from "./grid-part.js";
import type { CarriedCell } from "./resume.js";
import { RowFragments } from "./row-fragments.js";
import type { TableBreak, TableFlow } from "./table-flow.js";

export function addGrid(flow: TableFlow, from: GridStart["from"]): TableBreak | undefined {
  const { planner, space, isAtStart, previous } = flow;
  const { fragmentainer } = space;
  const { sections, spacing } = planner.model.grid;
  const rule = fragmentainer && previous ? ruleBetween(previous, sections[0].box, fragmentainer) : "auto";
  if (typeof rule === "object") return breakAt({ kind: "grid" }, Appeal.Perfect, rule);

  const before = appealBefore(rule, previous !== undefined, isAtStart || from !== undefined);
  const part = layoutGridPart({ planner, space, top: flow.y, before, from });
  const broken = part.body.break;
  if (broken && !from) {
    const isEmpty = part.body.rows.length === 0;
    if (broken.appeal < before || (isEmpty && broken.appeal <= Appeal.LastResort))
      return breakAt({ kind: "grid" }, before);
    if (isEmpty && part.bottom > flow.end) return breakAt({ kind: "grid" }, Appeal.LastResort);
  }
  const cells = addRows(flow, part, from !== undefined);
  flow.gridBox = { top: flow.y, bottom: Math.max(part.bottom, flow.end), hasTop: !from, hasBottom: false };
  flow.previous = sections[sections.length - 1].box;
  if (broken) {
    const { index, inside, appeal, forced } = broken;
    flow.y = part.bottom;
    return breakAt({ kind: "rows", rows: { index, inside, cells }, repeats: part.repeats }, appeal, forced);
  }
  // The last spacing gives way, so that the bottom padding and border fit.
  const { border, padding } = planner.tracks;
  flow.y = clamp(flow.end - padding.bottom - border.bottom, part.bottom, part.bottom + spacing.y);
  return addEnd(flow, 0);
}

/** A table without rows is as tall as it asks to be. */
export function addEmptyGrid(flow: TableFlow, contentHeight: number): TableBreak | undefined {
  const { border, padding } = flow.planner.tracks;
  flow.gridBox = { top: flow.y, bottom: flow.y, hasTop: true, hasBottom: false };
  flow.y += border.top + padding.top;
  return addEnd(flow, contentHeight);
}

/** Adds `gap`, then the bottom padding and border. */
export function addEnd(flow: TableFlow, gap: number): TableBreak | undefined {
  const { border, padding } = flow.planner.tracks;
  const { fragmentainer, offset } = flow.space;
  const { y, end } = flow;
  const { top, hasTop } = flow.gridBox ?? { top: y, hasTop: false };
  let bottom = y + gap + padding.bottom + border.bottom;
  const mayBreak = bottom > end && (flow.gridBox ? y <= end : gap > 0 && y < end);
  if (mayBreak && !fits(fragmentainer, offset + bottom)) {
    if (y + gap > end || !flow.planner.model.borders) {
      flow.gridBox = { top, bottom: end, hasTop, hasBottom: false };
      const heightLeft = Math.max(0, y + gap - end);
      return breakAt({ kind: "end", heightLeft }, heightLeft > 0 ? Appeal.Perfect : Appeal.LastResort);
    }
    // The outer half of a collapsed border is not worth a page.
    bottom = end;
  }
  flow.gridBox = { top, bottom, hasTop, hasBottom: true };
  flow.y = bottom;
  return undefined;
}

/** Returns the cells that the break goes through. */
function addRows(flow: TableFlow, part: GridPart, isResumed: boolean): CarriedCell[] {
  const { tracks, model } = flow.planner;
  const { header, body, footer } = part;
  const fragments = new RowFragments(hasColumnBackgrounds(model.grid));
  if (header) fragments.add(header, isResumed);
  fragments.add(body, false);
  if (footer) fragments.add(footer, isResumed);

  const rows = [...(header?.rows ?? []), ...body.rows, ...(footer?.rows ?? [])];
  const first = rows.find((row) => row.row.box && !row.isHidden);
  const last = rows.findLast((row) => row.row.box && !row.isHidden);
  flow.firstBaseline = first && first.y + first.baseline;
  flow.lastBaseline = last && last.y + last.baseline;

  const { cellsByColumn } = fragments;
  const extent = { top: first?.y ?? part.bottom, bottom: part.bottom };
  const columns = cellsByColumn ? columnFragments(model.grid, tracks, extent, cellsByColumn) : [];
  const cuts = { top: isResumed && !header, bottom: body.break !== undefined && !footer };
  const rules = model.borders ? borderRules(model.borders, tracks, rows, cuts) : [];
  for (const fragment of [...columns, ...fragments.sections, ...rules]) flow.children.push(fragment);
  flow.overflow.push(...fragments.overflow);
  return fragments.carried;
}
