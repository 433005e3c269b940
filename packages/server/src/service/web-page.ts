import { FulgurError, type Options, type RenderResult, toList } from "@fulgur/api";
import { type Engine, parseAllowedHosts } from "@fulgur/engine";
import { StatusError } from "../failure.js";

/** Both backends say this of a page, or of where it redirects to, that `allowHosts` leaves out. */
const HOST_REFUSAL = "a host that is not allowed";

/** Prints a URL. A host that the server does not allow is a 403, before any browser starts. */
export async function renderWebPage(
  url: string,
  engine: Engine,
  options: Options,
  server: Options,
): Promise<RenderResult> {
  const address = URL.canParse(url) ? new URL(url) : undefined;
  if (!address || !/^https?:$/.test(address.protocol)) {
    throw new FulgurError("invalid-input", "The url must start with http:// or https://.");
  }
  if (!parseAllowedHosts(toList(server.allowHosts))(address)) {
    const advice = `To fetch it, start the server with --allow-host ${address.host}.`;
    throw new StatusError(403, "navigation", `The page is on ${HOST_REFUSAL}. ${advice}`);
  }
  try {
    return await engine.render({ url }, options);
  } catch (error) {
    const isRefused =
      error instanceof FulgurError && error.code === "navigation" && error.message.includes(HOST_REFUSAL);
    throw isRefused ? new StatusError(403, error.code, error.message) : error;
  }
}
