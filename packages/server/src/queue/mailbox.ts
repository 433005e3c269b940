// A Redis list for each batch and each worker. BullMQ would keep every PDF in its stream of events, long after it was
// collected; a list holds only what is unread. A message can be lost with a connection, so senders must try again.
import { setTimeout as sleep } from "node:timers/promises";
import type { Redis } from "ioredis";
import { mailboxKey } from "./protocol.js";

/** What is sent to a process that has died goes after this long. */
const KEPT_SECONDS = 300;
const WAIT_SECONDS = 5;
const MESSAGES_AT_ONCE = 64;
const RETRY_MS = 1000;

/** A message is a line of JSON, and then any bytes. */
export async function send(client: Redis, owner: string, message: object, bytes?: Uint8Array): Promise<void> {
  const key = mailboxKey(owner);
  const content = Buffer.concat([Buffer.from(`${JSON.stringify(message)}\n`), bytes ?? new Uint8Array()]);
  await Promise.all([client.rpush(key, content), client.expire(key, KEPT_SECONDS)]);
}

async function receive(client: Redis, key: string): Promise<Buffer[]> {
  const first = await client.blpopBuffer(key, WAIT_SECONDS);
  if (!first) return [];
  const more = await client.lrangeBuffer(key, 0, MESSAGES_AT_ONCE - 1);
  if (more.length > 0) await client.ltrim(key, more.length, -1);
  return [first[1], ...more];
}

/** Reads on a connection of its own, until the function that it returns is called. */
export function listen<Message>(shared: Redis, owner: string, onMessage: (message: Message, bytes: Buffer) => void) {
  const client = shared.duplicate().on("error", () => undefined);
  let isOpen = true;
  async function readAll(): Promise<void> {
    while (isOpen) {
      const contents = await receive(client, mailboxKey(owner)).catch(() => sleep(RETRY_MS, [], { ref: false }));
      for (const content of contents) {
        const end = content.indexOf("\n");
        onMessage(JSON.parse(content.toString("utf8", 0, end)), content.subarray(end + 1));
      }
    }
  }
  void readAll();
  return () => {
    isOpen = false;
    client.disconnect();
  };
}
