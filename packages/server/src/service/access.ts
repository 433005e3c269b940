import { createHash, timingSafeEqual } from "node:crypto";
import { BlockList, isIP } from "node:net";

export function isLoopback(host: string): boolean {
  const loopback = new BlockList();
  loopback.addSubnet("127.0.0.0", 8);
  loopback.addAddress("::1", "ipv6");
  return isIP(host) === 0 ? host === "localhost" : loopback.check(host, isIP(host) === 4 ? "ipv4" : "ipv6");
}

/** Digests are of one length, so that comparing them takes the same time whatever was sent. */
const digestOf = (text: string) => createHash("sha256").update(text).digest();

/** As a bearer token, or as the password of basic authentication, which is all that some clients of Gotenberg have. */
export function hasToken(authorization: string | undefined, token: string): boolean {
  const [, scheme = "", credentials = ""] = /^(bearer|basic) +(.*)$/i.exec(authorization ?? "") ?? [];
  const isBasic = scheme.toLowerCase() === "basic";
  const given = isBasic
    ? Buffer.from(credentials, "base64")
        .toString()
        .replace(/^[^:]*:/, "")
    : credentials;
  return timingSafeEqual(digestOf(given), digestOf(token));
}
