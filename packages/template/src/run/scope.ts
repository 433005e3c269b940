import type { BlockBody, CompiledTemplate } from "../compile/compiler.js";
import type { Place } from "../faults.js";
import type { Run } from "./run.js";

/** One template with its parents: what it was handed, and what `extends` has gathered. */
export interface Page {
  readonly data: object;
  /** For each name, the child's block first. */
  readonly blocks: Map<string, BlockBody[]>;
  /** What the template being run extends. */
  parent?: CompiledTemplate;
}

export interface Variable {
  value: unknown;
  /** For one that a loop's body made: the turn of that loop in which it was last set. */
  turn: number;
}

const LASTING = Number.POSITIVE_INFINITY;

/** A `set` in a loop changes a variable outside it, as in nunjucks, but not one outside the macro that it is in. */
type ScopeKind = "local" | "loop" | "macro";

export class Scope {
  readonly run: Run;
  readonly page: Page;
  readonly variables = new Map<string, Variable>();
  /** Of a loop. */
  turn = 0;
  readonly #parent: Scope | undefined;
  readonly #kind: ScopeKind;

  constructor(run: Run, page: Page, parent: Scope | undefined, kind: ScopeKind) {
    this.run = run;
    this.page = page;
    this.#parent = parent;
    this.#kind = kind;
  }

  child(kind: ScopeKind = "local"): Scope {
    return new Scope(this.run, this.page, this, kind);
  }

  get(name: string, place: Place): unknown {
    for (let scope: Scope | undefined = this; scope; scope = scope.#parent) {
      const variable = scope.variables.get(name);
      if (!variable) continue;
      if (variable.turn < scope.turn && variable.value !== undefined) this.#noteCarried(name, place);
      return variable.value;
    }
    const { data } = this.page;
    return Object.hasOwn(data, name) ? Reflect.get(data, name) : undefined;
  }

  /** Makes a variable here, whatever lies outside. */
  define(name: string, value: unknown): void {
    const variable = this.variables.get(name);
    if (variable) variable.value = value;
    else this.variables.set(name, { value, turn: LASTING });
  }

  assign(name: string, value: unknown): void {
    if (this.#kind !== "loop") {
      this.define(name, value);
      return;
    }
    for (let scope: Scope | undefined = this; scope; scope = scope.#kind === "macro" ? undefined : scope.#parent) {
      const variable = scope.variables.get(name);
      if (!variable) continue;
      variable.value = value;
      if (variable.turn !== LASTING) variable.turn = scope.turn;
      return;
    }
    this.variables.set(name, { value, turn: Object.hasOwn(this.page.data, name) ? LASTING : this.turn });
  }

  #noteCarried(name: string, place: Place): void {
    this.run.noteDifference(
      `The variable ${name} still has its value from an earlier turn of the loop, which Jinja would forget. ` +
        "Set it before the loop to keep it, or at the top of the loop to start afresh.",
      place,
    );
  }
}
