import type { Box } from "../box.js";
import { LayoutResult } from "./result.js";
import type { Space } from "./space.js";

interface Entry {
  readonly space: Space;
  readonly result: LayoutResult;
}

const ENTRIES_PER_BOX = 6;

/**
 * Unbroken layouts of the current page. Flex, grid and tables lay a child out more than once, which without this
 * takes time exponential in their nesting.
 */
export class LayoutCache {
  readonly #entries = new Map<Box, Entry[]>();

  find(box: Box, space: Space): LayoutResult | undefined {
    const entry = this.#entries.get(box)?.find((each) => isSameSpace(each.space, space));
    return entry && copyOf(entry.result);
  }

  keep(box: Box, space: Space, result: LayoutResult): void {
    const entry = { space, result: copyOf(result) };
    const entries = this.#entries.get(box);
    if (!entries) this.#entries.set(box, [entry]);
    // The first entry stays: it is the measurement that nested containers ask for again and again.
    else if (entries.push(entry) > ENTRIES_PER_BOX) entries.splice(1, 1);
  }
}

function isSameSpace(a: Space, b: Space): boolean {
  return (
    a.width === b.width &&
    a.height === b.height &&
    a.parentTracks === b.parentTracks &&
    a.heightMode === b.heightMode &&
    a.heightCanGrow === b.heightCanGrow &&
    a.percentWidth === b.percentWidth &&
    a.percentHeight === b.percentHeight &&
    (a.width !== undefined || (a.availableWidth === b.availableWidth && a.shrinksToFit === b.shrinksToFit))
  );
}

/** The caller moves the fragment that it gets, so each needs its own. */
function copyOf(result: LayoutResult): LayoutResult {
  const copy = new LayoutResult(result.fragment.clone());
  copy.firstBaseline = result.firstBaseline;
  copy.lastBaseline = result.lastBaseline;
  copy.naturalHeight = result.naturalHeight;
  return copy;
}
