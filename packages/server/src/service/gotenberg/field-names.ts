/** The fields of Gotenberg 8's Chromium routes that are honoured. Any other is refused by name. */
export const FIELD_NAMES = [
  ...["url", "paperWidth", "paperHeight", "marginTop", "marginRight", "marginBottom", "marginLeft"],
  ...["preferCssPageSize", "singlePage", "landscape", "scale", "nativePageRanges"],
  ...["printBackground", "omitBackground", "emulatedMediaType"],
  ...["generateDocumentOutline", "generateTaggedPdf", "pdfa", "pdfua", "metadata", "flatten", "embedsMetadata"],
  ...["userPassword", "ownerPassword", "allowPrinting", "allowCopying", "allowModifying", "allowAnnotating"],
  ...["allowFillingForms", "allowAssembling"],
  ...["waitDelay", "waitForExpression", "waitForSelector", "waitWindowStatus"],
  ...["skipNetworkIdleEvent", "skipNetworkAlmostIdleEvent", "cookies", "userAgent", "extraHttpHeaders"],
  ...["failOnHttpStatusCodes", "failOnResourceHttpStatusCodes", "ignoreResourceHttpStatusDomains"],
  ...["failOnResourceLoadingFailed", "failOnConsoleExceptions"],
] as const;

export type FieldName = (typeof FIELD_NAMES)[number];
