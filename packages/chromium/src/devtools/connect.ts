import { EventEmitter } from "node:events";
import { FulgurError } from "@fulgur/api";
import { socketTransport } from "./transport.js";

export type DevToolsObject = Record<string, unknown>;
export type DevToolsListener<Params = DevToolsObject> = (params: Params, sessionId?: string) => void;

/** Raw commands and events of https://chromedevtools.github.io/devtools-protocol/ */
export interface DevToolsConnection {
  /** `sessionId`, from `Target.attachToTarget` with `flatten: true`, addresses a page. */
  send<Result = DevToolsObject>(method: string, params?: object, sessionId?: string): Promise<Result>;
  on<Params = DevToolsObject>(event: string, listener: DevToolsListener<Params>): void;
  off<Params = DevToolsObject>(event: string, listener: DevToolsListener<Params>): void;
  /** Leaves the browser running. */
  close(): Promise<void>;
}

interface Message {
  readonly id?: number;
  readonly result?: unknown;
  readonly error?: { readonly message: string; readonly data?: string };
  readonly method?: string;
  readonly params?: unknown;
  readonly sessionId?: string;
}

const CLOSED: Message = { error: { message: "the connection to the browser is closed" } };

/** Connects to a running browser, or to one of its pages. The connection keeps the process alive until it is closed. */
export async function connect(wsUrl: string): Promise<DevToolsConnection> {
  const transport = await socketTransport(wsUrl, { keepsProcessAlive: true });
  const events = new EventEmitter().setMaxListeners(0);
  const awaited = new Map<number, (answer: Message) => void>();
  let lastId = 0;
  let isOpen = true;

  transport.onmessage = (message: Message) => {
    if (message.method !== undefined) events.emit(message.method, message.params, message.sessionId);
    else if (message.id !== undefined) awaited.get(message.id)?.(message);
  };
  const closed = new Promise<void>((resolve) => {
    transport.onclose = () => {
      isOpen = false;
      for (const answer of awaited.values()) answer(CLOSED);
      resolve();
    };
  });

  return {
    async send<Result>(method: string, params: object = {}, sessionId?: string) {
      const id = ++lastId;
      if (isOpen) transport.send({ id, method, params, sessionId });
      const { result, error } = isOpen ? await new Promise<Message>((resolve) => awaited.set(id, resolve)) : CLOSED;
      awaited.delete(id);
      if (!error) return result as Result;
      throw new FulgurError("browser", `${method} failed: ${error.message}${error.data ? ` (${error.data})` : ""}.`);
    },
    on: (event, listener) => void events.on(event, listener),
    off: (event, listener) => void events.off(event, listener),
    close() {
      transport.close();
      return closed;
    },
  };
}
