import type { WarningCode } from "@fulgur/api";

/** Why a resource cannot be had. The message continues "The image logo.png …". */
export class Unavailable extends Error {
  readonly code: WarningCode;

  constructor(code: WarningCode, message: string) {
    super(message);
    this.code = code;
  }
}
