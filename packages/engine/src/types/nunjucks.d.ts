// The parts of nunjucks 3.2 that its published types leave out: the parser, the compiler and what compiled code calls.

declare module "nunjucks/src/nodes.js" {
  interface Base<Name extends string> {
    readonly typename: Name;
    /** Counted from 0. */
    readonly lineno: number;
    readonly colno: number;
  }
  export type ListNode = Base<"Root" | "NodeList" | "Output" | "Group" | "Array" | "Dict" | "KeywordArgs"> & {
    children: Node[];
  };
  export type SymbolNode = Base<"Symbol"> & { value: string };
  export type LiteralNode = Base<"Literal" | "TemplateData"> & { value: unknown };
  export type LookupNode = Base<"LookupVal"> & { target: Node; val: Node };
  export type FilterNode = Base<"Filter"> & { name: SymbolNode; args: ListNode };
  export type CallNode = Base<"FunCall"> & { name: Node; args: ListNode };
  export type ForNode = Base<"For"> & { arr: Node; name: Node; body: ListNode; else_: Node | null };
  export type MacroNode = Base<"Macro" | "Caller"> & { name: SymbolNode; args: ListNode; body: Node };
  type Arithmetic = "Add" | "Sub" | "Mul" | "Div" | "FloorDiv" | "Mod" | "Pow";
  export type Node =
    | ListNode
    | SymbolNode
    | LiteralNode
    | LookupNode
    | FilterNode
    | CallNode
    | ForNode
    | MacroNode
    | (Base<"If" | "InlineIf"> & { cond: Node; body: Node; else_: Node | null })
    | (Base<Arithmetic | "Concat" | "And" | "Or" | "In" | "Is"> & { left: Node; right: Node })
    | (Base<"Not" | "Neg" | "Pos"> & { target: Node })
    | (Base<"Pair"> & { key: Node; value: Node })
    | (Base<"Set"> & { targets: SymbolNode[]; value: Node | null; body?: Node })
    | (Base<"Capture"> & { body: Node })
    | (Base<"Block"> & { name: SymbolNode; body: Node })
    | (Base<"Extends" | "Include"> & { template: Node; ignoreMissing?: boolean })
    | (Base<"Import"> & { template: Node; target: SymbolNode })
    | (Base<"FromImport"> & { template: Node; names: ListNode })
    | Base<"Compare" | "CompareOperand" | "Switch" | "Case">;

  const nodes: {
    Node: abstract new () => Node;
    NodeList: new (lineno: number, colno: number, children: Node[]) => ListNode;
    Output: new (lineno: number, colno: number, children: Node[]) => ListNode;
    Array: new (lineno: number, colno: number, children: Node[]) => ListNode;
    Group: new (lineno: number, colno: number, children: Node[]) => ListNode;
    Symbol: new (lineno: number, colno: number, value: string) => SymbolNode;
    Literal: new (lineno: number, colno: number, value: unknown) => LiteralNode;
    Filter: new (lineno: number, colno: number, name: SymbolNode, args: ListNode) => FilterNode;
  };
  export default nodes;
}

declare module "nunjucks/src/parser.js" {
  import type { Node } from "nunjucks/src/nodes.js";

  const parser: { Parser: new (tokens: unknown) => { parseAsRoot(): Node } };
  export default parser;
}

declare module "nunjucks/src/lexer.js" {
  const lexer: { lex(source: string): { readonly lineno: number } };
  export default lexer;
}

declare module "nunjucks/src/transformer.js" {
  import type { Node } from "nunjucks/src/nodes.js";

  const transformer: { transform(root: Node): Node };
  export default transformer;
}

declare module "nunjucks/src/compiler.js" {
  import type { Node } from "nunjucks/src/nodes.js";

  const compiler: { Compiler: new (name: string) => { compile(root: Node): void; getCode(): string } };
  export default compiler;
}

declare module "nunjucks/src/runtime.js" {
  class SafeString {
    constructor(text: string);
    readonly val: string;
  }
  const runtime: {
    SafeString: typeof SafeString;
    memberLookup(target: unknown, name: unknown): unknown;
  };
  export default runtime;
}

declare module "nunjucks/src/environment.js" {
  export type Callback<Result> = (error: unknown, result?: Result) => void;
  export type Filter = (this: unknown, ...values: unknown[]) => unknown;
  type Render = (env: Environment, context: unknown, frame: unknown, runtime: unknown, done: Callback<string>) => void;

  /** What a compiled template evaluates to. It has a further function for each block. */
  export interface TemplateCode {
    readonly root: Render;
  }

  export class Template {
    constructor(source: { type: "code"; obj: TemplateCode }, env: Environment, path: string, compileNow: boolean);
    render(data: object): string;
  }

  export class Environment {
    constructor(loaders: readonly never[], options: { autoescape: boolean });
    readonly filters: Readonly<Record<string, Filter>>;
    addGlobal(name: string, value: unknown): void;
    getGlobal(name: string): Filter;
    getFilter(name: string): Filter;
    addTest(name: string, test: Filter): void;
    getTest(name: string): Filter;
    getTemplate(name: unknown, eager: boolean, parent: string, isOptional: boolean, done: Callback<Template>): void;
  }

  const environment: { Environment: typeof Environment; Template: typeof Template };
  export default environment;
}
