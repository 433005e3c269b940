import { spawn } from "node:child_process";
import { once } from "node:events";
import { type AddressInfo, createServer } from "node:net";
import { Redis } from "ioredis";
import { onTestFinished } from "vitest";
import { scratchFolder } from "./files.js";
import { runProgram } from "./programs.js";

export async function freePort(): Promise<number> {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), "close");
  return port;
}

/** A Redis on a free loopback port, until the current test ends. */
export async function startRedis(): Promise<{ url: string; client: Redis }> {
  runProgram("redis-server", ["--version"]);
  const port = await freePort();
  const flags = ["--bind", "127.0.0.1", "--port", String(port), "--save", "", "--dir", scratchFolder()];
  const server = spawn("redis-server", flags, { stdio: "ignore" });
  const client = new Redis(port, "127.0.0.1", { retryStrategy: () => 20, maxRetriesPerRequest: null });
  onTestFinished(() => {
    client.disconnect();
    server.kill("SIGKILL");
  });
  await client.on("error", () => undefined).ping();
  return { url: `redis://127.0.0.1:${port}`, client };
}
