import { type Job, limitError } from "@fulgur/api";
import { html, Parser, type Token, type TreeAdapter, type TreeAdapterTypeMap } from "parse5";
import { type Attribute, Element, NAMESPACES, type Node, Text, textContent } from "../dom.js";
import { RunTokenizer } from "./run-tokenizer.js";

/** Stands for comments and doctypes, which are left out of the tree. */
type Omitted = { readonly kind: "omitted" };
type Types = TreeAdapterTypeMap<
  Node | Omitted,
  Element,
  Node | Omitted,
  Element,
  Element,
  Element,
  Omitted,
  Text,
  Element,
  Omitted
>;

const OMITTED: Omitted = { kind: "omitted" };
/** https://html.spec.whatwg.org/#reconstruct-the-active-formatting-elements lets a small source make a huge tree. */
const BYTES_PER_REOPENED_ELEMENT = 1024;
const NO_ATTRIBUTES: readonly Attribute[] = [];
/** Only their end tag ends these, and markup in them is not printed as such. */
const RAW_TEXT_TAGS = new Set(["title", "script", "style", "textarea", "iframe", "noscript", "noembed", "noframes"]);
const NAMESPACE_URIS = { html: html.NS.HTML, svg: html.NS.SVG, mathml: html.NS.MATHML };

function withPrefix({ name, value, prefix }: Token.Attribute): Attribute {
  return { name: prefix ? `${prefix}:${name}` : name, value };
}

/** Builds our own nodes straight from parse5's tree construction. */
class TreeBuilder implements TreeAdapter<Types> {
  mode = html.DOCUMENT_MODE.NO_QUIRKS;
  /** Asked for lines, since parse5's own source locations double its time. */
  input: { readonly line: number } | undefined;
  lastRawText: Element | undefined;
  readonly #job: Job;
  readonly #templateContents = new Map<Element, Element>();
  /** The attributes of `html` and `body`, with those that their repeated start tags add. */
  readonly #adopted = new Map<Element, Map<string, Attribute>>();
  #depth = 0;
  /** How many more elements have been made than the source could spell out. */
  #excess: number;

  constructor(source: string, job: Job) {
    this.#job = job;
    this.#excess = -source.length / "<b>".length;
  }

  createDocument = () => new Element("#document", "html", NO_ATTRIBUTES);
  createDocumentFragment = this.createDocument;
  createCommentNode = () => OMITTED;
  createTextNode = (text: string) => new Text(text);

  createElement(tag: string, uri: html.NS, attributes: Token.Attribute[]): Element {
    const line = this.input?.line;
    const { limits } = this.#job;
    if (++this.#excess * BYTES_PER_REOPENED_ELEMENT > limits.maxInputBytes) {
      throw limitError(
        limits,
        "maxInputBytes",
        `The HTML, with unclosed elements such as <${tag}> reopened in each block,`,
      );
    }
    if (uri !== html.NS.HTML) return new Element(tag, NAMESPACES.get(uri) ?? "html", attributes.map(withPrefix), line);
    return new Element(tag, "html", attributes.length > 0 ? attributes : NO_ATTRIBUTES, line);
  }

  appendChild(parent: Element, node: Node | Omitted): void {
    if (node.kind === "omitted") return;
    if (node.kind === "element") node.parent = parent;
    // A first `push` would reserve room for 17, and most elements have one child.
    if (parent.children.length === 0) parent.children = [node];
    else parent.children.push(node);
  }

  insertBefore(parent: Element, node: Node | Omitted, reference: Node | Omitted): void {
    if (node.kind === "omitted" || reference.kind === "omitted") return;
    if (node.kind === "element") node.parent = parent;
    parent.children.splice(parent.children.lastIndexOf(reference), 0, node);
  }

  insertText(parent: Element, text: string): void {
    const { children } = parent;
    const last = children.length > 0 ? children[children.length - 1] : undefined;
    if (last?.kind === "text") last.text += text;
    else this.appendChild(parent, new Text(text));
  }

  insertTextBefore(parent: Element, text: string, reference: Node | Omitted): void {
    const previous =
      reference.kind === "omitted" ? undefined : parent.children[parent.children.lastIndexOf(reference) - 1];
    if (previous?.kind === "text") previous.text += text;
    else this.insertBefore(parent, new Text(text), reference);
  }

  detachNode(node: Node | Omitted): void {
    const parent = this.getParentNode(node);
    if (!parent || node.kind === "omitted") return;
    const { children } = parent;
    const index = children.lastIndexOf(node);
    if (index >= 0) children.splice(index, 1);
    if (node.kind === "element") node.parent = undefined;
  }

  /** Text has no link to its parent. parse5 moves text only just after listing the children of that parent. */
  #lastListed: Element | undefined;

  getChildNodes(parent: Element): Node[] {
    this.#lastListed = parent;
    return parent.children;
  }

  getFirstChild(parent: Element): Node | null {
    return this.getChildNodes(parent)[0] ?? null;
  }

  getParentNode(node: Node | Omitted): Element | null {
    if (node.kind === "element") return node.parent ?? null;
    return (node.kind === "text" && this.#lastListed) || null;
  }

  adoptAttributes(element: Element, attributes: Token.Attribute[]): void {
    const byName = this.#adopted.get(element) ?? new Map(element.attributes.map((each) => [each.name, each]));
    for (const attribute of attributes) if (!byName.has(attribute.name)) byName.set(attribute.name, attribute);
    this.#adopted.set(element, byName);
  }

  finish(): void {
    for (const [element, byName] of this.#adopted) element.attributes = [...byName.values()];
  }

  setTemplateContent(template: Element, content: Element): void {
    this.#templateContents.set(template, content);
  }

  getTemplateContent(template: Element): Element {
    return this.#templateContents.get(template) ?? template;
  }

  onItemPush(element: Element): void {
    const { limits } = this.#job;
    if (++this.#depth > limits.maxHtmlDepth) throw limitError(limits, "maxHtmlDepth", depthSubject(element));
    if (RAW_TEXT_TAGS.has(element.tag)) this.lastRawText = element;
    this.#job.checkpoint();
  }

  onItemPop(): void {
    this.#depth--;
  }

  setDocumentMode(_document: Element, mode: html.DOCUMENT_MODE): void {
    this.mode = mode;
  }

  getDocumentMode = () => this.mode;
  getAttrList = (element: Element) => [...element.attributes];
  getTagName = (element: Element) => element.tag;
  getNamespaceURI = (element: Element) => NAMESPACE_URIS[element.namespace];
  getTextNodeContent = (node: Text) => node.text;
  isElementNode = (node: Node | Omitted): node is Element => node.kind === "element";
  isTextNode = (node: Node | Omitted): node is Text => node.kind === "text";
  isCommentNode = (node: Node | Omitted): node is Omitted => node.kind === "omitted";
  isDocumentTypeNode = this.isCommentNode;

  // parse5 needs the rest only for what is not kept.
  getCommentNodeContent = () => "";
  getDocumentTypeNodeName = () => "";
  getDocumentTypeNodePublicId = () => "";
  getDocumentTypeNodeSystemId = () => "";
  getNodeSourceCodeLocation = () => undefined;
  setDocumentType = () => {};
  setNodeSourceCodeLocation = () => {};
  updateNodeSourceCodeLocation = () => {};
}

export function depthSubject({ tag, line }: Element): string {
  return `The nesting of <${tag}>${line === undefined ? "" : ` on line ${line}`}`;
}

export interface ParsedTree {
  readonly root: Element;
  readonly mode: "no-quirks" | "limited-quirks" | "quirks";
  /** An element that was never closed, and so took the rest of the markup for its text. */
  readonly swallower?: Element;
}

export async function parseHtml(source: string, job: Job): Promise<ParsedTree> {
  const treeAdapter = new TreeBuilder(source, job);
  const parser = new Parser<Types>({ treeAdapter });
  const tokenizer = new RunTokenizer(source, parser);
  parser.tokenizer = tokenizer;
  treeAdapter.input = tokenizer;
  await tokenizer.run(job.pause);
  treeAdapter.finish();
  const [root] = parser.document.children.filter((node) => node.kind === "element");
  root.parent = undefined;
  const { mode, lastRawText: last } = treeAdapter;
  const hasSwallowed = last && tokenizer.isInside(last.tag) && /<[a-z]/i.test(textContent(last));
  return { root, mode, swallower: hasSwallowed ? last : undefined };
}

/** The nodes of `source` as the content of a `div`. */
export function parseHtmlFragment(source: string, job: Job): Node[] {
  const treeAdapter = new TreeBuilder(source, job);
  const parser = Parser.getFragmentParser<Types>(new Element("div", "html", NO_ATTRIBUTES), { treeAdapter });
  parser.tokenizer.write(source, true);
  return parser.getFragment().children;
}
