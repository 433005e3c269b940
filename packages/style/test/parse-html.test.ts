import fc from "fast-check";
import { type DefaultTreeAdapterTypes, parse } from "parse5";
import { expect, test } from "vitest";
import { seeded } from "../../../test/support/property.js";
import { parseHtml } from "../src/html/parse-html.js";
import type { Node } from "../src/index.js";
import { createJob, style } from "./support.js";

type Outline = string | [tag: string, attributes: string[], children: Outline[]];

function outline(node: Node): Outline {
  if (node.kind === "text") return node.text;
  return [node.tag, node.attributes.map(({ name, value }) => `${name}=${value}`), node.children.map(outline)];
}

/** Comments are left out of our tree, so the texts around one are joined. */
function joined(outlines: Outline[]): Outline[] {
  const list: Outline[] = [];
  for (const next of outlines) {
    const last = list.at(-1);
    if (typeof last === "string" && typeof next === "string") list[list.length - 1] = last + next;
    else list.push(next);
  }
  return list;
}

function normalized(node: Outline): Outline {
  return typeof node === "string" ? node : [node[0], node[1], joined(node[2].map(normalized))];
}

function referenceOutline(node: DefaultTreeAdapterTypes.ChildNode): Outline[] {
  if ("value" in node) return [node.value];
  if (!("tagName" in node)) return [];
  const attributes = node.attrs.map(({ prefix, name, value }) => `${prefix ? `${prefix}:` : ""}${name}=${value}`);
  return [[node.tagName, attributes, node.childNodes.flatMap(referenceOutline)]];
}

const TAGS =
  "p b A div table tr TD select option pre textarea style script title svg foreignObject math br li template o:p body";
const ATTRIBUTES = [
  " a",
  " A=1",
  ' a="x y"',
  " b='&amp;'",
  " c=d/",
  " e = f",
  ' xlink:href="#a"',
  " g=\u00a0",
  "/",
  " ",
  '"',
  "\f",
];
const TEXTS = [
  "one two ",
  " ",
  "\n",
  "\r\n",
  "\r",
  "&amp;",
  "&#10;",
  "&",
  "<",
  "</",
  ">",
  "\0",
  "😀",
  "<!-- c -->",
  "<![CDATA[x]]>",
  "a long run of text",
];

const tag = fc
  .tuple(
    fc.constantFrom("<", "<", "</"),
    fc.constantFrom(...TAGS.split(" ")),
    fc.array(fc.constantFrom(...ATTRIBUTES), { maxLength: 2 }),
  )
  .map(([open, name, attributes]) => `${open}${name}${attributes.join("")}>`);
const markup = fc
  .array(fc.oneof(tag, fc.constantFrom(...TEXTS)), { maxLength: 40, size: "max" })
  .map((parts) => parts.join(""));

test("any markup gives the tree that parse5 gives by itself", async () => {
  const hasSameTree = async (source: string) => {
    const [expected] = parse(source).childNodes.flatMap(referenceOutline);
    expect(normalized(outline((await parseHtml(source, createJob())).root))).toEqual(normalized(expected));
  };
  await fc.assert(fc.asyncProperty(markup, hasSameTree), seeded(1000));
});

test("elements know their lines, whatever ends them", async () => {
  const { find } = await style("<p id=a>one\r\ntwo\r<!--\n--><p id=b>\n\n<p id=c title='&amp;'>");
  expect(["a", "b", "c"].map((id) => find(id).line)).toEqual([1, 4, 6]);
});
