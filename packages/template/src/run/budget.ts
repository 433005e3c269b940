import { type Job, limitError } from "@fulgur/api";
import { BYTES_PER_TOKEN } from "../cache.js";
import { Fault } from "../faults.js";
import { Decimal, type Numeric } from "../values/numbers.js";

const STEPS_BETWEEN_CHECKPOINTS = 2000;
const CHARACTERS_PER_STEP = 32;
const BYTES_PER_CHARACTER = 2;
/** An item is a pointer, and often something small that it points to. */
const BYTES_PER_ITEM = 16;
const BYTES_PER_KEPT_VALUE = 128;
/** A list much longer than this would end the process, with no error to catch. */
const MAX_LIST_LENGTH = 10_000_000;
const UNLIMITED = Number.POSITIVE_INFINITY;

const digitCount = (value: Numeric) =>
  value instanceof Decimal ? value.digits.c.length + Math.abs(value.digits.e) : 0;

/**
 * Counts the work and the memory of one template. Any template is held to the deadline and to the size of its output.
 * An untrusted one has limits of its own too. Memory counts what was ever made, as we cannot see what is freed.
 */
export class Budget {
  readonly #job: Pick<Job, "limits" | "checkpoint">;
  readonly #isLimited: boolean;
  readonly #paidKeys = new Set<string>();
  #stepsLeft: number;
  #nextCheckpoint = 0;
  #bytesLeft: number;
  #depthLeft: number;
  #outputLeft: number;

  constructor(job: Pick<Job, "limits" | "checkpoint">, isLimited: boolean) {
    const { maxTemplateSteps, maxTemplateBytes, maxTemplateDepth, maxInputBytes } = job.limits;
    this.#job = job;
    this.#isLimited = isLimited;
    this.#stepsLeft = isLimited ? maxTemplateSteps : UNLIMITED;
    this.#bytesLeft = isLimited ? maxTemplateBytes : UNLIMITED;
    this.#depthLeft = isLimited ? maxTemplateDepth : UNLIMITED;
    this.#outputLeft = maxInputBytes;
  }

  step(count: number): void {
    this.#stepsLeft -= count;
    if (this.#stepsLeft < 0) throw limitError(this.#job.limits, "maxTemplateSteps", "The template's work");
    this.#nextCheckpoint -= count;
    if (this.#nextCheckpoint > 0) return;
    this.#nextCheckpoint = STEPS_BETWEEN_CHECKPOINTS;
    this.#job.checkpoint();
  }

  /** For work that is done once for each key, however often that is asked for. */
  stepOnceFor(key: string, count: number): void {
    if (!this.#isLimited || this.#paidKeys.has(key)) return;
    this.#paidKeys.add(key);
    this.step(count);
  }

  /** At worst, a search compares all that it seeks at every place. */
  search(text: string, sought: string): string {
    this.step((text.length * Math.max(1, Math.min(sought.length, text.length) / 8)) / CHARACTERS_PER_STEP);
    return sought;
  }

  /** For going through a text once. */
  read(text: string): string {
    if (text.length >= CHARACTERS_PER_STEP) this.step(text.length / CHARACTERS_PER_STEP);
    return text;
  }

  calculate(left: Numeric, right: Numeric, result: Numeric): void {
    const digits = digitCount(left) + digitCount(right) + digitCount(result);
    this.step(Number.isInteger(result) ? 1 + digits : 20 + (digits * digits) / 16);
    if (result instanceof Decimal) this.#allocate(200 + 8 * digitCount(result));
  }

  /** Call these before making the thing, wherever it can be much larger than what it is made from. */
  makeText(length: number): void {
    if (length > this.#job.limits.maxInputBytes && length > 2 ** 20)
      throw limitError(this.#job.limits, "maxInputBytes", "A text that the template makes");
    this.#allocate(length * BYTES_PER_CHARACTER);
  }

  makeList(length: number): void {
    this.growList(length, length);
  }

  growList(length: number, added: number): void {
    this.#allocate(added * BYTES_PER_ITEM);
    if (length > MAX_LIST_LENGTH) throw new Fault(`a list has at most ${MAX_LIST_LENGTH} items`);
    this.step(added);
  }

  /** For values that a list now keeps alive, which may be larger than an item. */
  keep(count: number): void {
    this.#allocate(count * BYTES_PER_KEPT_VALUE);
  }

  /** Throws if a template of this many tokens cannot be held. */
  checkTokens(count: number): void {
    if (count * BYTES_PER_TOKEN > this.#bytesLeft) this.loadTokens(count);
    if (count % STEPS_BETWEEN_CHECKPOINTS === 0) this.#job.checkpoint();
  }

  loadTokens(count: number): void {
    this.#allocate(count * BYTES_PER_TOKEN);
  }

  write(length: number): void {
    this.#outputLeft -= length;
    if (this.#outputLeft < 0) throw limitError(this.#job.limits, "maxInputBytes", "The template's output");
    if (this.#isLimited) this.#allocate(BYTES_PER_ITEM + length * BYTES_PER_CHARACTER);
  }

  /** What a macro wrote counts again when it is printed. */
  unwrite(length: number): void {
    this.#outputLeft += length;
  }

  descend(): void {
    if (--this.#depthLeft < 0)
      throw limitError(this.#job.limits, "maxTemplateDepth", "The nesting of macros and loops");
  }

  ascend(): void {
    this.#depthLeft++;
  }

  #allocate(bytes: number): void {
    this.#bytesLeft -= bytes;
    if (this.#bytesLeft < 0) throw limitError(this.#job.limits, "maxTemplateBytes", "What the template makes");
  }
}
