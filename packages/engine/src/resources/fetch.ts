import { asDelay, FulgurError, isWebUrl, type Limits, limitError, type Resource } from "@fulgur/api";
import { reasonOf } from "../io-error.js";
import type { RenderMonitor } from "../render-monitor.js";
import type { HostFilter } from "./allowed-hosts.js";
import { percentDecode } from "./data-url.js";
import { Unavailable } from "./unavailable.js";

const MAX_REDIRECTS = 20;
const REDIRECT_STATUSES = new Set([301, 302, 303, 307, 308]);

/** `fetch` refuses a URL that has a password, in a message that shows it. A browser sends it to that host alone. */
function takeCredentials(url: URL): Record<string, string> {
  if (!url.username && !url.password) return {};
  const credentials = percentDecode(`${url.username}:${url.password}`);
  url.username = "";
  url.password = "";
  return { authorization: `Basic ${credentials.toString("base64")}` };
}

async function readBody(response: Response, limits: Limits): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of response.body ?? []) {
    size += chunk.length;
    if (size > limits.maxInputBytes) throw limitError(limits, "maxInputBytes", response.url.replace(/\?.*/, ""));
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

async function follow(first: URL, allows: HostFilter, limits: Limits, signal: AbortSignal): Promise<Resource> {
  let url = new URL(first);
  const credentials = takeCredentials(url);
  for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
    if (!isWebUrl(url)) throw new Unavailable("blocked-resource", `redirects to a ${url.protocol} URL`);
    if (!allows(url)) {
      const where = redirects === 0 ? "is on" : "redirects to";
      throw new Unavailable(
        "blocked-resource",
        `${where} a host that is not allowed. To fetch it, add ${url.host} to allowHosts (--allow-host ${url.host})`,
      );
    }
    const headers = { ...(url.origin === first.origin && credentials), ...takeCredentials(url) };
    const response = await fetch(url, { redirect: "manual", headers, signal });
    if (response.ok) {
      const contentType = response.headers.get("content-type") ?? undefined;
      return { url: url.href, bytes: await readBody(response, limits), contentType };
    }
    await response.body?.cancel();
    const location = REDIRECT_STATUSES.has(response.status) ? response.headers.get("location") : null;
    if (location === null) throw new Unavailable("missing-resource", `was answered with HTTP ${response.status}`);
    url = new URL(location, url);
  }
  throw new Unavailable("missing-resource", `redirects more than ${MAX_REDIRECTS} times`);
}

/** Checks the host before every request, redirects included. */
export async function fetchResource(url: URL, allows: HostFilter, monitor: RenderMonitor): Promise<Resource> {
  const { limits } = monitor;
  const controller = new AbortController();
  const abort = () => controller.abort();
  // Timers may fire a millisecond early.
  const timer = setTimeout(abort, asDelay(Math.min(limits.fetchTimeoutMs, monitor.remainingMs + 5)));
  monitor.signal?.addEventListener("abort", abort);
  try {
    monitor.checkpoint();
    return await follow(url, allows, limits, controller.signal);
  } catch (error) {
    monitor.checkpoint();
    if (error instanceof Unavailable || error instanceof FulgurError) throw error;
    const reason = controller.signal.aborted
      ? `it took longer than limits.fetchTimeoutMs (${limits.fetchTimeoutMs})`
      : reasonOf(error instanceof Error && error.cause ? error.cause : error);
    throw new Unavailable("missing-resource", `could not be fetched: ${reason}`);
  } finally {
    clearTimeout(timer);
    monitor.signal?.removeEventListener("abort", abort);
  }
}
