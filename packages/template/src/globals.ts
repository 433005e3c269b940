// https://jinja.palletsprojects.com/en/stable/templates/#list-of-global-functions
import { Fault } from "./faults.js";
import { type Routine, warnOfSurplus, withOptions } from "./run/arguments.js";
import type { Run } from "./run/run.js";
import { TRANSLATING_FUNCTIONS } from "./translations/translate.js";
import { numberOf, toInteger, whyNoNumber } from "./values/amounts.js";
import { makeDict, toPairs } from "./values/collections.js";
import { type Arguments, BuiltIn, Fields, isBlank, isTruthy, Namespace } from "./values/kinds.js";
import { add, divide, multiply, round, subtract } from "./values/numbers.js";
import { markSafe, reported } from "./values/text.js";

/** As in nunjucks, the bounds may be fractions, and a step of 0 is 1. */
const range = withOptions(["start", "stop", "step"], (run, _subject, ...given) => {
  const bounds = given.map((bound) => {
    const number = isBlank(bound) ? 0 : numberOf(run, reported(run, bound));
    if (number === undefined) run.suspect(`range is empty, as ${whyNoNumber(bound)}.`);
    return number ?? Number.NaN;
  });
  const [start = 0, stop = 0, stride] = bounds.length < 2 ? [0, ...bounds] : bounds;
  const step = stride || 1;
  const length = Math.max(0, Number(round(divide(subtract(stop, start), step), 0, "ceil")) || 0);
  run.budget.makeList(length);
  const numbers = [];
  const areWhole = [start, step, stop].every(Number.isSafeInteger);
  if (!areWhole) run.budget.step(20 * length);
  for (let index = 0; index < length; index++)
    numbers.push(areWhole ? Number(start) + index * Number(step) : add(start, multiply(index, step)));
  return numbers;
});

const cycler: Routine = (run, _subject, { positional: items }) => {
  if (items.length === 0) throw new Fault("cycler needs values to take in turn");
  let turns = 0;
  const next = new BuiltIn(() => items[turns++ % items.length]);
  const reset = new BuiltIn(() => {
    turns = 0;
    return null;
  });
  const current = () => {
    if (turns === 0 || items.length === 1) return items[0];
    run.noteDifference(
      "A cycler's current is what next() last gave here, and what it will give in Jinja. Use loop.cycle.",
    );
    return items[(turns - 1) % items.length];
  };
  return new Fields((name) =>
    name === "next" ? next : name === "reset" ? reset : name === "current" ? current() : undefined,
  );
};

const joiner = withOptions(["sep"], (run, _subject, separator) => {
  let calls = 0;
  return new BuiltIn(() => {
    if (calls++ === 0) return "";
    if (separator === undefined) run.noteDifference('joiner() gives "," here, and ", " in Jinja. Name the separator.');
    return separator ?? ",";
  });
});

const LOREM = "lorem ipsum dolor sit amet consectetur adipiscing elit sed do eiusmod tempor incididunt ut labore".split(
  " ",
);

/** Jinja's words are random. These are not, so that the bytes stay the same. */
const lipsum = withOptions(["n", "html", "min", "max"], (run, _subject, n = 5, html = true, least = 20, most = 100) => {
  const count = toInteger(run, n, "n", 0, 1000);
  const length = Math.max(1, (toInteger(run, least, "min", 0, 1000) + toInteger(run, most, "max", 0, 1000)) >> 1);
  run.budget.makeList(count * length);
  const paragraph = `L${Array.from({ length }, (_word, index) => LOREM[index % LOREM.length])
    .join(" ")
    .slice(1)}.`;
  const paragraphs = Array.from({ length: count }, () => paragraph);
  return isTruthy(html)
    ? markSafe(run, paragraphs.map((each) => `<p>${each}</p>`).join("\n"))
    : paragraphs.join("\n\n");
});

function pairsOf(run: Run, { positional, named }: Arguments, name: string) {
  if (positional.length > 1) warnOfSurplus(run, name, 1, positional.length);
  return [...toPairs(run, positional[0]), ...named];
}

const GLOBAL_FUNCTIONS: Readonly<Record<string, Routine>> = {
  ...{ range, cycler, joiner, lipsum },
  ...TRANSLATING_FUNCTIONS,
  dict: (run, _subject, given, name) => makeDict(run, pairsOf(run, given, name)),
  namespace: (run, _subject, given, name) => makeDict(run, pairsOf(run, given, name), new Namespace()),
};

/** What a function that is made by a call retains, in items of a list. */
const ITEMS_PER_CALL = 16;

/** The others are found only where they are called, so that data may still leave out a field such as `namespace`. */
export const GLOBAL_VALUES: ReadonlySet<string> = new Set(["range", "cycler", "joiner"]);

export const GLOBALS: ReadonlyMap<string, BuiltIn> = new Map(
  Object.entries(GLOBAL_FUNCTIONS).map(([name, routine]) => [
    name,
    new BuiltIn((run, given) => {
      if (name === "cycler" || name === "joiner") run.budget.makeList(ITEMS_PER_CALL + given.positional.length);
      return routine(run, undefined, given, name);
    }),
  ]),
);
