import { domainToASCII } from "node:url";
import { invalidOption } from "@fulgur/api";

export type HostFilter = (url: URL) => boolean;

function parsePattern(pattern: string): HostFilter {
  if (pattern === "*") return () => true;
  const [, wildcard, name = "", port] = /^(\*\.)?(\[[\da-f:.]+\]|[^\s:/*@?#]+)(?::(\d{1,5}))?$/i.exec(pattern) ?? [];
  const host = domainToASCII(name);
  if (!host) {
    throw invalidOption(`allowHosts has "${pattern}". Give host, host:port, *.domain or *, with no scheme or path.`);
  }
  return (url) => {
    const urlPort = url.port || (url.protocol === "https:" ? "443" : "80");
    if (port !== undefined && Number(port) !== Number(urlPort)) return false;
    return wildcard ? url.hostname.endsWith(`.${host}`) : url.hostname === host;
  };
}

export function parseAllowedHosts(patterns: readonly string[]): HostFilter {
  const filters = patterns.map((pattern) => parsePattern(pattern.trim()));
  return (url) => filters.some((allows) => allows(url));
}
