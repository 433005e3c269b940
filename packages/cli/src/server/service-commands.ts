import { once } from "node:events";
import { describeWarning } from "@fulgur/engine";
import { createServer, type RequestLog, startWorker } from "@fulgur/server";
import { flagsToOptions, inputReaderFor } from "../flags-to-options.js";
import type { ServeFlags, WorkerFlags } from "./commands.js";
import { stopSignal } from "./stop-signal.js";

const print = (line: string) => process.stderr.write(`${line}\n`);

async function runUntilStopped(start: () => Promise<{ close(): Promise<void> }>): Promise<void> {
  const stopped = once(stopSignal(), "abort");
  // A reader of the log that goes away must not end the service.
  process.stderr.on("error", () => undefined);
  const service = await start();
  await stopped;
  await service.close();
}

export function serveCommand(flags: ServeFlags): Promise<void> {
  const { port, host, templates, allowTemplates, token, allowUnauthenticated, maxQueue, jobs, filters } = flags;
  const inputs = inputReaderFor(flags);
  const options = flagsToOptions(flags, inputs);
  for (const warning of inputs.warnings) print(`warning: ${describeWarning(warning)}`);
  const log = (entry: RequestLog) => print(JSON.stringify({ time: new Date(), ...entry }));
  return runUntilStopped(async () => {
    const server = await createServer({
      ...{ port, host, templates, allowTemplates, token, allowUnauthenticated, maxQueue, jobs, filters, options },
      maxBodyMb: flags.maxBody,
      maxMemoryMb: flags.maxMemory,
      onRequest: flags.quiet ? undefined : log,
    });
    process.stdout.write(`Listening on ${server.url}\n`);
    return server;
  });
}

export function workerCommand({
  redis,
  queue,
  jobs,
  filters,
  maxMemory: maxMemoryMb,
  quiet,
}: WorkerFlags): Promise<void> {
  return runUntilStopped(async () => {
    const worker = await startWorker({ redis, queue, jobs, filters, maxMemoryMb, onNotice: quiet ? undefined : print });
    if (!quiet) process.stdout.write(`Taking records from ${new URL(redis).host}\n`);
    return worker;
  });
}
