import { type Options, parseSource, type Source } from "@fulgur/api";
import { EngineCaches } from "../src/caches.js";
import { TextReader } from "../src/input/text-reader.js";
import { prepareRequest } from "../src/prepare-request.js";
import { RenderMonitor } from "../src/render-monitor.js";

/** What a backend would be handed for a source. */
export async function prepare(source: Source, options: Options = {}, caches = new EngineCaches()) {
  const monitor = new RenderMonitor(options);
  const reader = new TextReader(options.encoding, monitor.warn);
  const request = await prepareRequest(parseSource(source), "native", { options, monitor, reader, caches });
  if ("url" in request.document) throw new Error("The native backend is always handed HTML");
  const { html, baseUrl } = request.document;
  return { ...request, html, baseUrl, monitor, body: /<body>(.*)<\/body>/s.exec(html)?.[1].trim() ?? html };
}
