import type { PseudoElement } from "./selector.js";

export const SINGLE_COLON_ELEMENTS = ["before", "after", "first-line", "first-letter"];

/** Valid, so that the selectors listed with them still apply. */
export const UNPRINTED_ELEMENT =
  /^(?:-webkit-.+|selection|backdrop|file-selector-button|cue|(?:spelling|grammar)-error|target-text|details-content|part|slotted|highlight|picker(?:-icon)?|checkmark|column|scroll-(?:marker(?:-group)?|button)|search-text|view-transition.*)$/;

export const PSEUDO_ELEMENTS = new Map(
  Object.entries<PseudoElement>({
    before: "before",
    after: "after",
    marker: "marker",
    "first-letter": "firstLetter",
    "first-line": "firstLine",
    placeholder: "placeholder",
    "-webkit-input-placeholder": "placeholder",
    "-webkit-scrollbar": "scrollbar",
    "footnote-call": "footnoteCall",
    "footnote-marker": "footnoteMarker",
  }),
);

const DATE_INPUTS = ["date", "time", "datetime-local", "month", "week"].map((type) => `input[type=${type}]`).join();

/** The unprinted pseudo-elements that a browser does print, each with the elements that have it. */
const PARTS: readonly (readonly [name: RegExp, hosts: string])[] = [
  [/^-webkit-progress-/, "progress"],
  [/^-webkit-meter-/, "meter"],
  [/^-webkit-slider-/, "input[type=range]"],
  [/^-webkit-color-swatch/, "input[type=color]"],
  [/^(?:file-selector-button|-webkit-file-upload-button)$/, "input[type=file]"],
  [/^-webkit-(?:datetime-edit|calendar-picker-indicator)/, DATE_INPUTS],
  [/^details-content$/, "details"],
];

/** A selector for the elements whose print a browser changes for this pseudo-element. */
export function hostsOfPart(name: string): string | undefined {
  return PARTS.find(([pattern]) => pattern.test(name))?.[1];
}
