import { FulgurError } from "@fulgur/api";
import lexer from "nunjucks/src/lexer.js";
import nodes, { type Node } from "nunjucks/src/nodes.js";
import parser from "nunjucks/src/parser.js";

export interface TemplateSource {
  readonly text: string;
  /** A file's path, or a stand-in such as "<header>". */
  readonly name: string;
}

export function templateError(name: string, line: number | undefined, cause: unknown): FulgurError {
  if (cause instanceof FulgurError) return cause;
  const problem = (cause instanceof Error ? cause.message : String(cause))
    .replace(/^parse\w+: /, "")
    .replace("Maximum call stack size exceeded", "it is nested too deeply, or calls itself without end");
  const place = line === undefined ? name : `${name}, line ${line}`;
  return new FulgurError("template", `${place}: ${problem.replace(/[.?]?$/, (end) => end || ".")}`, { cause });
}

export function lineOfError(error: unknown): number | undefined {
  return error instanceof Error && "lineno" in error && typeof error.lineno === "number" ? error.lineno : undefined;
}

const CLOSED_TAG = /\{%-?\s*(end)?(if|for|block|macro|call|filter|switch)\b/g;

/** nunjucks reports a tag that is never closed at the end of the file, which helps nobody. */
function findUnclosedTag(text: string): { line: number; problem: string } | undefined {
  const open: RegExpExecArray[] = [];
  for (const tag of text.matchAll(CLOSED_TAG)) {
    if (!tag[1]) open.push(tag);
    else if (open.at(-1)?.[2] === tag[2]) open.pop();
    else break;
  }
  const tag = open.at(-1);
  if (!tag) return undefined;
  return { line: text.slice(0, tag.index).split("\n").length, problem: `{% ${tag[2]} %} has no {% end${tag[2]} %}` };
}

export function parseTemplate({ text, name }: TemplateSource): Node {
  const tokens = lexer.lex(text);
  try {
    return new parser.Parser(tokens).parseAsRoot();
  } catch (error) {
    const unclosed =
      /end of file|block tag: end|expected block end|unexpected end/.test(String(error)) && findUnclosedTag(text);
    const isAtEnd = unclosed && (lineOfError(error) === undefined || /block tag: end/.test(String(error)));
    if (isAtEnd) throw templateError(name, unclosed.line, unclosed.problem);
    throw templateError(name, lineOfError(error) ?? tokens.lineno + 1, error);
  }
}

const isNode = (value: unknown): value is Node => value instanceof nodes.Node;

export function childrenOf(node: Node): Node[] {
  return Object.values(node).flat().filter(isNode);
}

export function replaceChildren(node: Node, replace: (child: Node) => Node): void {
  const visit = (value: unknown) => (isNode(value) ? replace(value) : value);
  for (const [field, value] of Object.entries(node)) {
    Reflect.set(node, field, Array.isArray(value) ? value.map(visit) : visit(value));
  }
}
