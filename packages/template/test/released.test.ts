// What templates written for nunjucks rely on.
import { describe, expect, test } from "vitest";
import { DATA } from "./ask-jinja.js";
import { fill, fillWithWarnings } from "./fill.js";

class Account {
  get balance() {
    return 5;
  }
  greet(whom: string) {
    return `${whom} has ${this.balance}`;
  }
}

const data = {
  ...DATA,
  account: new Account(),
  show: (...values: unknown[]) => JSON.stringify(values).replaceAll('"', ""),
  quantity: (line: { qty: number }) => line.qty,
  map: new Map([["a", 1]]),
  set: new Set([1, 2]),
  when: new Date("2026-03-31T10:00Z"),
};

describe("prints as in nunjucks", () => {
  test.each([
    ["{% set t = 0 %}{% for l in lines %}{% set t = t + l.qty %}{% endfor %}{{ t }}", "5"],
    ["{% set t = 0 %}{% block a %}{% for x in counts %}{% set t = t + x %}{% endfor %}{% endblock %}{{ t }}", "9"],
    ["{% for x in [1, 2] %}{% set n = n + x %}{{ n }}{% endfor %}", "79"],
    ["{% for x in [1] %}{% block a %}{{ x }}{% endblock %}{% endfor %}", "1"],
    ["{{ name.toUpperCase().slice(0, 3) }} {{ (price / 7).toFixed(2) }} {{ words.join('-').length }}", "ADA 2.79 20"],
    ["{{ name.replace(r/[ae]/gi, '_') }} {{ name | replace(r/(a)d/, '$1$1') }}", "_d_ STON_-smith aaa STONE-smith"],
    ["{% for x in [1, 2] %}{{ r/a/g.test(name) }}{% endfor %} {{ name.split(r/[ -]/) }}", "truetrue ada,STONE,smith"],
    ["{{ account.greet('Ada') }} {{ account.balance }} {{ 'balance' in account }}", "Ada has 5 5 true"],
    [
      "{{ lines.map(quantity) }} {{ lines | groupby(quantity) | length }} {{ show(1, b=2) }}",
      "2,0,3 3 [1,{b:2,__keywords:true}]",
    ],
    ["{% macro m(x) %}<{{ x }}>{% endmacro %}{{ [1, 2].map(m).join('') | safe }}", "<1><2>"],
    ["{{ n === 6 }} {{ n === '6' }} {{ n !== 7 }} {{ n == '6' }} {{ missing == null }}", "true false true true true"],
    [
      "{% if no %}a{% elseif yes %}b{% endif %}{% ifAsync n %}c{% endif %}{% asyncEach x in [1] %}d{% endeach %}",
      "bcd",
    ],
    [
      "{% switch n %}{% case 6 %}{% case 7 %}a{% default %}b{% endswitch %}{% verbatim %}{{ x }}{% endverbatim %}",
      "a{{ x }}",
    ],
    [
      "{% set g = lines | groupby('item') %}{{ g.Desk[0].qty }} {{ 'Void' in g }} {{ g.keys() }} {{ g.map or '-' }}",
      "2 true Desk,Void,lamp -",
    ],
    ["{% for e in buyer | list %}{{ e.key }}={{ e.value }} {% endfor %}", "name=Ada city=Bern items=2 "],
    [
      "{% for k, v in rates %}{{ k }}{{ v }}{% endfor %} {% for k, v in map %}{{ k }}{{ v }}{% endfor %}",
      "low7High19none0 a1",
    ],
    ["{{ map.get('a') }}{{ map.size }}{{ set | join }}{{ set.has(1) }} {{ when.getUTCDate() }}", "1112true 31"],
    ["{% set a, b = 0 %}{% set c, d = [] %}{{ a }}{{ b }}{{ d | length }}", "000"],
    ["{% set l = [] %}{% set l = (l.push(1), l) %}{% set _ = l.push(2) %}{{ l }}{{ _('a') }}", "1,2a"],
    ["{% for x in counts if no else [7] %}{{ x }}{% endfor %}", "7"],
    ["{{ 'n' ~ n + 1 }} {{ 'n' + 1 + 2 }} {{ nothing + 1 }} {{ (1 if no) + 1 }} {{ nothing > -1 }}", "n7 n12 1 1 true"],
    [
      "{% macro m() %}<i>{% endmacro %}{{ ('<b>' ~ m() ~ html) | safe }}",
      "<b><i>&lt;b&gt;&quot;Fish&quot; &amp; chips&lt;/b&gt;",
    ],
    ["{{ 'x' | int | default(5) }} {{ 'x' | int or 3 }} [{{ blank | float | round(2) | currency('EUR') }}]", "5 3 []"],
    ["{{ {name: name, a: 1}.a }} {{ {a: [1]} | dump | safe }} {{ {a: 1}.hasOwnProperty('a') }}", '1 {"a":[1]} true'],
    ["{{ range(1, 2, 0.5) }} {% set r = range %}{{ r('2') }} {{ namespace | default('-') }}", "1,1.5 0,1 -"],
    [
      "{{ yes }} {{ nothing }} {{ pairs }} {{ 2.0 }} {{ when }} [{{ {} and 1 }}]",
      "true  a,1,b,2 2 2026-03-31T10:00:00.000Z []",
    ],
  ])("%s", (template, text) => {
    expect(fill(template, data)).toBe(text);
  });
});

describe("prints as in nunjucks, and says that Jinja would not", () => {
  test.each([
    ["{% for x in [1, 1, 2] %}{{ x if x != last }}{% set last = x %}{% endfor %}", "12", "earlier turn"],
    ["{% for x in [1, 2] %}{{ [1, 2][loop.index0 - 1] | default('-') }}{% endfor %}", "-1", "counts from the end"],
    ["{{ n + 1 is odd }}", "true", "whole calculation"],
    ["{{ {n: 1}.n }}", "1", "The key n"],
    ["{{ missing == none }}", "true", "equals none"],
    ["{{ missing > 0 }}", "false", "not defined"],
    ["{{ '2' * 3 }}", "6", "repeated in Jinja"],
    ["{{ 'one two three four' | truncate(9) }}", "one two...", "truncate(length=9)"],
    ["{{ '%d' | format(2.7) }}", "3", "%d rounds"],
    ["{{ 'a/b' | urlencode }}", "a%2Fb", 'safe="/"'],
    ["{{ (lines | groupby('vat'))[0][0].item }}", "Void", "items with that key"],
    ["{{ words | map('list') | groupby('0') | length }}", "4", "two groups"],
    ["{% for a, b in [[1, 2, 3]] %}{{ b }}{% endfor %}", "2", "first of 3"],
    ["{% set a, b = 'xy' %}{{ a }}", "xy", "whole value"],
    ["{{ {'a': none}.get('a', 1) }}", "1", "its default"],
    ["{{ [{'a': none}] | map(attribute='a', default=1) }}", "1", "replaces none"],
    ["{% set c = cycler(1, 2) %}{{ c.next() }}{{ c.current }}", "11", "last gave"],
    ["{% set j = joiner() %}{{ j() }}{{ j() }}", ",", "Name the separator"],
    ["{{ yes is number }}", "false", "is one in Jinja"],
  ])("%s", (template, text, message) => {
    expect(fillWithWarnings(template, data)).toMatchObject({
      text,
      warnings: [{ code: "jinja-difference", message: expect.stringContaining(message), line: 1 }],
    });
  });
});

test("a method that both languages have is Python's, and says so where JavaScript's was in use", () => {
  expect(fillWithWarnings("{{ 'a,b,c'.split(',', 1) | join('/') }}")).toMatchObject({
    text: "a/b,c",
    warnings: [{ code: "jinja-difference" }],
  });
});

test("the keys of groups keep their type: numbers ascend, and text comes as it first appears", () => {
  const keys = (values: unknown[]) =>
    fill("{% for key, rows in rows | groupby('k') %}{{ key | dump | safe }}{{ '' if key else '!' }} {% endfor %}", {
      rows: values.map((k) => ({ k })),
    });
  expect(keys([19, 5.5, 0, 19])).toBe("0! 5.5 19 ");
  expect(keys(["b", "a", "b"])).toBe('"b" "a" ');
  expect(keys(["19", "5.5", "7"])).toBe('"5.5" "7" "19" ');
  expect(keys([true, false])).toBe("false! true ");
});

test("a template's changes to its data end with the render", () => {
  const original = { list: [3, 1], who: { a: 1 }, map: new Map([["a", 1]]) };
  const changed = structuredClone(original);
  const template =
    "{% do list.append(2) %}{{ list.sort() }}{{ list.shift() }}{% do who.update(b=who.pop('a')) %}{% do map.update(b=1) %}";
  expect([fill(template, changed), fill(template, changed)]).toEqual(["1,2,31", "1,2,31"]);
  expect(() => fill(`${template}{{ 1 | nonesuch }}`, changed)).toThrow("no filter");
  expect(changed).toEqual(original);
});
