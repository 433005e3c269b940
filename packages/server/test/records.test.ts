import { join } from "node:path";
import { DEFAULT_LIMITS, type Warning } from "@fulgur/api";
import { InputReader, TextReader } from "@fulgur/engine";
import { Cell } from "@fulgur/template";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { scratchFolder } from "../../../test/support/files.js";
import { readRows } from "../src/records/csv-rows.js";
import { readJsonLines, readJsonValues } from "../src/records/json.js";
import { pack, unpack } from "../src/records/packing.js";
import { type RecordSettings, readRecords } from "../src/records/read-records.js";
import { readTextChunks } from "../src/records/text-chunks.js";

const TEMPLATE = "{{ number }} {{ name }} {{ amount | currency('EUR') }}";
const PROPERTY = { seed: 9, numRuns: 100 };

async function collect<Item>(items: AsyncIterable<Item>): Promise<Item[]> {
  const all: Item[] = [];
  for await (const item of items) all.push(item);
  return all;
}

/** A bad record is its line and its message. */
async function read(
  name: string,
  content: string | Uint8Array,
  given: Partial<RecordSettings> & { template?: string } = {},
) {
  const folder = scratchFolder({ [name]: content, "template.html": given.template ?? TEMPLATE });
  const warnings: Warning[] = [];
  const settings = {
    fields: (await new InputReader({}).templateUses(join(folder, "template.html"), [])).fields,
    limits: DEFAULT_LIMITS,
    signal: new AbortController().signal,
    warn: (warning: Warning) => warnings.push(warning),
    encoding: undefined,
    decimalSeparator: undefined,
    ...given,
  };
  const entries = await collect(readRecords(join(folder, name), settings));
  const records = entries.map(({ line, read }) => {
    try {
      return read();
    } catch (error) {
      return `${line}: ${(error as Error).message}`;
    }
  });
  return { records, warnings, lines: entries.map(({ line }) => line) };
}

const RECORDS = [
  { number: "007", name: "Café “Zoë”", amount: 1234.5 },
  { number: "12345678901234567890", name: "Smith, Jones; Co", amount: 0.99 },
];
const OBJECTS = [
  '{"number": 007, "name": "Café “Zoë”", "amount": 1234.50}',
  '{"number": 12345678901234567890, "name": "Smith, Jones; Co", "amount": 0.99}',
];
const CSV = 'number,name,amount\n007,Café “Zoë”,1234.50\n12345678901234567890,"Smith, Jones; Co",0.99\n';
const SEMICOLONS = 'number;name;amount\n007;Café “Zoë”;1.234,50\n12345678901234567890;"Smith, Jones; Co";0,99\n';

const FORMS = {
  "r.jsonl": `${OBJECTS.join("\n\n")}\n`,
  "r.json": `[\n${OBJECTS.join(",\n")}\n]`,
  "r.csv": CSV,
};

const utf16 = (text: string) => Buffer.from(text, "utf16le");
const SAVINGS: Record<string, (text: string) => Uint8Array | string> = {
  "a byte-order mark": (text) => `\ufeff${text}`,
  "UTF-16": (text) => utf16(`\ufeff${text}`),
  "UTF-16BE with no mark": (text) => utf16(text).swap16(),
  "Windows-1252": (text) => Buffer.from(text.replace("“", "\x93").replace("”", "\x94"), "latin1"),
  CRLF: (text) => text.replaceAll("\n", "\r\n"),
  CR: (text) => text.replaceAll("\n", "\r"),
};

describe.each(Object.entries(FORMS))("%s", (name, text) => {
  test.each(Object.keys(SAVINGS))("is read when saved with %s", async (saving) => {
    expect((await read(name, SAVINGS[saving](text))).records).toEqual(RECORDS);
  });

  test("is known by its content, whatever its extension", async () => {
    for (const other of [name.toUpperCase(), "r.txt", "r"]) expect((await read(other, text)).records).toEqual(RECORDS);
  });
});

test("a code page is guessed with a warning, however late it shows, or is named", async () => {
  const shiftJis = Buffer.from("8e52936391be985981408a948eae89ef8ed0955c", "hex");
  const file = Buffer.concat([
    Buffer.from(`number,name,amount\n${"1,plain,2\n".repeat(9000)}2,`),
    shiftJis,
    Buffer.from(",3"),
  ]);
  const guessed = await read("r.csv", file);
  expect(guessed.records.at(-1)).toMatchObject({ name: "山田太郎　株式会社表" });
  expect(guessed.warnings).toMatchObject([{ message: expect.stringContaining("shift_jis") }]);
  expect(await read("r.csv", file, { encoding: "shift_jis" })).toMatchObject({
    records: guessed.records,
    warnings: [],
  });
});

test("a workbook is refused as what it is", async () => {
  await expect(read("r.csv", "PK\x03\x04 and more")).rejects.toThrow(/ZIP archive or an Office document/);
});

describe("JSON", () => {
  test.each([
    ["lines under the wrong extension", "r.json", OBJECTS.join("\n")],
    ["a list under the wrong extension", "r.jsonl", `[${OBJECTS.join()}]`],
    ["indented objects, one after another", "r.json", OBJECTS.join("\n").replace(/[{}]/g, "\n$&\n")],
  ])("%s", async (_form, name, text) => {
    expect((await read(name, text)).records).toEqual(RECORDS);
  });

  test("a bad line is named, and the rest are read", async () => {
    expect((await read("r.jsonl", '{"a": \n\n[1]\n{"a": 2}')).records).toEqual([
      expect.stringMatching(/^1: .*not valid JSON: line 1/),
      expect.stringMatching(/^3: The record must be an object/),
      { a: 2 },
    ]);
  });

  test("so is a bad item of a list", async () => {
    expect((await read("r.json", '[\n{"a":\n oops},\n7,\n{"a": "open\n},\n{"a": "]}\\""}]')).records).toEqual([
      expect.stringMatching(/^2: .*not valid JSON: line 3, column 2/),
      expect.stringMatching(/^4: The record must be an object/),
      expect.stringMatching(/^5: .*not valid JSON/),
      { a: ']}"' },
    ]);
  });

  test.each(['[{"a": 1},\n{"a":', '[{"a": 1},\n'])("a list that is cut short is a failure: %j", async (text) => {
    expect((await read("r.json", text)).records).toEqual([{ a: 1 }, expect.stringMatching(/^2: .*cut short/)]);
  });
});

describe("CSV", () => {
  test("a row of totals is a record with a warning, and a customer called Total has none", async () => {
    const { records, warnings } = await read("r.csv", "name,number,amount\nTotal,1,5\nAda,2,7\nTotal:,,12\n");
    expect(records).toHaveLength(3);
    expect(warnings).toMatchObject([{ line: 4, message: expect.stringContaining("totals") }]);
  });

  test.each([
    ["semicolons and decimal commas", SEMICOLONS],
    ["tabs", SEMICOLONS.replace(/;(?! )/g, "\t")],
    ["Excel's sep= line", `sep=;\n${SEMICOLONS}`],
    ["a title", `Invoices, March 2026\n\n${SEMICOLONS}`],
    ["a padded title and a note", `Invoices,,\nExported,2026-03-31,\n,,\n${CSV}`],
    ["empty rows", SEMICOLONS.replaceAll("\n", "\n;;\n\n")],
    [
      "spaces and a last delimiter",
      CSV.replace(/,(?! )/g, ", ")
        .replaceAll("\n", " ,\n")
        .replace('" ,', '",'),
    ],
    ["headings in capitals", CSV.replace("number,name,amount", "NUMBER,Name,Amount")],
    ["a repeated header", CSV.replace("\n1", "\nnumber,name,amount\n1")],
    ["a text formula", CSV.replace("007", '="007"')],
  ])("with %s", async (_form, text) => {
    expect(await read("r.csv", text)).toMatchObject({ records: RECORDS, warnings: [] });
  });

  test("only what the template calculates with becomes a number", async () => {
    const template =
      "{{ version }} {{ a + b }} {% if c > 1 %}{% endif %} {{ d | float }} {{ 'No. ' + code }} {{ paid }}";
    const { records } = await read("r.csv", "version;a;b;c;d;code;paid\n1.10;1 200,50;１２;−2,5;,5;1,10;FALSE", {
      template,
    });
    expect(records).toEqual([
      { version: "1.10", a: 1200.5, b: 12, c: -2.5, d: 0.5, code: "1,10", paid: new Cell("FALSE", false) },
    ]);
  });

  test("an amount keeps leading zeros and digits that a double would lose", async () => {
    const { records } = await read("r.csv", 'amount\n007\n"12,345,678,901,234,567.89"\n"1,23,456.5"');
    expect(records).toEqual([{ amount: "007" }, { amount: "12345678901234567.89" }, { amount: 123456.5 }]);
  });

  test("1.234 is read as the file's other numbers say, or as the caller does, and is never guessed", async () => {
    const file = "name;amount\nA;1.234\n";
    expect((await read("r.csv", `${file}B;0,5`)).records[0]).toMatchObject({ amount: 1234 });
    expect((await read("r.csv", `${file}B;0.5`)).records[0]).toMatchObject({ amount: 1.234 });
    expect((await read("r.csv", file, { decimalSeparator: "," })).records[0]).toMatchObject({ amount: 1234 });
    expect((await read("r.csv", file)).records[0]).toMatch(
      /^2: The value 1.234 of amount could be 1.234 or 1234.*--decimal-separator/,
    );
  });

  test("headings become variables, and cannot reach a prototype", async () => {
    const template = "{{ buyer.name }} {{ dueDate }}";
    const { records } = await read("r.csv", "buyer.name,Due date,Net (EUR),constructor.prototype.hacked\nA,B,C,D", {
      template,
    });
    expect(records).toMatchObject([{ buyer: { name: "A" }, dueDate: "B", Net_EUR: "C" }]);
    expect({}).not.toHaveProperty("hacked");
  });

  test("a bad row is named by the line where it starts", async () => {
    const rows = [
      '1,"two\nlines",3',
      "2,Smith, Jones,4",
      "3,short",
      '4,5" pipe,6',
      '5,"open,1',
      '6,"closed",2',
      '7,"open,3',
      "8,B,4",
    ];
    expect((await read("r.csv", ["number,name,amount", ...rows].join("\n"))).records).toEqual([
      { number: "1", name: "two\nlines", amount: 3 },
      "4: The row has 4 values, and the header 3. Put quotes around a value that has a , in it.",
      "5: The row has 2 values, and the header 3.",
      { number: "4", name: '5" pipe', amount: 6 },
      "7: A quote is not closed, so lines 7 to 8 ran together.",
      "9: A quote is not closed, so the rest of the file was not read.",
    ]);
  });

  test("a full row above the header is not dropped in silence", async () => {
    expect((await read("r.csv", `1,A,2\n${CSV}`)).warnings).toMatchObject([{ line: 1 }]);
  });

  test.each([
    [
      "1,A,2\n2,B,3",
      /no header that names a variable of the template \(number, name, amount\). Its line 1 has: 1, A, 2/,
    ],
    ["name,amount,name\nA,1,B", /two columns for the variable name on line 1/],
  ])("%j is refused with its cause", async (text, message) => {
    await expect(read("r.csv", text)).rejects.toThrow(message);
  });
});

describe("wherever a stream is cut", () => {
  const words = fc.string({ unit: fc.constantFrom(...'aé山😀 ,;"\\[]{}\n'), maxLength: 12 });
  const size = fc.integer({ min: 1, max: 40 });

  function chunked(text: string, length: number, isWide = false) {
    const bytes = isWide ? utf16(`\ufeff${text}`) : Buffer.from(text);
    async function* chunks() {
      for (let start = 0; start < bytes.length; start += length) yield bytes.subarray(start, start + length);
    }
    return readTextChunks(chunks(), "r", new TextReader(undefined, expect.unreachable));
  }

  test("JSON gives the same records, on the same lines", async () => {
    const objects = fc.array(fc.record({ text: words, list: fc.array(words, { maxLength: 2 }) }), { maxLength: 5 });
    const property = fc.asyncProperty(objects, size, fc.boolean(), async (records, length, isWide) => {
      const lines = records.map((record) => JSON.stringify(record));
      const expected = records.map((record, index) => [index + 1, record]);
      for (const entries of [
        readJsonLines(chunked(lines.join("\r\n"), length, isWide), DEFAULT_LIMITS),
        readJsonValues(chunked(`[${lines.join(",\r\n")}]`, length, isWide), DEFAULT_LIMITS),
      ]) {
        expect((await collect(entries)).map(({ line, read }) => [line, read()])).toEqual(expected);
      }
    });
    await fc.assert(property, PROPERTY);
  });

  test("CSV gives the same cells", async () => {
    const rows = fc.array(
      fc.array(
        words.map((word) => `<${word}>`),
        { minLength: 1, maxLength: 3 },
      ),
      { maxLength: 5 },
    );
    const property = fc.asyncProperty(rows, size, async (table, length) => {
      const text = table.map((row) => row.map((cell) => `"${cell.replaceAll('"', '""')}"`).join(";")).join("\r\n");
      expect((await collect(readRows(chunked(text, length), ";"))).map(({ cells }) => cells)).toEqual(table);
    });
    await fc.assert(property, PROPERTY);
  });
});

describe("what a template makes of a CSV column", () => {
  /** The file has one column, or those that `heading` names. */
  async function printed(template: string, values: readonly string[], heading = "v") {
    const { records, warnings } = await read("r.csv", `sep=;\n${heading}\n${values.join("\n")}\n`, { template });
    const reader = new InputReader({});
    const fill = (record: object | string) => {
      if (typeof record === "string") return record;
      const travelled = unpack(JSON.parse(JSON.stringify(pack(record))));
      return reader.fillText({ name: "t", text: template }, travelled, () => {}).catch((error) => error.message);
    };
    return {
      texts: await Promise.all(records.map(fill)),
      warnings: warnings.map(({ message, line }) => `${line}: ${message}`),
    };
  }
  const TESTING = "{{ v }}{{ '+' if v else '-' }}";

  test.each([
    [["False", "FALSCH", "faux", "FAŁSZ", "ЛОЖЬ", "YANLIŞ", "no", "Nein", "NÃO", "いいえ"], "-"],
    [["0", "0.0", "0,00", "-0", "00", "0 %", "€ 0,00", "(0.00)", "$ -", "0E+00"], "-"],
    [["True", "WAHR", "yes", "Oui", "1", "0.01", "10", "text"], "+"],
    [["no", "no"], "-"],
    [["DE", "NO", "SE"], "+"],
    [["de", "no", "en"], "+"],
    [["N", "S", "W"], "+"],
  ])("%j are true or false by their meaning, and print as typed", async (values, mark) => {
    expect(await printed(TESTING, values)).toEqual({ texts: values.map((value) => value + mark), warnings: [] });
  });

  test.each([
    ["YES", "NO"],
    ["Y", "N"],
    ["t", "f"],
    ["JA", "NO"],
    ["Sí", "No"],
  ])("beside %s, %s is no", async (yes, no) => {
    expect(await printed(TESTING, [no, yes])).toEqual({ texts: [`${no}-`, `${yes}+`], warnings: [] });
  });

  test("NO is Norway in a column that is named for countries", async () => {
    expect(await printed("{{ country or 'none' }}", ["NO"], "country")).toEqual({ texts: ["NO"], warnings: [] });
  });

  test.each([[["NO"]], [["NO", "SI"]], [["No", "Call first"]]])("%j are a doubt", async (values) => {
    expect((await printed(TESTING, values)).warnings).toEqual([
      expect.stringMatching(/^3: "N." in the column v is taken for no/),
    ]);
  });

  test.each([
    "{{ 'a' if v == true else 'b' }}",
    "{{ 'b' if v is false else 'a' }}",
    "{{ 'a' if v == 'yes' else 'b' }}",
    "{{ 'b' if not v else 'a' }}",
    "{{ (v and 'a') or 'b' }}",
    "{{ 'b' if v | default('', true) == '' else 'a' }}",
    "{% macro m(x) %}{{ 'a' if x else 'b' }}{% endmacro %}{% set w = v %}{{ m(w) }}",
    "{% with w = v %}{% for x in [1] if w %}a{% else %}b{% endfor %}{% endwith %}",
    "{{ 'a' if [v] | select | list else 'b' }}",
  ])("%s tests its column", async (template) => {
    expect((await printed(template, ["yes", "no"])).texts).toEqual(["a", "b"]);
  });

  test.each([
    ["$1,234.50", "1234.5"],
    ["1.234,50 €", "1234.5"],
    ["(1,234.50)", "-1234.5"],
    ["($12.50)", "-12.5"],
    ["-£12.50", "-12.5"],
    ["R$ -12,50", "-12.5"],
    ["1.234,50-", "-1234.5"],
    ["12,50- EUR", "-12.5"],
    ["CHF 1'200.-", "1200"],
    ["1 234,50 zł", "1234.5"],
  ])("%s is %s, and prints as typed", async (typed, amount) => {
    expect((await printed("{{ v }} = {{ v * 1 }}", [typed])).texts).toEqual([`${typed} = ${amount}`]);
  });

  test.each(["12 PCS", "(12", "-12-", "$12 €"])("%s is no amount", async (typed) => {
    expect((await printed("{{ v - 1 }}", [typed])).texts).toEqual([expect.stringContaining("is not a number")]);
  });

  test("an amount in one currency is not printed in another without a word", async () => {
    expect((await printed("{{ v | currency('USD') }}", ["US$ 5", "5 €", "GBP 5"])).texts).toEqual([
      "$5.00",
      expect.stringContaining('"5 €" is printed as one in USD'),
      expect.stringContaining('"GBP 5" is printed as one in USD'),
    ]);
  });

  test("two columns of numbers compare as numbers, and print as typed", async () => {
    const template = "{{ a }} {{ '>' if a > b else '=' if a == b else '<' }} {{ [a, b] | max }}";
    expect((await printed(template, ["9;100", "1.234,50;999,00", "1.200;1200,00", "b;a"], "a;b")).texts).toEqual([
      "9 < 100",
      "1.234,50 > 1.234,50",
      "1.200 = 1.200",
      "b > b",
    ]);
  });

  test("one that could be two numbers is a doubt", async () => {
    expect((await printed("{{ a > b }}", ["1.200;5"], "a;b")).warnings).toEqual([
      expect.stringContaining("could be 1.200 or 1200"),
    ]);
  });
});
