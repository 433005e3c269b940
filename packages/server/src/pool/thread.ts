// The entry of each worker thread, built as dist/render-thread.js. A thread has one task at a time.
import { join } from "node:path";
import { parentPort, workerData } from "node:worker_threads";
import type { RenderResult } from "@fulgur/api";
import { checkDuringRenders, Engine, loadFilters, withRedirectedFiles } from "@fulgur/engine";
import { type Saved, save } from "../batch/save.js";
import { BATCH_STOPPED, toFailure } from "../failure.js";
import { isInside, toPortablePath } from "../paths.js";
import { isHeapPast } from "./heap-guard.js";
import { takePermit } from "./permit.js";
import { RecordRenderer } from "./record-renderer.js";
import type { MirroredTask, RecordTask, Task, TaskOutcome, ThreadData, ThreadMessage } from "./tasks.js";

const setup: ThreadData = workerData;
const started = loadFilters(setup.filterModules).then((filters) => {
  const options = { ...setup.options, filters };
  const engine = new Engine(options);
  return { engine, records: new RecordRenderer(engine, options) };
});
// A task reports it.
started.catch(() => undefined);
/** Loading the engine's code must not count against the first document's time. */
const warmedUp = new Engine().render({ template: "<p style='display: flex'>{{ 1 }}" });

const tell = (message: ThreadMessage) => parentPort?.postMessage(message);

/** The thread ends, as its caches may be what fills the heap. */
function checkHeap(id: number): void {
  if (!isHeapPast(setup.memoryMb)) return;
  tell({ id, event: "outOfMemory" });
  process.exit();
}

async function settle(work: () => Promise<RenderResult>): Promise<TaskOutcome> {
  try {
    return { result: await work() };
  } catch (error) {
    return { failure: toFailure(error) };
  }
}

async function renderRecord(task: RecordTask, records: RecordRenderer): Promise<Saved> {
  const outcome = await settle(() => records.render(task));
  if ("failure" in outcome) return outcome;
  return takePermit(task.permit) ? save(outcome.result, task.output, task.wanted) : { failure: BATCH_STOPPED };
}

async function renderMirrored(task: MirroredTask, records: RecordRenderer): Promise<TaskOutcome> {
  const { mirror, sourceDateEpoch = "" } = task;
  // A thread's environment is a copy of its own.
  process.env.SOURCE_DATE_EPOCH = sourceDateEpoch;
  const sought = new Set<string>();
  const intoMirror = (path: string) => {
    const mirrored = isInside(mirror, path) ? path : join(mirror, toPortablePath(path));
    sought.add(mirrored);
    return mirrored;
  };
  const outcome = await settle(() => withRedirectedFiles(intoMirror, () => records.render(task)));
  return { ...outcome, soughtPaths: [...sought] };
}

export default async function perform({ id, task }: { id: number; task: Task }): Promise<TaskOutcome | Saved> {
  const result = await warmedUp;
  const { engine, records } = await started;
  tell({ id, event: "start" });
  checkDuringRenders(() => checkHeap(id));
  switch (task.kind) {
    case "ping":
      return { result };
    case "record":
      return renderRecord(task, records);
    case "mirrored":
      return renderMirrored(task, records);
    case "json":
      return settle(async () => (await import("../service/json-request.js")).renderJson(task, engine, setup));
    case "form":
      return settle(async () => (await import("../service/gotenberg/convert.js")).convertForm(task, engine, setup));
  }
}
