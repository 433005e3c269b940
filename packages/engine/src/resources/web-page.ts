import { charsetOf, decodeAs, FulgurError, type HtmlDocument, isWebUrl } from "@fulgur/api";
import { markedEncoding } from "../input/detect-encoding.js";
import type { RenderContext } from "../render-context.js";
import type { HostFilter } from "./allowed-hosts.js";
import { fetchResource } from "./fetch.js";
import { Unavailable } from "./unavailable.js";

export function parsePageUrl(address: string): URL {
  const url = URL.canParse(address) ? new URL(address) : undefined;
  if (url && isWebUrl(url)) return url;
  throw new FulgurError("invalid-input", `"${address}" is not an http or https URL. For a file, use { file }.`);
}

/** A `{ url }` source for the native backend: the HTML as the server sends it. */
export async function fetchPage(
  url: URL,
  allowsHost: HostFilter,
  { monitor, reader }: RenderContext,
): Promise<HtmlDocument> {
  const name = url.origin + url.pathname;
  try {
    const { bytes, contentType, url: baseUrl } = await fetchResource(url, allowsHost, monitor);
    const charset = charsetOf(contentType);
    const content = charset && !markedEncoding(bytes) ? decodeAs(bytes, charset) : bytes;
    return { html: reader.read(content, name, "html"), baseUrl };
  } catch (error) {
    throw error instanceof Unavailable ? new FulgurError("navigation", `The page ${name} ${error.message}.`) : error;
  }
}
