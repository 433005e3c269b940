export type * from "./backend.js";
export type * from "./blocks.js";
export { BoundedCache } from "./bounded-cache.js";
export { charsetOf, decodeAs, encodingName } from "./charset.js";
export * as check from "./check.js";
export { asDelay } from "./delay.js";
export { detached } from "./detached.js";
export * from "./document-info.js";
export { type ErrorCode, FulgurError, invalidOption, unsupportedOption } from "./errors.js";
export { escapeHtml } from "./escape-html.js";
export { type IsoDate, localIsoDay, parseIsoDate } from "./iso-date.js";
export type { Job } from "./job.js";
export { DEFAULT_LIMITS, type Limits, limitError } from "./limits.js";
export { isPlainObject, mergeData, withFields } from "./merge-data.js";
export {
  browserOnlyOptions,
  CHROMIUM_OPTION_NAMES,
  type ChromiumOptions,
  type Cookie,
  checkCookie,
  type WaitCondition,
} from "./options/chromium-options.js";
export { type ResolvedEInvoice, resolveEInvoice } from "./options/e-invoice.js";
export { HEADER_FOOTER_GAP, PAGE_NUMBERS, type ResolvedHeaderFooter } from "./options/header-footer.js";
export { canonicalLocale, checkTranslations, isTimeZone, languageTag } from "./options/languages.js";
export { mergeOptions, toList } from "./options/merge.js";
export { type ResolvedMetadata, sourceDate } from "./options/metadata.js";
export * from "./options/options.js";
export {
  checkPageRoom,
  DEFAULT_PAGE_MARGIN,
  DEFAULT_PAGE_SIZE,
  orient,
  type PageSettings,
  type PageSize,
  parsePageSize,
  type Side,
} from "./options/page.js";
export { includesPage } from "./options/page-ranges.js";
export { type ResolvedOptions, resolveOptions } from "./options/resolve.js";
export type { InvoiceLabel, ResolvedAttachment, ResolvedEncryption, Standards } from "./options/standards.js";
export { validateOptions } from "./options/validate.js";
export { type PaperSize, PX_PER_MM, PX_PER_POINT, paperSize } from "./paper.js";
export { isWebUrl, type Resource, type ResourceKind, type ResourceLoader, type ResourceRequest } from "./resources.js";
export { parseSource, type Source } from "./source.js";
export { didYouMean, editDistance } from "./suggest.js";
export { failsStrict, type Warn, type Warning, type WarningCode } from "./warnings.js";
