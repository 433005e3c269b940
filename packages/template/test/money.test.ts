import fc from "fast-check";
import { expect, test } from "vitest";
import { runProgram } from "../../../test/support/programs.js";
import { seeded } from "../../../test/support/property.js";
import { fill } from "./fill.js";

const data = {
  nine: "9",
  hundred: "100.00",
  same: "100",
  amounts: ["9", "100", "-20.5"],
  long: "12345678901234567.89",
  noisy: 0.1 + 0.2,
};

test.each([
  ["0.1 * 3", "0.3"],
  ["0.1 + 0.2 == 0.3", "true"],
  ["((64.10 - 63.60) * 0.19) | currency('EUR')", "€0.10"],
  ["[0.1, 0.2, 1e9] | sum", "1000000000.3"],
  ["long + 0.01", "12345678901234567.9"],
  ["1234567890123.45 * 1000.1", "1234691346912462.345"],
  ["12345678901234.56 | currency('USD')", "$12,345,678,901,234.56"],
  ["1 / 3", "0.333333333333333"],
  ["1 / 3 * 3 - 1", "0"],
  ["(100 / 3 * 3) | int", "100"],
  ["(0.01 / 3 * 1.5) | round(2)", "0.01"],
  ["(1e14 / 3) | numformat('.2f')", "33333333333333.33"],
  ["0.3 // 0.1 ~ ' ' ~ 0.3 % 0.1", "3 0"],
  ["(1000 * 1.005 ** 360) | round(2)", "6022.58"],
  ["noisy ~ ' ' ~ noisy * 10 ~ ' ' ~ noisy - 0.3", "0.30000000000000004 3 0"],
  ["nine < hundred and hundred == same and nine in [9]", "true"],
  ["hundred == '100' or '007' == '7'", "false"],
  ["amounts | sort ~ ' ' ~ amounts | min ~ ' ' ~ amounts | max", "-20.5,9,100 -20.5 100"],
  ["['10', '9', '9a'] | sort", "10,9,9a"],
  ["[0.5, 1.5, 2.5, -2.5] | map('round', 0, 'half-even')", "0,2,2,-2"],
  ["2.665 | round(2, 'half-even') ~ ' ' ~ 2.665 | round(2)", "2.66 2.67"],
  ["1.23456 | currency('EUR', 'de-DE', 4)", "1,2346 €"],
  ["1999 | currency('USD', minor=true)", "$19.99"],
  ["1999 | currency('JPY', minor=true) ~ ' ' ~ 1999 | currency('KWD', minor=true)", "¥1,999 KWD 1.999"],
  ["1950 | currency('USD', digits=0, minor=true)", "$20"],
  ["5 | currency('EUR', display='code')", "EUR 5.00"],
  ["-5 | currency('USD', accounting=true) ~ -0.001 | currency('USD', accounting=true)", "($5.00)$0.00"],
  ["99.45 | currency('HUF') ~ ' ' ~ 1.5 | currency('IQD')", "HUF 99.45 IQD 1.500"],
  ["0.055 | percent ~ ' ' ~ 0.19 | percent('de-DE') ~ ' ' ~ (1 / 3) | percent(1)", "5.5% 19 % 33.3%"],
])("%s", (expression, text) => {
  expect(fill(`{{ ${expression} }}`, data).replace(/\s/g, " ")).toBe(text);
});

test("users' filters and functions get plain numbers, however deep they lie", () => {
  const seen: unknown[] = [];
  const keep = (...values: unknown[]) => void seen.push(...values);
  const lines = [{ price: 1 }];
  fill("{{ (1 / 3) | keep([2 / 3, {'a': 1 / 8}]) }}{{ keep(0.1 * 3, lines) }}", { keep, lines }, { filters: { keep } });
  expect(seen).toStrictEqual([1 / 3, [2 / 3, { a: 0.125 }], 0.3, lines]);
  expect(seen[3]).toBe(lines);
});

test("the option locale is the default of every filter", () => {
  const template =
    "{{ 1234.5 | currency('EUR') }} {{ 1234.5 | number }} {{ 0.5 | percent }} {{ '2026-03-04' | date }} {{ 1.5 | number('en') }}";
  expect(fill(template, {}, { locale: "de-DE" }).replace(/\s/g, " ")).toBe("1.234,50 € 1.234,5 50 % 04.03.2026 1.5");
});

const WITH_FRACTIONS = `
import json, re, sys
from fractions import Fraction as F
for line in sys.stdin:
    value = eval(re.sub(r"[0-9.]+", lambda number: "F('%s')" % number[0], line))
    cents = int(abs(value) * 100 + F(1, 2))
    print("%s%d.%02d" % ("-" if value < 0 and cents else "", cents // 100, cents % 100))`;

test("generated calculations round to the cent as exact fractions do", () => {
  const amount = fc
    .tuple(fc.integer({ min: 1, max: 9_999_999 }), fc.constantFrom(1, 100, 1000))
    .map(([units, scale]) => String(units / scale));
  const divisor = fc.constantFrom("3", "7", "1.19", "12", "0.8", "200");
  const { calculation } = fc.letrec<{ calculation: string }>((tie) => ({
    calculation: fc.oneof(
      { maxDepth: 2 },
      amount,
      fc
        .tuple(tie("calculation"), fc.constantFrom("+", "-", "*"), tie("calculation"))
        .map((parts) => `(${parts.join(" ")})`),
      fc.tuple(tie("calculation"), fc.constantFrom("/", "//", "%"), divisor).map((parts) => `(${parts.join(" ")})`),
    ),
  }));
  const calculations = fc.sample(calculation, seeded(2000));
  const exact = runProgram("/usr/bin/python3", ["-c", WITH_FRACTIONS], { input: calculations.join("\n") });
  const ours = calculations.map((each) => `${each} ${fill(`{{ ${each} | numformat(".2f") }}`)}`);
  expect(ours).toEqual(
    exact
      .toString()
      .trim()
      .split("\n")
      .map((cents, index) => `${calculations[index]} ${cents}`),
  );
});
