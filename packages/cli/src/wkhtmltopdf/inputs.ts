import { existsSync, statSync } from "node:fs";
import { unescape as percentDecode } from "node:querystring";
import type { Source } from "@fulgur/api";
import { hasScripts, InputReader } from "@fulgur/engine";
import { readStandardInput } from "../streams.js";

export interface Input {
  readonly source: Source;
  readonly hasScripts: boolean;
}

/** Such as `example.com/page` or `localhost:3000`. */
const BARE_ADDRESS = /^(?:[\w.-]+:\d+|localhost|(?:[\w-]+\.)+(?:[a-z]{2,}|\d+))(?:[/?#]|$)/i;
const FILE_NAME = /^[^/]*\.(?:[sx]?html?|xht|xml|svg|txt|md|json|php|aspx?|jsp|erb|tmp|pdf)$/i;

/** Wrappers put `file:///` before an absolute path, which makes four slashes, and do not all escape the path. */
export function pathOf(input: string): string {
  if (!/^file:/i.test(input)) return input;
  const path = input
    .replace(/^file:(?:\/\/localhost(?=\/))?\/*(?=[a-z]:)/i, "")
    .replace(/^file:(?:\/\/localhost)?\/+/i, "/");
  return existsSync(path) ? path : percentDecode(path.replace(/[?#].*/s, ""));
}

/** wkhtmltopdf takes whatever is not a file for a web address. Here a mistyped file name never goes to the network. */
export function sourceOf(input: string): { url: string } | { file: string } {
  if (/^https?:\/\//i.test(input)) return { url: input };
  const isAddress = BARE_ADDRESS.test(input) && !FILE_NAME.test(input) && !existsSync(input.split("/")[0]);
  return isAddress ? { url: `http://${input}` } : { file: pathOf(input) };
}

export async function readInput(input: string, encoding: string | undefined): Promise<Input> {
  const named = input === "-" ? undefined : sourceOf(input);
  if (named && "url" in named) return { source: named, hasScripts: false };
  const reader = new InputReader({ encoding });
  const bytes = named ? reader.bytes(named.file, "the input") : await readStandardInput(reader.limits);
  return {
    // A pipe cannot be read again.
    source: named && statSync(named.file).isFile() ? named : { html: bytes },
    hasScripts: hasScripts(reader.text(bytes, named?.file ?? "Standard input", "html")),
  };
}
