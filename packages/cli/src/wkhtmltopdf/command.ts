// `fulgur wkhtmltopdf`: a stand-in for wkhtmltopdf that takes its command line.
import { existsSync } from "node:fs";
import { createInterface } from "node:readline";
import { FulgurError } from "@fulgur/api";
import { openJoinedPdf, refuseToOverwrite, writeFileAtomically } from "@fulgur/engine";
import { wrongUsage } from "../exit-status.js";
import { writeStandardOutput } from "../streams.js";
import { type CommandLine, parseCommandLine, splitLine } from "./arguments.js";
import { Conversion } from "./conversion.js";
import { helpText, VERSION } from "./help.js";
import { pathOf } from "./inputs.js";
import { Log } from "./log.js";
import { Settings } from "./settings.js";

const FILE_FLAGS = ["header-html", "footer-html", "user-style-sheet"] as const;

function checkedOutput({ objects, output }: CommandLine): string {
  if (!output) {
    throw wrongUsage(
      "You need to specify at least one input file, and exactly one output file. Use - for stdin or stdout, or -h for help.",
    );
  }
  if (objects.filter(({ input }) => input === "-").length > 1) throw wrongUsage("Only one input can be -.");
  if (output === "-" && process.stdout.isTTY) throw wrongUsage("Standard output is a terminal. Redirect it.");
  // With the output forgotten, the last input would be taken for it.
  if (/\.x?html?$/i.test(output) && existsSync(output)) {
    throw new FulgurError("io", `The output ${output} is an HTML file that exists. Name a PDF file last.`);
  }
  const files = objects.flatMap(({ input, settings }) => [
    input,
    ...FILE_FLAGS.flatMap((flag) => settings.text(flag) ?? []),
  ]);
  refuseToOverwrite(output, files.map(pathOf));
  return output;
}

async function convert(commandLine: CommandLine, log: Log): Promise<number> {
  const { settings, objects, unsupported } = commandLine;
  for (const flag of unsupported) log.lacks(`${flag} is not supported by Fulgur, and is ignored.`);
  const output = checkedOutput(commandLine);
  const joined = await openJoinedPdf({ metadata: { title: settings.text("title") } });
  try {
    const pdf = await new Conversion(joined, settings, log).run(objects);
    await (output === "-" ? writeStandardOutput(pdf) : writeFileAtomically(output, pdf));
  } finally {
    await joined.close();
  }
  return log.end();
}

/** Stops at the first that fails, as wkhtmltopdf does. */
async function runEachLine(args: readonly string[]): Promise<number> {
  for await (const line of createInterface({ input: process.stdin })) {
    const exitCode = line.trim() === "" ? 0 : await wkhtmltopdfCommand([...args, ...splitLine(line)]);
    if (exitCode !== 0) return exitCode;
  }
  return 0;
}

/** Resolves to the exit code. */
export async function wkhtmltopdfCommand(args: readonly string[]): Promise<number> {
  let log = new Log(new Settings([]));
  try {
    const commandLine = parseCommandLine(args);
    const { settings } = commandLine;
    log = new Log(settings);
    if (settings.has("help") || settings.has("extended-help")) await writeStandardOutput(helpText());
    else if (settings.has("version")) await writeStandardOutput(`${VERSION}\n`);
    else if (!settings.has("read-args-from-stdin")) return await convert(commandLine, log);
    else return await runEachLine(args.filter((argument) => argument !== "--read-args-from-stdin"));
    return 0;
  } catch (error) {
    return log.fail(error);
  }
}
