// Counter values along a walk of the document. https://drafts.csswg.org/css-lists-3/#auto-numbering
import type { ComputedStyle, CounterChange, Element } from "@fulgur/style";

interface Counter {
  value: number;
  /** How deep the element that made it stands. */
  readonly depth: number;
  readonly isReversed: boolean;
}

export type CounterSnapshot = ReadonlyMap<string, readonly number[]>;

const LIST_ITEM = "list-item";
const FOOTNOTE = "footnote";
/** Of a counter that no element made. There is only one of it, so a reset sets it. */
const DOCUMENT_DEPTH = 0;
const MAX_VALUE = 2 ** 31 - 1;

export class Counters {
  readonly #stacks = new Map<string, Counter[]>();
  /** The name of each living counter, oldest first. */
  readonly #created: { readonly name: string; readonly depth: number }[] = [];
  #depth = 0;

  /** Applies the counter properties of an element or pseudo-element. Pair it with `leave`. */
  enter(style: ComputedStyle, element: Element | undefined): void {
    this.#depth++;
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
    const depth = this.#depth--;
    const created = this.#created;
    for (let index = created.length - 1; index >= 0 && created[index].depth >= depth; index--) {
      const stack = this.#stacks.get(created[index].name) ?? [];
      if (created[index].depth === depth && stack.length === 1) continue;
      stack.pop();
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
    return new Map([...this.#stacks.keys()].map((name) => [name, this.valuesOf(name)]));
  }

  #add(name: string, amount: number): void {
    const counter = this.#innermost(name);
    if (Math.abs(counter.value + amount) <= MAX_VALUE + 1) counter.value += amount;
  }

  #innermost(name: string): Counter {
    return this.#stacks.get(name)?.at(-1) ?? this.#create(name, 0, false);
  }

  #create(name: string, value: number, isReversed: boolean): Counter {
    const stack = this.#stacks.get(name) ?? [];
    this.#stacks.set(name, stack);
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
