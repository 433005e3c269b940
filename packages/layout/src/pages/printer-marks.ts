// https://drafts.csswg.org/css-page-3/#marks
import type { ComputedStyle } from "@fulgur/style";
import { type Shape, ShapeFragment } from "../fragment.js";
import { MARK_LENGTH, type PageFrame } from "./page-frame.js";

const stroke = { color: { r: 0, g: 0, b: 0, a: 1 }, width: 1 / 3 };

function line(x1: number, y1: number, x2: number, y2: number): Shape {
  return {
    kind: "polyline",
    points: [
      [x1, y1],
      [x2, y2],
    ],
    stroke,
  };
}

export function printerMarks({ marks }: ComputedStyle, frame: PageFrame): ShapeFragment[] {
  const shapes = marks.flatMap((mark) => (mark === "crop" ? cropMarks(frame) : crossMarks(frame)));
  return shapes.length > 0 ? [new ShapeFragment(shapes)] : [];
}

/** Each edge of the trimmed page, prolonged outside the bleed. */
function cropMarks({ trim, width, height }: PageFrame): Shape[] {
  return [
    ...[trim.x, trim.x + trim.width].flatMap((x) => [
      line(x, 0, x, MARK_LENGTH),
      line(x, height - MARK_LENGTH, x, height),
    ]),
    ...[trim.y, trim.y + trim.height].flatMap((y) => [
      line(0, y, MARK_LENGTH, y),
      line(width - MARK_LENGTH, y, width, y),
    ]),
  ];
}

function crossMarks({ width, height }: PageFrame): Shape[] {
  const middle = MARK_LENGTH / 2;
  const arm = MARK_LENGTH / 3;
  const radius = MARK_LENGTH / 5;
  const centres = [
    [width / 2, middle],
    [width / 2, height - middle],
    [middle, height / 2],
    [width - middle, height / 2],
  ];
  return centres.flatMap(([x, y]): Shape[] => [
    line(x - arm, y, x + arm, y),
    line(x, y - arm, x, y + arm),
    { kind: "rect", x: x - radius, y: y - radius, width: 2 * radius, height: 2 * radius, radius, stroke },
  ]);
}
