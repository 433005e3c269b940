// Builds the command as a script that V8 can cache the bytecode of. See packages/cli/src/cached-script.ts.
import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";

const SCRIPT = "dist/command.cjs";
const WARM_UP = "render --quiet -o .cache/warm-up.pdf -d examples/invoice/data.json examples/invoice/invoice.html";

/** V8 compiles a function when it is first called, so the cache holds what a typical render has run. */
async function writeCodeCache(common) {
  const loader = ".cache/cached-script.mjs";
  await build({ ...common, entryPoints: ["packages/cli/src/cached-script.ts"], outfile: loader, format: "esm" });
  const { loadCachedScript } = await import(pathToFileURL(loader).href);
  const script = loadCachedScript(pathToFileURL(SCRIPT));
  if ((await script.exports.runCommand(WARM_UP.split(" "))) !== 0)
    console.warn("The example failed, so the command will start slowly.");
  writeFileSync(`${SCRIPT}.cache`, script.createCache());
}

export async function buildCommand(common) {
  await build({ ...common, entryPoints: ["packages/cli/src/main.ts"], outfile: "dist/cli.js", format: "esm" });
  const result = await build({
    ...common,
    entryPoints: ["packages/cli/src/index.ts"],
    format: "cjs",
    write: false,
    minifyWhitespace: true,
    lineLimit: 200,
    define: { "import.meta.url": "scriptUrl" },
    banner: { js: '(function (require, scriptUrl, importModule) { "use strict"; const module = {};' },
    footer: { js: "return module.exports; })" },
  });
  // A script that is compiled from a cache cannot use `import()` itself.
  writeFileSync(SCRIPT, result.outputFiles[0].text.replace(/(?<![\w#.])import\((?=\s*")/g, "importModule("));
  await writeCodeCache(common);
  return result;
}
