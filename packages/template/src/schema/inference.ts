// Follows a template without running it, and notes how it uses its data.
import { type Limits, limitError } from "@fulgur/api";
import { FALLBACK_FILTERS } from "../compile/calls.js";
import { Fault, type TemplateSource, templateError } from "../faults.js";
import { GLOBAL_VALUES, GLOBALS } from "../globals.js";
import type { Includes } from "../settings.js";
import { childrenOf, type Node, type NodeOf, quotedText, spell } from "../syntax/nodes.js";
import { parseTemplate } from "../syntax/parser.js";
import { type FieldUse, type JsonSchema, Shape, type Use } from "./shape.js";

interface Macro {
  readonly macro: NodeOf<"Macro" | "Caller">;
  readonly scope: Scope;
}
/**
 * What a name stands for: a part of the data, any of several, a macro, an imported template's names, or a value of the
 * template's own.
 */
type Binding = Shape | Shape[] | Macro | Scope | undefined;
type Scope = Map<string, Binding>;

interface Place {
  readonly scope: Scope;
  readonly file: string;
  /** Inside a condition or a fallback, where the data may be absent. */
  readonly isOptional: boolean;
}

const words = (names: string) => new Set(names.split(" "));
const SPECIAL_VARIABLES = ["super", "caller", "loop", "varargs", "kwargs", ...GLOBAL_VALUES];
const NUMBER_FILTERS = words("numformat currency number percent round abs filesizeformat");
const TEXT_FILTERS = words("upper lower title capitalize trim truncate markdown nl2br striptags date dateadd");
/** Each gives a list of the same items. */
const LIST_FILTERS = words("sort unique select reject selectattr rejectattr");
const ITEM_FILTERS = words("first last min max random");
const REDUCING_FILTERS = words("sum join map groupby batch slice");
const ATTRIBUTE_POSITIONS: Readonly<Record<string, number>> = {
  sum: 0,
  selectattr: 0,
  rejectattr: 0,
  groupby: 0,
  join: 1,
};
const TRUTH_TESTS = words("true false True False truthy falsy");
const NUMBER_TESTS = words("odd even divisibleby");
const ORDER_TESTS = words("lt le gt ge lessthan greaterthan");

const asShape = (binding: Binding) => (binding instanceof Shape ? binding : undefined);
const shapesOf = (binding: Binding) => (Array.isArray(binding) ? binding : binding instanceof Shape ? [binding] : []);

function note(binding: Binding, use: Use | undefined, type?: "number"): Binding {
  for (const shape of shapesOf(binding)) {
    // Of several that it may be, each could also be printed as it was typed.
    if (use) shape.note(use === "isCalculated" && Array.isArray(binding) ? "mayBeNumber" : use);
    if (type) shape.hint(type);
  }
  return binding;
}

function noteText(binding: Binding): void {
  for (const shape of shapesOf(binding)) shape.hint("string");
}

function namedOf({ children }: NodeOf<"NodeList">): Map<string, Node> {
  const pairs = children.flatMap((node) => (node.typename === "KeywordArgs" ? node.children : []));
  return new Map(pairs.flatMap((pair) => (pair.typename === "Pair" ? [[spell(pair.key), pair.value] as const] : [])));
}

const positionalOf = ({ children }: NodeOf<"NodeList">) => children.filter((node) => node.typename !== "KeywordArgs");

/** The type of a literal, which tells how what stands beside it is meant. */
function literalTypeOf(node: Node): string | undefined {
  if (node.typename === "Neg" || node.typename === "Pos") return "number";
  if (node.typename === "Group" || node.typename === "Array")
    return node.children[0] && literalTypeOf(node.children[0]);
  return node.typename === "Literal" ? typeof node.value : undefined;
}

/** `test` is the test of a filter that selects, with its arguments. */
function useByFilter(filter: string, [test, operand]: readonly Node[]): Use | undefined {
  if (!/^(?:select|reject)/.test(filter))
    return ["sort", "min", "max", "groupby"].includes(filter) ? "mayBeNumber" : undefined;
  const type = operand && literalTypeOf(operand);
  if (!test || TRUTH_TESTS.has(quotedText(test) ?? "") || type === "boolean") return "isTested";
  return type === "string" ? undefined : "mayBeNumber";
}

class Inference {
  readonly data = new Shape();
  /** Stands for any value whose source was lost, as through `groupby`. It may be a part of the data. */
  readonly untraced = new Shape();
  /** The first include that is missing, but that some data may never reach. */
  avoidableFault: Error | undefined;
  readonly #includes: Includes;
  readonly #limits: Limits;
  /** Macros and templates being followed, since either may call itself. */
  readonly #active = new Set<Node | string>();
  readonly #overriddenBlocks = new Set<string>();
  /** Macros that call each other twice would take for ever. Past this, they are followed no further. */
  #visitsLeft = 1_000_000;

  constructor(includes: Includes, limits: Limits) {
    this.#includes = includes;
    this.#limits = limits;
  }

  followTemplate(source: TemplateSource, scope: Scope, isOptional: boolean): void {
    if (this.#active.has(source.name) || this.#visitsLeft < 0) return;
    if (this.#active.size > this.#limits.maxImportDepth) throw limitError(this.#limits, "maxImportDepth", source.name);
    this.#active.add(source.name);
    const statements = childrenOf(parseTemplate(source).root);
    // A parent runs after its child, whose blocks and variables it sees.
    const isExtends = (node: Node) => Number(node.typename === "Extends");
    statements.sort((left, right) => isExtends(left) - isExtends(right));
    this.#visitAll(statements, { scope, file: source.name, isOptional });
    this.#active.delete(source.name);
  }

  #visit(node: Node, place: Place): Binding {
    const optional = { ...place, isOptional: true };
    this.#visitsLeft--;
    switch (node.typename) {
      case "Symbol":
        if (place.scope.has(node.value)) return place.scope.get(node.value);
        return this.data.property(node.value, !place.isOptional);
      case "LookupVal":
        return this.#visitLookup(node, place);
      case "Slice":
        return childrenOf(node).map((child) => this.#visit(child, place))[0];
      case "Filter":
        return this.#visitFilter(node, place);
      case "FunCall":
        return this.#visitCall(node, place);
      case "Group":
        return this.#visit(node.children[0], place);
      case "Pair":
        if (node.key.typename !== "Symbol") this.#visit(node.key, place);
        return this.#visit(node.value, place);
      case "Test":
        return this.#visitTest(node, optional);
      case "Not":
        return void note(this.#visit(node.target, place), "isTested");
      case "And":
      case "Or": {
        const left = note(this.#visit(node.left, node.typename === "Or" ? optional : place), "isTested");
        const right = this.#visit(node.right, place);
        if (node.typename === "And") return right;
        return shapesOf(right).length > 0 ? [...shapesOf(left), ...shapesOf(right)] : left;
      }
      case "If":
      case "IfAsync":
      case "InlineIf":
        note(this.#visit(node.cond, optional), "isTested");
        return [node.body, node.else_].flatMap((branch) => (branch ? shapesOf(this.#visit(branch, optional)) : []));
      case "Switch":
        return this.#visitAll(childrenOf(node), optional);
      case "Sub":
      case "Mul":
      case "Div":
      case "FloorDiv":
      case "Mod":
      case "Pow":
      case "Neg": {
        const isFormat = node.typename === "Mod" && literalTypeOf(node.left) === "string";
        if (isFormat)
          return this.#visitFormat(
            node.left,
            node.right.typename === "Group" ? node.right.children : [node.right],
            place,
          );
        for (const operand of childrenOf(node)) note(this.#visit(operand, place), "isCalculated", "number");
        return undefined;
      }
      case "Add":
        return this.#visitOperands(
          [node.left, node.right],
          place,
          (types) => !types.includes("string") && "isCalculated",
        );
      case "Compare":
        return this.#visitOperands([node.expr, ...node.ops.map(({ expr }) => expr)], place, (types) => {
          if (types.includes("number")) return "isCalculated";
          return types.includes("boolean") ? "isTested" : !types.includes("string") && "mayBeNumber";
        });
      default:
        return this.#visitStatement(node, place);
    }
  }

  #visitAll(list: readonly Node[], place: Place): undefined {
    for (const node of list) this.#visit(node, place);
  }

  /** These operators take text too, so only a literal beside them tells which is meant. */
  #visitOperands(operands: readonly Node[], place: Place, useOf: (types: unknown[]) => Use | false): undefined {
    const use = useOf(operands.map(literalTypeOf));
    for (const operand of operands) {
      const binding = this.#visit(operand, place);
      if (use) note(binding, use);
    }
  }

  /** Only a pattern says which of its values are numbers. The others must print as they were typed. */
  #visitFormat(pattern: Node, given: readonly Node[], place: Place): undefined {
    const fields =
      quotedText(pattern)
        ?.replaceAll("%%", "")
        .match(/%[-+ 0#]*\d*(?:\.\d+)?[a-z]|\{(?::[^{}]*)?\}/gi) ?? [];
    for (const [index, node] of given.flatMap((each) => (each.typename === "Array" ? each.children : each)).entries()) {
      const binding = this.#visit(node, place);
      if (/[defgi%]\}?$/.test(fields[index] ?? "")) note(binding, "mayBeNumber", "number");
    }
  }

  #visitTest({ name, target, args }: NodeOf<"Test">, place: Place): undefined {
    this.#visitOperands([target, ...args.children], place, (types) => {
      if (NUMBER_TESTS.has(name) || types.includes("number")) return "mayBeNumber";
      return TRUTH_TESTS.has(name) || types.includes("boolean") ? "isTested" : ORDER_TESTS.has(name) && "mayBeNumber";
    });
  }

  #visitStatement(node: Node, place: Place): undefined {
    const { scope } = place;
    switch (node.typename) {
      case "For":
        return this.#visitLoop(node, place);
      case "Set":
        return this.#bind(scope, node.target, node.value, place);
      case "With": {
        const inner = new Map(scope);
        for (const { target, value } of node.assignments) this.#bind(inner, target, value, place);
        return void this.#visit(node.body, { ...place, scope: inner });
      }
      case "Macro":
        return void scope.set(spell(node.name), { macro: node, scope });
      case "Caller":
        return this.#followMacro({ macro: node, scope }, undefined, place);
      case "Block":
        // A parent's version of a block runs only if the child asks for it.
        this.#visit(node.body, { ...place, isOptional: place.isOptional || this.#overriddenBlocks.has(node.name) });
        return void this.#overriddenBlocks.add(node.name);
      case "Extends":
      case "Include":
        return void this.#followInclude(node.template, place, node.typename === "Include" && node.ignoreMissing);
      case "Import":
        return void scope.set(spell(node.target), this.#followInclude(node.template, place));
      case "FromImport": {
        const exported = this.#followInclude(node.template, place);
        for (const [name, alias] of node.names) scope.set(alias, exported.get(name));
        return undefined;
      }
      default:
        return this.#visitAll(childrenOf(node), place);
    }
  }

  #bind(scope: Scope, target: Node, value: Node | undefined, place: Place): undefined {
    if (target.typename === "Array") {
      const values = value?.typename === "Array" ? value.children : [];
      if (value && values.length === 0) this.#visit(value, place);
      for (const [index, each] of target.children.entries()) this.#bind(scope, each, values[index], place);
      return;
    }
    const binding = value && this.#visit(value, place);
    if (target.typename === "Symbol") scope.set(target.value, binding);
  }

  #visitLookup({ target, val: key }: NodeOf<"LookupVal">, place: Place): Binding {
    const owner = this.#visit(target, place);
    const name = quotedText(key);
    if (owner instanceof Map) return owner.get(name ?? "");
    if (name === "length") return undefined;
    const shapes = shapesOf(owner).length > 0 ? shapesOf(owner) : [this.untraced];
    const isRequired = !place.isOptional && shapes.length === 1;
    const found = name === undefined ? [] : shapes.map((shape) => shape.property(name, isRequired));
    if (name !== undefined) return found.length === 1 ? found[0] : found;
    this.#visit(key, place);
    return key.typename === "Literal" ? asShape(owner)?.item() : undefined;
  }

  #visitFilter({ name: { value: filter }, target, args }: NodeOf<"Filter">, place: Place): Binding {
    if (filter === "format") return void [this.#visit(target, place), this.#visitFormat(target, args.children, place)];
    if (target.typename === "Array" && ["sum", "min", "max", "sort", "select"].includes(filter)) {
      const use = filter === "select" ? "isTested" : "mayBeNumber";
      this.#visitAll(args.children, place);
      const items = target.children.flatMap((item) => shapesOf(note(this.#visit(item, place), use)));
      return ITEM_FILTERS.has(filter) ? items : undefined;
    }
    const given = this.#visit(target, FALLBACK_FILTERS.has(filter) ? { ...place, isOptional: true } : place);
    this.#visitAll(args.children, place);
    if (NUMBER_FILTERS.has(filter)) note(given, "isCalculated", "number");
    if (filter === "int" || filter === "float") note(given, "isCalculated");
    if (TEXT_FILTERS.has(filter) && !namedOf(args).has("unit")) noteText(given);
    if (FALLBACK_FILTERS.has(filter) && (positionalOf(args).length > 1 || namedOf(args).has("boolean")))
      note(given, "isTested");
    if (FALLBACK_FILTERS.has(filter) || ["reverse", "items", "dictsort", "list"].includes(filter)) return given;
    const input = asShape(given) ?? Shape.listOf(this.untraced);
    if (!(LIST_FILTERS.has(filter) || ITEM_FILTERS.has(filter) || REDUCING_FILTERS.has(filter))) return undefined;

    const attributes = quotedText(namedOf(args).get("attribute") ?? positionalOf(args)[ATTRIBUTE_POSITIONS[filter]]);
    const isRequired = !place.isOptional && !filter.endsWith("attr");
    for (const path of attributes?.split(",").map((attribute) => attribute.trim().split(".")) ?? [[]]) {
      const field = path.reduce((shape, name) => shape.property(name, isRequired), input.item());
      if (filter === "sum") note(field, "isCalculated", "number");
      else if (filter === "map" && attributes) return Shape.listOf(field);
      else note(field, useByFilter(filter, positionalOf(args).slice(filter.endsWith("attr") ? 1 : 0)));
    }
    if (ITEM_FILTERS.has(filter)) return input.item();
    return LIST_FILTERS.has(filter) ? input : undefined;
  }

  #visitCall({ name: callee, args }: NodeOf<"FunCall">, place: Place): Binding {
    if (callee.typename === "LookupVal") {
      const isBlock = spell(callee.target) === "self" && !place.scope.has("self");
      const owner = isBlock ? undefined : this.#visit(callee.target, place);
      const method = quotedText(callee.val) ?? "";
      if (method === "format") return this.#visitFormat(callee.target, args.children, place);
      if (!(owner instanceof Map)) {
        this.#visitAll(args.children, place);
        const key = method === "get" ? quotedText(args.children[0]) : undefined;
        if (key !== undefined) return asShape(owner)?.property(key, false);
        return method === "items" ? owner : undefined;
      }
    }
    const name = spell(callee);
    const target = GLOBALS.has(name) && !place.scope.get(name) ? undefined : this.#visit(callee, place);
    if (target && "macro" in target) return this.#followMacro(target, args, place);
    return this.#visitOperands(args.children, place, () => name === "range" && "mayBeNumber");
  }

  #visitLoop({ arr, name, filter, body, else_: otherwise }: NodeOf<"For">, place: Place): undefined {
    const given = asShape(this.#visit(arr, place));
    const shape = given === this.untraced ? undefined : given;
    const scope = new Map(place.scope);
    const variables = name.typename === "Array" ? name.children : [name];
    this.#bind(scope, name, undefined, place);
    if (variables.length <= 2)
      scope.set(spell(variables[variables.length - 1]), variables.length === 1 ? shape?.item() : shape?.entry());
    if (filter) note(this.#visit(filter, { ...place, scope, isOptional: true }), "isTested");
    this.#visit(body, { ...place, scope });
    if (otherwise) this.#visit(otherwise, { ...place, isOptional: true });
  }

  #followMacro({ macro, scope: definedIn }: Macro, given: NodeOf<"NodeList"> | undefined, place: Place): undefined {
    // What a macro does with an argument is only known inside it.
    const evaluate = (node: Node) => this.#visit(node, { ...place, isOptional: true });
    const positional = given ? positionalOf(given).map(evaluate) : [];
    const named = new Map([...(given ? namedOf(given) : [])].map(([name, value]) => [name, evaluate(value)]));
    if (this.#active.has(macro) || this.#visitsLeft < 0) return;
    const names = [...positionalOf(macro.args).map(spell), ...namedOf(macro.args).keys()];
    const scope = new Map(definedIn);
    for (const [index, name] of names.entries()) scope.set(name, named.get(name) ?? positional[index]);
    this.#active.add(macro);
    this.#visit(macro.body, { ...place, scope });
    this.#active.delete(macro);
  }

  #followInclude(template: Node, place: Place, isOptional = false): Scope {
    const scope = new Map(place.scope);
    const name = quotedText(template);
    if (name === undefined) {
      noteText(this.#visit(template, place));
      return scope;
    }
    const source = this.#includes.find(name, place.file);
    if (source) this.followTemplate(source, scope, place.isOptional);
    if (source || isOptional) return scope;
    const at = { file: place.file, line: template.lineno + 1, column: template.colno + 1 };
    const fault = templateError(at, new Fault(this.#includes.explainAbsence(name)));
    if (!place.isOptional) throw fault;
    this.avoidableFault ??= fault;
    return scope;
  }
}

function follow(sources: readonly TemplateSource[], includes: Includes, limits: Limits): Inference {
  const inference = new Inference(includes, limits);
  for (const source of sources) {
    try {
      inference.followTemplate(source, new Map(SPECIAL_VARIABLES.map((name) => [name, undefined])), false);
    } catch (error) {
      throw templateError({ file: source.name, line: 1, column: 1 }, error);
    }
  }
  return inference;
}

/** How some templates, which get the same data, use it. Fields go by their dotted paths. */
export interface DataUses {
  readonly fields: ReadonlyMap<string, FieldUse>;
  /** Those of the items of a list. A field may come twice. */
  fieldsOfItems(list: string): [path: string, use: FieldUse][];
}

export function inferUses(sources: readonly TemplateSource[], includes: Includes, limits: Limits): DataUses {
  const { data, untraced } = follow(sources, includes, limits);
  // What may not be the data at all must still print as it was typed.
  const possible = [...untraced.fields()].map(([path, use]): [string, FieldUse] => [
    path,
    { ...use, isRequired: false, isCalculated: false, mayBeNumber: use.mayBeNumber || use.isCalculated },
  ]);
  return {
    fields: new Map(data.fields()),
    fieldsOfItems: (list) => [...data.property(list, false).item().fields(), ...possible],
  };
}

export function inferSchema(source: TemplateSource, includes: Includes, limits: Limits): JsonSchema {
  const inference = follow([source], includes, limits);
  if (inference.avoidableFault) throw inference.avoidableFault;
  return {
    $schema: "https://json-schema.org/draft/2020-12/schema",
    type: "object",
    properties: {},
    ...inference.data.toSchema(),
  };
}
