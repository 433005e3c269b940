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

/** `problem` starts with the option's name. */
export const invalidOption = (problem: string) => new FulgurError("invalid-option", `The option ${problem}`);

/** For an option that is valid, but that this source or backend cannot honour. */
export const unsupportedOption = (name: string, reason: string) =>
  new FulgurError("unsupported-option", `The option ${name} ${reason}.`);
