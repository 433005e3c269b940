export { InputReader } from "./input-reader.js";
export { ioError } from "./io-error.js";
export { openJoinedPdf } from "./join/index.js";
export type { JoinedPdf } from "./join/joined-pdf.js";
export type { Overlay } from "./join/overlay.js";
export type { Heading, Part, PartSettings } from "./join/part.js";
export * from "./public.js";
export { describeWarning } from "./render-monitor.js";
export { refuseToOverwrite, writeFileAtomically } from "./write-file.js";
