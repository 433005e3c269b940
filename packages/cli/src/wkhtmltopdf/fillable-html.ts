import { escapeHtml } from "@fulgur/api";
import { parse, type DefaultTreeAdapterTypes as Tree } from "parse5";

/** https://html.spec.whatwg.org/multipage/scripting.html#prepare-the-script-element */
const SCRIPT_TYPE = /^\s*(?:|module|(?:text|application)\/(?:x-)?(?:java|ecma|j)script.*?)\s*$/i;
/** What a script that only fills elements with text has no need of. */
const DOES_MORE = /\.(?:style|classList|hidden|css|hide|show)\b|remove\w*\(|createElement|document\.write|setAttribute/;

const attributeOf = ({ attrs }: Tree.Element, name: string) => attrs.find((each) => each.name === name)?.value;
const textOf = ({ childNodes }: Tree.Element) => childNodes.map((node) => ("value" in node ? node.value : "")).join("");

function elementsOf(html: string): Tree.Element[] {
  const elements: Tree.Element[] = [];
  const pending: Tree.ParentNode[] = [parse(html, { sourceCodeLocationInfo: true })];
  for (let parent = pending.pop(); parent; parent = pending.pop()) {
    if ("tagName" in parent) elements.push(parent);
    for (const child of parent.childNodes) if ("tagName" in child) pending.push(child);
  }
  return elements;
}

const isScript = (element: Tree.Element) =>
  element.tagName === "script" && SCRIPT_TYPE.test(attributeOf(element, "type") ?? "");

interface Blank {
  readonly variable: string;
  readonly start: number;
  readonly end: number;
}

/** A header or footer page, whose script would fill the elements that have a variable's name as their class or id. */
export class FillableHtml {
  /** Its scripts seem to do something else than that. */
  readonly needsScripts: boolean;
  readonly #html: string;
  readonly #blanks: Blank[];

  constructor(html: string, variables: ReadonlySet<string>) {
    const elements = elementsOf(html);
    const scripts = elements.filter(isScript);
    const code = scripts.map(textOf).join("\n");
    const quoted = new Set(code.match(/(?<=["'.#])[\w-]+(?=["'])/g));
    const isExternal = scripts.some((script) => attributeOf(script, "src") !== undefined);
    const blankOf = (element: Tree.Element): Blank[] => {
      const { startTag, endTag, endOffset } = element.sourceCodeLocation ?? {};
      if (!startTag || element.childNodes.some((node) => "tagName" in node)) return [];
      // Text that the author wrote stays, unless the script names its element.
      const isEmpty = textOf(element).trim() === "";
      const names = `${attributeOf(element, "class") ?? ""} ${attributeOf(element, "id") ?? ""}`.split(/\s+/);
      const variable = names.find((name) => variables.has(name) && (isEmpty || quoted.has(name)));
      const end = endTag?.startOffset ?? Math.max(startTag.endOffset, endOffset ?? 0);
      return variable === undefined ? [] : [{ variable, start: startTag.endOffset, end }];
    };
    this.#html = html;
    this.#blanks = elements.flatMap(blankOf).sort((a, b) => a.start - b.start);
    this.needsScripts = isExternal || DOES_MORE.test(code) || (code.trim() !== "" && this.#blanks.length === 0);
  }

  fill(values: ReadonlyMap<string, string>): string {
    const filled = this.#blanks.map(
      ({ variable, start }, index) =>
        this.#html.slice(this.#blanks[index - 1]?.end ?? 0, start) + escapeHtml(values.get(variable) ?? ""),
    );
    return filled.join("") + this.#html.slice(this.#blanks.at(-1)?.end ?? 0);
  }
}
