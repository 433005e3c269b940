import type { Box } from "../box.js";
import type { Clear, FloatSide } from "./float-list.js";

function physical(box: Box, side: "inline-start" | "inline-end"): FloatSide {
  return (side === "inline-start") === ((box.parent ?? box).style.direction === "ltr") ? "left" : "right";
}

export function floatSideOf(box: Box): FloatSide {
  const { float } = box.style;
  if (float === "inline-start" || float === "inline-end") return physical(box, float);
  return float === "right" ? "right" : "left";
}

export function clearOf(box: Box): Clear {
  const { clear } = box.style;
  return clear === "inline-start" || clear === "inline-end" ? physical(box, clear) : clear;
}
