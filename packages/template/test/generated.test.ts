// Generated expressions and loops, against the real Jinja. Where the two differ, ours must have said so.
import fc from "fast-check";
import { expect, test } from "vitest";
import { seeded } from "../../../test/support/property.js";
import { askJinja, DATA } from "./ask-jinja.js";
import { fillWithWarnings } from "./fill.js";

type Text = fc.Arbitrary<string>;

/** A template literal whose holes are generated. */
const form = (parts: TemplateStringsArray, ...holes: Text[]): Text =>
  fc.tuple(...holes).map((values) => parts.map((part, index) => part + (values[index] ?? "")).join(""));
const one = (choices: string) => fc.constantFrom(...choices.split(" ;; "));

/**
 * Operators stand without brackets, so that their precedence is tested. What the manual lists as a difference without a
 * warning is left out: text that is an amount, halves, and fractions or booleans as text. Fractions are those that a
 * double holds, or Python's would be the inexact ones.
 */
function grammar(variables: { int: string; text: string }) {
  const small = fc.integer({ min: -4, max: 5 }).map(String);
  const bound = fc.oneof(small, fc.constant(""));
  const depth = { maxDepth: 3, depthIdentifier: "expression" };
  return fc.letrec<Record<"int" | "number" | "text" | "ints" | "texts" | "rows" | "truth" | "any", string>>((tie) => {
    const [int, number, text, ints, texts] = [tie("int"), tie("number"), tie("text"), tie("ints"), tie("texts")];
    const [rows, truth, any] = [tie("rows"), tie("truth"), tie("any")];
    const choose = (leaf: Text, ...others: Text[]) => fc.oneof(depth, { arbitrary: leaf, weight: 4 }, ...others);
    return {
      int: choose(
        fc.oneof(small, one(variables.int)),
        ...Array(4).fill(form`${int} ${one("+ ;; - ;; * ;; // ;; %")} ${int}`),
        form`(${int})`,
        form`-${int}`,
        form`(${int}) | abs ** ${one("0 ;; 2")}`,
        form`(${number}) | ${one("int ;; round(0, 'floor') | int ;; round(method='ceil') | int")}`,
        form`(${fc.oneof(text, ints, rows)}) | length`,
        form`(${ints}) | ${one("sum ;; min ;; max ;; first ;; last")}`,
        form`(${ints})[${small}]`,
        form`(${text}).${one("find ;; rfind ;; count")}(${text})`,
        form`(${int} if ${truth} else ${int})`,
        form`(${int} ${one("and ;; or")} ${int})`,
      ),
      number: choose(
        fc.oneof(int, one("0.5 ;; 2.25 ;; price ;; -1.75")),
        ...Array(4).fill(form`${number} ${one("+ ;; - ;; * ;; // ;; %")} ${number}`),
        form`${number} / ${one("2 ;; 4 ;; -8 ;; 0.5")}`,
        form`(${number})`,
        form`(${rows}) | sum(attribute="${one("price ;; qty")}")`,
      ),
      text: choose(
        one(`"a" ;; "" ;; "Fig tree" ;; " x-y " ;; "<" ;; ${variables.text}`),
        form`${text} ${one("~ ;; +")} ${text}`,
        form`("n" ~ ${int})`,
        form`${one('"ab" ;; "-"')} * ${small}`,
        form`(${text}) | ${one("upper ;; lower ;; title ;; capitalize ;; trim ;; reverse ;; center(7) ;; truncate(5, leeway=1) ;; wordwrap(4) ;; string")}`,
        form`(${text}).${one("title() ;; strip('a ') ;; swapcase() ;; rjust(6, '.') ;; lstrip()")}`,
        form`(${text}).replace(${text}, ${text})`,
        form`(${text})[${bound}:${bound}${one(" ;; :2 ;; :-1 ;; :-2")}]`,
        form`(${texts}) | join(${text})`,
        form`("%s:%3d" % (${text}, ${int}))`,
        form`"{:>4}|{:,.4f}".format(${text}, ${int} / 4)`,
        form`(${text} if ${truth} else ${text})`,
        form`(${text} or ${text})`,
      ),
      ints: choose(
        one("counts ;; empty ;; [4, -1] ;; range(4) | list"),
        form`[${int}, ${int}]`,
        form`${ints} + ${ints}`,
        form`(${ints}) * ${one("0 ;; 2")}`,
        form`range(${small}, ${small}, ${one("1 ;; 2 ;; -1")}) | list`,
        form`(${ints})[${bound}:${bound}${one(" ;; :2 ;; :-1")}]`,
        form`(${ints}) | ${one("sort ;; sort(reverse=true) ;; unique ;; reverse ;; select('odd') ;; reject ;; map('abs')")} | list`,
        form`(${ints}) | ${one("select ;; reject")}("${one("gt ;; le ;; eq ;; != ;; divisibleby")}", ${int}) | list`,
        form`(${ints}) | ${one("batch(2) ;; batch(3, 1) ;; slice(2) ;; slice(3, 0)")} | map("sum") | list`,
        form`(${rows}) | map(attribute="${one("qty ;; vat")}") | list`,
        form`(${rows}) | groupby("${one("qty ;; vat")}") | map(attribute="grouper") | list`,
      ),
      texts: choose(
        one("words ;; buyer | list ;; rates.keys() | list"),
        form`[${text}, ${text}]`,
        form`(${text}).split(${one(" ;; 'a' ;; ' '")})`,
        form`(${texts}) | ${one("sort ;; sort(true, true) ;; unique ;; map('upper') ;; select ;; select('lower')")} | list`,
        form`(${rows}) | map(attribute="${one("item ;; maker.name")}") | list`,
      ),
      rows: choose(
        one("lines ;; lines[1:]"),
        form`(${rows}) | ${one("selectattr ;; rejectattr")}("${one("qty ;; vat")}", "${one("lt ;; eq ;; ge")}", ${int}) | list`,
        form`(${rows}) | sort(${one("true ;; false")}, attribute="${one("vat ;; item ;; vat,price")}")`,
      ),
      truth: choose(
        one("yes ;; no ;; nothing ;; empty ;; buyer ;; missing"),
        form`${number} ${one("< ;; <= ;; == ;; != ;; > ;; >=")} ${number}`,
        form`${int} ${one("< ;; == ;; >=")} ${int} ${one("<= ;; != ;; >")} ${int}`,
        form`${text} ${one("< ;; == ;; >= ;; in ;; not in")} ${text}`,
        form`${ints} ${one("== ;; != ;; < ;; >=")} ${ints}`,
        form`${int} ${one("in ;; not in")} ${fc.oneof(ints, form`(${int}, ${int})`)}`,
        form`${text} in ${fc.oneof(texts, one("buyer"))}`,
        form`${int} is ${one("odd ;; not even ;; divisibleby 3 ;; gt(1) ;; in counts ;; integer")}`,
        form`(${any}) is ${one("string ;; sequence ;; none ;; mapping ;; defined")}`,
        form`not ${any}`,
        form`${truth} ${one("and ;; or")} ${truth}`,
      ),
      any: fc.oneof(int, number, text, ints, texts, form`(true if ${truth} else false)`),
    };
  });
}

const outside = grammar({ int: "n ;; zero ;; lines[0].qty", text: "name ;; html ;; words[1]" });
const inside = grammar({ int: "x ;; x ;; loop.index ;; loop.revindex0 ;; loop.length ;; ns.total", text: "name" });
const filtering = grammar({ int: "x ;; x ;; ns.total", text: "name" });

const { body } = fc.letrec<{ body: string; statement: string }>((tie) => ({
  body: fc.array(tie("statement"), { minLength: 1, maxLength: 3 }).map((statements) => statements.join("")),
  statement: fc.oneof(
    { maxDepth: 2 },
    form`{{ ${inside.any} }};`,
    one(
      "{{ loop.first }}{{ loop.last }} ;; {{ loop.cycle('a', 'b') }} ;; {{ loop.changed(x) }} ;; {{ loop.previtem | default('p') }}{{ loop.nextitem | default('n') }}",
    ),
    form`{% if ${inside.truth} %}{% ${one("break ;; continue")} %}{% endif %}`,
    form`{% set ns.total = (${inside.int}) % 7 %}`,
    form`{% if ${inside.truth} %}${tie("body")}{% else %}${tie("body")}{% endif %}`,
    form`{% with x = ${inside.int} %}${tie("body")}{% endwith %}`,
    form`{% for x in (${inside.ints})[:4] %}${tie("body")}{% endfor %}`,
  ),
}));

const loop = fc.oneof(
  form`{% for x in ${outside.ints}${fc.oneof(fc.constant(""), form` if ${filtering.truth}`)} %}${body}{% endfor %}`,
  form`{% for x in ${outside.ints} if ${filtering.truth} %}{{ x }}/{{ loop.length }}{% else %}none{% endfor %}`,
);

test.each([
  ["expressions", form`{{ ${outside.any} }}`, 3000],
  ["loops", form`{% set ns = namespace(total=0) %}${loop}{{ ns.total }}`, 600],
])("generated %s print what Jinja prints, or say why not", (_kind, template, count) => {
  const templates = fc.sample(template, seeded(count));
  const answers = askJinja(templates, DATA);
  const outcomes = templates.flatMap((source, index) => {
    const jinja = answers[index];
    if (jinja === null) return [];
    try {
      const { text, warnings } = fillWithWarnings(source, DATA);
      return { source, jinja, text, isTold: warnings.length > 0 };
    } catch (error) {
      expect(error).toMatchObject({
        code: "template",
        message: expect.stringMatching(/^main\.html, line \d+, column \d+: /),
      });
      return { source, jinja, text: String(error), isTold: true };
    }
  });
  const differing = outcomes
    .filter(({ jinja, text }) => jinja !== text)
    .sort((a, b) => a.source.length - b.source.length);
  expect(differing.filter(({ isTold }) => !isTold).slice(0, 5)).toEqual([]);
  // Neither side may pass by failing.
  expect(outcomes.length).toBeGreaterThan(0.6 * templates.length);
  expect(differing.slice(0, differing.length > 0.03 * outcomes.length ? 5 : 0)).toEqual([]);
});
