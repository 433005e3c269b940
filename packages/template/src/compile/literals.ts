import { Fault } from "../faults.js";
import type { Node, NodeOf } from "../syntax/nodes.js";
import { makeDict, type Pair } from "../values/collections.js";
import { asText } from "../values/kinds.js";
import type { Compiler, Evaluate } from "./compiler.js";

export function compileLiteral(compiler: Compiler, node: NodeOf<"Literal">): Evaluate {
  const { value } = node;
  if (!(value instanceof RegExp)) return () => value;
  const place = compiler.place(node);
  return ({ run }) => {
    run.at = place;
    if (run.isUntrusted) throw new Fault("an untrusted template cannot use regular expressions");
    // A new one, since each remembers where it last matched.
    return new RegExp(value);
  };
}

export function compileList(compiler: Compiler, { children }: NodeOf<"Array">): Evaluate {
  const items = children.map((item) => compiler.value(item));
  return (scope) => {
    scope.run.budget.makeList(items.length + 4);
    return items.map((item) => item(scope));
  };
}

const subjectOf = (node: Node): Node => (node.typename === "Filter" ? subjectOf(node.target) : node);

/**
 * In `{ total: 1 }` nunjucks takes the name for the key, and Jinja takes the variable. The variable counts where nunjucks
 * has no say, which is in the argument of `update`.
 */
function compileKey(compiler: Compiler, { key, value }: NodeOf<"Pair">, bareKeys: "names" | "variables"): Evaluate {
  if (key.typename !== "Symbol") return compiler.usedValue(key);
  const [name, variable, place] = [key.value, compiler.value(key), compiler.place(key)];
  if (bareKeys === "variables") return (scope) => variable(scope) ?? name;
  const subject = subjectOf(value);
  if (subject.typename === "Symbol" && subject.value === name) return () => name;
  return (scope) => {
    const found = variable(scope);
    if (typeof found === "number" || (asText(found) ?? name) !== name) {
      const advice = `Write "${name}" for the word, or (${name}) for the variable.`;
      scope.run.noteDifference(
        `The key ${name} is that word here, and the variable's value in Jinja. ${advice}`,
        place,
      );
    }
    return name;
  };
}

export function compileMapping(compiler: Compiler, node: NodeOf<"Dict">, bareKeys: "names" | "variables"): Evaluate {
  const pairs = node.children.flatMap((pair) =>
    pair.typename === "Pair" ? { key: compileKey(compiler, pair, bareKeys), value: compiler.value(pair.value) } : [],
  );
  return (scope) =>
    makeDict(
      scope.run,
      pairs.map(({ key, value }): Pair => [key(scope), value(scope)]),
    );
}
