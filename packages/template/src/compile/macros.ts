// https://jinja.palletsprojects.com/en/stable/templates/#macros
import { Fault } from "../faults.js";
import { warnOfSurplus, warnOfUnknown } from "../run/arguments.js";
import { capture } from "../run/output.js";
import type { Run } from "../run/run.js";
import type { Scope } from "../run/scope.js";
import { hasNode, type Node, type NodeOf } from "../syntax/nodes.js";
import { makeDict } from "../values/collections.js";
import { type Arguments, Callable } from "../values/kinds.js";
import type { Compiler, Evaluate, Execute } from "./compiler.js";

/** What a macro retains of its scope, in items of a list. */
const ITEMS_PER_MACRO = 32;

interface Definition {
  readonly name: string;
  readonly parameters: readonly string[];
  readonly defaults: readonly (Evaluate | undefined)[];
  readonly body: Execute;
  /** Which of the special variables its body names. */
  readonly uses: Readonly<Record<"varargs" | "kwargs" | "caller", boolean>>;
  /** The body of a `{% call %}`. */
  readonly isCaller: boolean;
}

class Macro extends Callable {
  readonly #definition: Definition;
  readonly #scope: Scope;
  readonly #escapes: boolean;

  constructor(definition: Definition, scope: Scope) {
    super();
    this.#definition = definition;
    this.#scope = scope;
    this.#escapes = scope.run.escapes;
  }

  override field(field: string): unknown {
    const { name, parameters, uses } = this.#definition;
    const fields = {
      name,
      arguments: [...parameters],
      catch_varargs: uses.varargs,
      catch_kwargs: uses.kwargs,
      caller: uses.caller,
    };
    return Object.hasOwn(fields, field) ? Reflect.get(fields, field) : undefined;
  }

  override call(run: Run, given: Arguments): unknown {
    const { body, isCaller } = this.#definition;
    const scope = this.#scope.child(isCaller ? "local" : "macro");
    const { at, escapes } = run;
    run.escapes = this.#escapes;
    const markup = capture(run, (output) => {
      this.#bind(scope, given);
      body(scope, output);
    });
    run.at = at;
    run.escapes = escapes;
    return markup;
  }

  #bind(scope: Scope, { positional, named }: Arguments): void {
    const { name, parameters, defaults, uses, isCaller } = this.#definition;
    const { run } = scope;
    run.budget.step(parameters.length * (1 + named.size));
    if (uses.varargs) scope.define("varargs", positional.slice(parameters.length));
    // A macro may offer its caller more than that one wants.
    else if (positional.length > parameters.length && !isCaller)
      warnOfSurplus(run, name, parameters.length, positional.length);
    if (named.size > 0 || uses.kwargs) this.#bindNamed(scope, named, positional.length);
    for (let index = 0; index < parameters.length; index++) {
      const parameter = parameters[index];
      if (index < positional.length) scope.define(parameter, positional[index]);
      else scope.define(parameter, named.has(parameter) ? named.get(parameter) : defaults[index]?.(scope));
    }
  }

  #bindNamed(scope: Scope, named: Arguments["named"], positionalCount: number): void {
    const { name, parameters, uses, isCaller } = this.#definition;
    const { run } = scope;
    const others = [...named].filter(([key]) => key !== "caller" && !parameters.includes(key));
    if (uses.kwargs) scope.define("kwargs", makeDict(run, others));
    else if (!isCaller) for (const [key] of others) warnOfUnknown(run, name, key, parameters);
    const twice = parameters.slice(0, positionalCount).find((parameter) => named.has(parameter));
    if (twice) run.suspect(`${name} is given ${twice} twice, and takes the first.`);
    if (!named.has("caller")) return;
    scope.define("caller", named.get("caller"));
    if (!uses.caller) run.suspect(`${name} does not use caller( ), so the body of this {% call %} is not printed.`);
  }
}

const isVariable = (name: string) => (node: Node) => node.typename === "Symbol" && node.value === name;

/** Evaluates to the macro. */
export function compileMacro(compiler: Compiler, node: NodeOf<"Macro" | "Caller">): Evaluate {
  const nameOf = (each: Node) => {
    if (each.typename === "Symbol") return each.value;
    throw new Fault("a macro and its parameters need plain names", { at: each });
  };
  const declared = node.args.children.flatMap((each) => (each.typename === "KeywordArgs" ? each.children : each));
  const definition: Definition = {
    name: nameOf(node.name),
    parameters: declared.map((each) => nameOf(each.typename === "Pair" ? each.key : each)),
    defaults: declared.map((each) => (each.typename === "Pair" ? compiler.countedValue(each.value) : undefined)),
    body: compiler.body(node.body, "outside"),
    uses: {
      varargs: hasNode(node.body, isVariable("varargs")),
      kwargs: hasNode(node.body, isVariable("kwargs")),
      // A template that it includes may use it.
      caller: hasNode(node.body, (each) => isVariable("caller")(each) || each.typename === "Include"),
    },
    isCaller: node.typename === "Caller",
  };
  return (scope) => {
    scope.run.budget.makeList(ITEMS_PER_MACRO + scope.variables.size);
    return new Macro(definition, scope);
  };
}
