// GS1 element strings. The library knows each application identifier's format, and places FNC1.
// https://ref.gs1.org/standards/genspecs/
import type { Run } from "../run/run.js";
import { isMapping, toEntries } from "../values/collections.js";
import { quote, toText } from "../values/text.js";
import { type Encoder, encode, Unfit } from "./encoder.js";
import { exactText } from "./exact-text.js";

export type Element = readonly [identifier: string, value: string];

/** These identifiers have a length that scanners know, so no separator follows their value (section 7.8.5). */
const PREDEFINED_LENGTH = /^(?:0[0-4]|1[1-9]|20|3[1-6]|41)/;

/** From `(01)…(10)…`, or from a mapping, whose values may then hold brackets. */
export function elementsOf(run: Run, subject: unknown): Element[] {
  const elements = isMapping(subject) ? fromMapping(run, subject) : fromText(run, subject);
  if (elements.length === 0) throw new Unfit("it has no application identifier");
  return elements;
}

function fromMapping(run: Run, mapping: object): Element[] {
  const elements = toEntries(run, mapping).map(([key, value]): Element => {
    const identifier = toText(run, key);
    if (!/^\d{2,4}$/.test(identifier))
      throw new Unfit(`${quote(identifier)} is not an application identifier, which has 2 to 4 digits as "01" has`);
    return [identifier, exactText(run, value, `the value of (${identifier})`)];
  });
  // An object from JSON has lost the order of keys such as "10". This one needs the fewest separators.
  const rank = ([identifier]: Element) => (PREDEFINED_LENGTH.test(identifier) ? "0" : "1") + identifier;
  return elements.sort((one, other) => (rank(one) < rank(other) ? -1 : 1));
}

function fromText(run: Run, subject: unknown): Element[] {
  const [before, ...parts] = exactText(run, subject, "the value").split(/\((\d{2,4})\)/);
  if (before || parts.some((part) => /[()]/.test(part)))
    throw new Unfit(
      "it takes application identifiers in brackets, as in (01)09501101530003(10)AB1, or a mapping of them to values",
    );
  return parts.flatMap((part, index) => (index % 2 ? [] : [[part, parts[index + 1]] as const]));
}

export const bracketed = ([identifier, value]: Element) => `(${identifier})${value}`;

/** Identifiers, values and the separators between them. */
export function dataLengthOf(elements: readonly Element[]): number {
  const separators = elements.slice(0, -1).filter(([identifier]) => !PREDEFINED_LENGTH.test(identifier));
  return elements.flat().join("").length + separators.length;
}

export function encodeElements(run: Run, encoder: Encoder, elements: readonly Element[]): string[] {
  const escaped = (value: string) => value.replace(/[()^]/g, (sign) => `^0${sign.charCodeAt(0)}`);
  const text = elements.map(([identifier, value]) => bracketed([identifier, escaped(value)])).join("");
  return encode(run, encoder, text, { parse: true });
}
