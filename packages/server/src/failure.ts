import { debuglog } from "node:util";
import { type ErrorCode, FulgurError, type RenderResult } from "@fulgur/api";

/** An error as plain data, which can cross threads and machines. `internal` is a fault of Fulgur's own. */
export interface Failure {
  readonly code: ErrorCode | "internal";
  readonly message: string;
  /** The HTTP status, where the code does not settle it. */
  readonly status?: number;
}

export const BATCH_STOPPED: Failure = { code: "aborted", message: "The batch was stopped." };

export type Outcome = { readonly result: RenderResult } | { readonly failure: Failure };

export class StatusError extends FulgurError {
  readonly status: number;

  constructor(status: number, code: ErrorCode, message: string) {
    super(code, message);
    this.status = status;
  }
}

export const codeOf = (error: unknown) => (error instanceof Error && "code" in error ? String(error.code) : undefined);

export function toFailure(error: unknown): Failure {
  if (error instanceof StatusError) return { code: error.code, message: error.message, status: error.status };
  if (error instanceof FulgurError) return { code: error.code, message: error.message };
  debuglog("fulgur")("%O", error);
  return { code: "internal", message: `Fulgur failed unexpectedly (${error}).` };
}
