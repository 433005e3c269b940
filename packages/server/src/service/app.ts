import { randomUUID } from "node:crypto";
import { asDelay } from "@fulgur/api";
import { type FastifyError, type FastifyInstance, type FastifyReply, type FastifyRequest, fastify } from "fastify";
import { toFailure } from "../failure.js";
import type { RenderPool } from "../pool/pool.js";
import { hasToken } from "./access.js";
import { Metrics } from "./metrics.js";
import { describeApi } from "./openapi.js";
import { addRenderRoutes } from "./render-routes.js";
import { type Refusal, sendRefusal } from "./replies.js";
import { onResponseEnd } from "./response-end.js";
import type { RequestLog, ServerSettings } from "./types.js";

const DEFAULT_MAX_QUEUE = 64;
const DEFAULT_MAX_BODY_MB = 32;
/** A client that sends or reads more slowly than this would hold its place in the queue for ever. */
const TRANSFER_TIMEOUT_MS = 60_000;
const MAX_TRACE_LENGTH = 200;
/** As nginx logs it. */
const CLIENT_LEFT = 499;

function logOf(request: FastifyRequest, reply: FastifyReply, startedAt: number): RequestLog {
  const [pageCount, error] = [reply.getHeader("fulgur-page-count"), reply.getHeader("fulgur-error")];
  return {
    trace: request.id,
    method: request.method,
    route: request.routeOptions.url ?? "unknown",
    status: reply.raw.writableFinished ? reply.statusCode : CLIENT_LEFT,
    ms: Math.round((performance.now() - startedAt) * 10) / 10,
    pageCount: pageCount === undefined ? undefined : Number(pageCount),
    error: error?.toString(),
  };
}

function explain({ statusCode: status = 500, message }: FastifyError, maxBodyMb: number): Refusal | undefined {
  if (status !== 413) return status < 500 ? { code: "invalid-input", status, message } : undefined;
  const advice = "Start the server with a higher --max-body if this is intended.";
  return { code: "limit", status, message: `The body is larger than ${maxBodyMb} MiB. ${advice}` };
}

export function createApp(pool: RenderPool, settings: ServerSettings, timeoutMs: number): FastifyInstance {
  const { token, onRequest, maxQueue = DEFAULT_MAX_QUEUE, maxBodyMb = DEFAULT_MAX_BODY_MB } = settings;
  const metrics = new Metrics(pool);
  const app = fastify({
    bodyLimit: Math.ceil(maxBodyMb * 2 ** 20),
    requestTimeout: TRANSFER_TIMEOUT_MS,
    return503OnClosing: false,
    genReqId: ({ headers }) => String(headers["gotenberg-trace"] || randomUUID()).slice(0, MAX_TRACE_LENGTH),
  });
  app.removeAllContentTypeParsers();
  app.addContentTypeParser(["application/json", "multipart/form-data"], { parseAs: "buffer" }, (_request, body, done) =>
    done(null, body),
  );
  app.setErrorHandler((error: FastifyError, _request, reply) =>
    sendRefusal(reply, explain(error, maxBodyMb) ?? toFailure(error)),
  );

  let isClosing = false;
  let openRequests = 0;
  // Connections that are kept alive, or have asked nothing yet, would hold up the end.
  const hangUpIfDone = () => isClosing && openRequests === 0 && app.server.closeAllConnections();
  app.addHook("preClose", async () => {
    isClosing = true;
    setImmediate(hangUpIfDone);
    // Node.js stops timing requests when it stops listening.
    setTimeout(() => app.server.closeAllConnections(), asDelay(TRANSFER_TIMEOUT_MS + 2 * timeoutMs)).unref();
  });
  app.addHook("onRequest", async (request, reply) => {
    const startedAt = performance.now();
    openRequests++;
    onResponseEnd(reply.header("gotenberg-trace", request.id), () => {
      const entry = logOf(request, reply, startedAt);
      metrics.add(entry);
      onRequest?.(entry);
      openRequests--;
      hangUpIfDone();
    });
    if (isClosing) return sendRefusal(reply, { code: "aborted", message: "The server is shutting down." });
    if (token && request.routeOptions.url !== "/health" && !hasToken(request.headers.authorization, token)) {
      const message = "The server's token is missing or wrong. Send the header Authorization: Bearer TOKEN.";
      return sendRefusal(reply.header("www-authenticate", "Bearer"), { code: "unauthorized", message });
    }
    if (!request.is404) return undefined;
    return sendRefusal(reply, { code: "not-found", message: "There is no such route. GET /openapi.json lists them." });
  });
  app.addHook("onSend", async (_request, reply) => {
    if (isClosing) reply.header("connection", "close");
    reply.raw.setTimeout(TRANSFER_TIMEOUT_MS);
  });

  app.get("/health", async () => ({ status: "up" }));
  app.get("/metrics", async (_request, reply) =>
    reply.type(metrics.registry.contentType).send(await metrics.registry.metrics()),
  );
  app.get("/openapi.json", async () => describeApi(token !== undefined, settings.allowTemplates ?? false));
  addRenderRoutes(app, pool, { maxQueue, timeoutMs });
  return app;
}
