import { charsetOf, decodeAs, encodingName, type Resource } from "@fulgur/api";

/** The standard looks at 1,024 bytes, but browsers also honour a declaration that comes later in the head. */
const PRESCAN_BYTES = 65_536;
const CHARSET_PARAMETER = /charset\s*=\s*["']?\s*([^\s"';/>]+)/i;
const BYTE_ORDER_MARKS = Object.entries({ "\xef\xbb\xbf": "utf-8", "\xff\xfe": "utf-16le", "\xfe\xff": "utf-16be" });

function asLatin1(bytes: Uint8Array, length: number): string {
  return Buffer.from(bytes.buffer, bytes.byteOffset, Math.min(bytes.length, length)).toString("latin1");
}

/** A declaration that could be read as ASCII cannot truly be in UTF-16. */
function declaredEncoding(label: string | undefined): string | undefined {
  const encoding = label === undefined ? undefined : encodingName(label);
  return encoding?.startsWith("utf-16") ? "utf-8" : encoding;
}

/** From `<?xml encoding?>` or `<meta>`: https://html.spec.whatwg.org/#prescan-a-byte-stream-to-determine-its-encoding */
export function declaredHtmlEncoding(bytes: Uint8Array): string | undefined {
  const start = asLatin1(bytes, PRESCAN_BYTES);
  for (const [tag] of start.matchAll(/<!--.*?(?:-->|$)|<meta[\s/][^<>]*|<body[\s>].*/gis)) {
    const declares = /^<meta(?:.*[\s"'/])?(?:charset\s*=|http-equiv\s*=\s*["']?content-type)/is.test(tag);
    const encoding = declares ? declaredEncoding(CHARSET_PARAMETER.exec(tag)?.[1]) : undefined;
    if (encoding) return encoding;
  }
  return declaredEncoding(/^<\?xml[^>]*?encoding\s*=\s*["']([^"']+)/.exec(start)?.[1]);
}

/** https://drafts.csswg.org/css-syntax/#input-byte-stream */
export function declaredCssEncoding(bytes: Uint8Array): string | undefined {
  return declaredEncoding(/^@charset "([^"]*)";/.exec(asLatin1(bytes, 1024))?.[1]);
}

function decode({ bytes, contentType }: Omit<Resource, "url">, declared: string | undefined): string {
  const start = asLatin1(bytes, 3);
  const marked = BYTE_ORDER_MARKS.find(([mark]) => start.startsWith(mark))?.[1];
  const encoding = marked ?? charsetOf(contentType) ?? declared ?? "utf-8";
  return decodeAs(bytes, encoding).replace(/^\ufeff/, "");
}

export function decodeCss(resource: Omit<Resource, "url">): string {
  return decode(resource, declaredCssEncoding(resource.bytes));
}

export function decodeXml(resource: Omit<Resource, "url">): string {
  return decode(resource, declaredHtmlEncoding(resource.bytes));
}
