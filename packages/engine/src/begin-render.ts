import { mergeOptions, type Options, parseSource, type Source, validateOptions } from "@fulgur/api";
import { chooseBackend } from "./backends.js";
import { attachInvoice } from "./invoice/attach-invoice.js";
import { prepareRequest } from "./prepare-request.js";
import { openContext, type RenderSetup } from "./render-context.js";
import { withGlobals } from "./template/globals.js";

/** Checks what the caller gave, starts the clock, and prepares the request. `givenOptions` lie over `base.options`. */
export async function beginRender(givenSource: Source, givenOptions: Options, base: RenderSetup) {
  const source = parseSource(givenSource);
  validateOptions(givenOptions);
  const options = mergeOptions(base.options, givenOptions);
  const context = openContext({ ...base, options });
  const { monitor } = context;
  monitor.checkpoint();

  const backend = chooseBackend(source, options);
  const invoice = await attachInvoice(withGlobals(source, options), backend, context);
  const prepared = await prepareRequest(invoice.source, backend, context);
  const request = { ...prepared, options: { ...prepared.options, ...invoice.standards } };
  /** Call when the backend is done. */
  const end = async () => {
    await monitor.pause();
    if (options.strict) monitor.failOnWarnings();
  };
  return { request, monitor, backend, end };
}
