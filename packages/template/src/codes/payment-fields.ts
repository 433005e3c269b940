// Reads the fields of a payment code. A bank takes each as it stands, so none is ever cut, rounded or repaired.
import { didYouMean } from "@fulgur/api";
import { Fault } from "../faults.js";
import { bind } from "../run/arguments.js";
import type { Run } from "../run/run.js";
import { amountOf, toNumber, whyNoNumber } from "../values/amounts.js";
import { isMapping, toEntries } from "../values/collections.js";
import { type Arguments, Cell, Dict, isBlank, Miscalculation } from "../values/kinds.js";
import { getField } from "../values/lookup.js";
import { digitsOf, isFiniteNumber } from "../values/numbers.js";
import { describe, quote, toText } from "../values/text.js";
import { exactText } from "./exact-text.js";

const LARGEST_AMOUNT = "999999999.99";
/** A payment code has a field on each line, so a line break would move all that follow. */
const CONTROL_CHARACTER = /[\p{Cc}\p{Zl}\p{Zp}]/u;

const codePointOf = (character: string) => `U+${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0")}`;

export class PaymentFields<Name extends string> {
  readonly #run: Run;
  readonly #values: ReadonlyMap<Name, unknown>;
  readonly #forbidden: RegExp;
  /** Such as "creditor.", for messages. */
  readonly #path: string;

  constructor(run: Run, values: ReadonlyMap<Name, unknown>, forbidden = CONTROL_CHARACTER, path = "") {
    this.#run = run;
    this.#values = values;
    this.#forbidden = forbidden;
    this.#path = path;
  }

  fault(name: Name, problem: string): Fault {
    return new Fault(`${this.#path}${name} ${problem}`);
  }

  value(name: Name): unknown {
    return this.#values.get(name);
  }

  /** Empty if it is not given. */
  text(name: Name, maxLength: number): string {
    const value = this.value(name);
    if (isBlank(value)) return "";
    // A letter and its accent may come as one character or two. Banks know only the first form.
    const text = exactText(this.#run, value, this.#path + name).normalize("NFC");
    const [character] = this.#forbidden.exec(text) ?? [];
    if (character && /[\n\r]/.test(character)) throw this.fault(name, `must be one line, not ${quote(text)}`);
    if (character) throw this.fault(name, `has ${quote(character)} (${codePointOf(character)}), which banks refuse`);
    const { length } = [...text];
    if (length > maxLength) throw this.fault(name, `has ${length} characters, and may have ${maxLength}`);
    return text;
  }

  requiredText(name: Name, maxLength: number): string {
    const text = this.text(name, maxLength);
    if (!text.trim()) throw this.fault(name, "is needed");
    return text;
  }

  /** An IBAN or the like, without the spaces that group it for reading, and in capitals. */
  code(name: Name): string {
    const value = this.value(name);
    const text = isBlank(value) ? "" : exactText(this.#run, value, this.#path + name);
    return text.replace(/\s/g, "").replace(/[a-z]+/g, (letters) => letters.toUpperCase());
  }

  /** With two decimals, or empty for the payer to fill in. */
  amount(name: Name, least = "0.01"): string {
    const value = this.value(name);
    if (isBlank(value)) return "";
    const number = value instanceof Miscalculation ? toNumber(this.#run, value) : amountOf(this.#run, value);
    const isBoolean = typeof (value instanceof Cell ? value.meaning : value) === "boolean";
    if (number === undefined || isBoolean || !isFiniteNumber(number)) throw this.fault(name, whyNoNumber(value));
    const digits = digitsOf(number);
    if (digits.lt(least) || digits.gt(LARGEST_AMOUNT))
      throw this.fault(name, `must be from 0.01 to ${LARGEST_AMOUNT}, not ${describe(value)}`);
    if (!digits.round(2).eq(digits))
      throw this.fault(name, `${describe(value)} has more than two decimals; round it as the page does, with round(2)`);
    return digits.toFixed(2);
  }
}

export const fieldsOf = <Name extends string>(run: Run, mapping: unknown, names: readonly Name[]) =>
  new Map(names.map((name) => [name, getField(run, mapping, name)]));

export function warnOfUnknownFields(run: Run, mapping: unknown, names: readonly string[], owner: string): void {
  for (const [key] of toEntries(run, mapping)) {
    const name = toText(run, key);
    if (names.includes(name)) continue;
    const advice = didYouMean(name, names) || ` It has ${names.join(", ")}.`;
    run.suspect(`${owner} has no field ${quote(name)}, so that is left out.${advice}`);
  }
}

/** The subject is the IBAN, or a mapping of fields that the arguments lie over. */
export function paymentOf<Name extends string>(
  run: Run,
  subject: unknown,
  given: Arguments,
  filter: string,
  parameters: readonly Name[],
): Map<Name | "iban", unknown> {
  const names = ["iban" as const, ...parameters];
  const mapping = isMapping(subject) ? subject : { iban: subject };
  warnOfUnknownFields(run, mapping, names, filter);
  // A misspelt variable must not leave the amount or the reference open without a word.
  for (const [key, value] of toEntries(run, mapping)) {
    if (value === undefined && mapping instanceof Dict) run.reportUndefined(`for ${toText(run, key)}`);
  }
  const values = fieldsOf(run, mapping, names);
  for (const [index, value] of bind(run, filter, parameters, given).entries()) {
    if (value !== undefined) values.set(parameters[index], value);
  }
  return values;
}

export function checkSize(payload: string, mostBytes: number): string {
  const { length } = new TextEncoder().encode(payload);
  if (length > mostBytes)
    throw new Fault(`the fields take ${length} bytes together, and the code may have ${mostBytes}; shorten the text`);
  return payload;
}
