import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { DEFAULT_LIMITS } from "@fulgur/api";
import { expect, test } from "vitest";
import { fulgur } from "./support/command.js";
import { PROJECT_ROOT, scratchFolder } from "./support/files.js";
import { print } from "./support/print.js";

const PAGES = [
  "README.md",
  "CONTRIBUTING.md",
  "SECURITY.md",
  ...readdirSync(join(PROJECT_ROOT, "docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];
const read = (page: string) => readFileSync(join(PROJECT_ROOT, page), "utf8");

/** A JavaScript sample that starts with an import is a whole program. */
const PROGRAMS = PAGES.flatMap((page) =>
  [...read(page).matchAll(/^```js\n(import .*?)^```/gms)].map(([, code]) => ({ page, code })),
);

test.each(PROGRAMS)("a program in $page runs", ({ code }) => {
  const cwd = scratchFolder({ "sample.mjs": code });
  mkdirSync(join(cwd, "node_modules"));
  symlinkSync(PROJECT_ROOT, join(cwd, "node_modules/fulgur"));
  expect(spawnSync(process.execPath, ["sample.mjs"], { cwd, encoding: "utf8" })).toMatchObject({
    status: 0,
    stderr: "",
  });
});

test.each(PAGES)("the links in %s lead to files", (page) => {
  const prose = read(page).replace(/```.*?```|`.*?`/gs, "");
  const targets = [...prose.matchAll(/(?:\]\(|src=")(?!https?:|#)([^)"#]+)/g)].map(([, target]) => target);
  expect(targets.filter((target) => !existsSync(join(PROJECT_ROOT, dirname(page), target)))).toEqual([]);
});

test("the filters give the results that their tables show", async () => {
  const rows = [...read("docs/templates.md").matchAll(/\| `([^`]+ \\\| [^`]+)` \| (.+) \|$/gm)];
  const filled = await print({
    template: rows.map(([, example]) => `<p>{{ ${example.replaceAll("\\|", "|")} }}`).join(""),
  });
  const shown = await print({ markdown: rows.map(([, , result]) => result).join("\n\n") });
  expect(rows.length).toBeGreaterThan(10);
  expect(filled.lines).toEqual(shown.lines);
});

test("every flag and every limit is documented", () => {
  const help = ["render", "batch", "serve", "worker"].map((command) => fulgur([command, "--help"]).stdout);
  const flags = help.join().match(/(?<=^ +(?:-\w, )?)--[a-z-]+/gm) ?? [];
  const documented = PAGES.map(read).join();
  expect(flags).toContain("--output");
  expect(
    flags.filter((flag) => flag !== "--help" && !documented.includes(flag.replace("--footer-", "--header-"))),
  ).toEqual([]);
  expect(Object.keys(DEFAULT_LIMITS).filter((limit) => !documented.includes(`| \`${limit}\` |`))).toEqual([]);
});
