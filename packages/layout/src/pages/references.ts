// Page numbers that content asks for before they are known. A pass guesses them from the one before.
import type { Element } from "@fulgur/style";
import type { PageState } from "./page-state.js";
import type { Occurrence, PageValues } from "./page-values.js";

export class References {
  readonly #earlier: References | undefined;
  readonly #pages = new Map<Element, number>();
  readonly #guessedPages = new Map<Element, number>();
  #pageCount: number | undefined = undefined;
  #guessedPageCount: number | undefined = undefined;

  constructor(earlier?: References) {
    this.#earlier = earlier;
  }

  /** A guess was made with nothing to go by, so this pass only serves the next. */
  get isBlind(): boolean {
    return !this.#earlier && (this.#guessedPageCount !== undefined || this.#guessedPages.size > 0);
  }

  /** After `close`: whether every guess was right. */
  get isSettled(): boolean {
    if ((this.#guessedPageCount ?? this.#pageCount) !== this.#pageCount) return false;
    return [...this.#guessedPages].every(([target, page]) => page === (this.#pages.get(target) ?? 0));
  }

  /** After `close`: the targets that were asked for and are on no page. */
  get unplaced(): Element[] {
    return [...this.#guessedPages.keys()].filter((target) => !this.#pages.has(target));
  }

  place(target: Element, page: number): void {
    this.#pages.set(target, page);
  }

  close(pageCount: number): void {
    this.#pageCount = pageCount;
  }

  pageOf(target: Element): number {
    const known = this.#pages.get(target);
    if (known !== undefined) return known;
    const guess = this.#earlier ? (this.#earlier.#pages.get(target) ?? 0) : 0;
    this.#guessedPages.set(target, guess);
    return guess;
  }

  pageCount(): number {
    if (this.#pageCount !== undefined) return this.#pageCount;
    this.#guessedPageCount = this.#earlier ? (this.#earlier.#pageCount ?? 0) : 0;
    return this.#guessedPageCount;
  }
}

/** Answers for one page, and remembers what it said, as laying the page out may change the answers. */
export class StateValues implements PageValues {
  readonly #state: PageState;
  readonly #references: References;
  readonly #answers: ((state: PageState) => boolean)[] = [];

  constructor(state: PageState, references: References) {
    this.#state = state;
    this.#references = references;
  }

  counter(name: string): number {
    return name === "pages" ? this.#references.pageCount() : this.#answer((state) => state.counter(name));
  }

  namedString(name: string, occurrence: Occurrence): string {
    return this.#answer((state) => state.strings.get(name, occurrence) ?? "");
  }

  pageOf(target: Element): number {
    return this.#references.pageOf(target);
  }

  holdsFor(state: PageState): boolean {
    return this.#answers.every((holds) => holds(state));
  }

  #answer<Value>(read: (state: PageState) => Value): Value {
    const value = read(this.#state);
    this.#answers.push((state) => read(state) === value);
    return value;
  }
}
