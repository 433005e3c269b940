// The two ways that DevTools messages travel. https://chromedevtools.github.io/devtools-protocol/
import type { Socket } from "node:net";
import { FulgurError, isWebUrl } from "@fulgur/api";
import { reasonOf, showUrl } from "../errors.js";

const CONNECT_TIMEOUT_MS = 30_000;

/** The shape that Playwright takes. Whoever uses it sets the two handlers. */
export interface Transport {
  send(message: object): void;
  close(): void;
  onmessage?: (message: object) => void;
  onclose?: () => void;
}

/** Each message gets a turn of the event loop, so that what awaits one has run before the next arrives. */
function deliver(transport: Transport, json: string): void {
  setImmediate(() => {
    let message: object;
    try {
      message = JSON.parse(json);
    } catch {
      return transport.close();
    }
    transport.onmessage?.(message);
  });
}

/** Messages are JSON, each ended by a zero byte. */
export function pipeTransport(input: Socket, output: Socket): Transport {
  const transport: Transport = {
    send: (message) => void input.write(`${JSON.stringify(message)}\0`),
    close: () => void output.destroy(),
  };
  let pending: Buffer[] = [];
  output.on("data", (chunk: Buffer) => {
    let start = 0;
    for (let end = chunk.indexOf(0); end >= 0; end = chunk.indexOf(0, start)) {
      deliver(transport, Buffer.concat([...pending, chunk.subarray(start, end)]).toString());
      pending = [];
      start = end + 1;
    }
    if (start < chunk.length) pending.push(chunk.subarray(start));
  });
  output.on("close", () => {
    input.destroy();
    setImmediate(() => transport.onclose?.());
  });
  return transport;
}

/** A browser's WebSocket address changes at each start, so its HTTP address is accepted too. */
async function findSocketUrl(endpoint: string): Promise<string> {
  if (!isWebUrl(endpoint)) return endpoint;
  const response = await fetch(new URL("/json/version", endpoint), { signal: AbortSignal.timeout(CONNECT_TIMEOUT_MS) });
  const version: unknown = await response.json();
  if (version instanceof Object && "webSocketDebuggerUrl" in version) return String(version.webSocketDebuggerUrl);
  throw new Error("it is not a DevTools endpoint");
}

export async function socketTransport(endpoint: string, { keepsProcessAlive = false } = {}): Promise<Transport> {
  const { WebSocket } = await import("ws");
  try {
    const socket = new WebSocket(await findSocketUrl(endpoint), {
      handshakeTimeout: CONNECT_TIMEOUT_MS,
      maxPayload: 0,
      perMessageDeflate: false,
    });
    const transport: Transport = {
      send: (message) => socket.send(JSON.stringify(message)),
      close: () => socket.terminate(),
    };
    if (!keepsProcessAlive) socket.on("upgrade", (response) => response.socket.unref());
    socket.on("message", (data) => deliver(transport, data.toString()));
    socket.on("close", () => setImmediate(() => transport.onclose?.()));
    await new Promise((resolve, reject) => socket.on("open", resolve).on("error", reject));
    return transport;
  } catch (cause) {
    throw new FulgurError("browser", `No browser can be reached at ${showUrl(endpoint)}: ${reasonOf(cause)}.`, {
      cause,
    });
  }
}
