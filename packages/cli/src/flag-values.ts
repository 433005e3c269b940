import { DEFAULT_LIMITS, didYouMean, type Limits } from "@fulgur/api";
import { InvalidArgumentError } from "commander";

/** A repeated flag. A variadic one would swallow the input file that follows it. */
export const collect = (value: string, earlier: unknown) => [...(Array.isArray(earlier) ? earlier : []), value];

export function positiveNumber(value: string): number {
  if (Number(value) > 0) return Number(value);
  throw new InvalidArgumentError("It must be a number above 0.");
}

export function portNumber(value: string): number {
  if (/^\d+$/.test(value) && Number(value) <= 65_535) return Number(value);
  throw new InvalidArgumentError("It must be a number from 0 to 65535.");
}

/** A repeated `NAME=NUMBER`. */
export function collectLimit(value: string, earlier: Partial<Limits> = {}): Partial<Limits> {
  const [, name = value, number = ""] = /^(.*?)=(.*)$/s.exec(value) ?? [];
  const names = Object.keys(DEFAULT_LIMITS);
  if (names.includes(name)) return { ...earlier, [name]: positiveNumber(number) };
  throw new InvalidArgumentError(
    `There is no such limit.${didYouMean(name, names) || ` They are ${names.join(", ")}.`}`,
  );
}
