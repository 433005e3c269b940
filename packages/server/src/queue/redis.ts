import { once } from "node:events";
import { FulgurError, invalidOption } from "@fulgur/api";
import type { Redis } from "ioredis";
import { codeOf } from "../failure.js";

export interface Connection {
  readonly bullmq: typeof import("bullmq");
  readonly client: Redis;
  /** For messages: the URL's host and port, without its password. */
  readonly address: string;
}

const CONNECT_TIMEOUT_MS = 10_000;

async function importPeers() {
  try {
    return await Promise.all([import("bullmq"), import("ioredis")]);
  } catch (cause) {
    if (!codeOf(cause)?.endsWith("MODULE_NOT_FOUND")) throw cause;
    const message = "A queue needs two packages that are not installed. Run: npm install bullmq ioredis";
    throw new FulgurError("io", message, { cause });
  }
}

/** Fails if Redis cannot be reached now. Later, a lost connection is made again and commands wait for it. */
export async function connect(redis: string): Promise<Connection> {
  const url = URL.canParse(redis) ? new URL(redis) : undefined;
  if (!url || !/^rediss?:$/.test(url.protocol)) {
    throw invalidOption("redis must be a URL such as redis://host:6379, or rediss://user:password@host for TLS.");
  }
  const [bullmq, { Redis }] = await importPeers();
  const client = new Redis(redis, { maxRetriesPerRequest: null }).on("error", () => undefined);
  try {
    await once(client, "ready", { signal: AbortSignal.timeout(CONNECT_TIMEOUT_MS) });
    // A password that is needed and missing may show only now.
    await client.ping();
  } catch (cause) {
    client.disconnect();
    const reason = codeOf(cause) === "ABORT_ERR" ? "it does not answer" : cause instanceof Error && cause.message;
    throw new FulgurError("io", `Cannot reach Redis at ${url.host}: ${reason || codeOf(cause)}.`.replace(/\.+$/, "."));
  }
  return { bullmq, client, address: url.host };
}
