// The sequence of pages: their names and sides, and the blank ones between.

import { limitError } from "@fulgur/api";
import type { PageDescription } from "@fulgur/style";
import { edgeValue, type ForcedBreak, pageNameAt } from "../core/break-rules.js";
import { BLANK, type Continuation, START } from "./compose.js";
import { PageLayout, type Pass } from "./page-layout.js";
import { PageState } from "./page-state.js";

type Side = PageDescription["side"];

/** Commit each page before asking for the next. */
export function* paginate(pass: Pass): Generator<PageLayout> {
  const { root } = pass.document.tree;
  const { limits } = pass.document.source.job;
  const recto: Side = root.style.direction === "ltr" ? "right" : "left";
  let name = pageNameAt(root, "breakBefore");
  let side = wantedSide(edgeValue(root, "breakBefore"), recto) ?? recto;
  let wanted: Side | undefined;
  let index = 0;
  let indexInGroup = 0;
  let state = new PageState();
  let from: Continuation | undefined = START;
  while (from) {
    if (index >= limits.maxPages) throw limitError(limits, "maxPages", "The number of pages");
    const isBlank = wanted !== undefined && wanted !== side;
    const description = { name, index, indexInGroup, isFirst: index === 0, side, isBlank };
    const page: PageLayout = new PageLayout(pass, description, state, isBlank ? BLANK : from);
    const { forced, next, isEmpty } = page.composition;
    if (!isBlank) {
      pass.document.blanks.add(page.composition.content);
      from = next;
      indexInGroup =
        forced?.startsGroup || (forced?.pageName ?? name) !== name ? 0 : indexInGroup + Number(!(forced && isEmpty));
      name = forced?.pageName ?? name;
      wanted = forced && wantedSide(forced.value, recto);
    }
    // A forced break with nothing before it on its page is already where it wants to be.
    if (forced && isEmpty) {
      from = next && { ...next, marks: page.composition.marks };
      if (index === 0) side = wanted ?? side;
      continue;
    }
    yield page;
    state = page.state;
    side = opposite(side);
    index++;
  }
}

function wantedSide(value: ForcedBreak["value"] | string, recto: Side): Side | undefined {
  if (value === "left" || value === "right") return value;
  if (value === "recto") return recto;
  return value === "verso" ? opposite(recto) : undefined;
}

function opposite(side: Side): Side {
  return side === "left" ? "right" : "left";
}
