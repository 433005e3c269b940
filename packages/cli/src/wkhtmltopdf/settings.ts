import { invalidOption } from "@fulgur/api";
import type { FlagName } from "./flags.js";

export interface GivenFlag {
  readonly name: FlagName;
  readonly values: readonly string[];
}

export const wrongValue = (name: FlagName, value: string, wanted: string) =>
  invalidOption(`--${name} has "${value}", but takes ${wanted}.`);

/** The flags that hold for an object. Of two that disagree, the later wins. */
export class Settings {
  readonly flags: readonly GivenFlag[];

  constructor(flags: readonly GivenFlag[]) {
    this.flags = flags;
  }

  has(name: FlagName): boolean {
    return this.flags.some((flag) => flag.name === name);
  }

  /** Whether `name` was given, and `opposite` not after it. */
  prefers(name: FlagName, opposite: FlagName): boolean {
    return this.flags.findLast((flag) => flag.name === name || flag.name === opposite)?.name === name;
  }

  /** The values of each use of a flag that may be repeated. */
  all(name: FlagName): (readonly string[])[] {
    return this.flags.filter((flag) => flag.name === name).map(({ values }) => values);
  }

  /** An empty value counts as none. */
  text(name: FlagName): string | undefined {
    return this.all(name).at(-1)?.[0] || undefined;
  }

  number(name: FlagName, least = Number.NEGATIVE_INFINITY): number | undefined {
    const text = this.text(name);
    if (text === undefined) return undefined;
    if (Number.isFinite(Number(text)) && Number(text) >= least) return Number(text);
    throw wrongValue(name, text, Number.isFinite(least) ? `a number of ${least} or more` : "a number");
  }

  choice<Choice extends string>(name: FlagName, choices: readonly Choice[]): Choice | undefined {
    const text = this.text(name);
    const choice = choices.find((each) => each === text?.toLowerCase());
    if (text !== undefined && !choice) throw wrongValue(name, text, `one of ${choices.join(", ")}`);
    return choice;
  }
}
