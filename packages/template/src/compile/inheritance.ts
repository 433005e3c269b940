// `extends`, `block`, `include` and `import`. https://jinja.palletsprojects.com/en/stable/templates/#template-inheritance
import { limitError } from "@fulgur/api";
import { Fault } from "../faults.js";
import { capture, Output } from "../run/output.js";
import type { Run } from "../run/run.js";
import { Scope } from "../run/scope.js";
import type { Node, NodeOf } from "../syntax/nodes.js";
import { toItems } from "../values/collections.js";
import { BuiltIn, Callable, Fields } from "../values/kinds.js";
import { toText } from "../values/text.js";
import { compileTarget } from "./assignments.js";
import type { CompiledTemplate, Compiler, Execute } from "./compiler.js";

/** What running another template costs and retains, in items of a list. */
const ITEMS_PER_PAGE = 32;

/** Runs a template, and then its parents. It sees the variables of `outer`, if there is one. Gives its own scope. */
export function runTemplate(
  run: Run,
  first: CompiledTemplate,
  data: object,
  outer: Scope | undefined,
  output: Output,
): Scope {
  const scope = new Scope(run, { data, blocks: new Map() }, outer, "local");
  const { page } = scope;
  const { includeDepth, escapes } = run;
  const { limits } = run.settings.job;
  const wasMuted = output.isMuted;
  run.escapes = true;
  for (let template: CompiledTemplate | undefined = first; template; template = page.parent) {
    if (run.includeDepth++ > limits.maxImportDepth)
      throw limitError(limits, "maxImportDepth", `The nesting of templates at ${template.name}`);
    run.budget.step(ITEMS_PER_PAGE + template.blocks.size);
    for (const [name, block] of template.blocks) page.blocks.set(name, [...(page.blocks.get(name) ?? []), block]);
    page.parent = undefined;
    template.body(scope, output);
    output.isMuted = wasMuted;
  }
  run.includeDepth = includeDepth;
  run.escapes = escapes;
  return scope;
}

/** `super` inside a block. */
class ParentBlock extends Callable {
  readonly #scope: Scope;
  readonly #name: string;
  readonly #level: number;

  constructor(scope: Scope, name: string, level: number) {
    super();
    this.#scope = scope;
    this.#name = name;
    this.#level = level;
  }

  override field(name: string): unknown {
    return name === "super" ? new ParentBlock(this.#scope, this.#name, this.#level + 1) : undefined;
  }

  override call(run: Run): unknown {
    return capture(run, (output) => runBlock(this.#scope, output, this.#name, this.#level));
  }
}

function runBlock(outer: Scope, output: Output, name: string, level: number): undefined {
  const block = outer.page.blocks.get(name)?.[level];
  if (!block) throw new Fault(`no parent has the block ${name}, so there is no super( )`);
  if (block.isRequired && level === 0) throw new Fault(`the block ${name} is required, and no child template fills it`);
  const scope = outer.child();
  scope.define("super", new ParentBlock(scope, name, level + 1));
  scope.run.budget.descend();
  block.execute(scope, output);
  scope.run.budget.ascend();
}

/** The variable `self`. */
export const blocksOf = (scope: Scope) =>
  new Fields((name) =>
    scope.page.blocks.has(name)
      ? new BuiltIn((run) => capture(run, (output) => runBlock(scope, output, name, 0)))
      : undefined,
  );

export function compileBlock(compiler: Compiler, node: NodeOf<"Block">): Execute {
  const { name, isRequired } = node;
  const [execute, place] = [compiler.body(node.body, "outside"), compiler.place(node)];
  if (compiler.blocks.has(name)) throw new Fault(`there are two blocks called ${name}`, { at: node });
  compiler.blocks.set(name, { execute, isRequired });
  return (scope, output) => {
    scope.run.at = place;
    return output.isMuted ? undefined : runBlock(scope, output, name, 0);
  };
}

/** Of a list of names, it takes the first that is found. */
function compileSearch(compiler: Compiler, node: Node) {
  const [given, place] = [compiler.usedValue(node), compiler.place(node)];
  return (scope: Scope): CompiledTemplate | Fault => {
    const { run } = scope;
    const value = given(scope);
    run.at = place;
    const names = (Array.isArray(value) ? toItems(run, value) : [value]).map((name) => toText(run, name));
    for (const name of names) {
      const template = run.load(name, place.file);
      if (template) return template;
    }
    return new Fault(run.settings.includes.explainAbsence(names.join('" or "')));
  };
}

function found(template: CompiledTemplate | Fault): CompiledTemplate {
  if (template instanceof Fault) throw template;
  return template;
}

const runOther = (scope: Scope, template: CompiledTemplate, withContext: boolean | null, output: Output) =>
  runTemplate(scope.run, template, withContext ? scope.page.data : {}, withContext ? scope : undefined, output);

export function compileExtends(compiler: Compiler, node: NodeOf<"Extends">): Execute {
  const search = compileSearch(compiler, node.template);
  return (scope, output) => {
    scope.page.parent = found(search(scope));
    output.isMuted = true;
    return undefined;
  };
}

export function compileInclude(compiler: Compiler, node: NodeOf<"Include">): Execute {
  const search = compileSearch(compiler, node.template);
  return (scope, output) => {
    const template = search(scope);
    if (!(template instanceof Fault && node.ignoreMissing)) runOther(scope, found(template), node.withContext, output);
    return undefined;
  };
}

function compileExports(compiler: Compiler, node: NodeOf<"Import" | "FromImport">) {
  const [search, place] = [compileSearch(compiler, node.template), compiler.place(node)];
  return (scope: Scope) => {
    const output = new Output(scope.run);
    output.isMuted = true;
    const { variables } = runOther(scope, found(search(scope)), node.withContext, output);
    scope.run.budget.makeList(ITEMS_PER_PAGE + variables.size);
    scope.run.at = place;
    return (name: string) => (name.startsWith("_") ? undefined : variables.get(name));
  };
}

export function compileImport(compiler: Compiler, node: NodeOf<"Import">): Execute {
  const [exportsOf, assign] = [compileExports(compiler, node), compileTarget(compiler, node.target, "define")];
  return (scope) => {
    const exported = exportsOf(scope);
    assign(scope, new Fields((name) => exported(name)?.value));
    return undefined;
  };
}

export function compileFromImport(compiler: Compiler, node: NodeOf<"FromImport">): Execute {
  const exportsOf = compileExports(compiler, node);
  return (scope) => {
    const exported = exportsOf(scope);
    scope.run.budget.step(node.names.length);
    for (const [name, alias] of node.names) {
      const variable = exported(name);
      if (!variable) throw new Fault(`that template has no macro or variable ${name} to import`);
      scope.define(alias, variable.value);
    }
    return undefined;
  };
}
