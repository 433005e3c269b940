import { FulgurError, type Warn } from "@fulgur/api";

const MAX_FAULTS_SHOWN = 10;

/** Gathers what is wrong with an invoice, so that one run names it all. */
export class Report {
  readonly warn: Warn;
  readonly #faults = new Set<string>();
  readonly #faultyPaths = new Set<string>();

  constructor(warn: Warn) {
    this.warn = warn;
  }

  /** `problem` starts with the field's path. Not every fault breaks a numbered rule. */
  fault(rule: string | undefined, problem: string): undefined {
    this.#faultyPaths.add(problem.slice(0, problem.indexOf(" ")));
    this.#faults.add(rule ? `${rule}: ${problem}` : problem);
  }

  /** Says nothing of a field that is only missing because it has a fault. */
  missing(rule: string | undefined, path: string, problem = "is needed"): undefined {
    if (!this.#faultyPaths.has(path)) this.fault(rule, `${path} ${problem}.`);
  }

  /** A fault unless `value` is there. `reason` is such as "for XRechnung". */
  need(rule: string, value: unknown, path: string, reason: string): void {
    if (!value) this.fault(rule, `${path} is needed ${reason}.`);
  }

  doubt(message: string): void {
    this.warn({ code: "suspect-value", message });
  }

  throwIfFaulty(): void {
    if (this.#faults.size === 0) return;
    const shown = [...this.#faults].slice(0, MAX_FAULTS_SHOWN);
    if (this.#faults.size > shown.length) shown.push(`and ${this.#faults.size - shown.length} more`);
    throw new FulgurError("invalid-input", shown.join("\n  "));
  }
}
