// The exports of `fulgur/server`. Each is kept for good.

export { renderBatch } from "./batch/render-batch.js";
export type { BatchResult, BatchSettings, RecordResult } from "./batch/types.js";
export { type QueueWorker, startWorker, type WorkerSettings } from "./queue/worker.js";
export { createServer } from "./service/create-server.js";
export type { RequestLog, Server, ServerSettings } from "./service/types.js";
