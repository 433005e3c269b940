import { availableParallelism } from "node:os";
import {
  check,
  FulgurError,
  invalidOption,
  mergeOptions,
  type Options,
  resolveOptions,
  validateOptions,
} from "@fulgur/api";
import { InputReader } from "@fulgur/engine";

export interface ThreadSettings {
  /** Worker threads. Default: one for each core. */
  jobs?: number;
  /** The JavaScript heap of each thread, in MiB. Default: 1024. */
  maxMemoryMb?: number;
  /** Modules whose exported functions are filters. Each thread loads them. */
  filters?: string | readonly string[];
}

/** Functions and signals cannot be sent to a thread. */
export type ThreadOptions = Omit<Options, "filters" | "onProgress" | "signal">;

/** A thread's engine alone takes half of this. */
const LEAST_MEMORY_MB = 64;

export const THREAD_CHECKS = {
  jobs: check.integer(1),
  maxMemoryMb: check.integer(LEAST_MEMORY_MB),
  filters: check.oneOrMany(check.text),
};

export const QUEUE_CHECKS = {
  redis: check.text,
  queue: check.kind(
    "a name of letters, digits and . _ -",
    (name) => typeof name === "string" && /^[\w.-]+$/.test(name),
  ),
};

export const threadCount = ({ jobs }: ThreadSettings) => jobs ?? availableParallelism();

export function checkSettings(shape: check.Check, settings: unknown): void {
  if (!check.isRecord(settings)) throw new FulgurError("invalid-option", "The settings must be an object.");
  const fault = check.findFault(shape, settings, "");
  if (fault) throw invalidOption(fault.replace(/^\./, ""));
}

export function checkSendable(options: Options): void {
  validateOptions(options);
  const { filters, onProgress, signal, chromium } = options;
  const local = { filters, onProgress, signal, "chromium.console (--verbose)": chromium?.console };
  const [name] = Object.entries(local).find(([, value]) => value !== undefined) ?? [];
  const advice = name === "filters" ? " Name a module that exports them in the setting filters." : "";
  if (name)
    throw new FulgurError("unsupported-option", `The option ${name} cannot be sent to a worker thread.${advice}`);
}

/** Fails at the start on what would fail every document. */
export function checkThreadOptions(options: Options = {}): Options {
  checkSendable(options);
  resolveOptions(options);
  new InputReader(options).checkOptions();
  return mergeOptions({}, options);
}
