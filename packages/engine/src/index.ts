export { InputReader } from "./input-reader.js";
export { ioError } from "./io-error.js";
export * from "./public.js";
export { describeWarning } from "./render-monitor.js";
export { refuseToOverwrite } from "./write-file.js";
