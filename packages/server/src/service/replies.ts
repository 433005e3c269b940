import type { RenderResult, Warning } from "@fulgur/api";
import type { FastifyReply } from "fastify";
import type { Failure } from "../failure.js";

export interface Refusal extends Omit<Failure, "code"> {
  readonly code: Failure["code"] | "unauthorized" | "not-found";
}

export const STATUSES: Readonly<Record<Refusal["code"], number>> = {
  "invalid-option": 400,
  "unsupported-option": 400,
  "invalid-input": 400,
  unauthorized: 401,
  "not-found": 404,
  template: 422,
  limit: 422,
  strict: 422,
  conformance: 422,
  io: 500,
  browser: 500,
  internal: 500,
  navigation: 502,
  timeout: 503,
  aborted: 503,
};

/** Proxies commonly allow 4 KiB for all the headers of a response. */
const MAX_WARNINGS_LENGTH = 2048;

const isFormRoute = (url: string) => url.startsWith("/forms/");

const toUnicodeEscape = (character: string) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;

/** A JSON list, in ASCII, of as many as fit. */
function warningsHeader(warnings: readonly Warning[]): string {
  let list = "";
  for (const warning of warnings) {
    const item = JSON.stringify(warning).replace(/[^ -~]/g, toUnicodeEscape);
    if (list.length + item.length < MAX_WARNINGS_LENGTH) list += `${list && ","}${item}`;
  }
  return `[${list}]`;
}

export function sendPdf(reply: FastifyReply, { pdf, pageCount, backend, warnings }: RenderResult): FastifyReply {
  reply.headers({ "fulgur-page-count": pageCount, "fulgur-backend": backend, "fulgur-warning-count": warnings.length });
  if (warnings.length > 0) reply.header("fulgur-warnings", warningsHeader(warnings));
  return reply.type("application/pdf").send(Buffer.from(pdf.buffer, pdf.byteOffset, pdf.length));
}

/** JSON, or on Gotenberg's routes plain text and its statuses. */
export function sendRefusal(reply: FastifyReply, { code, message, status = STATUSES[code] }: Refusal): FastifyReply {
  reply.headers({ "fulgur-error": code, "x-content-type-options": "nosniff" });
  if (!isFormRoute(reply.request.url)) return reply.code(status).send({ error: { code, message } });
  return reply
    .code(status === 422 ? 400 : status)
    .type("text/plain; charset=UTF-8")
    .send(message);
}

/** https://www.rfc-editor.org/rfc/rfc6266. Node.js reads a header's bytes as Latin-1, and clients send UTF-8. */
export function attachmentHeader(given: string): string {
  const asUtf8 = Buffer.from(given, "latin1").toString();
  const name = `${(asUtf8.includes("\ufffd") ? given : asUtf8).replace(/.*[/\\]/s, "")}.pdf`;
  const plain = name.replace(/[^ -~]|["%]/g, "_");
  const encoded = encodeURIComponent(name).replace(/['()*]/g, (each) => `%${each.charCodeAt(0).toString(16)}`);
  return `attachment; filename="${plain}"${plain === name ? "" : `; filename*=UTF-8''${encoded}`}`;
}
