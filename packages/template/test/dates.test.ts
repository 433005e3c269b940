import { expect, test } from "vitest";
import { fill } from "./fill.js";

const print = (expression: string, timeZone?: string) =>
  fill(`{{ ${expression} }}`, {}, { timeZone }).replace(/\s/g, " ");

test.each([
  ["'2026-03-04' | date(pattern='dd/MM/yyyy')", "04/03/2026"],
  ["'2026-03-04T15:06:07.089' | date(pattern='d.M.yy H:mm:ss.SSS, h a')", "4.3.26 15:06:07.089, 3 PM"],
  [`'2026-03-04' | date(locale='es', pattern="EEEE, d 'de' MMMM 'de' y")`, "miércoles, 4 de marzo de 2026"],
  ["'2026-03-04' | date(locale='pl', pattern='d MMMM, LLLL')", "4 marca, marzec"],
  ["'2026-03-04' | date(locale='ja', pattern='y年MMMd日')", "2026年3月4日"],
  ["'2026-03-04' | date(locale='th', pattern='yyyy')", "2026"],
  ["'2027-01-01' | date(pattern='YYYY-ww QQQ')", "2026-53 Q1"],
  ["'2026-07-01T23:30Z' | date(pattern='dd HH:mm XXX Z', timeZone='Asia/Kolkata')", "02 05:00 +05:30 +0530"],
  ["1774951200 | date('iso', unit='s') ~ ' ' ~ '1774951200' | date('iso', unit='s')", "2026-03-31 2026-03-31"],
  ["['4-Mar-26', '04.03.26', '4 March 26', 'Mar 4, 26'] | map('date', 'iso') | unique", "2026-03-04"],
  ["['25/11/2026', '11/25/2026', '11/25/26'] | map('date', 'iso') | unique", "2026-11-25"],
  ["'31.12.99' | date('iso') ~ ' ' ~ '04/03/26' | date('iso', order='dmy')", "1999-12-31 2026-03-04"],
  ["['3/25/2026 12:05 AM', '3/25/2026 1:05 pm'] | map('date', pattern='HH:mm')", "00:05,13:05"],
  ["'2026-03-31' | dateadd(days=30)", "2026-04-30"],
  ["'31.01.2026' | dateadd(months=1) ~ ' ' ~ '2024-01-31' | dateadd(months=1)", "2026-02-28 2024-02-29"],
  ["'2024-02-29' | dateadd(years=1) ~ ' ' ~ '2026-03-31' | dateadd(months=-1, days=1)", "2025-02-28 2026-03-01"],
  ["'2026-12-31 09:30' | dateadd(weeks='2')", "2027-01-14T09:30:00"],
  ["none | dateadd(days=1) | date", ""],
])("%s", (expression, text) => {
  expect(print(expression)).toBe(text);
});

test.each([
  ["2026-03-28T23:30+01:00", 1, "29 23:30 +02"],
  ["2026-10-25T00:15+02:00", 1, "26 00:15 +01"],
  ["2026-03-28T02:30+01:00", 1, "29 03:30 +02"],
  ["2026-10-26T02:30+01:00", -1, "25 02:30 +02"],
])("days are the calendar's across daylight saving: %s and %i", (start, days, text) => {
  expect(print(`'${start}' | dateadd(days=${days}) | date(pattern='dd HH:mm x')`, "Europe/Berlin")).toBe(text);
});

test("a month ends as it does in the time zone", () => {
  expect(print("'2026-01-30T23:30Z' | dateadd(months=2) | date('iso')", "Europe/Berlin")).toBe("2026-03-31");
});

test.each([
  ["date(pattern='DD.MM.YYYY')", "Write yyyy"],
  ["date(pattern='DD.MM.yyyy')", "Write dd"],
  ["date(pattern='dd/mm/yyyy')", "Write MM"],
  ["date(pattern='HH:MM')", "Write mm"],
  ["date(pattern='hh:mm')", "Write HH"],
  ["date(pattern='%d.%m.%Y')", "strftime"],
  ["date(pattern='d of MMM')", "single quotes"],
  ["date('dd/MM/yyyy')", "write pattern="],
  ["dateadd", "needs days"],
  ["dateadd(days=1.5)", "days must be a whole number"],
  ["dateadd(days=none)", "days must be a whole number"],
])("%s is refused", (filter, message) => {
  expect(() => print(`'2026-03-04' | ${filter}`)).toThrow(message);
});

test("a date that could start with its year is not guessed", () => {
  expect(() => print("'25/11/26' | date")).toThrow('order="dmy"');
});
