export { type Attribute, Element, type Namespace, type Node, type PseudoStyles, Text, textContent } from "./dom.js";
export type { BorderStyle } from "./properties/border.js";
export type { ComputedStyle } from "./properties/table.js";
export { INITIAL_STYLE } from "./style-object.js";
export { mixColors } from "./values/color-spaces.js";
export type { Display } from "./values/display.js";
export * from "./values/types.js";
