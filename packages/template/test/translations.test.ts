import { describe, expect, test } from "vitest";
import { cataloguesOf, parsePo } from "../src/index.js";
import { fill, fillWithWarnings } from "./fill.js";

const catalogues = cataloguesOf({
  de: {
    Total: "Summe",
    January: "Januar",
    Terms: "AGB <&>",
    "Hello %(name)s": "Hallo %(name)s",
    "<b>%(name)s</b> owes 5%%": "<b>%(name)s</b> schuldet 5 %%",
    "%(num)d item": ["Ein Posten", "%(num)d Posten"],
    "Pay %(amount)s": "Bitte zahlen",
    day: "Tag",
    days: "Tage",
  },
  de_AT: { January: "Jänner" },
  pl: { "%(num)d item": { one: "%(num)d pozycja", few: "%(num)d pozycje", other: "%(num)d pozycji" } },
  ru: { "%(num)d item": ["один", "несколько", "много"] },
});
const COUNTING = '{% for n in [1, 2, 5, 21] %}{{ ngettext("%(num)d item", "%(num)d items", n) }};{% endfor %}';

test.each([
  ["de-AT", "{{ _('January') }} {{ _('Total') }} {{ _(word) }}", "Jänner Summe Summe"],
  ["de-CH", "{{ _('January') }}", "Januar"],
  ["en-GB", "{{ _('Total') }} {{ _(name) }}", "Total A&amp;B"],
  ["de", "{{ _('Terms') }}", "AGB &lt;&amp;&gt;"],
  ["de", "{{ _('Hello %(name)s', name=name) }} {{ _('Hello %(name)s') | format(name=1) }}", "Hallo A&amp;B Hallo 1"],
  ["de", "{% trans %}<b>{{ name }}</b> owes 5%{% endtrans %}", "<b>A&amp;B</b> schuldet 5 %"],
  ["de", "{% trans n=2 %}day{% pluralize %}days{% endtrans %}", "Tage"],
  ["de", COUNTING, "Ein Posten;2 Posten;5 Posten;21 Posten;"],
  ["pl", COUNTING, "1 pozycja;2 pozycje;5 pozycji;21 pozycji;"],
  ["ru", COUNTING, "один;несколько;много;один;"],
])("in %s, %s", (locale, template, text) => {
  expect(fill(template, { name: "A&B", word: "Total" }, { locale, catalogues })).toBe(text);
});

test.each([
  ["de-AT", "{{ _('Net') }}", "Net", "missing-translation", '"Net" has no translation into de-AT.'],
  ["fr", "{% trans %}Total{% endtrans %}", "Total", "missing-translation", "No translations (--translations)"],
  ["de", "{{ _('constructor') }}", "constructor", "missing-translation", "no translation"],
  ["de", "{{ _('Pay %(amount)s', amount=5) }}", "Bitte zahlen", "suspect-value", "lacks %(amount)s"],
  ["de", "{{ _('Hello %(name)s', nmae=1) }}", "Hallo ", "undefined-variable", "name of"],
])("in %s, %s warns", (locale, template, text, code, message) => {
  expect(fillWithWarnings(template, {}, { locale, catalogues })).toMatchObject({
    text,
    warnings: [{ code, message: expect.stringContaining(message), line: 1 }],
  });
});

describe("a .po file", () => {
  const PO = String.raw`# A comment
#, fuzzy
msgid ""
msgstr ""
"Language: cs_CZ\n"
"Plural-Forms: nplurals=3; plural=(n==1) ? 0 : (n>=2 && n%100<=4) ? 1 : 2;\n"

#: invoice.html:3
msgid "Total"
msgstr "Cel"
"kem \"A\""

msgctxt "verb"
msgid "Total"
msgstr "Sečíst"

msgid "%(num)d item"
msgid_plural "%(num)d items"
msgstr[0] "položka"
msgstr[1] "položky"
msgstr[2] "položek"

#, python-format, fuzzy
msgid "Net"
msgstr "Hrubá"

msgid "Tax"
msgstr ""

#~ msgid "Old"
#~ msgstr "Starý"
`;
  const setup = { locale: "cs-CZ", catalogues: [parsePo(PO, "a.po")] };

  test("has contexts, and its own rule for plurals", () => {
    const template = `{{ _("Total") | safe }} {% trans "verb" %}Total{% endtrans %} ${COUNTING}`;
    expect(fill(template, {}, setup)).toBe('Celkem "A" Sečíst položka;položky;položek;položek;');
  });

  test("lacks what is fuzzy, empty or obsolete", () => {
    const { text, warnings } = fillWithWarnings('{{ _("Net") }} {{ _("Tax") }} {{ _("Old") }}', {}, setup);
    expect([text, warnings.length]).toEqual(["Net Tax Old", 3]);
  });

  test.each(["po/fr.po", "invoice.fr.po", "locale/fr/LC_MESSAGES/invoice.po"])(
    "may have its language in its path: %s",
    (path) => {
      expect(parsePo('msgid "a"\nmsgstr "b"', path).language).toBe("fr");
    },
  );

  test.each([
    ['msgid "a"\nmsgstr "b\nmsgid "c"', "de.po", "line 2 should be"],
    ['msgid "a"\nmsgstr "b"\nmsgstr "d"', "de.po", "line 3 needs a msgid"],
    ['msgid "a"\nmsgid "c"\nmsgstr "d"', "de.po", "line 1 has a msgid with no msgstr"],
    ['msgid "a"\nmsgstr "b"', "invoice.po", "does not say its language"],
    ['msgid ""\nmsgstr "Plural-Forms: nplurals=2; plural=n ? exit() : 0;"', "de.po", "cannot be read"],
  ])("is refused with its fault: %j", (text, name, message) => {
    expect(() => parsePo(text, name)).toThrow(message);
  });
});
