import { mergeOptions, type Options, parseSource, type Source, validateOptions } from "@fulgur/api";
import { chooseBackend } from "./backends.js";
import { TextReader } from "./input/text-reader.js";
import { prepareRequest } from "./prepare-request.js";
import { RenderMonitor } from "./render-monitor.js";
import type { RenderContext } from "./source-to-html.js";

/** Checks what the caller gave, starts the clock, and prepares the request. `givenOptions` lie over `base.options`. */
export async function beginRender(
  givenSource: Source,
  givenOptions: Options,
  base: Omit<RenderContext, "monitor" | "reader">,
) {
  const source = parseSource(givenSource);
  validateOptions(givenOptions);
  const options = mergeOptions(base.options, givenOptions);
  const monitor = new RenderMonitor(options);
  monitor.checkpoint();

  const backend = chooseBackend(source, options);
  const reader = new TextReader(options.encoding, monitor.warn);
  const request = await prepareRequest(source, backend, { ...base, options, monitor, reader });
  /** Call when the backend is done. */
  const end = async () => {
    await monitor.pause();
    if (options.strict) monitor.failOnWarnings();
  };
  return { request, monitor, backend, end };
}
