export { ChromiumBackend } from "./backend.js";
export type { LaunchOptions } from "./browser/flags.js";
export { connect, type DevToolsConnection } from "./devtools/connect.js";
export { type LaunchedChromium, launchChromium } from "./devtools/launch-chromium.js";
export type { ListFaces } from "./page/fonts.js";
export { type Session, startSession } from "./session.js";
