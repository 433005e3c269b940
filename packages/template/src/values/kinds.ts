// The values that exist only inside a template. Users' filters and functions get them through `toPlain`.
import type { Place } from "../faults.js";
import type { Language } from "../language.js";
import type { Origins } from "../run/origins.js";
import type { Run } from "../run/run.js";

/** Text that is already in the template's language, and is not escaped again. */
export class Markup extends String {
  readonly #language: Language;
  readonly #origins: Origins | undefined;

  constructor(text: string, language: Language, origins?: Origins) {
    super(text);
    this.#language = language;
    this.#origins = origins;
  }

  /** Where a macro or a block wrote each part of it. These are static so that no template can reach them. */
  static originsOf(markup: Markup): Origins | undefined {
    return markup.#origins;
  }

  static unescape(markup: Markup): string {
    return markup.#language.unescape(markup.valueOf());
  }
}

/** A template sees nothing of these but what `field` gives. */
export abstract class TemplateValue {
  field(_name: string): unknown {
    return undefined;
  }
}

/** Text that prints as it was typed and counts as what it means, such as a spreadsheet's `FALSE` or `12,50 €`. */
export class Cell extends TemplateValue {
  readonly text: string;
  /** An amount with more digits than a double holds is text. */
  readonly meaning: boolean | number | string;

  constructor(text: string, meaning: Cell["meaning"]) {
    super();
    this.text = text;
    this.meaning = meaning;
  }

  override toString(): string {
    return this.text;
  }
}

/** What `a if b` gives when `b` is false: empty text, which `default` and `is defined` take for undefined. */
export const OMITTED = new Cell("", "");

/** An item of `mapping | list`. It is the key, as in Jinja, and has `key` and `value`, as in nunjucks. */
export class Entry extends Cell {
  readonly value: unknown;

  constructor(key: string, value: unknown) {
    super(key, key);
    this.value = value;
  }

  override field(name: string): unknown {
    return name === "key" ? this.text : name === "value" ? this.value : undefined;
  }
}

/** A mapping that a template made. Unlike an object, it keeps the order and the type of keys that are numbers. */
export class Dict extends TemplateValue {
  /** By the text of the key. */
  readonly entries = new Map<string, [key: unknown, value: unknown]>();

  override field(name: string): unknown {
    return this.entries.get(name)?.[1];
  }
}

export class Namespace extends Dict {}

/** One result of `groupby`: a key, and the items that have it. */
export class Group extends Array<unknown> {
  static override get [Symbol.species]() {
    return Array;
  }
}

/** What `groupby` gives. It is a list, as in Jinja, and a mapping from keys to items, as in nunjucks. */
export class Groups extends Array<Group> {
  static override get [Symbol.species]() {
    return Array;
  }
}

/** NaN or Infinity, with its cause. A template may guard against it, so it is reported only where it is used. */
export class Miscalculation extends TemplateValue {
  readonly value: number;
  readonly place: Place;
  /** Absent when it follows from an undefined variable, which has had its warning. It then prints nothing. */
  readonly reason: string | undefined;

  constructor(value: number, place: Place, reason: string | undefined) {
    super();
    this.value = value;
    this.place = place;
    this.reason = reason;
  }

  override toString(): string {
    return String(this.value);
  }
}

export interface Arguments {
  readonly positional: readonly unknown[];
  readonly named: ReadonlyMap<string, unknown>;
}

export const NO_NAMED_ARGUMENTS: Arguments["named"] = new Map();

export abstract class Callable extends TemplateValue {
  abstract call(run: Run, given: Arguments): unknown;
}

export class BuiltIn extends Callable {
  readonly call: Callable["call"];

  constructor(call: Callable["call"]) {
    super();
    this.call = call;
  }
}

/** An object of the language's own, such as a cycler or an imported template. */
export class Fields extends TemplateValue {
  override readonly field: (name: string) => unknown;

  constructor(field: Fields["field"]) {
    super();
    this.field = field;
  }
}

export const isMissing = (value: unknown): value is null | undefined => value === undefined || value === null;

/** The text of a value that is text of some kind. */
export function asText(value: unknown): string | undefined {
  if (typeof value === "string") return value;
  if (typeof value !== "object") return undefined;
  return value instanceof String ? value.valueOf() : value instanceof Cell ? value.text : undefined;
}

/** An optional field that was left empty. */
export const isBlank = (value: unknown) => isMissing(value) || asText(value) === "";

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== "object" || value === null) return false;
  const prototype = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** Jinja's truth, in which whatever is empty is false. */
export function isTruthy(value: unknown): boolean {
  if (typeof value !== "object" || value === null) return Boolean(value);
  if (Array.isArray(value) || value instanceof String) return value.length > 0;
  if (value instanceof Cell) return Boolean(value.meaning);
  if (value instanceof Miscalculation) return Boolean(value.value);
  if (value instanceof Dict) return value.entries.size > 0 || value instanceof Namespace;
  if (value instanceof Map || value instanceof Set) return value.size > 0;
  if (!isPlainObject(value)) return true;
  for (const _key in value) return true;
  return false;
}
