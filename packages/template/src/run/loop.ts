import { Fault } from "../faults.js";
import { equals } from "../values/compare.js";
import { type Arguments, BuiltIn, Callable } from "../values/kinds.js";
import type { Run } from "./run.js";

export interface LoopSetup {
  readonly items: readonly unknown[];
  /** The loop's `if`. */
  readonly accepts: ((item: unknown) => boolean) | undefined;
  readonly depth0: number;
  /** Runs a recursive loop again. */
  readonly recurse: ((items: unknown) => unknown) | undefined;
}

/** The variable `loop`. https://jinja.palletsprojects.com/en/stable/templates/#for */
export class Loop extends Callable {
  readonly #setup: LoopSetup;
  /** As in Jinja, the `if` is asked as late as can be, since the body may change its answer. */
  readonly #accepted: unknown[] = [];
  #asked = 0;
  #index0 = -1;
  #lastChanged: readonly unknown[] | undefined;

  constructor(setup: LoopSetup) {
    super();
    this.#setup = setup;
  }

  get item(): unknown {
    return this.#upTo(this.#index0)[this.#index0];
  }

  advance(): boolean {
    return this.#has(++this.#index0);
  }

  #has(index: number): boolean {
    return index < this.#upTo(index).length;
  }

  #upTo(index: number): readonly unknown[] {
    const { items, accepts } = this.#setup;
    if (!accepts) return items;
    while (this.#accepted.length <= index && this.#asked < items.length) {
      const item = items[this.#asked++];
      if (accepts(item)) this.#accepted.push(item);
    }
    return this.#accepted;
  }

  override field(name: string): unknown {
    const index0 = this.#index0;
    const length = () => this.#upTo(Number.POSITIVE_INFINITY).length;
    switch (name) {
      case "index":
        return index0 + 1;
      case "index0":
        return index0;
      case "revindex":
        return length() - index0;
      case "revindex0":
        return length() - index0 - 1;
      case "first":
        return index0 === 0;
      case "last":
        return !this.#has(index0 + 1);
      case "length":
        return length();
      case "depth":
        return this.#setup.depth0 + 1;
      case "depth0":
        return this.#setup.depth0;
      case "previtem":
        return this.#upTo(index0)[index0 - 1];
      case "nextitem":
        return this.#upTo(index0 + 1)[index0 + 1];
      case "cycle":
        return new BuiltIn((_run, { positional }) => {
          if (positional.length === 0) throw new Fault("loop.cycle needs values to take in turn");
          return positional[index0 % positional.length];
        });
      case "changed":
        return new BuiltIn((run, { positional }) => {
          const hasChanged = !equals(run, this.#lastChanged, positional);
          this.#lastChanged = positional;
          return hasChanged;
        });
      default:
        return undefined;
    }
  }

  toJSON(): object {
    const names = ["index", "index0", "revindex", "revindex0", "first", "last", "length"];
    return Object.fromEntries(names.map((name) => [name, this.field(name)]));
  }

  override call(_run: Run, { positional }: Arguments): unknown {
    const { recurse } = this.#setup;
    if (!recurse) throw new Fault("loop( ) needs the word recursive at the end of its {% for %} tag");
    return recurse(positional[0]);
  }
}
