// The exports of `fulgur/chromium`. Each is kept for good.

export type { Cookie, WaitCondition } from "@fulgur/api";
export {
  connect,
  type DevToolsConnection,
  type LaunchedChromium,
  type LaunchOptions,
  launchChromium,
  type Session,
} from "@fulgur/chromium";
export { openSession, type SessionOptions } from "./open-session.js";
