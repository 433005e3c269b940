import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Engine, render } from "@fulgur/engine";
import { describe, expect, test } from "vitest";
import { fulgur } from "./support/command.js";
import { scratchFolder } from "./support/files.js";
import { readPdf } from "./support/read-pdf.js";

describe("an engine that was built with a template", () => {
  const textOf = async (rendering: Promise<{ pdf: Uint8Array }>) => readPdf((await rendering).pdf).text;

  test("needs no source, and takes other data for one render", async () => {
    const engine = Engine.builder().template("hello.md", "Hello *{{ name }}*").data({ name: "Ada" }).build();
    expect(await textOf(engine.render())).toBe("Hello Ada");
    expect(await textOf(engine.render({ data: { name: "Grace" } }))).toBe("Hello Grace");
    expect(await textOf(engine.render({ template: "Bye {{ name }}" }))).toBe("Bye Ada");
    expect(await textOf(engine.renderToFile(undefined, join(scratchFolder(), "a.pdf")))).toBe("Hello Ada");
  });

  test("prints the last, which can extend the others, and names each in its warnings", async () => {
    const engine = Engine.builder()
      .template("base.html", "[{% block a %}{% endblock %}]\n{{ absent }}")
      .template("child.html", "{% extends 'base.html' %}{% block a %}child{% endblock %}")
      .build();
    const result = await engine.render();
    expect(readPdf(result.pdf).text).toBe("[child]");
    expect(result.warnings).toMatchObject([{ file: "base.html", line: 2, column: 4 }]);
  });

  test("reads no file of the working folder", async () => {
    const engine = Engine.builder().template("a.html", "{% include 'LICENSE' %}").build();
    await expect(engine.render()).rejects.toThrow("there is no folder to look in");
  });

  test("is the only kind that can do without a source", async () => {
    await expect(new Engine().render()).rejects.toMatchObject({ code: "invalid-input" });
  });
});

describe("a warning about the HTML that a template wrote has the template's line", () => {
  async function placesOf(files: Record<string, string>, data: object) {
    const folder = scratchFolder(files);
    const { warnings } = await render({ file: join(folder, Object.keys(files)[0]), data });
    return warnings.map(({ code, file = "", line }) => `${code} ${file.slice(folder.length + 1)}:${line}`).sort();
  }

  test("after a loop, in a macro and in an include", async () => {
    const files = {
      "main.html": `{% macro logo(name) %}
<img src="{{ name }}">{% endmacro -%}
{% for i in range(50) %}
<p>{{ text }}</p>
{% endfor %}
<style>
p { filter: blur(2px) }
</style><script>1</script>
<p>{{ logo("a.png") }} {% include "part.html" %} <img src="c.png">`,
      "part.html": '{# one\ntwo #}{{ "" -}}\n<img src="b.png">',
    };
    const places = await placesOf(files, { text: "a\nb\nc" });
    expect(places.filter((place) => place.startsWith("missing"))).toEqual([
      "missing-resource main.html:2",
      "missing-resource main.html:9",
      "missing-resource part.html:3",
    ]);
    expect(places).toContain("unsupported-css main.html:7");
  });

  test("in Markdown", async () => {
    const files = { "main.md": "{% for i in range(5) %}\n{{ i }}\n{% endfor %}\n![a]({{ picture }})" };
    expect(await placesOf(files, { picture: "my-logo.png" })).toEqual(["missing-resource main.md:4"]);
  });
});

test.each([
  ["{{ 'x' | float }}", { data: {} }, true],
  ["{{ _('Total') }}", { data: {} }, true],
  ["{{ 1 + 1 is odd }}", { data: {} }, false],
  ["{{ total }}", {}, false],
])("under strict, %s with %j fails: %s", async (template, source, fails) => {
  const file = join(scratchFolder({ "t.html": template }), "t.html");
  expect((await render({ file, ...source }, { locale: "de" })).warnings).toHaveLength(1);
  const outcome = await render({ file, ...source }, { locale: "de", strict: true }).catch((error) => error);
  expect(outcome.code).toBe(fails ? "strict" : undefined);
});

test.each([{ locale: "xx" }, { locale: "de--DE" }, { timeZone: "Mars" }, { translations: { Total: {} } }])(
  "%j is refused",
  (options) => {
    expect(() => new Engine(options)).toThrow(expect.objectContaining({ code: "invalid-option" }));
  },
);

test("the command's flags reach the template, and its warnings have a column", () => {
  const cwd = scratchFolder({
    "t.html": "{{ _('Due') }} {{ at | date('short short') }} {{ at.constructor }}",
    "d.json": '{ "at": "2026-03-31T23:30Z" }',
    "de.po": 'msgid "Due"\nmsgstr "Fällig"\n',
  });
  const flags = "--locale de-AT --time-zone Europe/Vienna --translations de.po --untrusted-template".split(" ");
  const { status, stderr } = fulgur(["render", "t.html", "-d", "d.json", "-o", "a.pdf", ...flags], { cwd });
  expect([status, stderr]).toEqual([
    0,
    "warning: t.html:1:50: The variable at.constructor is not defined. [undefined-variable]\n",
  ]);
  expect(readPdf(readFileSync(join(cwd, "a.pdf"))).text).toBe("Fällig 01.04.26, 01:30");
});
