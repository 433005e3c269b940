import type { Options } from "@fulgur/api";
import { newPermit, type Permit, takePermit } from "../pool/permit.js";
import { RenderPool } from "../pool/pool.js";
import { pack } from "../records/packing.js";
import type { Saved } from "./save.js";
import type { BatchSettings } from "./types.js";
import type { Renderer } from "./work.js";

/** Records are read and named in bursts, as code that runs now and then between renders finds the CPU's caches cold. */
const BURST_FOR_EACH_THREAD = 8;

/** Each thread writes its own files, so that neither one slow write nor the main thread sets the pace of all. */
export async function openThreadRenderer(settings: BatchSettings, options: Options): Promise<Renderer> {
  const pool = await RenderPool.open(settings, { options });
  const atWork = new Map<Permit, Promise<Saved>>();
  const burst = pool.threads * BURST_FOR_EACH_THREAD;
  return {
    burst,
    capacity: 2 * burst,
    render({ data, options: own, output, wanted }) {
      const permit = newPermit();
      const saved = pool.run({
        kind: "record",
        source: { file: settings.file, ...pack(data) },
        options: own,
        wanted,
        output,
        permit,
      });
      atWork.set(permit, saved);
      return saved.finally(() => atWork.delete(permit));
    },
    async close() {
      // A thread that was ended as it wrote would leave a temporary file, or a file that nobody has heard of.
      const writing = [...atWork].filter(([permit]) => !takePermit(permit));
      await Promise.all(writing.map(([, saved]) => saved));
      await pool.close();
    },
  };
}
