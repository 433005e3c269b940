// The flags of `batch`, `serve` and `worker`.
import type { ServerSettings } from "@fulgur/server";
import { type Command, InvalidArgumentError, Option } from "commander";
import { collect, positiveNumber } from "../flag-values.js";
import { addRenderFlags, type RenderFlags } from "../render-flags.js";

interface ThreadFlags {
  jobs?: number;
  maxMemory?: number;
  quiet?: boolean;
}

export interface BatchFlags extends RenderFlags, ThreadFlags {
  data: string;
  output?: string;
  merge?: string;
  mergeBookmark?: string;
  duplex?: boolean;
  groupBy?: string;
  groupAs?: string;
  resume?: boolean;
  decimalSeparator?: "." | ",";
  redis?: string | true;
  queue?: string;
  json?: boolean;
}

type ListenerFlags = Pick<
  ServerSettings,
  "port" | "host" | "templates" | "allowTemplates" | "token" | "allowUnauthenticated" | "maxQueue"
>;

export interface ServeFlags extends RenderFlags, ThreadFlags, ListenerFlags {
  maxBody?: number;
}

export interface WorkerFlags extends ThreadFlags {
  redis: string;
  queue?: string;
  filters?: string[];
}

function wholeNumber(value: string): number {
  if (/^\d+$/.test(value)) return Number(value);
  throw new InvalidArgumentError("It must be a whole number.");
}

function addThreadFlags(command: Command): Command {
  return command
    .option("-j, --jobs <count>", "worker threads (default: one for each core)", wholeNumber)
    .option("--max-memory <MiB>", "the heap of each thread (default: 1024)", wholeNumber);
}

function addBatch(program: Command): void {
  const batch = program
    .command("batch")
    .description("make a PDF of a template for each record, on every core or on a queue")
    .argument("<template>", "an HTML or Markdown template")
    .optionsGroup("Records and output:")
    .requiredOption("-d, --data <file>", "the records: JSON Lines, a JSON list or CSV; - is standard input")
    .option("--group-by <column>", "one document of the rows that have the same value in this column")
    .option("--group-as <name>", "the variable for those rows (default: rows)")
    .option("-o, --output <pattern>", "each record's file, such as 'out/{{ number }}.pdf'")
    .option("--resume", "skip the records whose file is there and up to date")
    .option("--merge <file>", "one PDF of all the records, each with its own bookmark and page numbers")
    .option("--merge-bookmark <pattern>", "a record's bookmark (default: its file's name, or its title)")
    .option("--duplex", "start each record of the merged file on a new sheet")
    .addOption(new Option("--decimal-separator <character>", "for CSV that does not show it").choices([".", ","]))
    .option("-q, --quiet", "print nothing but errors")
    .option("--json", "print each record's result, then the totals, as JSON on standard error")
    .optionsGroup("Who renders:");
  addThreadFlags(batch)
    .option(
      "--redis [url]",
      "the workers on this Redis (default: FULGUR_REDIS); --jobs is then the records at once (256)",
    )
    .option("--queue <name>", "their queue (default: fulgur)");
  addRenderFlags(batch).action(async (template: string, flags: BatchFlags) => {
    const isFromEnvironment = (name: "password" | "ownerPassword") => batch.getOptionValueSource(name) === "env";
    const literalPasswords = (["password", "ownerPassword"] as const)
      .filter(isFromEnvironment)
      .flatMap((name) => flags[name] ?? []);
    await (await import("./batch-command.js")).batchCommand(template, flags, literalPasswords);
  });
}

function addServe(program: Command): void {
  const serve = program
    .command("serve")
    .description("make PDFs over HTTP, with Gotenberg's routes too")
    .optionsGroup("The service:")
    .option("--port <number>", "0 takes a free one (default: 3000)", wholeNumber)
    .option("--host <address>", "any but loopback needs a token (default: 127.0.0.1)")
    .option("--templates <folder>", "the templates that requests may name")
    .option("--allow-templates", "let a request bring a template of its own, which runs as an untrusted one")
    .addOption(new Option("--token <secret>", "demand this bearer token").env("FULGUR_TOKEN"))
    .option("--allow-unauthenticated", "listen beyond loopback with no token")
    .option("--max-queue <count>", "requests that may wait for a thread (default: 64)", wholeNumber)
    .option("--max-body <MiB>", "the size of a request (default: 32)", positiveNumber)
    .option("-q, --quiet", "log no requests");
  addRenderFlags(addThreadFlags(serve)).action(async (flags: ServeFlags) => {
    await (await import("./service-commands.js")).serveCommand(flags);
  });
  const timeout = serve.options.find(({ long }) => long === "--timeout");
  if (timeout) timeout.description = "the longest that a render, or the wait for it, may take (default: 30)";
}

function addWorker(program: Command): void {
  const redis = new Option("--redis <url>", "such as redis://host:6379; it must be trusted");
  const worker = program
    .command("worker")
    .description("render the records that batches put on a queue")
    .addOption(redis.env("FULGUR_REDIS").makeOptionMandatory())
    .option("--queue <name>", "the queue (default: fulgur)")
    .option("--filters <module>", "a module whose exported functions are filters; may be repeated", collect)
    .option("-q, --quiet", "print nothing but errors");
  addThreadFlags(worker).action(async (flags: WorkerFlags) => {
    await (await import("./service-commands.js")).workerCommand(flags);
  });
}

export function addServerCommands(program: Command): void {
  addBatch(program);
  addServe(program);
  addWorker(program);
}
