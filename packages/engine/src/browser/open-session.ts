import {
  CHROMIUM_OPTION_NAMES,
  type ChromiumOptions,
  check,
  FulgurError,
  mergeOptions,
  type Options,
  validateOptions,
} from "@fulgur/api";
import { type Session, startSession } from "@fulgur/chromium";
import { EngineCaches } from "../caches.js";
import { TextReader } from "../input/text-reader.js";
import { prepareRequest } from "../prepare-request.js";
import { RenderMonitor } from "../render-monitor.js";
import { createFaceLister } from "./faces.js";

/** An engine's options. Those of `chromium` may also stand beside the others. */
export type SessionOptions = Options & ChromiumOptions;

function nestBrowserOptions(given: SessionOptions): Options {
  if (!check.isRecord(given)) validateOptions(given);
  const pick = (wantsBrowser: boolean) =>
    Object.fromEntries(Object.entries(given).filter(([name]) => CHROMIUM_OPTION_NAMES.includes(name) === wantsBrowser));
  const layers = [pick(false), { chromium: pick(true) }];
  for (const layer of layers) validateOptions(layer);
  return mergeOptions(layers[0], layers[1]);
}

/** Opens a page to drive: for a site that needs a login or a click before it can be printed, and for scraping. */
export async function openSession(given: SessionOptions = {}): Promise<Session> {
  const base = nestBrowserOptions(given);
  const caches = new EngineCaches();
  return startSession({
    listFaces: createFaceLister(),
    startCall: () => new RenderMonitor(base).checkpoint,
    async prepare(url, over) {
      validateOptions(over);
      const options = mergeOptions(base, over);
      if (options.backend === "native") {
        throw new FulgurError("unsupported-option", 'The option backend cannot be "native": a session is a browser.');
      }
      const monitor = new RenderMonitor(options);
      const reader = new TextReader(options.encoding, monitor.warn);
      const request = await prepareRequest({ url }, "chromium", { options, monitor, reader, caches });
      const finish = () => {
        if (options.strict) monitor.failOnWarnings();
        return monitor.warnings;
      };
      return { request, finish };
    },
  });
}
