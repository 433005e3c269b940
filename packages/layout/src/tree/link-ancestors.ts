// What boxes can only learn once their ancestors exist.
import type { Box } from "../box.js";
import { hostOf, wholeOf } from "../positioned/placeholders.js";
import { hasTransform } from "../transform.js";
import type { TreeState } from "./state.js";

export function linkAncestors(state: TreeState): void {
  for (const box of state.outOfFlow) assignContainingBlock(box);
  for (const varying of state.varying) {
    for (let box: Box | undefined = varying; box && !box.variesByPage; box = box.parent)
      box.extend().variesByPage = true;
  }
  state.outOfFlow = [];
  state.varying = [];
}

/** https://drafts.csswg.org/css-position-3/#def-cb */
function assignContainingBlock(box: Box): void {
  let container = box.parent;
  while (container?.parent && !contains(container, box)) container = container.parent;
  if (!container) return;
  box.extend().containingBlock = container;
  const host = hostOf(box);
  if (!host) return;
  const extras = host.extend();
  extras.hosted ??= [];
  extras.hosted.push(box);
  for (const start of [box.parent, wholeOf(container)]) {
    for (let ancestor = start; ancestor && ancestor !== host; ancestor = ancestor.parent) {
      ancestor.extend().leadsToOutOfFlow = true;
    }
  }
}

function contains({ style, kind }: Box, positioned: Box): boolean {
  if (positioned.style.position === "absolute" && style.position !== "static") return true;
  if (kind === "inline") return false;
  return hasTransform(style) || style.contain.layout || style.contain.paint || style.willChange.includes("transform");
}
