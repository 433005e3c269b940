import { statSync } from "node:fs";
import { type AddressInfo, isIPv6 } from "node:net";
import { resolve } from "node:path";
import { check, invalidOption, mergeOptions } from "@fulgur/api";
import { InputReader, ioError } from "@fulgur/engine";
import { RenderPool } from "../pool/pool.js";
import { checkSettings, checkThreadOptions, THREAD_CHECKS } from "../settings.js";
import { isLoopback } from "./access.js";
import type { Server, ServerSettings } from "./types.js";

/** Both are Gotenberg's. */
const DEFAULT_PORT = 3000;
const DEFAULT_TIMEOUT_MS = 30_000;

const SETTINGS = check.object<ServerSettings>({
  ...THREAD_CHECKS,
  port: check.integer(0, 65_535),
  host: check.text,
  templates: check.text,
  allowTemplates: check.boolean,
  token: check.text,
  allowUnauthenticated: check.boolean,
  maxQueue: check.integer(0),
  maxBodyMb: check.number(0.001),
  options: check.kind("an object", check.isRecord),
  onRequest: check.callable,
});

function checkAccess(host: string, { token, allowUnauthenticated }: ServerSettings): void {
  // A failed look-up in a script must not open the server.
  if (token !== undefined && !/^[!-~]+$/.test(token))
    throw invalidOption("token must be ASCII without spaces, and not empty.");
  if (token !== undefined || allowUnauthenticated || isLoopback(host)) return;
  throw invalidOption(
    `host is "${host}", which other machines can reach. Set a token (FULGUR_TOKEN or --token), ` +
      "or allowUnauthenticated (--allow-unauthenticated) if the network is trusted.",
  );
}

function findTemplates(folder: string): string {
  if (statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return resolve(folder);
  throw invalidOption(`templates names ${folder}, which is not a folder.`);
}

/** Starts the HTTP service, and resolves when it is listening with warm threads. */
export async function createServer(settings: ServerSettings = {}): Promise<Server> {
  checkSettings(SETTINGS, settings);
  const { host = "127.0.0.1", port = DEFAULT_PORT } = settings;
  checkAccess(host, settings);
  const templates = settings.templates === undefined ? undefined : findTemplates(settings.templates);
  const timeoutMs = settings.options?.limits?.timeoutMs ?? DEFAULT_TIMEOUT_MS;
  // Left unset, `allowHosts` would let a URL fetch from anywhere.
  const options = mergeOptions({ allowHosts: [], limits: { timeoutMs } }, checkThreadOptions(settings.options));

  await new InputReader(options).checkTranslations();

  const pool = await RenderPool.open(settings, { options, templates, allowTemplates: settings.allowTemplates });
  try {
    const [{ createApp }] = await Promise.all([import("./app.js"), pool.warmUp()]);
    const app = createApp(pool, settings, timeoutMs);
    await app.listen({ host, port }).catch((error) => {
      throw ioError(`listen on port ${port} of ${host}`, error);
    });
    let closed: Promise<void> | undefined;
    return {
      url: `http://${isIPv6(host) ? `[${host}]` : host}:${(app.server.address() as AddressInfo).port}`,
      close: () => (closed ??= app.close().then(() => pool.close())),
    };
  } catch (error) {
    await pool.close();
    throw error;
  }
}
