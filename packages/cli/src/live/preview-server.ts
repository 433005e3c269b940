import { createHash } from "node:crypto";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { FulgurError, type RenderResult } from "@fulgur/api";
import { describeError } from "../report.js";
import type { PreviewState } from "./preview-state.js";
import type { RenderListener } from "./render-on-change.js";

const HOST = "127.0.0.1";
/** A web site can point a name of its own at this machine, and would then be allowed to read the answers. */
const OWN_HOST = /^(?:127\.0\.0\.1|localhost|\[::1\])(?::\d+)?$/;
const HEADERS = {
  "cache-control": "no-store",
  "cross-origin-resource-policy": "same-origin",
  "x-content-type-options": "nosniff",
};

/** What scripts/build-preview.mjs puts in dist/preview, by the path that it is served at. */
const PAGE_FILES = new Map([
  ["/", ["index.html", "text/html; charset=utf-8"]],
  ["/page.css", ["page.css", "text/css"]],
  ["/page.js", ["page.js", "text/javascript"]],
  ["/pdf.min.mjs", ["pdf.min.mjs", "text/javascript"]],
  ["/pdf.worker.min.mjs", ["pdf.worker.min.mjs", "text/javascript"]],
]);

/** Serves the preview's page, the last good PDF, and a stream of states. It serves none of the user's files. */
export class PreviewServer implements RenderListener {
  readonly #streams = new Set<ServerResponse>();
  #state: PreviewState;
  #pdf: Uint8Array | undefined = undefined;

  constructor(name: string) {
    this.#state = { name, isRendering: true, warnings: [] };
  }

  /** Resolves to the page's address. */
  async listen(port: number): Promise<string> {
    const server = createServer((request, response) => this.#answer(request, response));
    await once(server.listen(port, HOST), "listening").catch((cause) => {
      const reason = cause.code === "EADDRINUSE" ? "it is in use" : cause.message;
      throw new FulgurError("io", `Cannot listen on port ${port}: ${reason}. Choose another with --port.`, { cause });
    });
    return `http://${HOST}:${(server.address() as AddressInfo).port}/`;
  }

  onStart(): void {
    this.#update({ isRendering: true });
  }

  onResult({ pdf, pageCount, warnings }: RenderResult): void {
    const document = { version: createHash("sha256").update(pdf).digest("hex"), pageCount, bytes: pdf.length };
    this.#pdf = pdf;
    this.#update({ isRendering: false, document, warnings, error: undefined });
  }

  onError(error: unknown): void {
    this.#update({ isRendering: false, error: describeError(error) });
  }

  #update(changes: Partial<PreviewState>): void {
    this.#state = { ...this.#state, ...changes };
    for (const stream of this.#streams) this.#send(stream);
  }

  #send(stream: ServerResponse): void {
    stream.write(`retry: 500\ndata: ${JSON.stringify(this.#state)}\n\n`);
  }

  #answer({ url = "", headers }: IncomingMessage, response: ServerResponse): void {
    const start = (status: number, type: string) => response.writeHead(status, { ...HEADERS, "content-type": type });
    const [path] = url.split("?");
    const [file, type] = PAGE_FILES.get(path) ?? [];
    if (!OWN_HOST.test(headers.host ?? "")) start(403, "text/plain").end("The preview is for this machine only.");
    else if (file) start(200, type).end(readFileSync(new URL(`preview/${file}`, import.meta.url)));
    else if (path === "/document.pdf" && this.#pdf) start(200, "application/pdf").end(this.#pdf);
    else if (path === "/events") {
      this.#streams.add(response.on("close", () => this.#streams.delete(response)));
      this.#send(start(200, "text/event-stream"));
    } else start(404, "text/plain").end("Not found.");
  }
}
