// A template compiles to closures, one for each node. Nothing is generated as source, so no `new Function` is needed.
import type { Place } from "../faults.js";
import type { Output } from "../run/output.js";
import type { Scope } from "../run/scope.js";
import type { Node, Position } from "../syntax/nodes.js";

export type Evaluate = (scope: Scope) => unknown;

/** What a statement asks of the loop around it. */
export type Jump = "break" | "continue" | undefined;
export type Execute = (scope: Scope, output: Output) => Jump;

export interface BlockBody {
  readonly execute: Execute;
  readonly isRequired: boolean;
}

export interface CompiledTemplate {
  readonly name: string;
  readonly body: Execute;
  readonly blocks: ReadonlyMap<string, BlockBody>;
  readonly tokenCount: number;
}

/** The parts of the compiler reach each other through this. */
export interface Compiler {
  readonly blocks: Map<string, BlockBody>;
  place(node: Position): Place;
  /** For a value that may be undefined: one that is tested, has a fallback, or is handed on. */
  value(node: Node): Evaluate;
  /** For a value that the output depends on. It is a warning if that is undefined. */
  usedValue(node: Node): Evaluate;
  /** As `value`, for one that is evaluated more often than the body that it stands in. */
  countedValue(node: Node): Evaluate;
  /** `loop` says whether `break` and `continue` have a loop to leave. By default it is as around the body. */
  body(node: Node, loop?: "inside" | "outside"): Execute;
}
