import {
  CHROMIUM_OPTION_NAMES,
  type ChromiumOptions,
  check,
  mergeOptions,
  type Options,
  unsupportedOption,
  validateOptions,
} from "@fulgur/api";
import { type Session, startSession } from "@fulgur/chromium";
import { beginRender } from "../begin-render.js";
import { EngineCaches } from "../caches.js";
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
      if ((over.backend ?? base.backend) === "native") {
        throw unsupportedOption("backend", 'cannot be "native": a session is a browser');
      }
      const { request, monitor, end } = await beginRender({ url }, over, { options: base, caches });
      return { request, finish: () => end().then(() => monitor.warnings) };
    },
  });
}
