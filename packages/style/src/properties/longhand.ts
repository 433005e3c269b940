import { color } from "../values/color.js";
import { commaList, keywords, type Parser } from "../values/reader.js";
import type { Color } from "../values/types.js";

/** One row of the property table. Its CSS name is its key in kebab case. */
export interface Longhand<Value> {
  readonly parse: Parser<Value>;
  readonly initial: Value;
  readonly inherited: boolean;
  /**
   * Moves the `currentcolor` in an inherited or initial value from one element to another. It is told from other
   * colours by being the very object that the element's `color` holds.
   */
  recolor?(value: Value, from: Color, to: Color): Value;
}

/** The initial `color`, and so also an initial `currentcolor`. */
export const INITIAL_COLOR: Color = { r: 0, g: 0, b: 0, a: 1 };

export function property<Value>(parse: Parser<Value>, initial: NoInfer<Value>): Longhand<Value> {
  return { parse, initial, inherited: false };
}

export function inherited<Value>(longhand: Longhand<Value>): Longhand<Value> {
  return { ...longhand, inherited: true };
}

/** A property of keywords alone; the first is the initial value. */
export function keywordProperty<const Name extends string>(...names: readonly Name[]): Longhand<Name> {
  return property(keywords(...names), names[0]);
}

/** A property with a value for each layer. */
export function layers<Value>(parse: Parser<Value>, initial: NoInfer<Value>): Longhand<readonly Value[]> {
  return property(commaList(parse), [initial]);
}

export function withCurrentColor<Value>(longhand: Longhand<Value | Color>): Longhand<Value | Color> {
  return { ...longhand, recolor: (value, from, to) => (value === from ? to : value) };
}

export function colorProperty(initial: Color = INITIAL_COLOR): Longhand<Color> {
  return withCurrentColor<Color>(property(color, initial));
}
