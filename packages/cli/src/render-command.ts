import { dirname } from "node:path";
import { check, FulgurError, type Options, parseSource, type RenderResult, type Source } from "@fulgur/api";
import {
  describeWarning,
  Engine,
  type InputReader,
  loadFilters,
  refuseToOverwrite,
  writesXmlAlone,
} from "@fulgur/engine";
import { wrongUsage } from "./exit-status.js";
import { filesNamedBy, flagsToOptions, inputReaderFor, toEInvoice } from "./flags-to-options.js";
import type { DocumentFlags } from "./program.js";
import { withProgressLine } from "./progress-line.js";
import { readStandardInput, writeStandardOutput } from "./streams.js";

export const STANDARD_STREAM = "-";
export const isUrl = (input: string) => /^https?:\/\//i.test(input);

export const isXmlAlone = (flags: DocumentFlags) => writesXmlAlone(flags.output ?? "", { eInvoice: toEInvoice(flags) });

function findWrongUsage(input: string, flags: DocumentFlags): string | undefined {
  if (flags.stdin && input !== STANDARD_STREAM) return `Give either --stdin or the input ${input}, not both.`;
  if (input === STANDARD_STREAM && flags.data === STANDARD_STREAM) {
    return "The document and the data cannot both come from standard input.";
  }
  if (isUrl(input) && (flags.data ?? flags.from) !== undefined) return "A URL takes neither --data nor --from.";
  if (isUrl(input) && (flags.globals ?? flags.filters) !== undefined)
    return "A URL takes neither --globals nor --filters.";
  if (flags.output === STANDARD_STREAM && process.stdout.isTTY)
    return "Standard output is a terminal. Redirect it to a file.";
  return undefined;
}

async function readInput(path: string, role: string, inputs: InputReader) {
  const isPiped = path === STANDARD_STREAM;
  return {
    name: isPiped ? "Standard input" : path,
    bytes: isPiped ? await readStandardInput(inputs.limits) : inputs.bytes(path, role),
  };
}

const RECORDS_FILE = /\.(?:csv|tsv|jsonl|ndjson)$/i;

async function readData(path: string | undefined, inputs: InputReader): Promise<object | undefined> {
  if (path === undefined) return undefined;
  const { name, bytes } = await readInput(path, "the data", inputs);
  let data: unknown;
  try {
    data = inputs.json(bytes, name, "data");
  } catch (error) {
    if (!RECORDS_FILE.test(path)) throw error;
  }
  if (check.isRecord(data)) return data;
  const problem = `${name} must hold an object, in JSON, whose fields are the template's variables: { "items": [ … ] }.`;
  throw new FulgurError("invalid-input", `${problem} For a PDF of each record, use fulgur batch.`);
}

async function readSource(input: string | undefined, flags: DocumentFlags, inputs: InputReader): Promise<Source> {
  if (input !== undefined && isUrl(input)) return { url: input };
  const data = (await readData(flags.data, inputs)) ?? (flags.globals === undefined ? undefined : {});
  if (input === undefined) return { template: "", data };
  if (input !== STANDARD_STREAM && flags.from === undefined) return { file: input, data };
  const { name, bytes } = await readInput(input, "the input", inputs);
  // Most often the command before the pipe has failed.
  if (bytes.length === 0) throw new FulgurError("invalid-input", `${name} is empty.`);
  if (flags.from === "blocks") return parseSource({ blocks: inputs.json(bytes, name, "blocks"), data });
  if (flags.from === "markdown") return { markdown: bytes, data };
  return data ? { template: bytes, data } : { html: bytes };
}

export function checkUsage(input: string | undefined, flags: DocumentFlags): void {
  const slip = input && findWrongUsage(input, flags);
  if (slip) throw wrongUsage(slip);
  if (flags.output) refuseToOverwrite(flags.output, [input ?? [], flags.data ?? [], filesNamedBy(flags)].flat());
}

/** Reads all that the flags name, renders it, and writes the output if there is one. XML alone needs no input. */
export async function renderDocument(
  engine: Engine,
  input: string | undefined,
  flags: DocumentFlags & Pick<Options, "signal">,
): Promise<RenderResult> {
  const { output, signal } = flags;
  const inputs = inputReaderFor(flags);
  const options = flagsToOptions(flags, inputs);
  if (flags.filters) options.filters = await loadFilters(flags.filters);
  const source = await readSource(input, flags, inputs);
  // A file whose format --from sets is handed over as text, and keeps its folder.
  if (flags.from && input && input !== STANDARD_STREAM) options.root = [dirname(input), ...(flags.root ?? [])];
  if (flags.strict) inputs.failOnWarnings();
  const result = await withProgressLine(!flags.quiet && !flags.json, (onProgress) =>
    output === undefined || output === STANDARD_STREAM
      ? engine.render(source, { ...options, signal, onProgress })
      : engine.renderToFile(source, output, { ...options, signal, onProgress }),
  );
  if (output === STANDARD_STREAM) await writeStandardOutput(result.pdf);
  return { ...result, warnings: [...inputs.warnings, ...result.warnings] };
}

export function reportResult(result: RenderResult, { output, json, quiet, watch }: DocumentFlags): void {
  const { pdf, pageCount, backend, warnings } = result;
  const print = (line: string) => process.stderr.write(`${line}\n`);
  if (json) print(JSON.stringify({ output, bytes: pdf.length, pageCount, backend, warnings }));
  if (json || quiet) return;
  for (const warning of warnings) print(`warning: ${describeWarning(warning)}`);
  const extent = pageCount === 0 ? "the XML alone" : `${pageCount} page${pageCount === 1 ? "" : "s"}`;
  if (watch || (process.stderr.isTTY && output !== STANDARD_STREAM))
    print(`${output ? `Wrote ${output}:` : "Rendered"} ${extent}.`);
}

export async function renderCommand(argument: string | undefined, flags: DocumentFlags): Promise<void> {
  const input = argument ?? (flags.stdin ? STANDARD_STREAM : undefined);
  if (input === undefined && !isXmlAlone(flags)) throw wrongUsage("Name an input file, or give --stdin.");
  checkUsage(input, flags);
  const engine = new Engine();
  try {
    reportResult(await renderDocument(engine, input, flags), flags);
  } finally {
    await engine.close();
  }
}
