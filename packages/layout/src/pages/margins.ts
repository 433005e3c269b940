import type { MarginBoxName } from "@fulgur/style";
import type { Fragment } from "../fragment.js";
import { layoutMarginBoxes } from "./margin-boxes.js";
import type { PageLayout, Pass } from "./page-layout.js";
import { printerMarks } from "./printer-marks.js";
import { StateValues } from "./references.js";

/** What is kept of a page until the number of pages is known. */
export type PageRecord = Pick<PageLayout, "identity" | "styles" | "frame" | "state">;

/** Everything in a page's margins. A `header` or `footer` option takes the place of the margin boxes on its side. */
export function layoutMargins(
  { identity, styles, frame, state }: PageRecord,
  { document, references }: Pass,
): Fragment[] {
  const bands = document.bands.filter((band) => band.isOn(identity.index));
  const marks = printerMarks(styles.style, frame);
  if (bands.length === 0 && styles.marginBoxes.size === 0) return marks;
  const context = document.contextFor(new StateValues(state, references), frame.area);
  const boxOf = (name: MarginBoxName) => {
    const isReplaced = bands.some(({ side }) => name.startsWith(side) && !name.endsWith("corner"));
    return isReplaced ? undefined : document.marginContent.boxOf(styles.marginBoxes.get(name), state);
  };
  return [...layoutMarginBoxes(boxOf, frame, context), ...bands.map((band) => band.place(frame, context)), ...marks];
}
