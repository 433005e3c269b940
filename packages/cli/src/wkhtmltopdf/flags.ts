// The flags of wkhtmltopdf 0.12.6, with those that only its patched build has. Each is listed with the values it takes.

const bandFlags = <Band extends "header" | "footer">(band: Band) =>
  [
    `${band}-left <text>`,
    `${band}-center <text>`,
    `${band}-right <text>`,
    `${band}-font-name <name>`,
    `${band}-font-size <points>`,
    `${band}-line`,
    `no-${band}-line`,
    `${band}-spacing <mm>`,
    `${band}-html <file>`,
  ] as const;

/** These hold for the whole PDF. */
const GLOBAL_FLAGS = [
  "page-size <name>",
  "page-width <length>",
  "page-height <length>",
  "orientation <Portrait|Landscape>",
  "margin-top <length>",
  "margin-right <length>",
  "margin-bottom <length>",
  "margin-left <length>",
  "page-offset <number>",
  "grayscale",
  "title <text>",
  "outline",
  "no-outline",
  "outline-depth <level>",
  "quiet",
  "log-level <none|error|warn|info>",
  "read-args-from-stdin",
  "version",
  "help",
  "extended-help",
] as const;

export const FLAG_GROUPS = {
  "Global options": GLOBAL_FLAGS,
  "Page options": [
    "zoom <factor>",
    "enable-smart-shrinking",
    "disable-smart-shrinking",
    "print-media-type",
    "no-print-media-type",
    "background",
    "no-background",
    "images",
    "no-images",
    "encoding <name>",
    "user-style-sheet <file>",
    "allow <path>",
    "enable-local-file-access",
    "disable-local-file-access",
    "include-in-outline",
    "exclude-from-outline",
    "load-error-handling <abort|ignore|skip>",
    "load-media-error-handling <abort|ignore|skip>",
  ],
  "Page options for Chromium": [
    "enable-javascript",
    "disable-javascript",
    "javascript-delay <ms>",
    "window-status <text>",
    "run-script <js>",
    "debug-javascript",
    "no-debug-javascript",
    "cookie <name> <value>",
    "custom-header <name> <value>",
    "username <name>",
    "password <password>",
    "viewport-size <WxH>",
  ],
  "Headers and footers": [...bandFlags("header"), ...bandFlags("footer"), "default-header", "replace <name> <value>"],
  "Contents (after toc)": [
    "toc-header-text <text>",
    "toc-level-indentation <length>",
    "toc-text-size-shrink <factor>",
    "disable-dotted-lines",
    "disable-toc-links",
  ],
  "Accepted, as they change nothing here": [
    "bypass-proxy-for <host>",
    "cache-dir <path>",
    "collate",
    "no-collate",
    "disable-forms",
    "disable-plugins",
    "enable-plugins",
    "disable-toc-back-links",
    "dpi <dpi>",
    "enable-external-links",
    "enable-internal-links",
    "image-dpi <dpi>",
    "image-quality <percent>",
    "lowquality",
    "no-custom-header-propagation",
    "no-pdf-compression",
    "proxy-hostname-lookup",
    "resolve-relative-links",
    "stop-slow-scripts",
    "no-stop-slow-scripts",
    "use-xserver",
  ],
  "Not supported, and named on standard error": [
    "checkbox-svg <file>",
    "checkbox-checked-svg <file>",
    "cookie-jar <file>",
    "copies <number>",
    "custom-header-propagation",
    "disable-external-links",
    "disable-internal-links",
    "dump-default-toc-xsl",
    "dump-outline <file>",
    "enable-forms",
    "enable-toc-back-links",
    "htmldoc",
    "keep-relative-links",
    "license",
    "manpage",
    "minimum-font-size <size>",
    "post <name> <value>",
    "post-file <name> <file>",
    "proxy <proxy>",
    "radiobutton-svg <file>",
    "radiobutton-checked-svg <file>",
    "readme",
    "ssl-crt-path <file>",
    "ssl-key-path <file>",
    "ssl-key-password <password>",
    "xsl-style-sheet <file>",
  ],
} as const;

type NameIn<Usage> = Usage extends `${infer Name} ${string}` ? Name : Usage;
export type FlagName = NameIn<(typeof FLAG_GROUPS)[keyof typeof FLAG_GROUPS][number]>;

export const SHORT_FLAGS: ReadonlyMap<string, FlagName> = new Map([
  ["B", "margin-bottom"],
  ["H", "extended-help"],
  ["L", "margin-left"],
  ["O", "orientation"],
  ["R", "margin-right"],
  ["T", "margin-top"],
  ["V", "version"],
  ["d", "dpi"],
  ["g", "grayscale"],
  ["h", "help"],
  ["l", "lowquality"],
  ["n", "disable-javascript"],
  ["p", "proxy"],
  ["q", "quiet"],
  ["s", "page-size"],
]);

export interface Flag {
  readonly name: FlagName;
  readonly valueCount: number;
  readonly isGlobal: boolean;
  readonly isSupported: boolean;
}

export const FLAGS: ReadonlyMap<string, Flag> = new Map(
  Object.values(FLAG_GROUPS).flatMap((group) =>
    group.map((usage) => {
      const [name, ...values] = usage.split(" ");
      const isSupported = group !== FLAG_GROUPS["Not supported, and named on standard error"];
      return [
        name,
        { name: name as FlagName, valueCount: values.length, isGlobal: group === GLOBAL_FLAGS, isSupported },
      ];
    }),
  ),
);
