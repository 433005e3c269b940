import { mergeOptions, type Options, parseSource, type Source, validateOptions } from "@fulgur/api";
import { chooseBackend } from "./backends.js";
import { prepareRequest } from "./prepare-request.js";
import { openContext, type RenderSetup } from "./render-context.js";

/** Checks what the caller gave, starts the clock, and prepares the request. `givenOptions` lie over `base.options`. */
export async function beginRender(givenSource: Source, givenOptions: Options, base: RenderSetup) {
  const source = parseSource(givenSource);
  validateOptions(givenOptions);
  const options = mergeOptions(base.options, givenOptions);
  const context = openContext({ ...base, options });
  const { monitor } = context;
  monitor.checkpoint();

  const backend = chooseBackend(source, options);
  const request = await prepareRequest(source, backend, context);
  /** Call when the backend is done. */
  const end = async () => {
    await monitor.pause();
    if (options.strict) monitor.failOnWarnings();
  };
  return { request, monitor, backend, end };
}
