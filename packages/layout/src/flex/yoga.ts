// The only file that knows Yoga. It gets boxes whose sizes are settled, as one left-to-right row, and places them:
// Yoga's own sizing lacks automatic minimums, intrinsic sizes and text baselines.
import type { Config, Node, Yoga } from "yoga-layout/load";
import { snap } from "../geometry.js";
import type { Distribution, Side } from "../items/alignment.js";

/** A margin box to place. `placeRun` fills in the offsets. */
export interface RunBox {
  readonly mainSize: number;
  readonly crossSize: number;
  readonly side: Side;
  readonly hasAutoMarginBefore: boolean;
  readonly hasAutoMarginAfter: boolean;
  mainOffset: number;
  crossOffset: number;
}

export interface Run {
  readonly boxes: readonly RunBox[];
  readonly mainSize: number;
  readonly crossSize: number;
  readonly gap: number;
  readonly distribution: Distribution;
}

/** The WebAssembly module, which holds nothing from one run to the next. */
let loaded: { readonly yoga: Yoga; readonly config: Config } | undefined;
let loading: Promise<void> | undefined;

export function loadYoga(): Promise<void> {
  loading ??= import("yoga-layout/load").then(async (module) => {
    const yoga = await module.loadYoga();
    const config = yoga.Config.create();
    config.setPointScaleFactor(0);
    loaded = { yoga, config };
  });
  return loading;
}

export function placeRun(run: Run): void {
  const { boxes, gap } = run;
  // Boxes that just follow each other are summed here: Yoga's 32-bit floats would drift over a long document.
  let offset = 0;
  for (const box of boxes) {
    box.mainOffset = offset;
    offset += box.mainSize + gap;
  }
  const spreads =
    run.distribution !== "start" || boxes.some((box) => box.hasAutoMarginBefore || box.hasAutoMarginAfter);
  if (spreads || boxes.some((box) => box.side !== "start")) placeWithYoga(run, spreads);
}

function placeWithYoga(run: Run, spreads: boolean): void {
  if (!loaded) throw new Error("Flex layout was used before loadFlexLayout() had finished.");
  const { yoga, config } = loaded;
  const root = yoga.Node.create(config);
  const nodes = run.boxes.map(() => yoga.Node.create(config));
  try {
    root.setFlexDirection(yoga.FLEX_DIRECTION_ROW);
    root.setJustifyContent(justifyOf(run.distribution, yoga));
    if (run.gap > 0) root.setGap(yoga.GUTTER_COLUMN, run.gap);
    for (const [index, node] of nodes.entries()) {
      describe(node, run.boxes[index], yoga);
      root.insertChild(node, index);
    }
    root.calculateLayout(run.mainSize, run.crossSize, yoga.DIRECTION_LTR);
    for (const [index, box] of run.boxes.entries()) {
      if (spreads) box.mainOffset = snap(nodes[index].getComputedLeft());
      if (box.side !== "start") box.crossOffset = snap(nodes[index].getComputedTop());
    }
  } finally {
    root.free();
    for (const node of nodes) node.free();
  }
}

function describe(node: Node, box: RunBox, yoga: Yoga): void {
  // Negative margins can make a margin box less than empty, which Yoga only takes as a margin.
  node.setWidth(Math.max(0, box.mainSize));
  if (box.hasAutoMarginBefore) node.setMarginAuto(yoga.EDGE_LEFT);
  if (box.hasAutoMarginAfter) node.setMarginAuto(yoga.EDGE_RIGHT);
  else if (box.mainSize < 0) node.setMargin(yoga.EDGE_RIGHT, box.mainSize);
  node.setHeight(Math.max(0, box.crossSize));
  if (box.side === "start") return;
  if (box.crossSize < 0) node.setMargin(yoga.EDGE_BOTTOM, box.crossSize);
  node.setAlignSelf(box.side === "center" ? yoga.ALIGN_CENTER : yoga.ALIGN_FLEX_END);
}

function justifyOf(distribution: Distribution, yoga: Yoga): Parameters<Node["setJustifyContent"]>[0] {
  switch (distribution) {
    case "start":
      return yoga.JUSTIFY_FLEX_START;
    case "center":
      return yoga.JUSTIFY_CENTER;
    case "end":
      return yoga.JUSTIFY_FLEX_END;
    case "space-between":
      return yoga.JUSTIFY_SPACE_BETWEEN;
    case "space-around":
      return yoga.JUSTIFY_SPACE_AROUND;
    case "space-evenly":
      return yoga.JUSTIFY_SPACE_EVENLY;
  }
}
