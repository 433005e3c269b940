import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Engine } from "@fulgur/engine";
import { describe, expect, test } from "vitest";
import { PATIENTLY, runNode } from "./support/browser.js";
import { COMMAND, fulgur } from "./support/command.js";
import { scratchFolder } from "./support/files.js";
import { print } from "./support/print.js";
import { readPdf } from "./support/read-pdf.js";

function run(files: Record<string, string>, flags: string) {
  const { status, stdout, stderr } = fulgur(["render", "-o", "-", ...flags.split(" "), "a.html"], {
    cwd: scratchFolder(files),
  });
  return status === 0 ? readPdf(stdout).text + stderr : stderr;
}

class Account {
  readonly #owner = "Ada";

  get owner() {
    return this.#owner;
  }

  greet() {
    return `Hi ${this.#owner}`;
  }
}

describe("globals", () => {
  test("lie under the data: objects merge, lists and null replace, and neither is changed", async () => {
    const globals = { seller: { name: "A", contact: { name: "B", phone: 1 } }, tags: [1, 2], motto: "m", title: "t" };
    const data = { seller: { contact: { name: "C" } }, tags: [3], motto: null, title: undefined };
    const before = structuredClone({ globals, data });
    const template =
      "{{ seller.name }} {{ seller.contact.name }} {{ seller.contact.phone }} {{ tags | join }} [{{ motto }}]";
    expect((await print({ template, data }, { globals, footer: { left: "{{ title }}" } })).lines).toEqual([
      "A C 1 3 []",
      "t",
    ]);
    expect({ globals, data }).toEqual(before);
  });

  test("merge between layers of options, and leave dates and instances whole", async () => {
    const engine = Engine.builder()
      .globals({ day: new Date(0), account: { owner: "X" }, waitFor: { a: 1 } })
      .globals({ waitFor: { b: 2 } })
      .build();
    const template = '{{ day | date("iso") }} {{ account.greet() }} {{ waitFor.a }}{{ waitFor.b }} {{ account.owner }}';
    const { pdf } = await engine.render(
      { template, data: {} },
      { globals: { day: new Date(864e5), account: new Account() } },
    );
    expect(readPdf(pdf).text).toBe("1970-01-02 Hi Ada 12 Ada");
  });

  test("make a file a template, but no string of HTML or Markdown", async () => {
    const options = { globals: { a: 1 } };
    expect((await print({ file: join(scratchFolder({ "a.md": "{{ a }}" }), "a.md") }, options)).text).toBe("1");
    expect((await print({ markdown: "{{ a }}" }, options)).text).toBe("{{ a }}");
    expect((await print({ html: "{{ a }}" }, options)).text).toBe("{{ a }}");
  });

  test("come from a file that holds an object", () => {
    expect(run({ "a.html": "{{ a }}", "g.json": '{ "a": 1 }' }, "--globals g.json")).toBe("1");
    expect(run({ "a.html": "{{ a }}", "g.json": "[1]" }, "--globals g.json")).toContain("g.json must hold an object");
  });
});

describe("--filters", () => {
  const page = { "a.html": "{{ 2 | twice }}", "d.json": "{}" };

  test.each([
    ["named #1.mjs", "export const twice = (n) => n * 2; export const rate = 3;"],
    ["default.mjs", "export default { twice: await Promise.resolve((n) => n * 2) };"],
    ["common.cjs", "const all = { twice: (n) => n * 2 }; module.exports = all;"],
    ["compiled.cjs", "exports.__esModule = true; exports.default = { twice: (n) => n * 2 };"],
  ])("loads %s", (name, code) => {
    const cwd = scratchFolder({ ...page, [name]: code });
    const { stdout, stderr } = fulgur(["render", "-o", "-", "-d", "d.json", "--filters", name, "a.html"], { cwd });
    expect([stderr, readPdf(stdout).text]).toEqual(["", "4"]);
  });

  test.each([
    [{}, /read the filters f\.mjs/],
    [{ "f.mjs": "export const = 1" }, /f\.mjs cannot be loaded: SyntaxError/],
    [{ "f.mjs": "export default () => 1" }, /f\.mjs export no named function/],
    [
      { "f.mjs": "export const twice = () => 1", "g.mjs": "export const twice = () => 2" },
      /Both f\.mjs and g\.mjs export the filter twice/,
    ],
  ])("refuses %j", (modules, message) => {
    expect(run({ ...page, ...modules }, "-d d.json --filters f.mjs --filters g.mjs")).toMatch(message);
  });

  test.each([
    ["f.mjs", "export const twice"],
    ["f.cjs", "exports.twice"],
  ])("--watch loads %s again when it changes", async (name, start) => {
    const cwd = scratchFolder({ ...page, [name]: `${start} = () => "old";` });
    runNode([COMMAND, "render", "--watch", "-o", "a.pdf", "--globals", "d.json", "--filters", name, "a.html"], { cwd });
    const printed = () => readPdf(readFileSync(join(cwd, "a.pdf"))).text;
    await expect.poll(printed, PATIENTLY).toBe("old");
    writeFileSync(join(cwd, name), `${start} = () => "new";`);
    await expect.poll(printed, PATIENTLY).toBe("new");
  });
});
