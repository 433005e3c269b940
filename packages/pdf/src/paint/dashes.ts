// Dashed and dotted lines with Chromium's proportions, stretched so that both ends have a whole dash.
import { type Canvas, type Color, Path, type Point, type Stroke } from "../canvas/index.js";

export interface BrokenLine {
  readonly style: "dashed" | "dotted";
  readonly width: number;
  readonly color: Color;
}

/** Up to this width, dots are square. */
const WIDEST_SQUARE_DOT = 3;

const hasRoundDots = ({ style, width }: BrokenLine) => style === "dotted" && width > WIDEST_SQUARE_DOT;

/** The gap nearest to the one wanted that fits a whole number of dashes. */
function fittedGap(length: number, dash: number, gap: number, isClosed: boolean): number {
  const fewer = Math.floor((isClosed ? length : length + gap) / (dash + gap));
  const [wide, narrow] = [fewer, fewer + 1].map((count) => (length - count * dash) / (isClosed ? count : count - 1));
  return narrow <= 0 || Math.abs(wide - gap) < Math.abs(narrow - gap) ? wide : narrow;
}

export function brokenStroke(line: BrokenLine, length: number, isClosed: boolean): Stroke {
  const { style, width } = line;
  if (hasRoundDots(line)) {
    const gap = length < 2 * width ? width : fittedGap(length, width, width, isClosed);
    // A hair less, so that rounding cannot push the last dot off the end.
    return { width, cap: "round", dashes: [0, Math.min(gap, length) + width - 0.01] };
  }
  const isThin = width < 3;
  const dash = style === "dotted" ? width : width * (isThin ? 3 : 2);
  const gap = style === "dashed" && isThin ? 2 * width : width;
  if (length <= 2 * dash) return { width };
  const twoDashes = 2 * dash + (isClosed ? 2 * gap : gap);
  if (length <= twoDashes) return { width, dashes: [(dash * length) / twoDashes, (gap * length) / twoDashes] };
  return { width, dashes: [dash, style === "dashed" ? fittedGap(length, dash, gap, isClosed) : gap] };
}

/** The points are the middles of the line's two ends. */
export function paintBrokenLine(canvas: Canvas, line: BrokenLine, from: Point, to: Point): void {
  const length = Math.hypot(to[0] - from[0], to[1] - from[1]);
  if (length === 0) return;
  const inward = hasRoundDots(line) ? Math.min(0.499, line.width / 2 / length) : 0;
  const dx = (to[0] - from[0]) * inward;
  const dy = (to[1] - from[1]) * inward;
  const path = new Path().moveTo(from[0] + dx, from[1] + dy).lineTo(to[0] - dx, to[1] - dy);
  canvas.stroke(path, line.color, brokenStroke(line, length, false));
}
