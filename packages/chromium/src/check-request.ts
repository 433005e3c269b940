import { type BackendRequest, invalidOption, type ResolvedOptions, toList, unsupportedOption } from "@fulgur/api";

const NATIVE_ONLY: Readonly<Record<string, (options: ResolvedOptions) => unknown>> = {
  facturX: ({ facturX }) => facturX,
  pdfA: ({ pdfA }) => pdfA,
  pdfUa: ({ pdfUa }) => pdfUa,
  attachments: ({ attachments }) => attachments.length,
  encryption: ({ encryption }) => encryption,
  "header.skipFirst": ({ header }) => header?.skipFirst,
  "footer.skipFirst": ({ footer }) => footer?.skipFirst,
  "shrinkToFit: false": ({ shrinkToFit }) => !shrinkToFit,
  'systemFonts: "never"': ({ systemFonts }) => systemFonts === "never",
};

/** https://www.rfc-editor.org/rfc/rfc9110#name-field-names */
const HEADER_NAME = /^[\w!#$%&'*+.^`|~-]+$/;
/** Chromium sets these itself, and fails or ignores a request that has its own. */
const RESERVED_HEADER =
  /^(?:host|content-length|connection|keep-alive|te|trailer|transfer-encoding|upgrade|cookie2?|set-cookie|proxy-.*)$/i;

function checkHeader(name: string, value: string): void {
  if (!HEADER_NAME.test(name) || /[\0\r\n]/.test(value)) {
    throw invalidOption(`chromium.headers has ${JSON.stringify(name)}, whose name or value is not valid in HTTP.`);
  }
  if (!RESERVED_HEADER.test(name)) return;
  throw invalidOption(`chromium.headers cannot set ${name}${/cookie/i.test(name) ? ". Use chromium.cookies" : ""}.`);
}

/** Refuses, before a browser is started, all that it would not honour. */
export function checkRequest({ document, options }: BackendRequest): void {
  const refused = Object.keys(NATIVE_ONLY).find((name) => NATIVE_ONLY[name](options));
  if (refused)
    throw unsupportedOption(refused, 'is not supported by Chromium. Leave it out, or set backend to "native"');

  const { headers, auth, waitFor } = options.chromium;
  if ("html" in document && (headers ?? auth)) {
    throw unsupportedOption(
      headers ? "chromium.headers" : "chromium.auth",
      "is for the server of a { url }, and this source has none",
    );
  }
  for (const [name, value] of Object.entries(headers ?? {})) checkHeader(name, value);
  for (const condition of toList(waitFor)) {
    const kinds = Object.entries(condition).filter(([name, value]) => name !== "timeoutMs" && value !== undefined);
    if (kinds.length === 1) continue;
    throw invalidOption(
      "chromium.waitFor needs exactly one of selector, expression, signal, networkIdle and delayMs in each condition. For several, give a list.",
    );
  }
}
