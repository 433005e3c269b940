// One fragment of a table: its top captions, its own box, and its bottom captions.

import type { Box } from "../box.js";
import { definiteSize, type SizeValue, sumInsets } from "../core/box-model.js";
import { avoidsBreakInside, isMonolithic } from "../core/break-rules.js";
import { Appeal, worse } from "../core/breaks.js";
import { copySpace, layoutBox } from "../core/layout-box.js";
import { LayoutResult, type Resume } from "../core/result.js";
import type { Space } from "../core/space.js";
import { BoxFragment } from "../fragment.js";
import { clamp, type Edges, edges } from "../geometry.js";
import { captionsHeight, stackCaptions } from "./captions.js";
import type { TableGrid } from "./grid.js";
import { addEmptyGrid, addEnd, addGrid } from "./grid-box.js";
import { TableModel } from "./model.js";
import { type CarriedCell, type TableMemory, type TablePosition, TableResume } from "./resume.js";
import { RowPlanner } from "./row-planner.js";
import { type TableBreak, TableFlow } from "./table-flow.js";
import type { Tracks } from "./tracks.js";
import { placeColumns } from "./width.js";

const START: TablePosition = { kind: "caption", side: "top", index: 0 };
const AFTER_GRID = { kind: "caption", side: "bottom", index: 0 } as const;

export function layoutTable(box: Box, offered: Space, resume: Resume | undefined): LayoutResult {
  const space = offered.fragmentainer && isMonolithic(box) ? copySpace(offered).within(undefined, 0, false) : offered;
  const model = TableModel.of(box, space.context);
  const token = resume?.content instanceof TableResume ? resume.content : undefined;
  const memory = token?.memory ?? {
    constraints: model.measurer.constraints(space.context),
    planners: new Map(),
    latest: undefined,
  };
  const flow = new TableFlow(plannerFor(model, memory, space), space);
  for (const cell of token?.overflow ?? []) resumeOverflow(flow, cell);
  const position = resume ? token?.position : START;
  const broken = position && fill(flow, position);

  const result = new LayoutResult(fragmentOf(flow, broken !== undefined, resume));
  result.firstBaseline = flow.firstBaseline;
  result.lastBaseline = flow.lastBaseline;
  if (broken || flow.overflow.length > 0) {
    const content = new TableResume(broken?.position, flow.overflow, memory);
    const consumed = (resume?.consumed ?? 0) + result.fragment.height;
    result.resume = { consumed, isPastEnd: !broken, content, outOfFlow: undefined };
  }
  if (broken && space.fragmentainer) {
    const isAvoided = !broken.forced && avoidsBreakInside(box, space.fragmentainer);
    result.appeal = isAvoided ? worse(broken.appeal, Appeal.BreaksAvoid) : broken.appeal;
    result.forced = broken.forced;
  }
  return result;
}

function plannerFor(model: TableModel, memory: TableMemory, space: Space): RowPlanner {
  const { grid, measurer } = model;
  const room = `${space.availableWidth} ${space.percentWidth} ${space.width}`;
  if (memory.latest?.room === room && !grid.box.variesByPage) return memory.latest.planner;
  // A running total in a repeated group may need a wider column than on the page before.
  const varies = memory.planners.size > 0 && (grid.header?.box.variesByPage || grid.footer?.box.variesByPage);
  const tracks = placeColumns(model, varies ? measurer.constraints(space.context) : memory.constraints, space);
  const key = `${tracks.rowLeft} ${tracks.key}`;
  const planner =
    memory.planners.get(key) ?? new RowPlanner(model, tracks, contentHeight(grid, tracks, space), space.context);
  memory.planners.set(key, planner);
  memory.latest = { room, planner };
  return planner;
}

/** The height that the table's content box should have at least. */
function contentHeight(grid: TableGrid, tracks: Tracks, space: Space): number | undefined {
  const { style } = grid.box;
  const { vertical } = sumInsets(tracks.border, tracks.padding);
  if (space.height !== undefined)
    return space.height - captionsHeight(grid.box, tracks.tableWidth, space.context) - vertical;
  if (space.heightMode === "content") return undefined;
  const sizeOf = (value: SizeValue) => definiteSize(style, value, space.percentHeight, vertical);
  const height = sizeOf(style.height);
  const min = sizeOf(style.minHeight);
  if (height === undefined && min === undefined) return undefined;
  return clamp(height ?? 0, min ?? 0, sizeOf(style.maxHeight) ?? Infinity) - vertical;
}

function fill(flow: TableFlow, from: TablePosition): TableBreak | undefined {
  if (from.kind === "caption" && from.side === "bottom") return stackCaptions(flow, from);
  const aboveGrid = from.kind === "caption" ? stackCaptions(flow, from) : undefined;
  return aboveGrid ?? fillGrid(flow, from) ?? stackCaptions(flow, AFTER_GRID);
}

function fillGrid(flow: TableFlow, from: TablePosition): TableBreak | undefined {
  const { model, tracks } = flow.planner;
  if (from.kind === "end") return addEnd(flow, from.heightLeft);
  if (model.grid.rows.length > 0) return addGrid(flow, from.kind === "rows" ? from : undefined);
  return addEmptyGrid(flow, Math.max(0, contentHeight(model.grid, tracks, flow.space) ?? 0));
}

function resumeOverflow(flow: TableFlow, { cell, resume }: CarriedCell): void {
  const { planner, space } = flow;
  const cellSpace = planner.cellSpace(cell, space.context).within(space.fragmentainer, space.offset, true);
  const result = layoutBox(cell.box, cellSpace, resume);
  result.fragment.x = planner.tracks.rowLeft + planner.tracks.leftOf(cell.column, cell.columnSpan);
  flow.children.push(result.fragment);
  if (result.resume) flow.overflow.push({ cell, resume: result.resume });
}

function fragmentOf(flow: TableFlow, isBroken: boolean, resume: Resume | undefined): BoxFragment {
  const { tracks, model } = flow.planner;
  const height = Math.max(0, isBroken ? Math.max(flow.y, flow.end) : flow.y);
  const fragment = new BoxFragment(model.grid.box, tracks.tableWidth, height);
  fragment.children = flow.children;
  if (!flow.gridBox) {
    fragment.extras = { isBare: true, before: resume?.consumed, continues: isBroken };
    return fragment;
  }
  const { top, bottom, hasTop, hasBottom } = flow.gridBox;
  const slice = (all: Edges) => edges(hasTop ? all.top : 0, all.right, hasBottom ? all.bottom : 0, all.left);
  fragment.border = slice(tracks.border);
  fragment.padding = slice(tracks.padding);
  const decorated =
    top > 0 || bottom < height ? { x: 0, y: top, width: fragment.width, height: bottom - top } : undefined;
  if (decorated || !hasTop || !hasBottom) {
    fragment.extras = { decorated, before: hasTop ? undefined : resume?.consumed, continues: !hasBottom };
  }
  if (isBroken && hasBottom) fragment.extras = { ...fragment.extras, continuesPastEdge: true };
  return fragment;
}
