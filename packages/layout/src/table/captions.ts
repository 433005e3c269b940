// https://drafts.csswg.org/css-tables-3/#caption-side-property

import { alignedLeft, insideMargins } from "../block/widths.js";
import type { Box } from "../box.js";
import { marginsOf } from "../core/box-model.js";
import { ruleBetween } from "../core/break-rules.js";
import { Appeal, appealBefore, breakAt, chooseBreak } from "../core/breaks.js";
import type { LayoutContext } from "../core/context.js";
import { layoutBox, measureBox, place } from "../core/layout-box.js";
import { Space } from "../core/space.js";
import type { TablePosition } from "./resume.js";
import { sumOf } from "./share.js";
import type { TableBreak, TableFlow } from "./table-flow.js";

export type CaptionPosition = Extract<TablePosition, { kind: "caption" }>;

/** Of all captions, with their margins. */
export function captionsHeight(table: Box, width: number, context: LayoutContext): number {
  const captions = table.children.filter((child) => child.kind === "block");
  return sumOf(captions, (caption) => {
    const { top, bottom } = marginsOf(caption.style, width);
    return top + measureBox(caption, new Space(context, width, undefined)).fragment.height + bottom;
  });
}

/** Stacks the captions of one side. */
export function stackCaptions(flow: TableFlow, from: CaptionPosition): TableBreak | undefined {
  const { topCaptions, bottomCaptions } = flow.planner.model.grid;
  const { side } = from;
  const captions = side === "top" ? topCaptions : bottomCaptions;
  for (let index = from.index; index < captions.length; index++) {
    const broken = addCaption(flow, captions[index], index === from.index ? from : { kind: "caption", side, index });
    if (broken) return broken;
  }
  return undefined;
}

function addCaption(flow: TableFlow, caption: Box, position: CaptionPosition): TableBreak | undefined {
  const { fragmentainer, context, offset } = flow.space;
  const { tracks, model } = flow.planner;
  const { resume } = position;
  const rule = fragmentainer && flow.previous ? ruleBetween(flow.previous, caption, fragmentainer) : "auto";
  if (typeof rule === "object") return breakAt(position, Appeal.Perfect, rule);

  const margins = marginsOf(caption.style, tracks.tableWidth);
  const y = resume ? flow.y : flow.y + margins.top;
  const space = new Space(context, tracks.tableWidth, undefined).within(fragmentainer, offset + y, flow.isAtStart);
  const result = layoutBox(caption, space, resume);
  const before = appealBefore(rule, flow.previous !== undefined, flow.isAtStart || resume !== undefined);
  if (fragmentainer && !result.forced && chooseBreak(result, fragmentainer, offset + y, before) === "before") {
    return breakAt(position, before);
  }
  const { fragment } = result;
  const room = insideMargins(caption.style, 0, tracks.tableWidth);
  flow.children.push(place(fragment, alignedLeft(caption, model.grid.box.style, room, fragment.width), y, space));
  flow.y = y + fragment.height;
  flow.previous = caption;
  if (result.resume) return breakAt({ ...position, resume: result.resume }, result.appeal, result.forced);
  flow.y = Math.min(flow.y + margins.bottom, Math.max(flow.y, flow.end));
  return undefined;
}
