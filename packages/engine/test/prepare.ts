import { type Options, parseSource, type Source } from "@fulgur/api";
import { EngineCaches } from "../src/caches.js";
import { prepareRequest } from "../src/prepare-request.js";
import { openContext } from "../src/render-context.js";

/** What a backend would be handed for a source. */
export async function prepare(source: Source, options: Options = {}, caches = new EngineCaches()) {
  const context = openContext({ options, caches });
  const { monitor } = context;
  const request = await prepareRequest(parseSource(source), "native", context);
  if ("url" in request.document) throw new Error("The native backend is always handed HTML");
  const { html, baseUrl } = request.document;
  return { ...request, html, baseUrl, monitor, body: /<body>(.*)<\/body>/s.exec(html)?.[1].trim() ?? html };
}
