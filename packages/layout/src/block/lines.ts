// Stacks a block's lines until the fragmentainer is full, minding orphans and widows.

import type { Box } from "../box.js";
import { breakAt, chooseLineBreak, fits, widowsOf } from "../core/breaks.js";
import type { Line, LineSource } from "../core/lines.js";
import type { Fragmentainer } from "../core/space.js";
import { openLines } from "../inline/index.js";
import type { BlockFlow, FlowBreak, FlowMark } from "./flow.js";
import type { FlowPosition } from "./resume.js";

interface LineStart {
  readonly mark: FlowMark;
  readonly start: object | undefined;
}

export function stackLines(flow: BlockFlow, from: FlowPosition | undefined): FlowBreak | undefined {
  const { box, context, left, contentWidth, percentHeight, fragmentainer, space } = flow.frame;
  const { floats } = flow;
  const clearing = from && "clearing" in from ? from.clearing : undefined;
  if (clearing) flow.y = Math.max(flow.y, floats.clearance(clearing));
  if (clearing && from && flow.y > flow.end) return breakAt(from);
  if (from?.kind === "after-lines") return undefined;

  let start = from?.kind === "line" ? from.start : undefined;
  floats.placedEarlier = from?.kind === "line" ? from.placedFloats : undefined;
  const source = openLines(box, { context, left, width: contentWidth, percentHeight, floats }, start);
  const starts: LineStart[] = [];
  do {
    context.job.checkpoint();
    const mark = fragmentainer && flow.mark();
    const line = source.nextLine(flow.y);
    if (fragmentainer && mark && !line.isPhantom) {
      const { y, height } = line.fragment;
      const mustStay = y === flow.y && flow.mustKeep(y, height);
      starts.push({ mark, start });
      if (!fits(fragmentainer, space.offset + y + height) && !mustStay)
        return breakLines(flow, { source, starts, overflowing: line }, fragmentainer);
    }
    addLine(flow, line);
    start = line.next;
    if (line.bottom > flow.end && line.bottom > line.fragment.y + line.fragment.height)
      return breakAfterClearance(flow, line);
  } while (start);
  return undefined;
}

function addLine(flow: BlockFlow, line: Line): void {
  flow.children.push(line.fragment);
  if (line.isPhantom) return;
  flow.addBaselines(line.baseline, line.baseline, 0);
  flow.y = line.bottom;
  flow.hasContent = true;
  flow.isAdjoiningTop = false;
}

interface Overflow {
  readonly source: LineSource;
  /** It ends with the start of `overflowing`, the first line that does not fit. */
  readonly starts: readonly LineStart[];
  readonly overflowing: Line;
}

function breakLines(
  flow: BlockFlow,
  { source, starts, overflowing }: Overflow,
  fragmentainer: Fragmentainer,
): FlowBreak {
  const { style } = flow.frame.box;
  const fitting = starts.length - 1;
  const isPushedByFloats = overflowing.fragment.y > flow.y;
  if (isPushedByFloats) return breakBelowFloats(flow, starts[fitting]);

  let known = starts.length;
  const widows = widowsOf(style);
  for (let line = overflowing; line.next && known - fitting < widows && fitting >= style.orphans; known++) {
    line = source.nextLine(line.bottom);
  }
  const { lines, appeal } = chooseLineBreak(style, fitting, known, fragmentainer);
  const { mark, start } = starts[lines];
  flow.cutAt(mark);
  const placedFloats = lines === 0 ? flow.floats.placedEarlier : undefined;
  return breakAt({ kind: "line", start, placedFloats, clearing: undefined }, appeal);
}

/** Floats have filled the fragmentainer. They stay, although the line that holds them moves on. */
function breakBelowFloats(flow: BlockFlow, { mark, start }: LineStart): FlowBreak {
  const placedFloats = new Set<Box>(flow.floats.placedEarlier);
  for (const child of flow.children.slice(mark.childCount)) if (child.kind === "box") placedFloats.add(child.box);
  for (const { box } of flow.parallel.slice(mark.parallelCount)) placedFloats.add(box);
  return breakAt({ kind: "line", start, placedFloats, clearing: undefined });
}

/** A `<br>` clears floats that go on in the next fragmentainer. */
function breakAfterClearance(flow: BlockFlow, line: Line): FlowBreak | undefined {
  const clearing = flow.floats.lastCleared;
  if (!clearing) return undefined;
  flow.y = line.fragment.y + line.fragment.height;
  const position: FlowPosition = line.next
    ? { kind: "line", start: line.next, placedFloats: undefined, clearing }
    : { kind: "after-lines", clearing };
  return breakAt(position);
}
