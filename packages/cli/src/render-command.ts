import { dirname } from "node:path";
import { check, FulgurError, type Options, parseSource, type RenderResult, type Source } from "@fulgur/api";
import { describeWarning, Engine, InputReader, refuseToOverwrite } from "@fulgur/engine";
import { filesNamedBy, flagsToOptions } from "./flags-to-options.js";
import type { RenderCommandFlags } from "./program.js";
import { readStandardInput, writeStandardOutput } from "./streams.js";

const STANDARD_STREAM = "-";
const isUrl = (input: string) => /^https?:\/\//i.test(input);

function findWrongUsage(input: string, flags: RenderCommandFlags): string | undefined {
  if (flags.stdin && input !== STANDARD_STREAM) return `Give either --stdin or the input ${input}, not both.`;
  if (input === STANDARD_STREAM && flags.data === STANDARD_STREAM) {
    return "The document and the data cannot both come from standard input.";
  }
  if (isUrl(input) && (flags.data ?? flags.from) !== undefined) return "A URL takes neither --data nor --from.";
  if (flags.output === STANDARD_STREAM && process.stdout.isTTY)
    return "Standard output is a terminal. Redirect it to a file.";
  return undefined;
}

async function readInput(path: string, role: string, inputs: InputReader) {
  const isPiped = path === STANDARD_STREAM;
  return {
    name: isPiped ? "Standard input" : path,
    bytes: isPiped ? await readStandardInput() : inputs.bytes(path, role),
  };
}

async function readData(path: string | undefined, inputs: InputReader): Promise<object | undefined> {
  if (path === undefined) return undefined;
  const { name, bytes } = await readInput(path, "the data", inputs);
  const data = inputs.json(bytes, name, "data");
  if (check.isRecord(data)) return data;
  throw new FulgurError(
    "invalid-input",
    `${name} must hold an object, whose fields are the template's variables: { "items": [ … ] }.`,
  );
}

async function readSource(input: string, flags: RenderCommandFlags, inputs: InputReader): Promise<Source> {
  if (isUrl(input)) return { url: input };
  const data = await readData(flags.data, inputs);
  if (input !== STANDARD_STREAM && flags.from === undefined) return { file: input, data };
  const { name, bytes } = await readInput(input, "the input", inputs);
  // Most often the command before the pipe has failed.
  if (bytes.length === 0) throw new FulgurError("invalid-input", `${name} is empty.`);
  if (flags.from === "blocks") return parseSource({ blocks: inputs.json(bytes, name, "blocks"), data });
  if (flags.from === "markdown") return { markdown: bytes, data };
  return data ? { template: bytes, data } : { html: bytes };
}

async function renderTo(output: string, source: Source, options: Options): Promise<RenderResult> {
  const engine = new Engine();
  try {
    if (output !== STANDARD_STREAM) return await engine.renderToFile(source, output, options);
    const result = await engine.render(source, options);
    await writeStandardOutput(result.pdf);
    return result;
  } finally {
    await engine.close();
  }
}

function report(
  { pdf, pageCount, backend, warnings }: RenderResult,
  { output, json, quiet }: RenderCommandFlags,
): void {
  const print = (line: string) => process.stderr.write(`${line}\n`);
  if (json) print(JSON.stringify({ output, bytes: pdf.length, pageCount, backend, warnings }));
  if (json || quiet) return;
  for (const warning of warnings) print(`warning: ${describeWarning(warning)}`);
  if (process.stderr.isTTY && output !== STANDARD_STREAM)
    print(`Wrote ${output}: ${pageCount} page${pageCount === 1 ? "" : "s"}.`);
}

export async function renderCommand(argument: string | undefined, flags: RenderCommandFlags): Promise<void> {
  const input = argument ?? (flags.stdin ? STANDARD_STREAM : undefined);
  if (input === undefined) throw new FulgurError("invalid-option", "Name an input file, or give --stdin.");
  const wrongUsage = findWrongUsage(input, flags);
  if (wrongUsage) throw new FulgurError("invalid-option", wrongUsage);
  refuseToOverwrite(flags.output, [input, flags.data ?? input, ...filesNamedBy(flags)]);

  const inputs = new InputReader({ encoding: flags.encoding });
  const options = flagsToOptions(flags, inputs);
  const source = await readSource(input, flags, inputs);
  // A file whose format --from sets is handed over as text, and keeps its folder.
  if (flags.from && input !== STANDARD_STREAM) options.root = [dirname(input), ...(flags.root ?? [])];
  if (flags.strict) inputs.failOnWarnings();
  const result = await renderTo(flags.output, source, options);
  report({ ...result, warnings: [...inputs.warnings, ...result.warnings] }, flags);
}
