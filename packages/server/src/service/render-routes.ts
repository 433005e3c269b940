import { randomUUID } from "node:crypto";
import { rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { asDelay } from "@fulgur/api";
import type { FastifyInstance, FastifyReply, FastifyRequest } from "fastify";
import type { Failure } from "../failure.js";
import type { RenderPool } from "../pool/pool.js";
import { type DocumentTask, FORM_ROUTES, type FormTask, type TaskOutcome } from "../pool/tasks.js";
import { attachmentHeader, type Refusal, sendPdf, sendRefusal } from "./replies.js";
import { onResponseEnd } from "./response-end.js";

export interface RenderLimits {
  readonly maxQueue: number;
  /** For the wait for a thread, and again for the render. */
  readonly timeoutMs: number;
}

const RETRY_AFTER_SECONDS = 1;
const CLIENT_LEFT: Failure = { code: "aborted", message: "The client has left." };

const bodyOf = ({ body }: FastifyRequest) => (body instanceof Uint8Array ? body : new Uint8Array());

function findWrongHeader({ headers }: FastifyRequest, mediaType: string): Refusal | undefined {
  if (headers["content-type"]?.split(";")[0].trim().toLowerCase() !== mediaType) {
    return { code: "invalid-input", status: 415, message: `The Content-Type must be ${mediaType}.` };
  }
  const webhook = Object.keys(headers).find((name) => name.startsWith("gotenberg-webhook-"));
  return webhook
    ? { code: "unsupported-option", message: `The header '${webhook}' is not supported by Fulgur.` }
    : undefined;
}

export function addRenderRoutes(app: FastifyInstance, pool: RenderPool, { maxQueue, timeoutMs }: RenderLimits): void {
  let admitted = 0;

  /** Before the body is read, so that the queue's length also bounds the memory for bodies. */
  const admit = (mediaType: string) => async (request: FastifyRequest, reply: FastifyReply) => {
    const wrongHeader = findWrongHeader(request, mediaType);
    if (wrongHeader) return sendRefusal(reply, wrongHeader);
    if (admitted >= pool.threads + maxQueue) {
      const message = `The server is busy, with ${admitted} requests. Try again shortly.`;
      return sendRefusal(reply.header("retry-after", RETRY_AFTER_SECONDS), { code: "limit", status: 429, message });
    }
    admitted++;
    onResponseEnd(reply, () => admitted--);
    return undefined;
  };

  async function run(task: DocumentTask, reply: FastifyReply): Promise<TaskOutcome> {
    const withdrawal = new AbortController();
    const tooLate: Failure = {
      code: "timeout",
      message: `No thread was free within ${timeoutMs} ms. Try again later.`,
    };
    const timer = setTimeout(() => withdrawal.abort(tooLate), asDelay(timeoutMs));
    onResponseEnd(reply, () => withdrawal.abort(CLIENT_LEFT));
    return pool.run(task, withdrawal.signal).finally(() => clearTimeout(timer));
  }

  async function convert(route: FormTask["route"], request: FastifyRequest, reply: FastifyReply) {
    const { "content-type": contentType = "", "gotenberg-output-filename": name } = request.headers;
    const folder = join(tmpdir(), `fulgur-form-${randomUUID()}`);
    const outcome = await run({ kind: "form", route, body: bodyOf(request), contentType, folder }, reply);
    await rm(folder, { recursive: true, force: true });
    if ("failure" in outcome) return sendRefusal(reply, outcome.failure);
    return sendPdf(reply.header("content-disposition", attachmentHeader(String(name || randomUUID()))), outcome.result);
  }

  app.post("/render", { onRequest: admit("application/json") }, async (request, reply) => {
    const outcome = await run({ kind: "json", body: bodyOf(request) }, reply);
    return "failure" in outcome ? sendRefusal(reply, outcome.failure) : sendPdf(reply, outcome.result);
  });
  for (const route of FORM_ROUTES) {
    const onRequest = admit("multipart/form-data");
    app.post(`/forms/chromium/convert/${route}`, { onRequest }, (request, reply) => convert(route, request, reply));
  }
}
