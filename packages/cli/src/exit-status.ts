import { FulgurError } from "@fulgur/api";

/** Thrown by a command that chooses its own exit code. The cause, if there is one, has still to be reported. */
export class ExitStatus extends Error {
  readonly status: number;

  constructor(status: number, cause?: Error) {
    super(`Exit status ${status}`, { cause });
    this.status = status;
  }
}

/** `fulgur` exits with 2 for it. */
export const wrongUsage = (message: string) => new FulgurError("invalid-option", message);
