import { type RenderResult, resolveOptions, validateOptions } from "@fulgur/api";
import { Engine, observeFileUses } from "@fulgur/engine";
import { wrongUsage } from "../exit-status.js";
import { filesNamedBy, flagsToOptions, inputReaderFor } from "../flags-to-options.js";
import type { DocumentFlags } from "../program.js";
import { checkUsage, isUrl, renderDocument, reportResult, STANDARD_STREAM } from "../render-command.js";
import { reportError } from "../report.js";
import { placeWarnings } from "./place-warnings.js";
import { WatchedFiles } from "./watched-files.js";

export interface RenderListener {
  onStart(): void;
  onResult(result: RenderResult): void;
  onError(error: unknown): void;
}

/** Refuses at once what is a slip on the command line, and would not be mended by editing a file. */
export function checkWatchable(input: string, flags: DocumentFlags): void {
  if ([input, flags.data, flags.output].includes(STANDARD_STREAM)) {
    throw wrongUsage("To render again on each change, the input, the data and the output must be files, not -.");
  }
  checkUsage(input, flags);
  const inputs = inputReaderFor(flags);
  if (!isUrl(input)) inputs.bytes(input, "the input");
  const options = flagsToOptions(flags, inputs);
  validateOptions(options);
  resolveOptions(options);
}

/** Renders now, and whenever a file changes that the last render read or looked for. Only a signal ends it. */
export async function renderOnChange(input: string, flags: DocumentFlags, listener?: RenderListener): Promise<never> {
  const engine = new Engine();
  const render = async (files: WatchedFiles, signal: AbortSignal) => {
    listener?.onStart();
    try {
      const rendered = await renderDocument(engine, input, { ...flags, signal });
      const result = { ...rendered, warnings: placeWarnings(rendered.warnings, files.paths) };
      reportResult(result, { ...flags, watch: true });
      listener?.onResult(result);
    } catch (error) {
      if (signal.aborted) return;
      reportError(error, flags.json);
      listener?.onError(error);
    }
  };
  for (;;) {
    const files = new WatchedFiles(flags.output);
    // A render that fails early may not get as far as these.
    const named = [isUrl(input) ? [] : input, flags.data ?? [], filesNamedBy(flags)].flat();
    named.forEach(files.add);
    const outdated = new AbortController();
    const changed = files.whenChanged().then(() => outdated.abort());
    await observeFileUses(files.add, () => render(files, outdated.signal));
    await changed;
  }
}
