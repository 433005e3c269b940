import type { Options } from "@fulgur/api";
import type { EngineCaches } from "./caches.js";
import { TextReader } from "./input/text-reader.js";
import { RenderMonitor } from "./render-monitor.js";

export interface RenderSetup {
  readonly options: Options;
  readonly caches: EngineCaches;
  /** Files and folders that the document may read besides its roots. They need not exist. */
  readonly readable?: readonly string[];
  /** Templates that are no files, by the names that `include` finds them by. */
  readonly templates?: ReadonlyMap<string, string>;
  /** Of a template that is no file. */
  readonly sourceName?: string;
  /** The render has a file to itself, and is no part of a joined one. */
  readonly isWholeFile?: boolean;
}

/** What the steps before the backend share. */
export interface RenderContext extends RenderSetup {
  readonly monitor: RenderMonitor;
  readonly reader: TextReader;
}

/** Starts the render's clock. */
export function openContext(setup: RenderSetup): RenderContext {
  const monitor = new RenderMonitor(setup.options);
  return { ...setup, monitor, reader: new TextReader(setup.options.encoding, monitor.warn) };
}
