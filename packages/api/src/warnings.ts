export type WarningCode =
  | "missing-resource"
  | "blocked-resource"
  | "invalid-resource"
  | "unsettled-reference"
  | "missing-glyph"
  | "system-font"
  | "content-overflow"
  | "undefined-variable"
  | "script-ignored"
  | "unsupported-css";

export interface Warning {
  code: WarningCode;
  message: string;
  file?: string;
  line?: number;
}

/** Reports a warning. Repeats of one code and message count once, so a caller need not remember them. */
export type Warn = (warning: Warning) => void;
