// The cascade has already turned `inline-start` and `inline-end` into sides.
import type { Box } from "../box.js";
import type { Clear, FloatSide } from "./float-list.js";

export function floatSideOf({ style }: Box): FloatSide {
  return style.float === "right" ? "right" : "left";
}

export function clearOf({ style: { clear } }: Box): Clear {
  return clear === "left" || clear === "right" || clear === "both" ? clear : "none";
}
