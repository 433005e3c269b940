// Block containers. https://drafts.csswg.org/css2/#block-formatting

import type { Box } from "../box.js";
import { Appeal } from "../core/breaks.js";
import { centresContent } from "../core/controls.js";
import { type ContentBreak, finishBox } from "../core/finish.js";
import { Frame } from "../core/frame.js";
import type { LayoutResult, Resume } from "../core/result.js";
import type { Space } from "../core/space.js";
import { moved, shortLived } from "../fragment.js";
import { snap } from "../geometry.js";
import { loneLine, loneTextOf } from "../inline/index.js";
import { ChildStacker } from "./children.js";
import { BlockFlow, type FlowBreak } from "./flow.js";
import { fitBorderToLegend, placeLegend } from "./legend.js";
import { stackLines } from "./lines.js";
import { placeMarker } from "./marker.js";
import { BlockResume } from "./resume.js";

export function layoutBlock(box: Box, space: Space, resume: Resume | undefined): LayoutResult {
  const frame = new Frame(box, space, resume);
  const result = resume ? undefined : layoutLoneLine(frame);
  return result ?? layoutFlow(frame);
}

/** The short cut for a block that is one line of plain text, where no float, marker or break comes into it. */
function layoutLoneLine(frame: Frame): LayoutResult | undefined {
  const { box, space, fragmentainer, top } = frame;
  if (box.extras?.legend || box.extras?.marker) return undefined;
  if (space.floats && space.floats.bottom > space.floatY + top) return undefined;
  const text = loneTextOf(box, frame.context);
  const line = text && loneLine(box, text, frame.contentWidth);
  if (!line || (fragmentainer && space.offset + top + line.height > fragmentainer.limit)) return undefined;
  line.x = frame.left;
  line.y = top;
  const result = finishBox(frame, shortLived(line), top + line.height);
  result.firstBaseline = top + line.children[0].y;
  result.lastBaseline = result.firstBaseline;
  result.floats = space.floats;
  alignContent(result, undefined);
  return result;
}

function layoutFlow(frame: Frame): LayoutResult {
  const { box, space, resume } = frame;
  const flow = new BlockFlow(frame);
  const extras = resume ? undefined : box.extras;
  const legend = extras?.legend && placeLegend(flow, extras.legend);
  const flowBreak = resume ? resumeFlow(flow, resume) : startFlow(flow);
  if (extras?.marker) placeMarker(flow, extras.marker);

  const sharesFloats = space.floats !== undefined;
  const passesMargin =
    sharesFloats && frame.bottomInset === 0 && frame.height === undefined && !flow.holdsPendingMargin;
  // A margin at the end of a fragmentainer is cut short.
  let bottom = passesMargin || flowBreak ? flow.y : Math.min(flow.nextEdge, Math.max(flow.y, flow.end));
  const floatsGoOn = !sharesFloats && flow.parallel.length > 0 && flow.floats.bottom > flow.end;
  if (!sharesFloats && !floatsGoOn)
    bottom = Math.max(bottom, Math.min(flow.floats.bottom, flowBreak ? flow.end : Infinity));

  const result = finishBox(
    frame,
    flow.children,
    Math.max(bottom, frame.top),
    contentBreakOf(flow, flowBreak, floatsGoOn),
  );
  result.firstBaseline = flow.firstBaseline;
  result.lastBaseline = flow.lastBaseline;
  if (sharesFloats) result.floats = flow.floats.list;
  if (passesMargin && result.fragment.height === result.naturalHeight) result.trailingMargin = flow.pendingMargin;
  alignContent(result, resume);
  if (legend) fitBorderToLegend(result.fragment, legend);
  return result;
}

function startFlow(flow: BlockFlow): FlowBreak | undefined {
  const { hasInlineChildren, children } = flow.frame.box;
  if (children.length === 0) return undefined;
  return hasInlineChildren ? stackLines(flow, undefined) : new ChildStacker(flow).stack(undefined);
}

function resumeFlow(flow: BlockFlow, { content }: Resume): FlowBreak | undefined {
  if (!(content instanceof BlockResume)) return undefined;
  const stacker = new ChildStacker(flow);
  for (const { box, resume } of content.parallel) {
    if (box.placement === "float") flow.floats.layOut(box, flow.y, resume);
    else if (resume) stacker.resumeOverflow(box, resume);
  }
  if (!content.position) return undefined;
  return flow.frame.box.hasInlineChildren ? stackLines(flow, content.position) : stacker.stack(content.position);
}

function contentBreakOf(
  flow: BlockFlow,
  flowBreak: FlowBreak | undefined,
  floatsGoOn: boolean,
): ContentBreak | undefined {
  if (!flowBreak && flow.parallel.length === 0) return undefined;
  return {
    token: new BlockResume(flow.parallel, flowBreak?.position),
    isInFlow: flowBreak !== undefined || floatsGoOn,
    appeal: flowBreak?.appeal ?? Appeal.Perfect,
    forced: flowBreak?.forced,
  };
}

/** https://drafts.csswg.org/css-align-3/#distribution-block */
function alignContent(result: LayoutResult, resume: Resume | undefined): void {
  const { fragment } = result;
  if (fragment.height === result.naturalHeight || resume || result.resume) return;
  const share = contentShare(fragment.box);
  const distance = snap(Math.max(0, fragment.height - result.naturalHeight) * share);
  if (distance === 0) return;
  fragment.children = fragment.children.map((child) => moved(child, 0, distance));
  if (result.firstBaseline !== undefined) result.firstBaseline += distance;
  if (result.lastBaseline !== undefined) result.lastBaseline += distance;
}

function contentShare(box: Box): number {
  const alignContent = box.style.alignContent.position;
  if (box.kind === "cell") return 0;
  if (alignContent.endsWith("center") || alignContent === "space-around" || alignContent === "space-evenly") return 0.5;
  if (alignContent.endsWith("end")) return 1;
  return centresContent(box) && alignContent === "normal" ? 0.5 : 0;
}
