// The engine knows no file and line for what a template wrote, or for the resources that a style sheet names.
import { readFileSync } from "node:fs";
import { relative } from "node:path";
import type { Warning } from "@fulgur/api";

const TEXT_FILE = /\.(?:x?html?|njk|j2|jinja2?|css|md|markdown|json|svg)$/i;

function readText(path: string): string {
  try {
    return readFileSync(path, "utf8");
  } catch {
    return "";
  }
}

/** Matches the reference or declaration that a message quotes, however it is spaced. */
function quotedIn(message: string): RegExp | undefined {
  const words = /"(.+?)…?"(?=[ .,])/.exec(message)?.[1].match(/[\w/.-]+|\S/g);
  const pattern = words?.map((word) => word.replace(/\W/g, "\\$&")).join("\\s*");
  return pattern === undefined ? undefined : new RegExp(`(?<![\\w/.-])${pattern}`, "i");
}

/** Gives a warning that has no line the first place where one of `paths` holds what it quotes. */
export function placeWarnings(warnings: readonly Warning[], paths: readonly string[]): Warning[] {
  let sources: { path: string; text: string }[] | undefined;
  return warnings.map((warning) => {
    if (warning.file !== undefined && warning.line !== undefined) return warning;
    const quoted = quotedIn(warning.message);
    sources ??= paths.filter((path) => TEXT_FILE.test(path)).map((path) => ({ path, text: readText(path) }));
    for (const { path, text } of sources) {
      const index = quoted ? text.search(quoted) : -1;
      if (index >= 0) return { ...warning, file: relative(".", path), line: text.slice(0, index).split("\n").length };
    }
    return warning;
  });
}
