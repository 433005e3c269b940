// Builds XML in which nothing is empty: an element without content is left out, and so then may its parent be.
type Attributes = Readonly<Record<string, string | undefined>>;

export interface Element {
  readonly name: string;
  readonly attributes?: Attributes;
  readonly content: string | readonly Element[];
}

export type Child = Element | undefined | false | "" | readonly Child[];

const ESCAPES: Attributes = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "\r": "&#13;" };
const escapeXml = (text: string) => text.replace(/[&<>"\r]/g, (character) => ESCAPES[character] ?? character);

function gather(child: Child, into: Element[]): Element[] {
  if (!child) return into;
  if ("name" in child) into.push(child);
  else for (const each of child) gather(each, into);
  return into;
}

export const leaf = (name: string, text: string | undefined, attributes?: Attributes): Element | undefined =>
  text === undefined ? undefined : { name, attributes, content: text };

/** For an element that the schema wants even when it is empty. */
export const always = (name: string, ...children: Child[]): Element => ({ name, content: gather(children, []) });

export function parent(name: string, ...children: Child[]): Element | undefined {
  const content = gather(children, []);
  return content.length === 0 ? undefined : { name, content };
}

function serialise({ name, attributes, content }: Element, indent: string): string {
  let xml = `${indent}<${name}`;
  for (const key in attributes) if (attributes[key] !== undefined) xml += ` ${key}="${escapeXml(attributes[key])}"`;
  if (typeof content === "string") return `${xml}>${escapeXml(content)}</${name}>\n`;
  if (content.length === 0) return `${xml}/>\n`;
  xml += ">\n";
  const deeper = `${indent}  `;
  for (const child of content) xml += serialise(child, deeper);
  return `${xml}${indent}</${name}>\n`;
}

export const xmlDocument = (root: Element, namespaces: Attributes) =>
  `<?xml version="1.0" encoding="UTF-8"?>\n${serialise({ ...root, attributes: namespaces }, "")}`;
