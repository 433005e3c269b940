// What `[page]`, `[section]` and the others stand for on each page.
import { localIsoDay, sourceDate } from "@fulgur/api";
import type { Part } from "@fulgur/engine";
import type { DocumentObject } from "./arguments.js";

export type Variables = ReadonlyMap<string, string>;

export interface PrintedObject extends DocumentObject {
  readonly part: Part;
}

const SECTIONS = ["section", "subsection", "subsubsection"];
const NUMBERS = ["page", "frompage", "topage", "sitepage", "sitepages"];

export const isInOutline = ({ kind, settings }: DocumentObject) =>
  kind !== "cover" && !settings.prefers("exclude-from-outline", "include-in-outline");

function fixedVariables({ settings, input }: DocumentObject): [string, string][] {
  const now = sourceDate() ?? new Date();
  return [
    ...settings.all("replace").map(([name, value]): [string, string] => [name, value]),
    // A password must not be printed.
    ["webpage", input.replace(/^(\w+:\/\/)[^/]*@/, "$1")],
    ["date", now.toLocaleDateString()],
    ["isodate", localIsoDay(now)],
    ["time", now.toLocaleTimeString()],
  ];
}

/** For measuring a header or footer before there are pages. */
export function sampleVariables(object: DocumentObject): Variables {
  const unknown = [...NUMBERS, ...SECTIONS, "title", "doctitle"];
  return new Map([...fixedVariables(object), ...unknown.map((name) => [name, "888"] as const)]);
}

/** A section is named by the page's first heading of that depth, or else by the last one before the page. */
function sectionsByPage(objects: readonly PrintedObject[]): string[][] {
  const latest = SECTIONS.map(() => "");
  return objects.flatMap((object) => {
    const headings = isInOutline(object) ? object.part.headings : [];
    let next = 0;
    return Array.from({ length: object.part.pageCount }, (_, pageIndex) => {
      const first: string[] = [];
      for (; headings[next]?.pageIndex <= pageIndex; next++) {
        const { depth, label } = headings[next];
        if (depth > SECTIONS.length) continue;
        first[depth - 1] ??= label;
        latest.fill("", depth - 1)[depth - 1] = label;
      }
      return latest.map((label, index) => first[index] ?? label);
    });
  });
}

export interface PageVariables<Printed> {
  readonly object: Printed;
  readonly pageIndex: number;
  readonly variables: Variables;
}

/** Pages are counted through all objects, covers too. */
export function* variablesByPage<Printed extends PrintedObject>(
  objects: readonly Printed[],
  { offset, title }: { offset: number; title: string },
): Generator<PageVariables<Printed>> {
  const sections = sectionsByPage(objects);
  let page = 0;
  for (const object of objects) {
    const { pageCount, title: ownTitle = "" } = object.part;
    const fixed = [...fixedVariables(object), ["title", ownTitle], ["doctitle", title]] as const;
    for (let pageIndex = 0; pageIndex < pageCount; pageIndex++, page++) {
      const numbers = [offset + page + 1, offset + 1, offset + sections.length, pageIndex + 1, pageCount];
      const variables = new Map([
        ...fixed,
        ...NUMBERS.map((name, index) => [name, String(numbers[index])] as const),
        ...SECTIONS.map((name, index) => [name, sections[page][index]] as const),
      ]);
      yield { object, pageIndex, variables };
    }
  }
}

/** Names are matched in any case, and what a variable holds is never searched for further ones. */
export function substitute(text: string, variables: Variables): string {
  const values = new Map([...variables].map(([name, value]) => [name.toLowerCase(), value]));
  return text.replace(/\[([^[\]]+)\]/g, (written, name: string) => values.get(name.toLowerCase()) ?? written);
}
