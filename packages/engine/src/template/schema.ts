import { type Limits, limitError } from "@fulgur/api";
import type { CallNode, FilterNode, ForNode, LookupNode, MacroNode, Node } from "nunjucks/src/nodes.js";
import { FALLBACK_FILTERS, isPythonConstant } from "./compile.js";
import type { Includes } from "./includes.js";
import { type FieldUse, type JsonSchema, Shape } from "./shape.js";
import { childrenOf, parseTemplate, type TemplateSource, templateError } from "./syntax.js";

interface Macro {
  readonly macro: MacroNode;
  readonly scope: Scope;
}
/** What a name stands for: a part of the data, a macro, an imported template's names, or a value of the template's own. */
type Binding = Shape | Macro | Scope | undefined;
type Scope = Map<string, Binding>;

interface Place {
  readonly scope: Scope;
  readonly file: string;
  /** Inside a condition or a fallback, where the data may be absent. */
  readonly isOptional: boolean;
}

const GLOBALS = ["range", "cycler", "joiner", "super", "caller", "loop"];
const NUMBER_FILTERS = new Set(["numformat", "currency", "number", "round", "abs"]);
const TEXT_FILTERS = new Set("upper lower title capitalize trim truncate markdown nl2br striptags date".split(" "));
/** Each gives a list of the same items. */
const LIST_FILTERS = new Set("sort unique select reject selectattr rejectattr".split(" "));
const ITEM_FILTERS = new Set(["first", "last", "min", "max", "random"]);
const REDUCING_FILTERS = new Set(["sum", "join", "map", "groupby", "batch", "slice"]);
const ATTRIBUTE_POSITIONS: Readonly<Record<string, number>> = {
  sum: 1,
  selectattr: 1,
  rejectattr: 1,
  groupby: 1,
  join: 2,
};

const textOf = (node: Node | undefined) =>
  node && "value" in node && typeof node.value === "string" ? node.value : undefined;
const literalOf = (node: Node | undefined) => (node?.typename === "Literal" ? textOf(node) : undefined);
const asShape = (binding: Binding) => (binding instanceof Shape ? binding : undefined);

function keywordsOf(list: readonly Node[]): Map<string | undefined, Node> {
  const pairs = list.flatMap((node) => (node.typename === "KeywordArgs" ? node.children : []));
  return new Map(pairs.flatMap((pair) => (pair.typename === "Pair" ? [[textOf(pair.key), pair.value] as const] : [])));
}

/** Follows a template without running it, and notes how it uses its data. */
class Inference {
  readonly data = new Shape();
  /** The first include that is missing, but that some data may never reach. */
  avoidableFault: Error | undefined;
  readonly #includes: Includes;
  readonly #limits: Limits;
  /** Macros and templates being followed, since either may call itself. */
  readonly #active = new Set<MacroNode | string>();
  readonly #overriddenBlocks = new Set<string>();

  constructor(includes: Includes, limits: Limits) {
    this.#includes = includes;
    this.#limits = limits;
  }

  followTemplate(source: TemplateSource, scope: Scope, isOptional: boolean): void {
    if (this.#active.has(source.name)) return;
    if (this.#active.size > this.#limits.maxImportDepth) throw limitError(this.#limits, "maxImportDepth", source.name);
    this.#active.add(source.name);
    const statements = childrenOf(parseTemplate(source));
    // A parent runs after its child, whose blocks and variables it sees.
    const isExtends = (node: Node) => Number(node.typename === "Extends");
    for (const node of statements.sort((left, right) => isExtends(left) - isExtends(right))) {
      this.#visit(node, { scope, file: source.name, isOptional });
    }
    this.#active.delete(source.name);
  }

  #visit(node: Node, place: Place): Binding {
    const optional = { ...place, isOptional: true };
    switch (node.typename) {
      case "Symbol":
        if (place.scope.has(node.value) || isPythonConstant(node.value)) return place.scope.get(node.value);
        return this.data.property(node.value, !place.isOptional);
      case "LookupVal":
        return this.#visitLookup(node, place);
      case "Filter":
        return this.#visitFilter(node, place);
      case "FunCall":
        return this.#visitCall(node, place);
      case "Group":
        return node.children.map((child) => this.#visit(child, place))[0];
      case "Pair":
        return this.#visit(node.value, place);
      case "Is":
        return this.#visitAll([node.left, ...(node.right.typename === "FunCall" ? [node.right.args] : [])], optional);
      case "Or":
        return [this.#visit(node.left, optional), this.#visit(node.right, place)][0];
      case "If":
      case "InlineIf":
      case "Switch":
        return this.#visitAll(childrenOf(node), optional);
      case "Sub":
      case "Mul":
      case "Div":
      case "FloorDiv":
      case "Mod":
      case "Pow":
      case "Neg":
        for (const operand of childrenOf(node)) asShape(this.#visit(operand, place))?.hint("number");
        return undefined;
      case "Add":
      case "Compare":
        return this.#visitOperands(node, place);
      default:
        this.#visitStatement(node, place);
        return undefined;
    }
  }

  #visitAll(list: readonly Node[], place: Place): undefined {
    for (const node of list) this.#visit(node, place);
  }

  /** These operators take text too, so only a literal beside them tells which is meant. */
  #visitOperands(node: Node, place: Place): undefined {
    const operands = childrenOf(node).flatMap((each) => (each.typename === "CompareOperand" ? childrenOf(each) : each));
    const literals = operands.flatMap((each) => (each.typename === "Literal" ? typeof each.value : []));
    const isCalculation = node.typename === "Add" ? !literals.includes("string") : literals.includes("number");
    for (const operand of operands) {
      const shape = asShape(this.#visit(operand, place));
      if (isCalculation) shape?.noteCalculation();
    }
  }

  #visitStatement(node: Node, place: Place): void {
    const { scope } = place;
    switch (node.typename) {
      case "For":
        this.#visitLoop(node, place);
        break;
      case "Set": {
        const value = node.value ?? node.body;
        const binding = value && this.#visit(value, place);
        for (const target of node.targets) scope.set(target.value, binding);
        break;
      }
      case "Macro":
        scope.set(node.name.value, { macro: node, scope });
        break;
      case "Caller":
        this.#followMacro({ macro: node, scope }, [], place);
        break;
      case "Block":
        // A parent's version of a block runs only if the child asks for it.
        this.#visit(node.body, {
          ...place,
          isOptional: place.isOptional || this.#overriddenBlocks.has(node.name.value),
        });
        this.#overriddenBlocks.add(node.name.value);
        break;
      case "Extends":
      case "Include":
        this.#followInclude(node.template, place, node.ignoreMissing);
        break;
      case "Import":
        scope.set(node.target.value, this.#followInclude(node.template, place));
        break;
      case "FromImport": {
        const exported = this.#followInclude(node.template, place);
        for (const name of node.names.children) {
          const [original, alias] = name.typename === "Pair" ? [name.key, name.value] : [name, name];
          scope.set(textOf(alias) ?? "", exported.get(textOf(original) ?? ""));
        }
        break;
      }
      default:
        this.#visitAll(childrenOf(node), place);
    }
  }

  #visitLookup({ target, val: key }: LookupNode, place: Place): Binding {
    const owner = this.#visit(target, place);
    const name = literalOf(key);
    if (owner instanceof Map) return owner.get(name ?? "");
    if (name === "length") return undefined;
    if (name !== undefined) return asShape(owner)?.property(name, !place.isOptional);
    this.#visit(key, place);
    return key.typename === "Literal" ? asShape(owner)?.item() : undefined;
  }

  #visitFilter({ name: { value: filter }, args: { children } }: FilterNode, place: Place): Binding {
    const input = asShape(
      this.#visit(children[0], FALLBACK_FILTERS.has(filter) ? { ...place, isOptional: true } : place),
    );
    this.#visitAll(children.slice(1), place);
    if (NUMBER_FILTERS.has(filter)) input?.hint("number");
    if (filter === "int" || filter === "float") input?.noteCalculation();
    if (TEXT_FILTERS.has(filter)) input?.hint("string");
    if (FALLBACK_FILTERS.has(filter) || ["reverse", "items", "dictsort"].includes(filter)) return input;
    if (!input || !(LIST_FILTERS.has(filter) || ITEM_FILTERS.has(filter) || REDUCING_FILTERS.has(filter)))
      return undefined;

    const attribute = literalOf(keywordsOf(children).get("attribute") ?? children[ATTRIBUTE_POSITIONS[filter]]);
    const isRequired = !place.isOptional && !filter.endsWith("attr");
    const field = (attribute?.split(".") ?? []).reduce((shape, name) => shape.property(name, isRequired), input.item());
    if (filter === "sum") field.hint("number");
    if (ITEM_FILTERS.has(filter)) return input.item();
    return LIST_FILTERS.has(filter) ? input : undefined;
  }

  #visitCall({ name: callee, args: { children } }: CallNode, place: Place): Binding {
    if (callee.typename === "LookupVal") {
      const owner = this.#visit(callee.target, place);
      const method = literalOf(callee.val) ?? "";
      if (!(owner instanceof Map)) {
        this.#visitAll(children, place);
        const key = method === "get" ? literalOf(children[0]) : undefined;
        if (key !== undefined) return asShape(owner)?.property(key, false);
        return method === "items" ? owner : undefined;
      }
    }
    const target = this.#visit(callee, place);
    if (target && "macro" in target) this.#followMacro(target, children, place);
    else this.#visitAll(children, place);
    return undefined;
  }

  #visitLoop({ arr: collection, name, body, else_: otherwise }: ForNode, place: Place): void {
    const shape = asShape(this.#visit(collection, place));
    const scope = new Map(place.scope);
    const variables = name.typename === "Array" ? name.children : [name];
    for (const variable of variables) scope.set(textOf(variable) ?? "", undefined);
    if (variables.length <= 2)
      scope.set(textOf(variables.at(-1)) ?? "", variables.length === 1 ? shape?.item() : shape?.entry());
    this.#visit(body, { ...place, scope });
    if (otherwise) this.#visit(otherwise, { ...place, isOptional: true });
  }

  #followMacro({ macro, scope: definedIn }: Macro, given: readonly Node[], place: Place): void {
    // What a macro does with an argument is only known inside it.
    const evaluate = (node: Node) => this.#visit(node, { ...place, isOptional: true });
    const positional = given.filter((node) => node.typename !== "KeywordArgs").map(evaluate);
    const keywords = new Map([...keywordsOf(given)].map(([name, value]) => [name, evaluate(value)]));
    if (this.#active.has(macro)) return;
    const declared = macro.args.children;
    const names = [...declared.flatMap((node) => textOf(node) ?? []), ...keywordsOf(declared).keys()];
    const scope = new Map(definedIn);
    for (const [index, name] of names.entries()) scope.set(name ?? "", keywords.get(name) ?? positional[index]);
    this.#active.add(macro);
    this.#visit(macro.body, { ...place, scope });
    this.#active.delete(macro);
  }

  #followInclude(template: Node, place: Place, isOptional = false): Scope {
    const scope = new Map(place.scope);
    const name = literalOf(template);
    if (name === undefined) {
      asShape(this.#visit(template, place))?.hint("string");
      return scope;
    }
    const source = this.#includes.find(name, place.file);
    if (source) this.followTemplate(source, scope, place.isOptional);
    if (source || isOptional) return scope;
    const fault = templateError(place.file, template.lineno + 1, this.#includes.explainAbsence(name));
    if (!place.isOptional) throw fault;
    this.avoidableFault ??= fault;
    return scope;
  }
}

function follow(sources: readonly TemplateSource[], includes: Includes, limits: Limits): Inference {
  const inference = new Inference(includes, limits);
  for (const source of sources)
    inference.followTemplate(source, new Map(GLOBALS.map((name) => [name, undefined])), false);
  return inference;
}

/** The fields of the data that these templates share. */
export function inferFields(sources: readonly TemplateSource[], includes: Includes, limits: Limits) {
  return new Map<string, FieldUse>(follow(sources, includes, limits).data.fields());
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
