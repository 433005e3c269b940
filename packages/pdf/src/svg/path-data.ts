// https://svgwg.org/svg2-draft/paths.html#PathData
import svgPath from "svgpath";
import type { Point } from "../canvas/index.js";
import type { Outline, Segment, Subpath } from "./outline.js";

type Command = ReturnType<typeof svgPath>["segments"][number];

function twoThirds(from: Point, to: Point): Point {
  return [(from[0] + 2 * to[0]) / 3, (from[1] + 2 * to[1]) / 3];
}

function arcSegments(from: Point, arc: Command): Segment[] {
  const path = svgPath("");
  path.segments = [["M", ...from], arc];
  const pieces = path.unarc().segments.slice(1);
  let current = from;
  return pieces.flatMap((piece, index) =>
    segmentsOf(current, piece).map((segment) => {
      current = segment.to;
      return { ...segment, isPartial: index < pieces.length - 1 };
    }),
  );
}

function segmentsOf(from: Point, command: Command): Segment[] {
  switch (command[0]) {
    case "L":
      return [{ from, to: [command[1], command[2]] }];
    case "H":
      return [{ from, to: [command[1], from[1]] }];
    case "V":
      return [{ from, to: [from[0], command[1]] }];
    case "C": {
      const first: Point = [command[1], command[2]];
      return [{ from, to: [command[5], command[6]], controls: [first, [command[3], command[4]]] }];
    }
    case "Q": {
      const control: Point = [command[1], command[2]];
      const to: Point = [command[3], command[4]];
      return [{ from, to, controls: [twoThirds(from, control), twoThirds(to, control)] }];
    }
    case "A":
      return arcSegments(from, command);
    default:
      return [];
  }
}

/** svgpath refuses two spellings that browsers take: leading zeros, and a comma before a command. */
function parseCommands(data: string): Command[] {
  let path = svgPath(data);
  if (path.err) path = svgPath(data.replace(/,\s*(?=[a-z])/gi, " ").replace(/(?<![\d.])0+(?=\d)/g, ""));
  return path.abs().unshort().segments;
}

/** Faulty data gives the outline up to the fault. */
export function parsePathData(data: string): Outline {
  const outline: Subpath[] = [];
  let current: Point = [0, 0];
  for (const command of parseCommands(data)) {
    if (command[0] === "M") current = [command[1], command[2]];
    if (command[0] === "M" || outline[outline.length - 1].isClosed) {
      outline.push({ start: current, segments: [], isClosed: false });
    }
    const subpath = outline[outline.length - 1];
    subpath.isClosed = command[0] === "Z" || command[0] === "z";
    if (subpath.isClosed) subpath.segments.push({ from: current, to: subpath.start });
    else subpath.segments.push(...segmentsOf(current, command));
    current = subpath.segments.at(-1)?.to ?? current;
  }
  return outline;
}
