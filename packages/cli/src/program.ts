import { debuglog } from "node:util";
import { FulgurError } from "@fulgur/api";
import { Command, CommanderError } from "commander";
import manifest from "../../../package.json" with { type: "json" };
import { ExitStatus } from "./exit-status.js";
import { collect } from "./flag-values.js";
import { addRenderFlags, type RenderFlags } from "./render-flags.js";

const EXIT_FAILED = 1;
const EXIT_WRONG_USAGE = 2;

export interface RenderCommandFlags extends RenderFlags {
  output: string;
  data?: string;
  stdin?: boolean;
  from?: "html" | "markdown" | "blocks";
  quiet?: boolean;
  json?: boolean;
}

/** Each command's code is imported when it runs, so that `--help` and wrong usage load no engine. */
function createProgram(): Command {
  const program = new Command("fulgur")
    .description(manifest.description)
    .version(manifest.version)
    .exitOverride()
    .showHelpAfterError("Add --help for usage.");

  const render = program
    .command("render")
    .description("make a PDF of HTML, a template, Markdown or JSON blocks")
    .argument("[input]", "a file (.md is Markdown, .json is blocks, others are HTML), a URL, or - for standard input")
    .optionsGroup("Input and output:")
    .requiredOption("-o, --output <file>", "where to write the PDF; - is standard output")
    .option("-d, --data <file>", "JSON data, which makes the input a template; - is standard input")
    .option("--stdin", "read the document from standard input");
  render
    .addOption(render.createOption("--from <format>", "the input's format").choices(["html", "markdown", "blocks"]))
    .option("-q, --quiet", "print nothing but errors")
    .option("--json", "print the result and warnings, or the error, as JSON on standard error");
  addRenderFlags(render).action(async (input: string | undefined, flags: RenderCommandFlags) => {
    await (await import("./render-command.js")).renderCommand(input, flags);
  });

  program
    .command("template")
    .description("inspect templates")
    .command("schema")
    .description("print a JSON Schema of the variables that a template uses")
    .argument("<file>", "the template")
    .option("--root <folder>", "a further folder to find includes in; may be repeated", collect)
    .option("--encoding <name>", "the character set of files that declare none and are not UTF-8")
    .action(async (file: string, flags: { root?: string[]; encoding?: string }) => {
      await (await import("./schema-command.js")).schemaCommand(file, flags);
    });
  program
    .command("wkhtmltopdf")
    .description("take the command line of wkhtmltopdf")
    .helpOption(false)
    .addHelpText("after", "\nRun fulgur wkhtmltopdf --help for its flags.");
  return program;
}

function report(error: unknown, asJson: boolean): void {
  const { code, message } =
    error instanceof FulgurError
      ? error
      : { code: "internal", message: `Fulgur failed unexpectedly (${error}). Run with NODE_DEBUG=fulgur for details.` };
  process.stderr.write(`${asJson ? JSON.stringify({ error: { code, message } }) : `error: ${message}`}\n`);
  debuglog("fulgur")("%O", error);
}

/** Resolves to the exit code. */
export async function runCommand(args: readonly string[]): Promise<number> {
  // Its flags and exit codes are wkhtmltopdf's, so commander never sees them.
  if (args[0] === "wkhtmltopdf") return (await import("./wkhtmltopdf/command.js")).wkhtmltopdfCommand(args.slice(1));
  try {
    const program = createProgram();
    // Declaring their flags would slow the start of every render.
    if (args[0] !== "render") (await import("./server/commands.js")).addServerCommands(program);
    await program.parseAsync(args, { from: "user" });
    return 0;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : EXIT_WRONG_USAGE;
    const cause = error instanceof ExitStatus ? error.cause : error;
    if (cause) report(cause, args.includes("--json"));
    if (error instanceof ExitStatus) return error.status;
    return error instanceof FulgurError && error.code === "invalid-option" ? EXIT_WRONG_USAGE : EXIT_FAILED;
  }
}
