// Turns the text of a {% trans %} block into the message that Jinja's extractor would put in a catalogue.
import { Fault } from "../faults.js";
import { makeNode, type Node, type NodeOf, type Position } from "./nodes.js";

export interface TransBlock {
  readonly context: string | undefined;
  /** Those that the tag binds. The ones that only the text uses are added. */
  readonly variables: Map<string, Node>;
  readonly isTrimmed: boolean;
  readonly singular: NodeOf<"NodeList">;
  readonly plural: NodeOf<"NodeList"> | undefined;
  readonly count: string | undefined;
}

function messageOf(section: NodeOf<"NodeList">, { variables, isTrimmed }: TransBlock): string {
  const pieces = section.children.map((statement) => {
    const [node] = statement.typename === "Output" ? statement.children : [statement];
    if (node.typename === "TemplateData") return node.value.text.replaceAll("%", "%%");
    if (node.typename !== "Symbol") {
      const problem = "inside {% trans %} only names may stand. Name a value in the tag: {% trans name=buyer.name %}";
      throw new Fault(problem, { at: node });
    }
    if (!variables.has(node.value)) variables.set(node.value, node);
    return `%(${node.value})s`;
  });
  if (!isTrimmed) return pieces.join("");
  const lines = pieces.join("").split("\n");
  return lines.flatMap((line) => line.trim() || []).join(" ");
}

export function makeTransNode(at: Position, block: TransBlock): Node {
  const singular = messageOf(block.singular, block);
  const plural = block.plural && messageOf(block.plural, block);
  const [first] = block.variables.keys();
  const count = plural === undefined ? undefined : (block.count ?? first);
  if (plural !== undefined && !block.variables.has(count ?? ""))
    throw new Fault("{% pluralize %} needs a variable that counts, as in {% trans count=lines | length %}", { at });
  const variables = [...block.variables].map(([name, value]) =>
    makeNode("Pair", value, { key: makeNode("Symbol", value, { value: name }), value }),
  );
  return makeNode("Trans", at, { context: block.context, singular, plural, count, variables });
}
