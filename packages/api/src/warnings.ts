export type WarningCode =
  | "missing-resource"
  | "blocked-resource"
  | "invalid-resource"
  | "unsettled-reference"
  | "missing-glyph"
  | "system-font"
  | "content-overflow"
  | "undefined-variable"
  | "suspect-value"
  | "jinja-difference"
  | "missing-translation"
  | "unfilled-template"
  | "doubtful-records"
  | "invalid-invoice"
  | "omitted-field"
  | "unchecked-rules"
  | "script-ignored"
  | "unsupported-css";

export interface Warning {
  code: WarningCode;
  message: string;
  file?: string;
  line?: number;
  /** Of a template. */
  column?: number;
}

const HARMLESS = new Set<WarningCode>([
  "unsupported-css",
  "system-font",
  "jinja-difference",
  "unfilled-template",
  "doubtful-records",
  "unchecked-rules",
]);

export const failsStrict = ({ code }: Warning) => !HARMLESS.has(code);

/** Reports a warning. Repeats of one code and message count once, so a caller need not remember them. */
export type Warn = (warning: Warning) => void;
