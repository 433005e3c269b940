import { writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Options } from "@fulgur/api";
import { describe, expect, test } from "vitest";
import { scratchFolder } from "../../../test/support/files.js";
import { EngineCaches } from "../src/caches.js";
import { prepare } from "./prepare.js";

async function fill(template: string, data: object = {}, options: Options = {}): Promise<string> {
  const { html, monitor } = await prepare({ template, data }, options);
  expect(monitor.warnings).toEqual([]);
  return html;
}

const fillFile = (files: Record<string, string>, data: object = {}) =>
  prepare({ file: join(scratchFolder(files), "main.html"), data });

describe("data is escaped unless it is marked safe", () => {
  test.each([
    ["{{ x }}", "&lt;i&gt;&quot;&amp;"],
    ["{{ x | safe }}", '<i>"&'],
    ["{{ x | escape }}", "&lt;i&gt;&quot;&amp;"],
    ["{% set y %}<b>{{ x }}</b>{% endset %}{{ y }}", "<b>&lt;i&gt;&quot;&amp;</b>"],
    ["{% macro m(a) %}<b>{{ a }}</b>{% endmacro %}{{ m(x) }}", "<b>&lt;i&gt;&quot;&amp;</b>"],
    ["{% filter trim %} <b>{{ x }}</b> {% endfilter %}", "<b>&lt;i&gt;&quot;&amp;</b>"],
    ["{{ [x, 1] | join('<br>' | safe) }}", "&lt;i&gt;&quot;&amp;<br>1"],
    ["{{ (x ~ '\\nb') | nl2br }}", "&lt;i&gt;&quot;&amp;<br>b"],
    ["{{ ('<b>n</b>' | safe) | replace('n', x) }}", "<b>&lt;i&gt;&quot;&amp;</b>"],
    ["{{ x | markdown }}", "<p>&lt;i&gt;&quot;&amp;</p>\n"],
  ])("%s", async (template, html) => {
    expect(await fill(template, { x: '<i>"&' })).toBe(html);
  });
});

describe("Jinja's meaning", () => {
  test.each([
    ["{% if list %}yes{% elif object %}yes{% else %}no{% endif %}", "no"],
    ["{{ 'yes' if list else 'no' }} {{ not object }} {{ list or 'none' }} [{{ list and 'x' }}]", "no true none []"],
    ["{{ list | default('empty', true) }} {{ [list, [1]] | select | length }}", "empty 1"],
    ["{% if not one == 2 %}differs{% endif %}", "differs"],
    ["{{ True }} {{ None is none }} {{ 1 in absent }}", "true true false"],
    ["{% for key, value in prices.items() %}{{ key }}={{ value }} {% endfor %}{{ prices.get('c', 0) }}", "a=1 b=2 0"],
    ["{{ one ~ one }} {{ when }}", "11 2025-03-31T23:30:00.000Z"],
  ])("%s", async (template, html) => {
    const data = { list: [], object: {}, one: 1, prices: { a: 1, b: 2 }, when: new Date("2025-03-31T23:30Z") };
    expect(await fill(template, data)).toBe(html);
  });
});

describe("undefined variables", () => {
  test("each is a warning with its line, and prints nothing", async () => {
    const template =
      "a\n{{ client.nmae }}\n{% for row in rows %}{% endfor %}\n{{ total | currency('EUR') }}{{ note | trim }}";
    const { html, monitor } = await prepare({ template, data: { client: {} } });
    expect(html).toBe("a\n\n\n");
    expect(monitor.warnings.map(({ code, message, line }) => [code, message, line])).toEqual([
      ["undefined-variable", "The variable client.nmae is not defined.", 2],
      ["undefined-variable", "The variable rows is not defined.", 3],
      ["undefined-variable", "The variable total is not defined.", 4],
      ["undefined-variable", "The variable note is not defined.", 4],
    ]);
  });

  test("testing for one, giving a fallback, and null are no fault", async () => {
    const template =
      "{% if a.b %}{{ a.b }}{% endif %}{{ c | default('c') }}{{ d or 'd' }}{{ e is defined }}{{ nothing }}";
    expect(await fill(template, { nothing: null })).toBe("cdfalse");
  });

  test("a sum that has one in it prints nothing", async () => {
    const { html, monitor } = await prepare({
      template: "[{{ 2 * price }}{{ (2 * price) | round(2) | currency('EUR') }}]",
    });
    expect([html, monitor.warnings.length]).toEqual(["[]", 1]);
  });

  test("in an include, the warning names that file", async () => {
    const { monitor } = await fillFile({ "main.html": '{% include "parts/a.html" %}', "parts/a.html": "\n{{ x }}" });
    expect(monitor.warnings).toMatchObject([{ file: expect.stringMatching(/parts.a\.html$/), line: 2 }]);
  });
});

describe("other templates", () => {
  test("extends, include and macros come from the template's folder", async () => {
    const { html } = await fillFile(
      {
        "main.html":
          '{% extends "base.html" %}{% block body %}{{ super() }}{% for n in [1, 2] %}{% include "parts/row.html" %}{% endfor %}{% endblock %}',
        "base.html": "<main>{% block body %}{{ title }}:{% endblock %}</main>{% include 'none.html' ignore missing %}",
        "parts/row.html": '{% from "./macros.html" import bold %}{{ bold(n) }}',
        "parts/macros.html": "{% macro bold(text) %}<b>{{ text }}</b>{% endmacro %}",
      },
      { title: "T" },
    );
    expect(html).toBe("<main>T:<b>1</b><b>2</b></main>");
  });

  test("a changed include is read again", async () => {
    const [root, caches] = [scratchFolder({ "a.html": "old" }), new EngineCaches()];
    const run = async () => (await prepare({ template: '{% include "a.html" %}' }, { root }, caches)).html;
    expect(await run()).toBe("old");
    writeFileSync(join(root, "a.html"), "newer");
    expect(await run()).toBe("newer");
  });

  test("a string's includes do not depend on the working folder", async () => {
    const template = '{% include "./LICENSE" %}';
    await expect(prepare({ template }, { root: [scratchFolder(), ".."] })).rejects.toThrow("was not found");
  });

  test("nothing outside the folder can be included", async () => {
    const folder = scratchFolder({ "in/main.html": '{% include "../secret.html" %}', "secret.html": "secret" });
    await expect(prepare({ file: join(folder, "in/main.html"), data: {} })).rejects.toThrow(
      '"../secret.html" was not found',
    );
  });

  test.each(["include", "extends"])("a cycle of %s ends at the limit", async (tag) => {
    await expect(fillFile({ "main.html": `{% ${tag} "main.html" %}` })).rejects.toMatchObject({ code: "limit" });
  });
});

describe("an error names the file, the line and the column", () => {
  test.each([
    ["a\n{{ x | curency }}", /main\.html, line 2, column 8: there is no filter "curency"\. Did you mean "currency"\?/],
    ["a\n\n{{ 'x' | currency('EUR') }}", /line 3, column 10: the filter currency failed: "x" is not a number/],
    ["a\n{% for x in y %}\nb\n\n", /line 2, column 4: \{% for %\} has no \{% endfor %\}/],
    ["a\n{% if x %}\n{% for x in y %}\n{% endif %}", /line 3, column 4: \{% for %\} has no/],
    ['\n{% include "gone.html" %}', /main\.html, line 2, column 12: the template "gone.html" was not found/],
    ['{% include "broken.html" %}', /broken\.html, line 2, column 8: /],
  ])("%j", async (template, message) => {
    const rendering = fillFile({ "main.html": template, "broken.html": "\n{{ 1 + }}" });
    await expect(rendering).rejects.toMatchObject({ code: "template", message: expect.stringMatching(message) });
  });
});

test("the deadline stops an endless template", async () => {
  const template = "{% for a in range(99999) %}{% for b in range(99999) %}{% endfor %}{% endfor %}";
  await expect(prepare({ template }, { limits: { timeoutMs: 50 } })).rejects.toMatchObject({ code: "timeout" });
});

test("a header and a footer see the data, which stays text", async () => {
  const { options } = await prepare(
    { template: "", data: { number: "<7> {page}" } },
    { header: { left: '{{ number | default("a>b") }} <{page}' }, footer: { html: "<b>{{ number }}</b>" } },
  );
  expect(options.header?.html).toContain('&lt;7&gt; {page} &lt;<span class="pageNumber"></span>');
  expect(options.footer?.html).toContain("<b>&lt;7&gt; {page}</b>");
});

describe("filters", () => {
  const data = {
    rows: [
      { n: "b", v: 0.1 },
      { n: "A", v: "0.2" },
      { n: "a", v: 12 },
    ],
    big: "12345678901234567890.125",
  };

  test.each([
    ["1234567 | numformat(',')", "1,234,567"],
    ["1234.5 | numformat(',.2f')", "1,234.50"],
    ["2.25 | numformat('.1f')", "2.3"],
    ["42 | numformat('05d')", "00042"],
    ["(-42) | numformat('05d')", "-0042"],
    ["1234 | numformat('08,d')", "0,001,234"],
    ["0.256 | numformat('.1%')", "25.6%"],
    ["12345.678 | numformat('.2e')", "1.23e+04"],
    ["255 | numformat('*^+7X')", "**+FF**"],
    ["big | numformat(',.2f')", "12,345,678,901,234,567,890.13"],
    ["1.005 | numformat('.2f')", "1.01"],
    ["(-1.005) | round(2)", "-1.01"],
    ["(1.1 * 1.15) | currency('USD')", "$1.27"],
    ["(-0.001) | currency('USD')", "$0.00"],
    ["1234.5 | currency('EUR', 'de-DE')", "1.234,50\u00a0€"],
    ["1234.5 | currency(code='JPY')", "¥1,235"],
    ["1234567.891 | number('en_IN', 1)", "12,34,567.9"],
    ["1234.5678 | number", "1,234.5678"],
    ["'2025-03-31' | date", "Mar 31, 2025"],
    [
      "['4.3.2025', '4. 3. 2025', '2025/3/4', '04-Mar-2025', 'March 4, 2025'] | map('date', 'iso') | unique",
      "2025-03-04",
    ],
    ["'04/03/2025 9:30' | date('medium short', 'en-GB', order='dmy')", "4 Mar 2025, 09:30"],
    ["'04/03/2025' | date('iso', order='mdy')", "2025-04-03"],
    ["'2025-03-31' | date('long', 'de-DE', 'America/Los_Angeles')", "31. März 2025"],
    ["'2025-03-31T23:30:00Z' | date('iso', timeZone='Asia/Tokyo')", "2025-04-01"],
    ["'2025-03-31T23:30:00+02:00' | date('short short', 'en-GB')", "31/03/2025, 21:30"],
    ["'%s: %05.2f%% %-3d|' | format('a', 1.005, 7)", "a: 01.01% 7  |"],
    ["'{} {:,.1f} {x}'.format('a', 1234, x=1)", "a 1,234.0 1"],
    ["rows | map(attribute='n') | map('upper') | join(',')", "B,A,A"],
    ["rows | map(attribute='n') | unique | join", "bA"],
    ["(rows | max(attribute='v')).n ~ [3, 1, 2] | min", "a1"],
    ["rows | sum(attribute='v')", "12.3"],
    ["rows | selectattr('v', 'gt', 0.15) | join('', 'n')", "Aa"],
    ["{ a: 1 } | items | first | join('=')", "a=1"],
    ["{ a: ['</script>'] } | tojson", '{"a":["\\u003c/script\\u003e"]}'],
  ])("%s", async (expression, text) => {
    expect(await fill(`{{ ${expression} }}`, data)).toBe(text);
  });

  test.each([
    ["1 | currency", "three letters"],
    ["1 | number('xx')", 'the locale "xx" is unknown'],
    ["'01/02/2024' | date", 'add order="dmy" or "mdy"'],
    ["'30.02.2024' | date", "is not a date"],
    ["'01/02/2024' | date(order='ymd')", "the order must be"],
    ["1 | numformat('2.f')", "is not a format"],
    ["'4006381333932' | barcode('ean13')", "right check digit"],
    ["'é' | barcode", "ASCII"],
    ["'a1'.repeat(50000) | barcode", "up to 1000 ASCII"],
    ["('1'.repeat(500000) ~ 'x') | numformat", "is not a number"],
  ])("%s is refused", async (expression, message) => {
    await expect(fill(`{{ ${expression} }}`)).rejects.toThrow(message);
  });

  test.each([
    ["text + 1", "3.5"],
    ["1 + text - 0.5 + text", "5.5"],
    ["'0' + 7", "07"],
    ["word + 1", "a1"],
    ["0.1 + 0.2 - 0.3", "0"],
  ])("%s adds a number and an amount that is text, and joins other text", async (expression, text) => {
    expect(await fill(`{{ ${expression} }}`, { text: "2.5", word: "a" })).toBe(text);
  });

  test("a field called toString is data like any other", async () => {
    expect(await fill("{{ a }}", { a: { toString: 1 } })).toBe("{&quot;toString&quot;:1}");
  });

  test("a caller's own filter is escaped too, and may replace a built-in one", async () => {
    const filters = { wrap: (text: string, tag: string) => `<${tag}>${text}`, date: () => "today" };
    expect(await fill("{{ 'a' | wrap('b') }} {{ 1 | date }}", {}, { filters })).toBe("&lt;b&gt;a today");
  });
});

test("a code holds the text of a block, and not its markup", async () => {
  const fromBlock = await fill("{% set text %}{{ name }}{% endset %}{{ text | qrcode }}", { name: "A & B" });
  expect(fromBlock).toBe(await fill("{{ name | qrcode }}", { name: "A & B" }));
});

describe("an untrusted template", () => {
  const root = () => scratchFolder({ "part.html": "{{ a.constructor }}", "data.json": "{}", ".hidden/a.html": "" });

  test("has untrusted includes, and an untrusted footer", async () => {
    const options = { root: root(), untrustedTemplate: true };
    expect((await prepare({ template: '{% include "part.html" %}', data: { a: 1 } }, options)).html).toBe("");
    await expect(prepare({ template: "" }, { ...options, footer: { left: "{{ r/a/ }}" } })).rejects.toThrow(
      "<footer>, line 1",
    );
  });

  test.each(["data.json", ".hidden/a.html"])("cannot include %s", async (name) => {
    const source = { template: `{% include "${name}" %}` };
    await prepare(source, { root: root() });
    await expect(prepare(source, { root: root(), untrustedTemplate: true })).rejects.toThrow("includes only HTML");
  });
});

describe("translations", () => {
  const PO = 'msgid ""\nmsgstr ""\n"Content-Type: text/plain; charset=ISO-8859-2\\n"\n\nmsgid "c"\nmsgstr "\xe8"\n';
  const template = '{{ _("a") }}{{ _("b") }}{{ _("c") }}';

  test("come from JSON, .po files and objects, of which the later win, and are read again when they change", async () => {
    const folder = scratchFolder({ "a.json": '{ "cs": { "a": "1", "b": "2" } }', "cs.po": Buffer.from(PO, "latin1") });
    const options = { locale: "cs", translations: [join(folder, "a.json"), join(folder, "cs.po"), { cs: { b: "3" } }] };
    const caches = new EngineCaches();
    expect((await prepare({ template }, options, caches)).html).toBe("13č");
    writeFileSync(join(folder, "a.json"), '{ "cs": { "a": "new" } }');
    expect((await prepare({ template }, options, caches)).html).toBe("new3č");
  });

  test.each([
    ['{ "Total": "Summe" }', 'must be by language, as in { "de": { "Total": "Summe" } }, but has "Total"'],
    ['{ "de": { "Total": 1 } }', "translations.de.Total must be a string"],
    ["{ de }", "not valid JSON"],
  ])("%s is refused", async (json, message) => {
    const translations = join(scratchFolder({ "a.json": json }), "a.json");
    await expect(prepare({ template }, { translations })).rejects.toThrow(message);
  });
});

describe("in Markdown, a line that holds only a tag", () => {
  const structureOf = async (markdown: string) => {
    const { body } = await prepare({ markdown, data: { xs: [1, 2], no: false } });
    return body.replace(/<\/\w+>|<t(?:head|body|r)>|\n/g, "").replace(/ [\w-]+="[^"]*"/g, "");
  };
  const ROWS = "{% for x in xs %}\n| {{ x }} |\n{% endfor %}\n";

  test.each([
    ["keeps a table whole", `| A |\n|---|\n${ROWS}{# note #}\n| 3 |\n`, "<table><th>A<td>1<td>2<td>3"],
    ["lets text follow a table", `| A |\n|---|\n${ROWS}Text`, "<table><th>A<td>1<td>2<p>Text"],
    [
      "keeps two tables apart",
      "{% for x in xs %}\n| A |\n|---|\n| {{ x }} |\n{% endfor %}",
      "<table><th>A<td>1<table><th>A<td>2",
    ],
    [
      "may be a macro's",
      "{% macro row(x) %}\n| {{ x }} |\n{% endmacro %}\n| A |\n|---|\n{{ row(1) }}\n{{ row(2) }}\n",
      "<table><th>A<td>1<td>2",
    ],
    [
      "keeps a list tight",
      "- a\n  {% for x in xs %}\n  - {{ x }}\n  {% endfor %}\n{% if no %}\n- b\n{% endif %}\n- c",
      "<ul><li>a<ul><li>1<li>2<li>c",
    ],
    ["leaves a loose list loose", "{% for x in xs %}\n- {{ x }}\n\n{% endfor %}", "<ul><li><p>1<li><p>2"],
    ["still parts paragraphs", "{% for x in xs %}\n{{ x }}\n{% endfor %}", "<p>1<p>2"],
  ])("%s", async (_effect, markdown, structure) => {
    expect(await structureOf(markdown)).toBe(structure);
  });

  test("stays an empty line in code", async () => {
    const { body } = await prepare({ markdown: "```\n- a\n{% if true %}\n- b\n{% endif %}\n```", data: {} });
    expect(body).toContain("- a\n\n- b\n\n</code>");
  });
});

describe("template tags in a file that is given no data", () => {
  const warningsOf = async (name: string, text: string) =>
    (await prepare({ file: join(scratchFolder({ [name]: text }), name) })).monitor.warnings;

  test.each(["a.html", "a.md"])("are a warning in %s", async (name) => {
    expect(await warningsOf(name, "<code>{{ a }}</code>\n<p>{{ total }}")).toMatchObject([
      { code: "unfilled-template", message: expect.stringMatching(/\{\{ total \}\}.*--data/), line: 2, column: 4 },
    ]);
  });

  test.each([
    ["a.html", "<script>f({{ a }})</script><!-- {% if %} --><PRE>{{ b }}</PRE> {{1, 2}}"],
    ["a.md", "`{{ a }}`\n\n```\n{% if b %}\n```\n\n    {{ c }}\n"],
  ])("are none where %s shows them as code, or not at all", async (name, text) => {
    expect(await warningsOf(name, text)).toEqual([]);
  });
});
