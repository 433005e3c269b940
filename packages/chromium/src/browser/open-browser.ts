import { tmpdir } from "node:os";
import type { ChromiumOptions } from "@fulgur/api";
import type { Browser } from "playwright-core";
import { socketTransport } from "../devtools/transport.js";
import { BrowserProcess } from "./browser-process.js";

export interface BrowserHandle {
  readonly browser: Browser;
  /** Ends a browser that was started here, even a hung one, and disconnects from any other. */
  close(): Promise<void>;
}

/** Playwright is given a process that is ours, since one that it launched would keep Node.js alive for good. */
async function launch(options: ChromiumOptions): Promise<BrowserHandle> {
  const { chromium } = await import("playwright-core");
  const child = new BrowserProcess(options, ["--no-startup-window"]);
  const browser = await child.started(
    chromium.connectOverCDP(child.transport, { artifactsDir: child.userDataDir, timeout: 0 }),
  );
  return { browser, close: () => child.kill() };
}

async function attach(endpoint: string): Promise<BrowserHandle> {
  const { chromium } = await import("playwright-core");
  const transport = await socketTransport(endpoint);
  // Nothing is written to this folder. Without one, Playwright would make its own and might leave it behind.
  const browser = await chromium.connectOverCDP(transport, { artifactsDir: tmpdir(), noDefaults: true });
  return { browser, close: async () => transport.close() };
}

/** Handles share one connection, because each of Playwright's attaches to every page of its browser. */
function sharing(open: () => Promise<BrowserHandle>): () => Promise<BrowserHandle> {
  let current: { readonly opened: Promise<BrowserHandle>; users: number } | undefined;
  const connect = () => {
    const connection = { opened: open(), users: 0 };
    const forget = () => {
      if (current === connection) current = undefined;
    };
    connection.opened.then(({ browser }) => browser.on("disconnected", forget), forget);
    return connection;
  };
  return async () => {
    current ??= connect();
    const connection = current;
    connection.users++;
    const { browser, close } = await connection.opened;
    return {
      browser,
      async close() {
        if (--connection.users > 0) return;
        if (current === connection) current = undefined;
        await close();
      },
    };
  };
}

/** A function that gives one more browser of the kind that `options` describe. */
export function browserOpener(options: ChromiumOptions): () => Promise<BrowserHandle> {
  const { endpoint, executablePath, args, sandbox } = options;
  return endpoint === undefined ? () => launch({ executablePath, args, sandbox }) : sharing(() => attach(endpoint));
}
