// Chromium's own outline needs a tagged PDF, drops headings' numbers, and joins the words of a heading that wraps.
import { type Heading, markHeadings } from "../in-page/headings.js";
import type { Tab } from "../page/tab.js";
import { dictionary, type PrintedPdf, referenceIn, referenceTo, textString } from "./printed-pdf.js";

const INDEX_ATTRIBUTE = "data-fulgur-heading";

interface Item {
  readonly object: number;
  readonly level: number;
  readonly entries: Readonly<Record<string, string>>;
  readonly children: Item[];
}

/** The text of each `::before`, by the index of its heading. Only layout knows what a counter came to. */
async function readPrefixes({ devTools }: Tab): Promise<Map<string, string>> {
  const { documents, strings } = await devTools.send("DOMSnapshot.captureSnapshot", { computedStyles: [] });
  const [{ nodes, layout }] = documents;
  const { parentIndex = [], attributes = [], pseudoType = { index: [], value: [] } } = nodes;
  const headingOf = (node: number) => {
    const namesAndValues = attributes[node].map((index) => strings[index]);
    return namesAndValues.find((_value, index) => index % 2 === 1 && namesAndValues[index - 1] === INDEX_ATTRIBUTE);
  };
  const befores = new Set(pseudoType.index.filter((_node, index) => strings[pseudoType.value[index]] === "before"));
  const prefixes = new Map<string, string>();
  for (const [box, node] of layout.nodeIndex.entries()) {
    const heading = befores.has(node) && headingOf(parentIndex[node]);
    if (heading) prefixes.set(heading, (prefixes.get(heading) ?? "") + (strings[layout.text[box]] ?? ""));
  }
  return prefixes;
}

/** Call before printing, and `unmarkHeadings` after it. */
export async function collectHeadings(tab: Tab): Promise<Heading[]> {
  const headings = await tab.scripting.call(markHeadings, INDEX_ATTRIBUTE);
  const prefixes = headings.some(({ hasPrefix }) => hasPrefix) ? await readPrefixes(tab) : undefined;
  return headings.map((heading, index) => {
    const text = (prefixes?.get(String(index)) ?? "") + heading.text;
    return { ...heading, text: text.replace(/\s+/g, " ").trim() };
  });
}

function readDestinations(pdf: PrintedPdf): Map<string, string> {
  const object = referenceIn(pdf.read(pdf.catalog), "Dests");
  const entries = object === undefined ? [] : [...pdf.read(object).matchAll(/\/(\S+) (\[\d+ 0 R [^\]]*\])/g)];
  const decodeName = (name: string) =>
    name.replace(/#(..)/g, (_escape, hex) => String.fromCharCode(Number.parseInt(hex, 16)));
  return new Map(entries.map(([, name, destination]) => [decodeName(name), destination]));
}

/** Gives the number of items under `item`. ISO 32000-1, 12.3.3. */
function writeItem(pdf: PrintedPdf, item: Item, links: Readonly<Record<string, string | undefined>>): number {
  const { object, entries, children } = item;
  const referenceAt = (index: number) => (children[index] ? referenceTo(children[index].object) : undefined);
  const count = children.reduce((sum, child, index) => {
    const around = { Parent: referenceTo(object), Prev: referenceAt(index - 1), Next: referenceAt(index + 1) };
    return sum + 1 + writeItem(pdf, child, around);
  }, 0);
  const below = { First: referenceAt(0), Last: referenceAt(children.length - 1), Count: count || undefined };
  pdf.write(object, dictionary({ ...entries, ...links, ...below }));
  return count;
}

export function writeOutline(pdf: PrintedPdf, headings: readonly Heading[]): void {
  const destinations = readDestinations(pdf);
  // A heading on a page outside `pageRanges` has no destination.
  const printed = headings.filter(({ text, destination }) => text && destinations.has(destination));
  if (printed.length === 0) return;
  const root: Item = { object: pdf.reserve(), level: 0, entries: { Type: "/Outlines" }, children: [] };
  const ancestors = [root];
  for (const { level, text, destination } of printed) {
    const entries = { Title: textString(text), Dest: destinations.get(destination) ?? "null" };
    const item = { object: pdf.reserve(), level, entries, children: [] };
    ancestors.length = ancestors.findLastIndex((ancestor) => ancestor.level < level) + 1;
    ancestors.at(-1)?.children.push(item);
    ancestors.push(item);
  }
  writeItem(pdf, root, {});
  pdf.setInCatalog("Outlines", referenceTo(root.object));
}
