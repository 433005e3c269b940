// Each template here prints what the real Jinja prints, with no warning.
// They follow https://jinja.palletsprojects.com/en/stable/templates/ from top to bottom.
import { expect, test } from "vitest";
import { askJinja, DATA } from "./ask-jinja.js";
import { fillWithWarnings } from "./fill.js";

const FILES = {
  "base.html":
    "<{% block head %}H{% endblock %}|{% block body %}B{% block inner %}I{% endblock %}{% endblock %}>{{ title }}",
  "middle.html": '{% extends "base.html" %}{% block head %}M{{ super() }}{% endblock %}',
  "needs.html": "[{% block body required %}{% endblock %}]",
  "rows.html": "{% for x in counts %}{% block row scoped %}{% endblock %}{% endfor %}",
  "part.html": "({{ n | default('-') }}{{ x | default('-') }}{% set x = 'own' %})",
  "forms.html":
    "{% set unit = 'kg' %}{% macro field(a, b='B') %}<i>{{ a }}{{ b }}{{ unit }}{{ n | default('-') }}</i>{% endmacro %}text",
};

const lines = (text: TemplateStringsArray) =>
  text.raw[0]
    .trim()
    .split("\n")
    .map((line) => line.trim().replaceAll("⏎", "\n"));
const expressions = (text: TemplateStringsArray) =>
  lines(text).flatMap((line) => line.split(" ;; ").map((expression) => `{{ ${expression} }}`));

const TEMPLATES = {
  "text, comments and white space": lines`
    a {# b {{ c }} #} d {#- e -#} f #} g }} h %}
    a ⏎ {%- if yes -%} ⏎ b ⏎ {%- endif -%} ⏎ c {{- n -}} d {%+ if yes +%} e {% endif %}
    {% raw %}{{ n }} {% if %}{% endraw %} {%- raw -%} x {%- endraw -%} y {% raw %}{% raw %}{% endraw %}
    {{ "{{" }} {{ '%}' }} {{ {"a": {"b": 1}}.a.b }} {% set t -%} x {%- endset %}[{{ t }}]{% print n %}
    {% set r = 50 %}{{ r/100 }} {{ r/2 + r/5 }}`,
  literals: expressions`
    "a" 'b' ;; "\u00e9\x41\101\t\\ \d \"" ;; 1_000.5 ;; 1e3 ;; 25e-2 ;; 0x1f + 0o7 + 0b11 ;; 12345678901234567890 + 1
    True ;; false ;; None ;; [1, 2,] ;; (1,) ;; () | length ;; (1, 2)[1] ;; 1, 2 ;; {1: "a", "b": 2,}[1]
    {3: "c", 1: "a"}.keys() | list ;; {"x" ~ 1: 2}.x1 ;; {(name): 1}[name] ;; pairs.0.1 ;; rates.none`,
  operators: expressions`
    7 - 2 - 1 ;; 7 - 2 + 1 ;; 8 / 4 / 2 ;; 8 / 4 * 2 ;; 100 * 1 // 4 ;; 7 * 3 % 4 ;; 7 % 4 * 2 ;; 9 // 2 % 3
    -7 // 2 ;; -7 % 3 ;; 7 % -3 ;; 7.5 // 2 ;; -7.5 % 2 ;; 2 ** 3 ** 2 ;; 2 ** -2 ;; 4 ** 0.5 ;; 2 ** 0.5 ;; 2 ** 70
    1 / 3 ;; 2 / 3 ;; 10 / 3 * 3 ;; +n ;; --n ;; -n | abs ;; yes + yes ;; "=" * 3 ;; 2 * "ab" ;; "0" * 3 ~ n ;; "x" * -1
    [0] * 2 + [1] ;; "a" + "b" ;; "n" ~ n * 2 ~ "!" ;; html ~ (html | safe) ;; (html | safe) + html
    1 < n < 10 ;; 1 < n < 3 ;; 3 > 2 > 1 ;; 1 == 1 == 1 ;; 1 != 2 != 1 ;; not 1 == 2 ;; n in [6] == true ;; "a" < "B"
    [1, [2]] == [1, [2]] ;; [1, 2] < [1, 3] ;; [1] < [1, 0] ;; buyer == {"city": "Bern", "name": "Ada", "items": 2}
    zero == "" ;; empty == false ;; nothing == none ;; nothing == 0 ;; yes == 1 ;; "==" == "==" ;; 1.0 == 1
    "a" in "cat" ;; "city" in buyer ;; "toString" in buyer ;; 4 not in counts ;; [1] in [[1]] ;; "fig" in ("fig", "x")
    empty or "x" ;; n and "y" ;; zero and "y" ;; not blank ;; yes or no and no ;; not yes or yes
    "a" if no else "b" if no else "c" ;; "a" if no ;; ("a" if no) | default("d") ;; ("a" if no) is defined
    n is odd == no ;; n is not even or yes ;; (n is even) + (zero is even)`,
  "indexes and slices": expressions`
    counts[-1] ;; name[-1] ;; counts[1:] ;; counts[:-1] ;; counts[::2] ;; counts[::-1] ;; counts[-2::-1] ;; counts[5:9]
    counts[3:0:-2] ;; name[:3] ;; name[-5:] ;; name[none:2] ;; "a😀b"[1] ;; "a😀b"[::-1] ;; buyer["name"] ;; lines[-1].tags[-1]`,
  formatting: expressions`
    "%s of %d" % ("a", 2.7) ;; "%5.1f|%-5d|%05d|%+d|% d" % (1.26, 2, -3, 4, 5) ;; "%(name)s, %(city)5s" % buyer ;; "%d%%" % n
    "%x %#X %o %e %g %g %G" % (255, 255, 8, 1234.5, 1234567, 0.5, 0.00001) ;; "%r %c %.2s" % ("a", 65, "xyz") ;; "%*d %.3d" % (4, 1, 5)
    "%s-%s" | format("a", n) ;; "%(a)s" | format(a=html) ;; ("<i>%s</i>" | safe) % html ;; "%s {x}" | format(1)
    "{} {}".format(1, "a") ;; "{1}{0}{1}".format("a", "b") ;; "{a[name]} {b[1]}".format(a=buyer, b=counts) ;; "{{}} {!r}".format("a")
    "{:>8,.2f}|{:<4}|{:*^7}|{:=+6d}|{:08.3f}|{:.1%}|{:_b}|{:#x}|{:.3}".format(1234.5, "a", "b", 5, -1.5, 0.256, 37, 255, 1234.5)
    "{:{w}}|".format("a", w=3) ;; "{name}".format_map(buyer) ;; "{}{}".format(*pairs[0]) ;; "{city}".format(**buyer)`,
  loops: lines`
    {% for x in counts %}{{ loop.index }}{{ loop.index0 }}{{ loop.revindex }}{{ loop.revindex0 }}{{ loop.first }}{{ loop.last }}{{ loop.length }}{{ loop.depth }}{{ loop.depth0 }} {% endfor %}
    {% for x in counts if x > 1 %}{{ loop.previtem | default("-") }}<{{ x }}>{{ loop.nextitem | default("-") }}{{ loop.last }}{{ loop.length }} {% endfor %}
    {% for x in counts if x > 9 %}a{% else %}none{% endfor %} {% for x in empty %}a{% else %}b{% endfor %}
    {% for l in lines %}{{ loop.cycle("a", "b") }}{{ loop.changed(l.vat > 5, 1) }}{% endfor %}
    {% for k in buyer %}{{ k }}{% endfor %} {% for k, v in rates.items() if v %}{{ k }}{{ v }}{% endfor %} {% for c in "a😀" %}[{{ c }}]{% endfor %}
    {% for (a, b) in pairs %}{{ a }}{{ b }}{% endfor %} {% for i, (a, b) in [[1, [2, 3]]] %}{{ i + a + b }}{% endfor %} {% for x in 1, 2 %}{{ x }}{% endfor %}
    {% for x in counts %}{% if x == 1 %}{% continue %}{% elif x == 2 %}{% break %}{% endif %}{{ x }}{% endfor %}
    {% for x in [1, 2] %}{% set outer = loop %}{% for y in [1, 2] %}{% with z = 1 %}{% if y == 2 %}{% break %}{% endif %}{% endwith %}{{ outer.index }}{{ loop.index }}{% endfor %}{{ loop.index }}{% endfor %}
    {% for t in tree if t.name != "c" recursive %}{{ loop.depth }}{{ t.name }}<{{ loop(t.kids) }}>{% else %}-{% endfor %}
    {% set ns = namespace(found=false) %}{% for x in counts if not ns.found %}{{ x }}{% set ns.found = x == 1 %}{% endfor %}
    {% for n in [1] %}{{ n }}{% set fresh = 1 %}{% endfor %}{{ n }}{{ fresh is defined }}`,
  assignments: lines`
    {% set a, b = 1, 2 %}{% set a, b = b, a %}{% set (c, d), e = [[3, 4], 5] %}{{ [a, b, c, d, e] }}
    {% set ns = namespace({"a": 1}, b=2) %}{% for x in counts %}{% set ns.a = ns.a + x %}{% endfor %}{{ ns.a }}{{ ns.b }}
    {% with a = 1, n = 2, m = n %}{{ a }}{{ n }}{{ m }}{% set c = 3 %}{% endwith %}{{ n }}{{ c is defined }}{% with %}x{% endwith %}
    {% set t | trim | upper %} a<b>{{ n }} {% endset %}{{ t }} {% filter upper | center(9) %}<i>{{ n }}{% endfilter %}
    {% set seen = [] %}{% do seen.append(1) %}{% set _ = seen.extend([2, 3]) %}{{ seen.insert(0, 9) }}{{ seen }}
    {% set totals = {} %}{% for l in lines %}{% set k = l.vat %}{% do totals.update({k: totals.get(k, 0) + l.price}) %}{% endfor %}{% for k, v in totals.items() %}{{ k + 1 }}={{ v }} {% endfor %}`,
  macros: lines`
    {% macro m(a, b=a ~ "!", c=none) %}<i>{{ a }}{{ b }}{{ c }}</i>{% endmacro %}{{ m(html) }}{{ m(b=1, a=2) }}{{ m(*[1, 2], **{"c": 3}) }}
    {% macro m(a) %}{{ varargs }}{{ kwargs | dictsort }}{% endmacro %}{{ m(1, 2, 3, z=4, y=5) }}{{ m.name }}{{ m.arguments }}{{ m.catch_kwargs }}{{ m.catch_varargs }}{{ m.caller }}
    {% macro list(xs) %}{% for x in xs %}[{{ caller(x, loop.index) }}]{% endfor %}{% endmacro %}{% call(v, i) list(words) %}{{ i }}{{ v }}{{ n }}{% endcall %}
    {% macro box() %}{{ caller() if caller is defined else "-" }}{% endmacro %}{{ box() }}{% call box() %}<b>{% endcall %}
    {% macro fact(k) %}{{ k }}{% if k > 1 %}*{{ fact(k - 1) }}{% endif %}{% endmacro %}{{ fact(3) }}{{ fact(1) == "1" }}{{ fact(2) | length }}
    {% set t = 1 %}{% macro m() %}{% for x in [1] %}{% set t = 2 %}{% endfor %}{% set t = 3 %}{% endmacro %}{{ m() }}{{ t }}
    {% for x in [1, 2] %}{% macro m() %}{{ x }}{% endmacro %}{{ m() }}{% endfor %}`,
  "other templates": lines`
    {% extends "base.html" %}lost{% set title = "T" %}{% block inner %}i{{ super() }}{% endblock inner %}
    before{% extends "middle.html" %}{% set title = "" %}{% block head %}C{{ super() }}{{ super.super() }}{% endblock %}
    {% extends "needs.html" if yes else "base.html" %}{% block body %}x{% endblock %}
    {% extends "rows.html" %}{% block row %}{{ x }}{% endblock %}
    {% block a %}<{{ n }}>{% endblock %}{{ self.a() }}
    {% set x = 1 %}{% include "part.html" %}{% include "part.html" without context %}{{ x }}
    {% include ["no.html", "part.html"] %}{% include "no.html" ignore missing %}{% include ["a", "b"] ignore missing with context %}
    {% import "forms.html" as forms %}{{ forms.field(1) }}{{ forms.unit }}{% from "forms.html" import field as f, unit with context %}{{ f(2, b=unit) }}`,
  escaping: lines`
    {% autoescape false %}{{ html }}{{ html | e }}{{ [html, "<" | safe] | join }}{% autoescape true %}{{ html }}{% endautoescape %}{% endautoescape %}{{ html }}
    {% macro m() %}{{ html }}{% endmacro %}{% autoescape false %}{{ m() }}{% endautoescape %}
    {{ html | e | e }}{{ "<" | e | forceescape }}{{ html | safe | trim }}{{ (html | safe).upper() }}{{ html | replace("&", "<br>" | safe) }}`,
  translation: lines`
    {% trans %}<b>{{ html }}</b> 100%{% endtrans %}{% trans who=buyer.name, n %}{{ who }}{{ n }}{% endtrans %}
    {% for k in [1, 2] %}{% trans count=k %}one{% pluralize %}{{ count }} of them{% endtrans %}{% endfor %}
    {% trans trimmed a=2, b=1 %}⏎  {{ a }}⏎  x⏎{% pluralize b %}y{% endtrans %}
    {{ _("Hi %(who)s", who=html) }}{{ gettext("a") }}{{ ngettext("%(num)d file", "%(num)d files", n) }}{{ pgettext("c", "m") }}{{ npgettext("c", "a", "b", 1) }}`,
  "filters for text": expressions`
    name | capitalize ;; name | title ;; "a(b [c" | title ;; name | upper ;; name | lower ;; "ab" | center(5) ;; "abc" | center(width=6)
    " a " | trim ;; "xyax" | trim(chars="xy") ;; "aaa" | replace("a", "b", 2) ;; "ab" | replace("", "-") ;; n | replace(6, "$&")
    "a\n\nb\n" | indent ;; "a\n\nb" | indent(2, true, true) ;; "a\nb" | indent("> ", first=true) ;; "a b-c, é_1" | wordcount ;; blank | wordcount
    "one two three four" | truncate(length=9) ;; "one two three four" | truncate(9, true, "…", 0) ;; "one two" | truncate(length=5) ;; name | truncate(50)
    "a well-known fact about hyphenation\n\nx" | wordwrap(9) ;; "abcdefghij k" | wordwrap(4, false) ;; "a b-cc dd-ee" | wordwrap(4, wrapstring="/", break_on_hyphens=false)
    "<p>a  &amp;\n<!-- <i> --> b</p>" | striptags ;; "a b&é!" | urlencode ;; {"a b": "c/d", "e": 1} | urlencode ;; pairs | urlencode
    {"a": html, "b": none, "c": 1} | xmlattr ;; {"a": 1} | xmlattr(false) ;; html | tojson ;; n | string ~ 1 ;; [1, "a", none, {"b": true}] | pprint
    "see (http://a.example/x_(y)), www.b.org. or c@d.example <e" | urlize ;; "https://long.example/path" | urlize(10, true, target="_top", rel="me")
    "tel:123 example.com" | urlize(extra_schemes=["tel:"])`,
  "filters for numbers": expressions`
    -1.5 | abs ;; "3.9" | int ;; -3.9 | int ;; "1e3" | int ;; "0x1A" | int(base=16) ;; "101" | int(0, 2) ;; "x" | int(7) ;; yes | int ;; nothing | int
    blank | float ;; " 1_0.5 " | float ;; "x" | float(default=1.5) ;; 1.26 | round(1) ;; 1.21 | round(1, "ceil") ;; -1.21 | round(method="floor") ;; 1260 | round(-2)
    1 | filesizeformat ;; 999 | filesizeformat ;; 1260000 | filesizeformat ;; 3000 | filesizeformat(true) ;; "2000000000" | filesizeformat`,
  "filters for lists": expressions`
    counts | first ;; name | last ;; buyer | first ;; empty | first ;; empty | max ;; buyer | length ;; "a😀" | count ;; name | list ;; buyer | list
    counts | reverse | list ;; name | reverse ;; counts | sum(start=1) ;; lines | sum("price") ;; lines | sum(attribute="tags", start=[])
    words | sort ;; words | sort(true) ;; words | sort(case_sensitive=true) ;; buyer | sort ;; pairs | sort(attribute="1", reverse=true)
    lines | sort(attribute="vat,maker.name") | join("/", "item") ;; words | min ;; words | max(true) ;; (lines | max(attribute="vat")).item
    words | unique | list ;; words | unique(true) | list ;; lines | unique(attribute="vat") | list | length ;; rates | items | list
    rates | dictsort ;; rates | dictsort(true) ;; rates | dictsort(false, "value", true) ;; counts | batch(3) | map("join") | list
    counts | batch(3, 0) | list ;; counts | slice(3) | map("join") | list ;; counts | slice(3, "") | map("length") | list
    counts | select("odd") | list ;; counts | reject("in", [1, 2]) | list ;; [0, 1, ""] | select | list ;; counts | select(">=", 2) | list
    lines | selectattr("note") | join(attribute="item") ;; lines | rejectattr("note", "defined") | list | length ;; lines | selectattr("maker.name", "==", "Elm") | list | length
    lines | map(attribute="note", default="-") | list ;; words | map("replace", "p", "P") | list ;; [1.26] | map("round", precision=1) | list
    lines | groupby("vat") | map(attribute="grouper") | list ;; (lines | groupby("vat") | first).list | length ;; (lines | groupby("vat"))[-1][0]
    lines | groupby("note", default="A") | map("first") | list ;; [{"a": "x"}, {"a": "X"}] | groupby("a", case_sensitive=false) | length
    missing | default("d") ;; nothing | d("d") ;; zero | default("d", true) ;; [7] | random`,
  tests: expressions`
    yes is boolean ;; n is boolean ;; n is callable ;; n is defined ;; x is undefined ;; n is divisibleby 3 ;; n is divisibleby(num=4) ;; n is eq 6
    html is escaped ;; html | e is escaped ;; -3 is odd ;; -4 is even ;; no is false ;; zero is false ;; yes is true ;; "upper" is filter ;; "x" is test
    price is float ;; n is integer ;; n is number ;; name is number ;; n is ge 6 ;; n is gt 6 ;; n is le(5) ;; n is lt 7 ;; n is ne 6 ;; 1 is in counts
    buyer is iterable ;; n is iterable ;; name is sequence ;; buyer is mapping ;; counts is mapping ;; nothing is none ;; x is none ;; no is sameas false
    "ab1" is lower ;; "1" is lower ;; "AB" is upper ;; name is string ;; html | safe is string ;; n is not string`,
  "global functions": lines`
    {{ range(3) | list }} {{ range(1, 8, 3) | list }} {{ range(3, -1, -2) | list }} {{ range(0) | list }} {{ range(-2) | length }}
    {{ dict(a=1).a }} {{ dict(pairs, c=3) | dictsort }} {{ dict(buyer, city="Rome").city }} {{ lipsum(2).count("<p>") }}
    {% set c = cycler("a", "b") %}{{ c.current }}{{ c.next() }}{{ c.next() }}{{ c.next() }}{{ c.reset() }}{{ c.next() }}
    {% set comma = joiner("; ") %}{% for x in counts %}{{ comma() }}{{ x }}{% endfor %}`,
  "methods of text": expressions`
    name.title() ;; "it's".title() ;; name.capitalize() ;; name.swapcase() ;; "Straße".casefold() ;; " a ".lstrip() ;; " a ".rstrip() ;; "xax".strip("x")
    "a".ljust(3, ".") ;; "a".rjust(3) ;; "ab".center(5, "*") ;; "-42".zfill(5) ;; "a b a".replace("a", "$&") ;; "aaa".replace("a", "b", 1)
    " a  b ".split() ;; "a,,b".split(",") ;; "a b c".split(none, 1) ;; "a,b,c".split(",", maxsplit=1) ;; "a,b,c".rsplit(",", 1) ;; "a\r\nb\n".splitlines()
    "a=b=c".partition("=") ;; "a=b=c".rpartition("=") ;; "a".rpartition("=") ;; "-".join(words) ;; "a\tb".expandtabs(4) ;; "abc".removeprefix("a").removesuffix("c")
    name.startswith(("x", "ad")) ;; name.startswith("ST", 4) ;; name.endswith("th") ;; name.find("a", 1) ;; name.rfind("a") ;; name.find("?") ;; name.index("S") ;; name.count("a")
    "12".isdigit() ;; blank.isdigit() ;; "é".isalpha() ;; "a1".isalnum() ;; " ".isspace() ;; "Ab Cd".istitle() ;; "½".isnumeric() ;; "1.5".isdecimal() ;; "a".islower() ;; "é".isascii()`,
  "methods of lists and mappings": lines`
    {% set c = counts.copy() %}{{ c.pop() }}{{ c.pop(0) }}{{ c.remove(1) }}{{ c }}{{ c.clear() }}{{ c | length }}{{ counts.index(2) }}{{ counts.count(3) }}
    {% set c = [10, 9, 100] %}{% do c.sort() %}{{ c }}{% do c.sort(reverse=true) %}{{ c }}{% do c.reverse() %}{{ c }}{% do c.insert(-1, 0) %}{{ c }}
    {{ buyer.get("x") }}{{ buyer.get("x", 1) }}{{ buyer.keys() | list }}{{ buyer.values() | list }}{{ buyer.items() | list }}{{ buyer["items"] }}
    {% set d = rates.copy() %}{{ d.pop("low") }}{{ d.pop("x", 0) }}{{ d.setdefault("a", 1) }}{{ d.setdefault("a", 2) }}{{ d.update(b=2) }}{{ d.popitem() }}{{ d | list }}
    {% do buyer.update(city="Rome") %}{% do counts.append(9) %}{{ buyer.city }}{{ counts }}`,
};

function ours(template: string) {
  try {
    const { text, warnings } = fillWithWarnings(template, DATA, { files: FILES });
    return { template, text, warnings };
  } catch (error) {
    return { template, error: String(error) };
  }
}

test.each(Object.entries(TEMPLATES))("%s", (_topic, templates) => {
  const answers = askJinja(templates, DATA, FILES);
  expect(templates.map(ours)).toEqual(
    templates.map((template, index) => ({ template, text: answers[index], warnings: [] })),
  );
});
