export { chooseBackend } from "./backends.js";
export { markedEncoding, unmarkedUtf16 } from "./input/detect-encoding.js";
export { hasScripts } from "./input/has-scripts.js";
export { identifiers, parseJson } from "./input/json.js";
export { refuseBinary, TextReader } from "./input/text-reader.js";
export { InputReader } from "./input-reader.js";
export { invoiceNumberFields } from "./invoice/number-fields.js";
export { renderInvoiceXml, writesXmlAlone } from "./invoice/xml-alone.js";
export { ioError } from "./io-error.js";
export {
  openJoinedPdf,
  openPartRenderer,
  type PartRenderer,
  type PartRequest,
  type RenderedPart,
} from "./join/index.js";
export type { JoinedPdf } from "./join/joined-pdf.js";
export type { Overlay } from "./join/overlay.js";
export type { Heading, Part, PartSettings } from "./join/part.js";
export * from "./public.js";
export { checkDuringRenders, describeWarning } from "./render-monitor.js";
export { parseAllowedHosts } from "./resources/allowed-hosts.js";
export { findFontFiles } from "./resources/assets.js";
export { observeFileUses } from "./resources/file-uses.js";
export { Roots, withRedirectedFiles } from "./resources/roots.js";
export { loadFilters } from "./template/load-filters.js";
export { refuseToOverwrite, removeAbandonedFiles, writeFileAtomically } from "./write-file.js";
