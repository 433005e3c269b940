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

describe("an error names the file and the line", () => {
  test.each([
    ["a\n{{ x | curency }}", /main\.html, line 2: there is no filter "curency"\. Did you mean "currency"\?/],
    ["a\n\n{{ 'x' | currency('EUR') }}", /line 3: the filter currency failed: "x" is not a number/],
    ["a\n{% for x in y %}\nb\n\n", /line 2: \{% for %\} has no \{% endfor %\}/],
    ["a\n{% if x %}\n{% for x in y %}\n{% endif %}", /line 3: \{% for %\} has no/],
    ["a\n{{ x ) }}\n\n", /line 2: /],
    ["a\n{{ x\n", /line [23]: /],
    ["a\n\n{% frobnicate %}", /line 3: unknown block tag: frobnicate/],
    ["a\n{{ nothing(1) }}", /line 2: Unable to call `nothing`/],
    ['\n{% include "gone.html" %}', /main\.html, line 2: the template "gone.html" was not found/],
    ['{% include "broken.html" %}', /broken\.html, line 2: /],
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
    ["'01.02.24' | date", "is not a date"],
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
    ["text + text", "2.52.5"],
    ["'0' + 7", "07"],
    ["word + 1", "a1"],
    ["0.1 + 0.2 - 0.3", String(0.1 + 0.2 - 0.3)],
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
