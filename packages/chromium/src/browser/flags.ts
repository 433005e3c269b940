import { type ChromiumOptions, invalidOption } from "@fulgur/api";

export type LaunchOptions = Pick<ChromiumOptions, "executablePath" | "args" | "sandbox">;

const DISABLED_FEATURES = [
  // These call on Google's servers.
  "AimEnabled",
  "MediaRouter",
  "NetworkTimeServiceQuerying",
  "OptimizationHints",
  "PreconnectToSearch",
  "Translate",
  // These would send a request elsewhere than its URL says.
  "HttpsFirstBalancedModeAutoEnable",
  "HttpsUpgrades",
];

const FLAGS = [
  "--headless",
  // A browser ends when its pipe closes, so it cannot outlive this process.
  "--remote-debugging-pipe",
  "--no-first-run",
  "--no-default-browser-check",
  "--disable-background-networking",
  "--disable-breakpad",
  "--disable-component-extensions-with-background-pages",
  "--disable-component-update",
  "--disable-default-apps",
  "--disable-extensions",
  "--disable-field-trial-config",
  "--disable-sync",
  `--disable-features=${DISABLED_FEATURES.join()}`,
  "--enable-features=SkipListAccountsWithoutGaiaCookies",
  "--password-store=basic",
  "--use-mock-keychain",
  // No page is in the foreground, and all must run at full speed.
  "--disable-background-timer-throttling",
  "--disable-backgrounding-occluded-windows",
  "--disable-renderer-backgrounding",
  "--disable-ipc-flooding-protection",
  "--disable-back-forward-cache",
  // Containers have little shared memory.
  "--disable-dev-shm-usage",
  // WebRTC would otherwise go around the proxy that enforces `allowHosts`. Each kind of build reads one of the two.
  "--force-webrtc-ip-handling-policy=disable_non_proxied_udp",
  "--webrtc-ip-handling-policy=disable_non_proxied_udp",
  // Hinting fits letters to a screen's pixels, which spoils their spacing on paper.
  "--font-render-hinting=none",
  "--force-color-profile=srgb",
  "--hide-scrollbars",
  "--mute-audio",
];

/** Splits at spaces outside quotes, as a shell does. */
function splitFlags(line: string): string[] {
  const words = line.match(/(?:"[^"]*"|'[^']*'|\S)+/g) ?? [];
  return words.map((word) => word.replace(/"([^"]*)"|'([^']*)'/g, "$1$2"));
}

/** Of two flags with one name Chromium takes the later, so the caller's come last. */
export function launchFlags({ args = [], sandbox }: LaunchOptions, env = process.env): string[] {
  const extra = [...splitFlags(env.CHROME_FLAGS ?? ""), ...args];
  if (extra.some((flag) => flag.startsWith("--user-data-dir"))) {
    throw invalidOption(
      "chromium.args and CHROME_FLAGS cannot hold --user-data-dir: each browser has a temporary profile. " +
        "To print with a browser of your own, set chromium.endpoint.",
    );
  }
  const isSandboxed = sandbox ?? process.getuid?.() !== 0;
  return [...FLAGS, ...(isSandboxed ? [] : ["--no-sandbox"]), ...extra];
}

/** In a browser that is told to load none, an image stays pending for ever. */
export function loadsImages({ args = [] }: LaunchOptions, env = process.env): boolean {
  return ![env.CHROME_FLAGS ?? "", ...args].some((flags) => flags.includes("imagesEnabled=false"));
}
