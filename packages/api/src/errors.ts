export type ErrorCode =
  | "invalid-option"
  | "unsupported-option"
  | "invalid-input"
  | "template"
  | "io"
  | "limit"
  | "timeout"
  | "aborted"
  | "strict"
  | "conformance"
  | "browser"
  | "navigation";

/** The only error that a render throws. `code` is stable; the message names the cause and the way out. */
export class FulgurError extends Error {
  override readonly name = "FulgurError";
  readonly code: ErrorCode;

  constructor(code: ErrorCode, message: string, options?: { cause?: unknown }) {
    super(message, options);
    this.code = code;
  }
}
