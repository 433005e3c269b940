// The `failOn…` fields, which turn what Fulgur warns of into a 409.
import { check, type Warning } from "@fulgur/api";
import { StatusError } from "../../failure.js";
import { type Form, unsupported } from "./form.js";

const STATUSES = check.listOf(check.integer(0));
/** How both backends word a response with an error. */
export const ERROR_RESPONSE = /was answered with HTTP (\d+)/;

/** 499 stands for all from 400 to 499, and so on. */
const covers = (listed: readonly number[], status: number) =>
  listed.includes(status) || listed.includes(Math.floor(status / 100) * 100 + 99);

const toHostName = (domain: string) =>
  domain
    .trim()
    .toLowerCase()
    .replace(/^(\w+:\/\/)?\*?\.?|[:/].*/g, "");

export class FailureRules {
  readonly #failsOnLoading: boolean;
  readonly #failsOnExceptions: boolean;
  readonly #statuses: readonly number[];
  readonly #ignoredDomains: readonly string[];
  readonly #exceptions: string[] = [];

  constructor(form: Form, isUrl: boolean) {
    const forPage = form.json<number[]>("failOnHttpStatusCodes", STATUSES) ?? [499, 599];
    if (isUrl && !(forPage.includes(499) && forPage.includes(599) && forPage.every((status) => status >= 400))) {
      throw unsupported("A form field 'failOnHttpStatusCodes' other than [499,599]");
    }
    this.#failsOnLoading = form.boolean("failOnResourceLoadingFailed") ?? false;
    this.#failsOnExceptions = form.boolean("failOnConsoleExceptions") ?? false;
    this.#statuses = form.json<number[]>("failOnResourceHttpStatusCodes", STATUSES) ?? [];
    if (this.#statuses.some((status) => status < 400))
      throw unsupported("A status below 400 in the form field 'failOnResourceHttpStatusCodes'");
    this.#ignoredDomains =
      form.json<string[]>("ignoreResourceHttpStatusDomains", check.listOf(check.text))?.map(toHostName) ?? [];
  }

  /** For the option `chromium.console`. */
  get listener() {
    if (!this.#failsOnExceptions) return undefined;
    return ({ type, text }: { type: string; text: string }) => {
      if (type === "error" && text.startsWith("Uncaught ")) this.#exceptions.push(text);
    };
  }

  enforce(warnings: readonly Warning[]): void {
    const faults = [
      ...this.#exceptions,
      ...warnings.filter((warning) => this.#forbids(warning)).map(({ message }) => message),
    ];
    if (faults.length > 0) throw new StatusError(409, "strict", faults.join("\n"));
  }

  #forbids({ code, message }: Warning): boolean {
    if (code !== "missing-resource" && code !== "blocked-resource") return false;
    const status = ERROR_RESPONSE.exec(message)?.[1];
    if (!status) return this.#failsOnLoading;
    const host = `.${/"https?:\/\/([^/:"]+)/.exec(message)?.[1]}`;
    return (
      covers(this.#statuses, Number(status)) && !this.#ignoredDomains.some((domain) => host.endsWith(`.${domain}`))
    );
  }
}
