import { FulgurError } from "@fulgur/api";

export const FETCH_TIMEOUT_ADVICE = " Raise limits.fetchTimeoutMs (--fetch-timeout) if this is intended.";

/** Playwright puts the name of its method before a message, and a log of its calls after it. */
export function reasonOf(error: unknown): string {
  const [firstLine] = (error instanceof Error ? error.message : String(error)).split("\n");
  return firstLine.replace(/^\w+\.\w+: /, "").replace(/\.$/, "");
}

export function toFulgurError(error: unknown): FulgurError {
  if (error instanceof FulgurError) return error;
  return new FulgurError("browser", `Chromium failed: ${reasonOf(error)}.`, { cause: error });
}

export const isPlaywrightTimeout = (error: unknown) => error instanceof Error && error.name === "TimeoutError";

/** An address for a message: without credentials and query, which often hold secrets. */
export function showUrl(address: string): string {
  const url = URL.canParse(address) ? new URL(address) : undefined;
  return url?.host ? `${url.protocol}//${url.host}${url.pathname}` : address.slice(0, 48);
}
