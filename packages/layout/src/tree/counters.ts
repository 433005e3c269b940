// Counter values along a walk of the document. https://drafts.csswg.org/css-lists-3/#auto-numbering

import type { ComputedStyle, CounterChange, Element } from "@fulgur/style";
import { lastAtMost } from "../search.js";

interface Counter {
  value: number;
  /** How deep the element that made it stands. */
  readonly depth: number;
  readonly isReversed: boolean;
}

/** Gives the values that the counters of a name had at one place in the document. */
export type CounterSnapshot = (name: string) => readonly number[];

/** The values of one name, each with the number of the first snapshot that has them. */
interface History {
  readonly times: number[];
  readonly values: (readonly number[])[];
}

const LIST_ITEM = "list-item";
const FOOTNOTE = "footnote";
/** Of a counter that no element made. There is only one of it, so a reset sets it. */
const DOCUMENT_DEPTH = 0;
const MAX_VALUE = 2 ** 31 - 1;

export class Counters {
  readonly #stacks = new Map<string, Counter[]>();
  /** The name of each living counter, oldest first. */
  readonly #created: { readonly name: string; readonly depth: number }[] = [];
  /** For each open element, how many of those there were before it. */
  readonly #createdBefore: number[] = [];
  /** A snapshot only records what has changed since the last. */
  readonly #changed = new Set<string>();
  readonly #histories = new Map<string, History>();
  #time = 0;

  get #depth(): number {
    return this.#createdBefore.length;
  }

  /** Applies the counter properties of an element or pseudo-element. Pair it with `leave`. */
  enter(style: ComputedStyle, element: Element | undefined): void {
    this.#createdBefore.push(this.#created.length);
    for (const change of style.counterReset) {
      this.#create(
        change.name,
        change.countsItems && element ? countedStart(element, change) : change.value,
        change.reversed,
      );
    }
    for (const { name, value } of style.counterIncrement) this.#add(name, value);
    if (style.isListItem && !style.counterIncrement.some(({ name }) => name === LIST_ITEM)) {
      this.#add(LIST_ITEM, this.#innermost(LIST_ITEM).isReversed ? -1 : 1);
    }
    for (const { name, value } of style.counterSet) this.#innermost(name).value = value;
  }

  /** A counter outlives its element for the siblings that follow, unless they have an outer one of that name. */
  leave(): void {
    const depth = this.#depth;
    const created = this.#created;
    const first = this.#createdBefore.pop() ?? 0;
    for (let index = created.length - 1; index >= first; index--) {
      const stack = this.#stacks.get(created[index].name) ?? [];
      if (created[index].depth === depth && stack.length === 1) continue;
      stack.pop();
      this.#changed.add(created[index].name);
      created.splice(index, 1);
    }
  }

  /** Footnotes are numbered through the whole document, unless something resets `footnote`. */
  stepFootnote(): void {
    if (!this.#stacks.get(FOOTNOTE)?.length)
      this.#stacks.set(FOOTNOTE, [{ value: 0, depth: DOCUMENT_DEPTH, isReversed: false }]);
    this.#add(FOOTNOTE, 1);
  }

  /** From the outermost counter of that name to the innermost. */
  valuesOf(name: string): readonly number[] {
    const stack = this.#stacks.get(name);
    return stack?.length ? stack.map(({ value }) => value) : [0];
  }

  valueOf(name: string): number {
    return this.#stacks.get(name)?.at(-1)?.value ?? 0;
  }

  snapshot(): CounterSnapshot {
    const time = ++this.#time;
    for (const name of this.#changed) {
      const history = this.#histories.get(name) ?? { times: [0], values: [[0]] };
      this.#histories.set(name, history);
      history.times.push(time);
      history.values.push(this.valuesOf(name));
    }
    this.#changed.clear();
    return (name) => {
      const history = this.#histories.get(name);
      return history ? history.values[lastAtMost(history.times, time)] : [0];
    };
  }

  #add(name: string, amount: number): void {
    const counter = this.#innermost(name);
    if (Math.abs(counter.value + amount) <= MAX_VALUE + 1) counter.value += amount;
  }

  /** For changing it. */
  #innermost(name: string): Counter {
    this.#changed.add(name);
    return this.#stacks.get(name)?.at(-1) ?? this.#create(name, 0, false);
  }

  #create(name: string, value: number, isReversed: boolean): Counter {
    const stack = this.#stacks.get(name) ?? [];
    this.#stacks.set(name, stack);
    this.#changed.add(name);
    const counter = { value, depth: this.#depth, isReversed };
    const innermost = stack.at(-1);
    if (innermost?.depth === DOCUMENT_DEPTH) return Object.assign(innermost, { value });
    if (innermost?.depth === this.#depth) stack.pop();
    else this.#created.push({ name, depth: this.#depth });
    stack.push(counter);
    return counter;
  }
}

/** Where a reversed counter starts so that it ends at 1. https://drafts.csswg.org/css-lists-3/#instantiating-counters */
function countedStart(owner: Element, { name }: CounterChange): number {
  const steps: number[] = [];
  const visit = ({ children }: Element) => {
    for (const child of children) {
      if (child.kind !== "element" || child.style.display === "none") continue;
      const { counterReset, counterIncrement, isListItem } = child.style;
      if (counterReset.some((change) => change.name === name)) continue;
      const implicit = name === LIST_ITEM && isListItem ? -1 : 0;
      const step = counterIncrement.find((change) => change.name === name)?.value ?? implicit;
      if (step !== 0) steps.push(step);
      visit(child);
    }
  };
  visit(owner);
  return 0 - steps.reduce((sum, step) => sum + step, steps.at(-1) ?? 0);
}
