export type LinkTarget = { readonly uri: string } | { readonly fragment: string };

/** These would run code or open the reader's own files. */
const DEAD_SCHEMES = new Set(["javascript:", "vbscript:", "file:", "data:", "blob:", "about:", "filesystem:", "jar:"]);

const withoutFragment = (url: string) => url.split("#", 1)[0];

/** Where an `href` leads, or undefined when it must not be live. */
export function linkTargetOf(href: string, baseUrl: string): LinkTarget | undefined {
  const reference = href.trim();
  if (reference.startsWith("#")) return { fragment: reference.slice(1) };
  const isAbsolute = URL.canParse(reference);
  // A saved page's `//host/path` means the web, not a share on the network.
  const base = reference.startsWith("//") && !baseUrl.startsWith("http") ? "https://host" : baseUrl;
  if (!URL.canParse(reference, base)) return undefined;
  const url = new URL(reference, base);
  if (url.hash && withoutFragment(url.href) === withoutFragment(baseUrl)) return { fragment: url.hash.slice(1) };
  const isDrive = url.protocol.length === 2;
  if (DEAD_SCHEMES.has(url.protocol) || isDrive || (!isAbsolute && !url.protocol.startsWith("http"))) return undefined;
  return { uri: url.href };
}
