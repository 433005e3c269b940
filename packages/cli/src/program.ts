import { FulgurError } from "@fulgur/api";
import { Command, CommanderError } from "commander";
import manifest from "../../../package.json" with { type: "json" };
import { ExitStatus } from "./exit-status.js";
import { collect, portNumber } from "./flag-values.js";
import { addRenderFlags, type RenderFlags } from "./render-flags.js";
import { reportError } from "./report.js";

const EXIT_FAILED = 1;
const EXIT_WRONG_USAGE = 2;

/** The flags of the commands that render one document. */
export interface DocumentFlags extends RenderFlags {
  output?: string;
  data?: string;
  stdin?: boolean;
  from?: "html" | "markdown" | "blocks";
  quiet?: boolean;
  json?: boolean;
  watch?: boolean;
}

function addDocumentFlags(command: Command): Command {
  const formats = ["html", "markdown", "blocks"];
  command
    .addOption(command.createOption("--from <format>", "the input's format").choices(formats))
    .option("-q, --quiet", "print nothing but errors")
    .option("--json", "print the result and warnings, or the error, as JSON on standard error");
  return addRenderFlags(command);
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
    .option("--stdin", "read the document from standard input")
    .option("--watch", "render again whenever a file that the document uses changes");
  addDocumentFlags(render).action(async (input: string | undefined, flags: DocumentFlags) => {
    if (flags.watch) await (await import("./live/watch-command.js")).watchCommand(input, flags);
    else await (await import("./render-command.js")).renderCommand(input, flags);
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

function addPreviewCommand(program: Command): void {
  const preview = program
    .command("preview")
    .description("show the PDF in a browser, and render it again on each change")
    .argument("<input>", "a file or a URL, as for render")
    .optionsGroup("Input and output:")
    .option("--port <number>", "the port on 127.0.0.1 (default: a free one)", portNumber)
    .option("-o, --output <file>", "also write the PDF here")
    .option("-d, --data <file>", "JSON data, which makes the input a template");
  addDocumentFlags(preview).action(async (input: string, flags: DocumentFlags & { port?: number }) => {
    await (await import("./live/preview-command.js")).previewCommand(input, flags);
  });
}

/** Resolves to the exit code. */
export async function runCommand(args: readonly string[]): Promise<number> {
  // Its flags and exit codes are wkhtmltopdf's, so commander never sees them.
  if (args[0] === "wkhtmltopdf") return (await import("./wkhtmltopdf/command.js")).wkhtmltopdfCommand(args.slice(1));
  try {
    const program = createProgram();
    // Declaring their flags would slow the start of every render.
    if (args[0] !== "render") {
      addPreviewCommand(program);
      (await import("./server/commands.js")).addServerCommands(program);
    }
    await program.parseAsync(args, { from: "user" });
    return 0;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : EXIT_WRONG_USAGE;
    const cause = error instanceof ExitStatus ? error.cause : error;
    if (cause) reportError(cause, args.includes("--json"));
    if (error instanceof ExitStatus) return error.status;
    return error instanceof FulgurError && error.code === "invalid-option" ? EXIT_WRONG_USAGE : EXIT_FAILED;
  }
}
