import { invalidOption } from "@fulgur/api";
import type { DocumentFlags } from "../program.js";
import { checkWatchable, renderOnChange } from "./render-on-change.js";

export function watchCommand(input: string | undefined, flags: DocumentFlags): Promise<never> {
  if (input === undefined) throw invalidOption("--watch needs an input file.");
  checkWatchable(input, flags);
  if (!flags.quiet && !flags.json) process.stderr.write(`Watching ${input} and what it uses. Ctrl-C stops.\n`);
  return renderOnChange(input, flags);
}
