// Whatever stands in these snapshots is kept for good. `vitest --update` records an addition.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, describe, expect, test } from "vitest";
import { fulgur } from "./support/command.js";
import { PROJECT_ROOT } from "./support/files.js";

const COMMANDS = ["render", "preview", "batch", "serve", "worker", "template schema", "wkhtmltopdf"];

beforeAll(() => {
  execFileSync(process.execPath, ["scripts/build-types.mjs"], { cwd: PROJECT_ROOT });
});

describe.each(["index", "chromium", "server"])("the entry point %s", (name) => {
  const declarations = () => readFileSync(join(PROJECT_ROOT, `dist/${name}.d.ts`), "utf8");

  test("has the recorded types", async () => {
    const withoutComments = declarations().replace(/^\s*\/\*\*.*?\*\/\n/gms, "");
    await expect(withoutComments).toMatchFileSnapshot(`public-interface/${name}.txt`);
  });

  test("exports the values that it declares, and no others", () => {
    const url = pathToFileURL(join(PROJECT_ROOT, `dist/${name}.js`));
    const script = `import(${JSON.stringify(url)}).then((exports) => console.log(Object.keys(exports).join()))`;
    const exported = execFileSync(process.execPath, ["-e", script], { encoding: "utf8" }).trim().split(",");
    const declared = declarations().match(/(?<=^export declare (?:function|class|const) )\w+/gm) ?? [];
    expect(exported.sort()).toEqual([...new Set(declared)].sort());
  });
});

test("the commands have the recorded flags", async () => {
  const flagsOf = (command: string) => {
    const help = String(fulgur([...command.split(" "), "--help"]).stdout);
    return (help.match(/(?<=^ {2,6})(?:-\w, )?--[\w-]+(?: <[^>]+>)*/gm) ?? []).map((flag) => `${command} ${flag}\n`);
  };
  await expect(COMMANDS.flatMap(flagsOf).join("")).toMatchFileSnapshot("public-interface/flags.txt");
});
