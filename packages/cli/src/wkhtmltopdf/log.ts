// Standard error and the exit code, in the words that wrappers look for.
import { debuglog } from "node:util";
import { FulgurError, type Warning } from "@fulgur/api";
import { describeWarning } from "@fulgur/engine";
import { describeError } from "../report.js";
import type { Settings } from "./settings.js";

const LEVELS = ["none", "error", "warn", "info"] as const;
export const ERROR_HANDLERS = ["abort", "ignore", "skip"] as const;

/** The end of the engine's message about a file outside the roots, which advises flags that this command lacks. */
const BLOCKED_FILE = /(?<=") is [^"]*\(--root\)[^"]*$/;
const BLOCKED_FILE_ADVICE =
  " is a local file. To read it, give --allow with its folder, or --enable-local-file-access.";

/** Qt's names for why a page did not load. */
const NETWORK_ERRORS: readonly (readonly [cause: RegExp, name: string])[] = [
  [/HTTP 404|no such file/, "ContentNotFoundError"],
  [/HTTP 401|INVALID_AUTH/, "AuthenticationRequiredError"],
  [/HTTP 5\d\d/, "InternalServerError"],
  [/HTTP 4\d\d/, "UnknownContentError"],
  [/NAME_NOT_RESOLVED|ENOTFOUND/, "HostNotFoundError"],
  [/CONNECTION_REFUSED|ECONNREFUSED/, "ConnectionRefusedError"],
];

const isLoadFailure = (error: unknown): error is FulgurError =>
  error instanceof FulgurError && (error.code === "navigation" || /^Cannot read the input/.test(error.message));

export class Log {
  readonly #level: number;
  readonly #printed = new Set<string>();
  #networkError: string | undefined = undefined;

  constructor(settings: Settings) {
    const level = settings.choice("log-level", LEVELS) ?? "info";
    this.#level = LEVELS.indexOf(settings.prefers("quiet", "log-level") ? "none" : level);
  }

  info(message: string): void {
    if (this.#level >= LEVELS.indexOf("info")) this.#print(message);
  }

  warn(message: string): void {
    if (this.#level >= LEVELS.indexOf("warn")) this.#print(`Warning: ${message}`);
  }

  /** For a flag that is not honoured. Wrappers always give `--quiet`, so this ignores it, as wkhtmltopdf does. */
  lacks(message: string): void {
    this.#print(`Warning: ${message}`);
  }

  /** As in wkhtmltopdf, a resource that is refused makes the exit code 1, though the PDF is written. */
  report(warnings: readonly Warning[], settings: Settings): void {
    const needsMedia = settings.choice("load-media-error-handling", ERROR_HANDLERS) === "abort";
    for (const warning of warnings) {
      const { code, message } = warning;
      if (code === "blocked-resource" && BLOCKED_FILE.test(message)) {
        this.#fault(message.replace(BLOCKED_FILE, BLOCKED_FILE_ADVICE), "ProtocolUnknownError");
      } else if (code === "missing-resource" && needsMedia) this.#fault(message, "ContentNotFoundError");
      else if (code !== "script-ignored" && code !== "unfilled-template") this.warn(describeWarning(warning));
    }
  }

  /** Notes an input that did not load. Gives false for any other error. */
  noteLoadFailure(error: unknown): boolean {
    if (!isLoadFailure(error)) return false;
    const { message } = error;
    this.#fault(message, NETWORK_ERRORS.find(([cause]) => cause.test(message))?.[1] ?? "UnknownNetworkError");
    return true;
  }

  /** Gives the exit code of a run that wrote its PDF. */
  end(): number {
    this.info("Done");
    if (this.#networkError === undefined) return 0;
    this.#print(`Exit with code 1 due to network error: ${this.#networkError}`);
    return 1;
  }

  /** Gives the exit code of a run that wrote nothing. */
  fail(error: unknown): number {
    debuglog("fulgur")("%O", error);
    if (!this.noteLoadFailure(error)) {
      this.#print(`Error: ${describeError(error).message}`);
    }
    const cause = this.#networkError ? ` due to network error: ${this.#networkError}` : ", due to the error above.";
    this.#print(`Exit with code 1${cause}`);
    return 1;
  }

  #fault(message: string, networkError: string): void {
    this.#print(`Error: ${message}`);
    this.#networkError = networkError;
  }

  /** Headers and contents are laid out many times, and would say the same each time. */
  #print(line: string): void {
    if (!this.#printed.has(line)) process.stderr.write(`${line}\n`);
    this.#printed.add(line);
  }
}
