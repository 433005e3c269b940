import { once } from "node:events";
import { createServer, type RequestListener } from "node:http";
import type { AddressInfo } from "node:net";
import { onTestFinished } from "vitest";

/** Serves on a free loopback port until the current test ends. `requests` lists the paths that were asked for. */
export async function serve(listener: RequestListener): Promise<{ origin: string; host: string; requests: string[] }> {
  const requests: string[] = [];
  const server = createServer(listener).on("request", ({ url = "" }) => requests.push(url));
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => {
    server.close().closeAllConnections();
  });
  const host = `127.0.0.1:${(server.address() as AddressInfo).port}`;
  return { origin: `http://${host}`, host, requests };
}
