// The counters, named strings and running elements of one page. https://drafts.csswg.org/css-gcpm-3/#using-named-strings
import type { ComputedStyle } from "@fulgur/style";
import type { Box } from "../box.js";
import type { Occurrence } from "./page-values.js";

interface Assigned<Value> {
  readonly first: Value;
  readonly last: Value;
  /** The first assignment comes before any content. */
  readonly isAtStart: boolean;
}

/** Values by name: those that a page is entered with, and those assigned on it. */
export class NamedValues<Value> {
  readonly #entry: ReadonlyMap<string, Value>;
  readonly #assigned = new Map<string, Assigned<Value>>();

  constructor(entry: ReadonlyMap<string, Value> = new Map()) {
    this.#entry = entry;
  }

  assign(name: string, value: Value, isAtStart: boolean): void {
    this.#assigned.set(name, { first: value, isAtStart, ...this.#assigned.get(name), last: value });
  }

  /** Forgets what was assigned on this page so far. */
  restart(name: string): void {
    this.#assigned.delete(name);
  }

  get(name: string, occurrence: Occurrence): Value | undefined {
    const assigned = this.#assigned.get(name);
    if (!assigned) return this.#entry.get(name);
    if (occurrence === "first-except") return undefined;
    if (occurrence === "start" && !assigned.isAtStart) return this.#entry.get(name);
    return occurrence === "last" ? assigned.last : assigned.first;
  }

  forNextPage(): NamedValues<Value> {
    if (this.#assigned.size === 0) return new NamedValues(this.#entry);
    const exit = new Map(this.#entry);
    for (const [name, { last }] of this.#assigned) exit.set(name, last);
    return new NamedValues(exit);
  }
}

export class PageState {
  readonly counters: NamedValues<number>;
  readonly strings: NamedValues<string>;
  readonly running: NamedValues<Box>;
  /** The `page` counter. */
  number: number;

  constructor(previous?: PageState) {
    this.counters = previous?.counters.forNextPage() ?? new NamedValues();
    this.strings = previous?.strings.forNextPage() ?? new NamedValues();
    this.running = previous?.running.forNextPage() ?? new NamedValues();
    this.number = previous?.number ?? 0;
  }

  /** The state at the top of the next page, whose `@page` style may change counters. */
  next({ counterReset, counterIncrement, counterSet }: ComputedStyle): PageState {
    const next = new PageState(this);
    const values = new Map<string, number>();
    for (const { name, value } of counterReset) values.set(name, value);
    for (const { name, value } of counterIncrement) values.set(name, (values.get(name) ?? next.counter(name)) + value);
    for (const { name, value } of counterSet) values.set(name, value);
    // A rule that gives the page its number is taken at its word, as other print engines do.
    if (!values.has("page")) next.number++;
    for (const [name, value] of values) next.setCounter(name, value, true);
    return next;
  }

  counter(name: string): number {
    return name === "page" ? this.number : (this.counters.get(name, "first") ?? 0);
  }

  setCounter(name: string, value: number, isAtStart: boolean): void {
    // Before any content, a counter is often reset and then stepped; the page goes by the outcome.
    if (isAtStart) this.counters.restart(name);
    if (name === "page") this.number = value;
    else this.counters.assign(name, value, isAtStart);
  }
}
