// A renderer in a process of its own, so that its memory and its warm-up are its own.
import { fork } from "node:child_process";
import { once } from "node:events";
import { RENDERERS } from "./renderers.mjs";

export class Runner {
  #child;

  constructor(name) {
    this.name = name;
    this.#child = fork(import.meta.filename, [name]);
  }

  /** Resolves to `{ ms, bytes, peakMiB, currentMiB }`. The memory is that of the runner's own process. */
  async render(file, options) {
    this.#child.send({ file, options });
    const [outcome] = await once(this.#child, "message");
    if (outcome.error) throw new Error(`${this.name}: ${outcome.error}`);
    return outcome;
  }

  async close() {
    this.#child.disconnect();
    await once(this.#child, "exit");
  }
}

if (process.argv[1] === import.meta.filename) {
  const { find, open } = RENDERERS[process.argv[2]];
  const opening = open(find());
  process.on("message", async ({ file, options }) => {
    try {
      const { render } = await opening;
      const start = performance.now();
      const { length } = await render(file, options);
      const ms = performance.now() - start;
      if (length === 0) throw new Error("The PDF is empty.");
      process.send({
        ms,
        bytes: length,
        peakMiB: process.resourceUsage().maxRSS / 1024,
        currentMiB: process.memoryUsage.rss() / 2 ** 20,
      });
    } catch (error) {
      process.send({ error: error.message });
    }
  });
  process.on("disconnect", async () => (await opening).close?.());
}
