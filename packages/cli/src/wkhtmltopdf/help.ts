import manifest from "../../../../package.json" with { type: "json" };
import { FLAG_GROUPS, SHORT_FLAGS } from "./flags.js";

/** Wrappers read the number, and take the words in brackets to mean that headers, covers and contents work. */
export const VERSION = "wkhtmltopdf 0.12.6 (with patched qt)";

function describe(usage: string): string {
  const letter = [...SHORT_FLAGS].find(([, name]) => name === usage.split(" ")[0])?.[0];
  return `  ${letter ? `-${letter},` : "   "} --${usage}\n`;
}

export function helpText(): string {
  const groups = Object.entries(FLAG_GROUPS).map(([title, flags]) => `${title}:\n${flags.map(describe).join("")}`);
  return `Fulgur ${manifest.version}, standing in for ${VERSION}

Usage: fulgur-wkhtmltopdf [OPTION]... OBJECT... <output>
       fulgur wkhtmltopdf [OPTION]... OBJECT... <output>

An object is "[page] <input>", "cover <input>" or "toc", followed by options for
it alone. An input is a file, a URL, or - for standard input. The output is a
file, or - for standard output. A bare length is in mm.

Header and footer text may hold [page], [frompage], [topage], [sitepage],
[sitepages], [webpage], [title], [doctitle], [section], [subsection],
[subsubsection], [date], [isodate] and [time].

${groups.join("\n")}`;
}
