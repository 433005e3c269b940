import { FulgurError, type Job, limitError } from "@fulgur/api";
import { parseXml as parseXmlText, XmlElement, XmlError, XmlText } from "@rgrove/parse-xml";
import { decodeHTMLStrict } from "entities/decode";
import { type Attribute, Element, NAMESPACES, type Namespace, Text } from "../dom.js";
import { depthSubject } from "./parse-html.js";

const XLINK = "http://www.w3.org/1999/xlink";
const ENTITY_DECLARATION = /<!ENTITY\s+([\w.:-]+)\s+(?:"([^"]*)"|'([^']*)')\s*>/g;

interface Prefixes {
  readonly own: ReadonlyMap<string, string>;
  readonly outer: Prefixes | undefined;
}

function declaredPrefixes(source: XmlElement, outer: Prefixes | undefined): Prefixes | undefined {
  const declared = Object.entries(source.attributes).filter(([name]) => name === "xmlns" || name.startsWith("xmlns:"));
  if (declared.length === 0) return outer;
  return { own: new Map(declared.map(([name, uri]) => [name.slice("xmlns:".length), uri])), outer };
}

function uriOf(prefix: string, prefixes: Prefixes | undefined): string | undefined {
  return prefixes && (prefixes.own.get(prefix) ?? uriOf(prefix, prefixes.outer));
}

function splitName(name: string): [prefix: string, localName: string] {
  const colon = name.indexOf(":");
  return [name.slice(0, Math.max(colon, 0)), name.slice(colon + 1)];
}

function convertAttribute([name, value]: [string, string], prefixes: Prefixes | undefined): Attribute {
  const [prefix, localName] = splitName(name);
  return { name: prefix && uriOf(prefix, prefixes) === XLINK ? `xlink:${localName}` : name, value };
}

class XmlConverter {
  readonly #job: Job;
  readonly #defaultNamespace: Namespace;

  constructor(job: Job, defaultNamespace: Namespace) {
    this.#job = job;
    this.#defaultNamespace = defaultNamespace;
  }

  convert(source: XmlElement, outer: Prefixes | undefined, depth: number): Element {
    const { limits } = this.#job;
    this.#job.checkpoint();
    const prefixes = declaredPrefixes(source, outer);
    const [prefix, localName] = splitName(source.name);
    const uri = uriOf(prefix, prefixes);
    const namespace = uri === undefined && prefix === "" ? this.#defaultNamespace : NAMESPACES.get(uri ?? "");
    const attributes = Object.entries(source.attributes).map((entry) => convertAttribute(entry, prefixes));
    // An element of another vocabulary keeps a colon in its tag, so that it is taken for no element of ours.
    const element = new Element(
      namespace ? localName : `${prefix}:${localName}`,
      namespace ?? this.#defaultNamespace,
      attributes,
    );
    if (depth > limits.maxHtmlDepth) throw limitError(limits, "maxHtmlDepth", depthSubject(element));
    for (const child of source.children) {
      const last = element.children.at(-1);
      if (child instanceof XmlElement) element.children.push(this.convert(child, prefixes, depth + 1));
      else if (child instanceof XmlText && last?.kind === "text") last.text += child.text;
      else if (child instanceof XmlText) element.children.push(new Text(child.text));
    }
    return element;
  }
}

/** The entities that the doctype declares, as text that is not expanded further, and those of HTML. */
function entityResolver(source: string, { limits }: Job): (entity: string) => string {
  const declarations = source.includes("<!ENTITY") ? [...source.matchAll(ENTITY_DECLARATION)] : [];
  const declared = new Map(declarations.map(([, name, first, second]) => [`&${name};`, first ?? second]));
  let expanded = 0;
  return (entity) => {
    const text = decodeHTMLStrict(declared.get(entity) ?? entity);
    expanded += text.length;
    if (expanded > limits.maxInputBytes)
      throw limitError(limits, "maxInputBytes", "The XML, with its entities expanded,");
    return text;
  };
}

/** Throws `invalid-input` if the text is not well-formed. Elements without a namespace are in `defaultNamespace`. */
export function parseXml(source: string, job: Job, defaultNamespace: Namespace): Element {
  try {
    const { root } = parseXmlText(source.trimStart(), { resolveUndefinedEntity: entityResolver(source, job) });
    if (!root) throw new FulgurError("invalid-input", "The XML has no root element.");
    return new XmlConverter(job, defaultNamespace).convert(root, undefined, 1);
  } catch (error) {
    // The XML parser recurses, so very deep input exhausts the stack before its depth can be checked.
    if (error instanceof RangeError) throw limitError(job.limits, "maxHtmlDepth", "The nesting of XML elements");
    if (!(error instanceof XmlError)) throw error;
    throw new FulgurError("invalid-input", `The XML is not well-formed: ${error.message.split("\n")[0]}.`, {
      cause: error,
    });
  }
}
