import type { Resource } from "@fulgur/api";
import { Unavailable } from "./unavailable.js";

/** A `%` that starts no escape stands for itself. https://url.spec.whatwg.org/#percent-decode */
export function percentDecode(text: string): Buffer {
  if (!text.includes("%")) return Buffer.from(text);
  const oneCharacterPerByte = Buffer.from(text).toString("latin1");
  const decoded = oneCharacterPerByte.replace(/%([\da-f]{2})/gi, (_escape, hex: string) =>
    String.fromCharCode(Number.parseInt(hex, 16)),
  );
  return Buffer.from(decoded, "latin1");
}

const BASE64_MARK = /;\s*base64\s*$/i;

/** https://fetch.spec.whatwg.org/#data-url-processor */
export function readDataUrl(url: string): Resource {
  const comma = url.indexOf(",");
  if (comma < 0) throw new Unavailable("invalid-resource", "has no comma before its data");
  const type = url.slice("data:".length, comma);
  const fragment = url.indexOf("#", comma);
  const body = percentDecode(url.slice(comma + 1, fragment < 0 ? undefined : fragment));
  const bytes = BASE64_MARK.test(type) ? Buffer.from(body.toString("latin1"), "base64") : body;
  return { url, bytes, contentType: type.replace(BASE64_MARK, "").trim() || "text/plain" };
}
