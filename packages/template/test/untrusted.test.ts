import { describe, expect, test } from "vitest";
import { DATA } from "./ask-jinja.js";
import { fill, fillWithWarnings } from "./fill.js";

class Order {
  readonly number = 7;
  get secret() {
    return "inherited";
  }
  cancel() {
    throw new Error("called");
  }
}

const data = { ...DATA, order: new Order(), fn: () => "called", when: new Date(0) };
const untrusted = { isUntrusted: true, filters: { twice: (text: unknown) => `${text}${text}` } };

test("it has its data, the listed methods and the filters", () => {
  const template =
    "{{ order.number }} {{ name.length }} {{ name.toUpperCase().slice(0, 3) | twice }} {{ price.toFixed(2) }} " +
    "{{ words.join('/').split('/')[-1].title() }} {{ lines | sum(attribute='price') | currency('EUR') }}";
  expect(fill(template, data, untrusted)).toBe("7 15 ADAADA 19.50 Apple €179.75");
});

test.each([
  "order.secret",
  "order.constructor",
  "order['__proto__']",
  "name.constructor",
  "lines.map",
  "fn.name",
  "range.call",
  "(name | safe).constructor",
  "(1 / 3).digits",
  "namespace().entries",
  "(lines | groupby('vat')).constructor",
  "order | attr('secret')",
  "[order] | map(attribute='constructor.name', default=missing) | first",
  "constructor",
])("it does not see %s", (expression) => {
  expect(fill(`{{ (${expression}) is defined }}`, data, untrusted)).toBe("false");
});

test("nor does a format, or `in`, reach further", () => {
  expect(
    fillWithWarnings("[{{ '{0.secret}{0.constructor.name}'.format(order) }}]{{ 'secret' in order }}", data, untrusted)
      .text,
  ).toBe("[]false");
});

test.each([
  ["fn()", "cannot call fn"],
  ["order.cancel()", "no method"],
  ["name.constructor('a')", "no method"],
  ["name.match('a')", "no method"],
  ["lines.map(fn)", "no method"],
  ["lines.sort(fn)", "no method"],
  ["when.setTime(1)", "no method"],
  ["{'f': fn}.f()", "cannot call"],
  ["name | replace(r/a/, 'b')", "regular expressions"],
])("it cannot use %s", (expression, message) => {
  expect(() => fill(`{{ ${expression} }}`, data, untrusted)).toThrow(message);
});

test("a key called __proto__ is a key", () => {
  const template =
    "{% do buyer.update({'__proto__': {'admin': true}}) %}{{ buyer.admin is defined }}{{ {'__proto__': 1} | list }}";
  expect(fill(template, data, untrusted)).toBe("false__proto__");
  expect(Object.getPrototypeOf(data.buyer)).toBe(Object.prototype);
});

describe("it is bounded", () => {
  const limits = { maxTemplateSteps: 200_000, maxTemplateBytes: 2 ** 20 };
  const DOUBLED = "{% set ns = namespace(v=[1]) %}{% for i in range(60) %}{% set ns.v = [ns.v, ns.v] %}{% endfor %}";
  const TWIN = DOUBLED.replaceAll("ns", "twin");
  const LONG = "{% set s = 'a ' * 5000 %}";

  test.each(
    [
      ["{% set r = range(999) %}{% for a in r %}{% for b in r %}{% endfor %}{% endfor %}", "Steps"],
      ["{% set r = range(999) %}{% for a in r %}{% for b in r if no %}{% endfor %}{% endfor %}", "Steps"],
      ["{% set r = range(999) %}{% for a in r %}{{ '' if -1 in r }}{% endfor %}", "Steps"],
      ["{% macro m(n) %}{% if n %}{% do m(n - 1), m(n - 1) %}{% endif %}{% endmacro %}{{ m(50) }}", "Steps"],
      [`${DOUBLED}${TWIN}{{ ns.v == twin.v }}`, "Steps"],
      ["{% macro m() %}{{ m() }}{% endmacro %}{{ m() }}", "Depth"],
      ["{% for x in [1] recursive %}{{ loop([1]) }}{% endfor %}", "Depth"],
      ["{% block a %}{{ self.a() }}{% endblock %}", "Depth"],
      ["{% set l = [1] %}{% for x in l %}{% do l.append(x) %}{% endfor %}", "(Steps|Bytes)"],
      ["{% set s = 'a' %}{% for i in range(60) %}{% set s = s ~ s %}{% endfor %}", "Bytes"],
      [`${LONG}{% for i in range(999) %}{{ s }}{% endfor %}`, "Bytes"],
      [`${DOUBLED}{{ ns.v }}`, "(Steps|Bytes)"],
      [`${DOUBLED}{{ ns.v | tojson }}`, "(Steps|Bytes)"],
      [`${DOUBLED}{{ ns.v | pprint }}`, "(Steps|Bytes)"],
      [`${"{{ 1 }}".repeat(5000)}`, "Bytes"],
      ...[
        "'a' * 10 ** 8",
        "[1] * 10 ** 8",
        "range(10 ** 8)",
        "'a'.repeat(10 ** 8)",
        "'a'.padStart(10 ** 8)",
        "'a' | center(10 ** 8)",
        "'\\t'.expandtabs(10 ** 8)",
        "s | replace('a', s)",
        "s.split() | join(s)",
        "s | replace(' ', '\\n') | indent(s)",
        "s | wordwrap(1, wrapstring=s)",
        "('{0}' * 5000).format(s)",
        "('www.a.org ' * 999) | urlize(target=s)",
        "[1] | batch(10 ** 8, 0)",
        "[1] | slice(10 ** 8)",
        "([s] * 5000) | map('upper')",
      ].map((expression) => [`${LONG}{% do ${expression} %}`, "Bytes"]),
    ].map(([template, limit]) => ({ shown: template.slice(-70), template, limit })),
  )("$shown", ({ template, limit }) => {
    expect(() => fill(template, data, { ...untrusted, limits })).toThrow(
      new RegExp(`past the limit maxTemplate${limit}`),
    );
  });

  test("in the size of a number", () => {
    expect(fillWithWarnings("{{ 9 ** 99999 }} {{ 1.000001 ** 99999 > 1 }}", {}, untrusted).text).toBe("Infinity true");
  });
});

test("any template's output is counted as it is written", () => {
  let turns = 0;
  const template =
    "{% macro m() %}{% for a in range(3000) %}{{ count() }}0123456789{% endfor %}{% endmacro %}{{ m() }}";
  const count = () => void turns++;
  expect(() => fill(template, { count }, { limits: { maxInputBytes: 1000 } })).toThrow("The template's output is past");
  expect(turns).toBe(101);
});
