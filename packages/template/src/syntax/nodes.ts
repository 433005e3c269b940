// The tree of a template: nunjucks's nodes, with the kinds and fields that Jinja's syntax needs besides.
import nodes from "nunjucks/src/nodes.js";

/** Counted from 0. */
export interface Position {
  readonly lineno: number;
  readonly colno: number;
}

/** What stands between tags. */
export interface Text {
  readonly text: string;
  /** It starts with the end of a line that holds only tags. */
  readonly endsTagLine: boolean;
}

export type Arithmetic = "Add" | "Sub" | "Mul" | "Div" | "FloorDiv" | "Mod" | "Pow";
export type Comparison = "==" | "!=" | "===" | "!==" | "<" | ">" | "<=" | ">=" | "in" | "not in";

type Each<Names extends string, Shape> = Record<Names, Shape>;

interface Fields
  extends Each<"Root" | "NodeList" | "Output" | "Group" | "Array" | "Dict" | "KeywordArgs", { children: Node[] }>,
    Each<Arithmetic | "Concat" | "And" | "Or", { left: Node; right: Node }>,
    Each<"Not" | "Neg" | "Pos", { target: Node }>,
    Each<"If" | "IfAsync" | "InlineIf", { cond: Node; body: Node; else_: Node | null }>,
    Each<"Macro" | "Caller", { name: Node; args: NodeOf<"NodeList">; body: Node }>,
    Each<"Break" | "Continue", unknown> {
  Symbol: { value: string };
  /** `spelling` tells JavaScript's `null` from Jinja's `none`. */
  Literal: { value: unknown; spelling?: string };
  TemplateData: { value: Text };
  Pair: { key: Node; value: Node };
  LookupVal: { target: Node; val: Node };
  Slice: { target: Node; start: Node | null; stop: Node | null; step: Node | null };
  FunCall: { name: Node; args: NodeOf<"NodeList"> };
  /** `*list` among arguments, or `**mapping` among named ones. */
  Spread: { target: Node };
  Filter: { name: NodeOf<"Symbol">; target: Node; args: NodeOf<"NodeList"> };
  /** With `isRegrouped`, Jinja would test only the last operand of `target`. */
  Test: { name: string; target: Node; args: NodeOf<"NodeList">; isNegated: boolean; isRegrouped: boolean };
  Compare: { expr: Node; ops: NodeOf<"CompareOperand">[] };
  CompareOperand: { type: Comparison; expr: Node };
  Capture: { body: Node };
  For: { arr: Node; name: Node; filter: Node | null; isRecursive: boolean; body: Node; else_: Node | null };
  Set: { target: Node; value: Node };
  With: { assignments: NodeOf<"Set">[]; body: Node };
  Do: { target: Node };
  Autoescape: { cond: Node; body: Node };
  Switch: { expr: Node; cases: NodeOf<"Case">[]; default: Node | null };
  Case: { cond: Node; body: NodeOf<"NodeList"> };
  Block: { name: string; isRequired: boolean; body: Node };
  Extends: { template: Node };
  Include: { template: Node; ignoreMissing: boolean; withContext: boolean };
  Import: { template: Node; target: Node; withContext: boolean | null };
  FromImport: { template: Node; names: [name: string, alias: string][]; withContext: boolean };
  /** The messages are in gettext's form, with `%(name)s` for a variable and `%%` for `%`. */
  Trans: {
    context: string | undefined;
    singular: string;
    plural: string | undefined;
    /** The variable that chooses the form. */
    count: string | undefined;
    variables: NodeOf<"Pair">[];
  };
}

export type Kind = keyof Fields;
export type NodeOf<Name extends Kind> = { [Each in Name]: Position & { readonly typename: Each } & Fields[Each] }[Name];
export type Node = NodeOf<Kind>;

export function makeNode<Name extends Kind>(typename: Name, { lineno, colno }: Position, fields: Fields[Name]) {
  const node = Object.hasOwn(nodes, typename) ? new nodes[typename](lineno, colno) : { typename, lineno, colno };
  return Object.assign(node, fields) as NodeOf<Name>;
}

const isNode = (value: unknown): value is Node => typeof value === "object" && value !== null && "typename" in value;

export const childrenOf = (node: Node): Node[] => Object.values(node).flat().filter(isNode);

export const hasNode = (node: Node, isSought: (node: Node) => boolean): boolean =>
  isSought(node) || childrenOf(node).some((child) => hasNode(child, isSought));

export const quotedText = (node: Node | undefined) =>
  node?.typename === "Literal" && typeof node.value === "string" ? node.value : undefined;

/** A variable or a field as it was written, for messages. */
export function spell(node: Node): string {
  if (node.typename === "Symbol") return node.value;
  if (node.typename !== "LookupVal") return "(…)";
  const { target, val: key } = node;
  if (key.typename !== "Literal") return `${spell(target)}[${spell(key)}]`;
  return typeof key.value === "string" ? `${spell(target)}.${key.value}` : `${spell(target)}[${key.value}]`;
}
