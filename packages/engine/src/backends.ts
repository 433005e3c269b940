import {
  type Backend,
  type BackendName,
  browserOnlyOptions,
  type Options,
  type Source,
  unsupportedOption,
} from "@fulgur/api";

export function chooseBackend(source: Source, { backend = "auto", chromium = {} }: Options): BackendName {
  const [browserOnly] = browserOnlyOptions(chromium);
  if (backend === "native" && browserOnly) {
    throw unsupportedOption(browserOnly, 'needs a browser, but backend is "native"');
  }
  if (backend !== "auto") return backend;
  return "url" in source || browserOnly ? "chromium" : "native";
}

/** Each is imported when a render first needs it. */
const CREATORS: Readonly<Record<BackendName, () => Promise<Backend>>> = {
  native: async () => new (await import("./native/index.js")).NativeBackend(),
  chromium: async () => (await import("./browser/index.js")).createChromiumBackend(),
};

/** The backends of one engine. */
export class Backends {
  readonly #created = new Map<BackendName, Promise<Backend>>();

  get(name: BackendName): Promise<Backend> {
    const backend = this.#created.get(name) ?? CREATORS[name]();
    this.#created.set(name, backend);
    return backend;
  }

  async close(): Promise<void> {
    const outcomes = await Promise.allSettled(this.#created.values());
    this.#created.clear();
    await Promise.all(outcomes.map((outcome) => outcome.status === "fulfilled" && outcome.value.close?.()));
  }
}
