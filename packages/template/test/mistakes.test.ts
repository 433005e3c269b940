import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { seeded } from "../../../test/support/property.js";
import { DATA } from "./ask-jinja.js";
import { fill, fillWithWarnings } from "./fill.js";

const data = {
  ...DATA,
  broken: Number.NaN,
  comma: "12,50",
  a: "2.5",
  later: Promise.resolve(1),
  fn: () => 1,
  word: "n/a",
};

describe("a result that is probably wrong is printed, with a warning that names its cause and place", () => {
  test.each([
    ["{{ name | upper(1) }}", "ADA STONE-SMITH", "upper takes no arguments, but is given 1", 11],
    [
      "{{ 1.26 | round(presicion=1) }}",
      "1",
      'no argument "presicion", so that is left out. Did you mean "precision"?',
      11,
    ],
    ["{{ 1.26 | round(0, precision=1) }}", "1.3", "given precision twice", 11],
    ["{{ 'a'.upper(1) }}", "A", "upper takes no arguments", 7],
    ["{{ n is odd(1) }}", "false", "odd takes no arguments", 6],
    ["{% macro m(a) %}{{ a }}{% endmacro %}{{ m(1, 2) }}", "1", "m takes at most 1 argument", 41],
    ["{% macro m(ab=1) %}{{ ab }}{% endmacro %}{{ m(ba=2) }}", "1", 'm has no argument "ba"', 45],
    ["{% macro m() %}a{% endmacro %}{% call m() %}b{% endcall %}", "a", "is not printed", 39],
    ["{{ '%s' % (1, 2) }}", "1", "room for 1 values, but is given 2", 9],
    ["{% for i in n %}x{% endfor %}", "", "6 is not a list. To count, write range(6)", 13],
    ["{% for a, b in [1] %}x{% endfor %}", "x", "a, b cannot be taken from 1", 8],
    ["{% set a, b = [1, 2, 3] %}{{ b }}", "1,2,3", "3 items for 2 names", 8],
    ["{{ '12 apples' | float }}", "12", '"12 apples" is not a number. It is taken for 12', 18],
    ["{{ '1,234.50' | int(0) }}", "1", "give amounts as 1234.5", 17],
    ["{{ word | float }}", "0", '"n/a" is not a number', 11],
    ["{{ comma * 2 + 1 }}", "NaN", 'because "12,50" is not a number', 10],
    ["{{ word * 2 }}", "n/an/a", "so * repeats it", 9],
    ["{{ comma + 1 }}", "12,501", "joins two texts", 10],
    ["{{ a + a }}", "2.52.5", "joins two texts", 6],
    ["{{ n / zero }}", "Infinity", "6 is divided by 0", 6],
    ["{{ broken }}", "NaN", "The value is NaN", 4],
    ["{{ (empty | first) * 2 }}", "NaN", "a value is not defined", 20],
    ["{{ word > 5 }}", "false", '"n/a" and 5 cannot be put in order', 9],
    ["{{ comma < '9,00' }}", "true", "ordered as text", 10],
    ["{{ ['31.03.2026', '01.04.2026'] | max }}", "31.03.2026", 'date("iso")', 35],
    ["{{ 'To ' + buyer }}", "To [object Object]", "an object was made into text", 10],
    ["{{ lines[:1].join() }}", "[object Object]", "an object was made into text", 4],
    ["{{ buyer | safe }}", "[object Object]", "an object was made into text", 12],
    ["{{ later }}", "[object Promise]", "Await it", 4],
    ["{{ fn }}", "", "Call it with ( )", 4],
    ["{{ n | length }}", "", "takes a list or a text, not 6", 8],
    ["{{ lines | sum(attribute='pirce') | currency('EUR') }}", "", 'attribute "pirce". Did you mean "price"?', 12],
    ["{{ lines | map(attribute='maker.nmae') | join }}", "", 'Did you mean "name"?', 12],
    ["{{ (lines | sort(attribute='cost'))[0].item }}", "Desk", 'No item has the attribute "cost"', 13],
    ["{{ lines | groupby('vta') | length }}", "1", 'Did you mean "vat"?', 12],
    ["{{ lines | selectattr('noet') | length }}", "0", 'Did you mean "note"?', 12],
    ["{{ 1774951200 | date }}", "Jan 21, 1970", 'Unix seconds: add unit="s"', 17],
    ["{{ 46112 | date }}", "Jan 1, 1970", "early in 1970", 12],
    ["{{ '04.03.55' | date }}", "Mar 4, 1955", "four digits", 17],
    ["{{ 12.5 | currency('EUR', minor=true) }}", "€0.13", "has a fraction", 11],
  ])("%s", (template, text, message, column) => {
    const filled = fillWithWarnings(`\n${template}`, data);
    expect(filled.text).toBe(`\n${text}`);
    expect(filled.warnings.filter(({ code }) => code !== "jinja-difference")).toEqual([
      { code: "suspect-value", message: expect.stringContaining(message), file: "main.html", line: 2, column },
    ]);
  });
});

test.each([
  ["{% set mean = n / zero %}{% if zero %}{{ mean }}{% endif %}", ""],
  ["{{ (zero / zero) or 0 }} {{ (zero / zero) | float(1) }}", "0 1"],
  ["{{ lines | selectattr('gift') | length }} {{ lines | map(attribute='gift', default='') | join }}", "0 "],
  ["{% for x in empty.length and empty %}x{% endfor %}{% for x in nothing %}x{% endfor %}", ""],
  ["{{ 0 | date('iso') }} {{ 1774951200 | date('iso', unit='ms') }}", "1970-01-01 1970-01-21"],
])("a template that guards against it is not warned: %s", (template, text) => {
  expect(fill(template, data)).toBe(text);
});

test("a tag in a loop warns a few times, and not for each value", () => {
  expect(fillWithWarnings("{% for i in range(100) %}{{ (i ~ 'x') | int }}{% endfor %}").warnings).toHaveLength(5);
});

describe("an error has its file, line and column", () => {
  test.each([
    ["{{ n", "1: {{ has no }}"],
    ["{{ 'a }}", "4: the text has no closing '"],
    ["{# a", "1: the comment {# has no #}"],
    ["{% raw %}", "1: {% raw %} has no {% endraw %}"],
    ["{% with %}", "4: {% with %} has no {% endwith %}"],
    ["{% if n %}{% endfor %}", "14: {% endfor %} stands where {% endif %} should"],
    ["{% endif %}", "4: {% endif %} belongs to no tag"],
    ["{% inculde 'a' %}", '4: unknown block tag: inculde. Did you mean "include"?'],
    ["{{ n ? 1 : 2 }}", '6: expected "}}", not "?". Write A if CONDITION else B'],
    ["{% if n && yes %}{% endif %}", '9: expected "%}", not "&&". Write and'],
    ["{{ [1 2] }}", '7: expected "," or "]", not "2"'],
    ["{{ n + }}", '8: expected a value, not "}}"'],
    ["{{ r/(/.test(1) }}", "4: r/(/ is not a regular expression"],
    ["{% break %}", "4: {% break %} must stand in a loop"],
    ["{% set 1 = 2 %}", "8: only a name can be given a value"],
    ["{% set buyer.name = 2 %}", "8: set cannot change a field of a mapping. Make buyer with namespace( )"],
    ["{{ n is od }}", '6: there is no test "od". Did you mean "odd"?'],
    ["{{ name.uper() }}", '8: "ada STONE-smith" has no method "uper". Did you mean "upper"?'],
    ["{{ name.repeat(-1) }}", "8: name.repeat( ) cannot take -1"],
    ["{{ n() }}", "4: n cannot be called, as it is 6"],
    ["{{ n[1:] }}", "4: 6 cannot be sliced"],
    ["{{ (n / zero) | currency('EUR') }}", "17: the filter currency failed: 6 is divided by 0"],
    ["{{ lines | sum('note') }}", "12: the filter sum failed: item 1 has no note"],
    ["{{ 0 | date(timeZone='Mars') }}", '8: the filter date failed: the time zone "Mars" is unknown'],
    ["{% set l = [] %}{% do l.append(l) %}{{ l | tojson }}", "44: the filter tojson failed: the value holds itself"],
    ["{% macro m() %}{{ m() }}{% endmacro %}{{ m() }}", "19: it is nested too deeply, or calls itself without end"],
    ["{% for x in [1] %}{{ loop([]) }}{% endfor %}", "22: loop( ) needs the word recursive"],
    ["{% block a required %}{% endblock %}", "4: the block a is required"],
    ["{% trans %}{{ buyer.name }}{% endtrans %}", "15: inside {% trans %} only names may stand"],
  ])("%s", (template, message) => {
    expect(() => fill(`\n${template}`, data)).toThrow(`main.html, line 2, column ${message}`);
  });
});

/** What our own code says when it has let a JavaScript error through. */
const UNEXPLAINED = /cannot be used in this way|reading the data failed/;

function expectExplained(template: string, isUntrusted: boolean): void {
  try {
    fillWithWarnings(template, data, { isUntrusted });
  } catch (error) {
    expect(error).toMatchObject({ name: "FulgurError", message: expect.not.stringMatching(UNEXPLAINED) });
  }
}

const pick = (choices: string) => fc.constantFrom(...choices.split(" "));

test("no sequence of tokens meets an error that is not our own", () => {
  const token = pick(
    "{{ }} {% %} {# #} {%- -%} ( ) [ ] { } , : . | = == * ** - ~ 'a' \" 1 1.5 0x r/a/ n lines if else in is not for endfor " +
      "set endset endif macro endmacro call endcall block endblock with from import as include extends filter switch case " +
      "default endswitch trans pluralize endtrans raw endraw upper",
  );
  const template = fc.tuple(pick("{{ {%"), fc.array(token, { maxLength: 12 })).map((parts) => parts.flat().join(" "));
  fc.assert(
    fc.property(template, (text) => expectExplained(text, false)),
    seeded(3000),
  );
});

test("nor does any filter, method or operator, whatever it is given", () => {
  const value = pick(
    "n -1 0 1.5 1e300 (1/3) (1/0) broken yes nothing missing name blank '%s{}' comma html|safe counts empty lines buyer {} fn lines|groupby('vat') namespace() (1if)",
  );
  const given = fc.array(value, { maxLength: 3 }).map((values) => `(${values.join(", ")})`);
  const filter = pick(
    "abs attr batch capitalize center currency date dateadd default dictsort dump escape filesizeformat first float format " +
      "groupby indent int items join last length list map max nl2br number numformat percent pprint random reject replace " +
      "reverse round selectattr slice sort striptags sum title tojson trim truncate unique urlencode urlize wordcount wordwrap xmlattr",
  );
  const method = pick(
    "append center count expandtabs extend find format get index insert join ljust partition pop remove replace rsplit setdefault split startswith strip toFixed update zfill padStart slice",
  );
  const expression = fc.oneof(
    fc.tuple(value, filter, given).map(([subject, name, rest]) => `(${subject}) | ${name}${rest}`),
    fc.tuple(value, method, given).map(([subject, name, rest]) => `(${subject}).${name}${rest}`),
    fc.tuple(value, pick("+ - * / // % ** ~ < == in"), value).map((parts) => parts.join(" ")),
    fc
      .tuple(value, value, value)
      .map(([subject, start, stop]) => `(${subject})[${start}] ~ (${subject})[${start}:${stop}]`),
    fc.tuple(pick("range dict cycler lipsum _ ngettext"), given).map((parts) => parts.join("")),
  );
  fc.assert(
    fc.property(expression, fc.boolean(), (text, isUntrusted) => expectExplained(`{{ ${text} }}`, isUntrusted)),
    seeded(6000),
  );
});
