// Builds the command as a script that V8 can cache the bytecode of. See packages/cli/src/cached-script.ts.
import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { build } from "esbuild";

const SCRIPT = "dist/command.cjs";
const WARM_UP = "render --quiet -o .cache/warm-up.pdf -d examples/invoice/data.json examples/invoice/invoice.html";
const HARFBUZZ = fileURLToPath(import.meta.resolve("harfbuzzjs"));

/** harfbuzzjs waits for its WebAssembly at the top level, which a script cannot. So `import()` gets a thenable instead. */
const inlineHarfBuzz = {
  name: "inline-harfbuzz",
  setup(build) {
    build.onResolve({ filter: /^harfbuzzjs$/ }, ({ path }) => ({ path, namespace: "thenable" }));
    build.onLoad({ filter: /./, namespace: "thenable" }, () => ({
      contents: `import * as harfBuzz from "./index.mjs";
        export const then = (resolve, reject) => harfBuzz.ready.then(() => resolve(harfBuzz), reject);`,
      resolveDir: dirname(HARFBUZZ),
    }));
    build.onLoad({ filter: /harfbuzzjs.dist.index\.mjs$/ }, ({ path }) => ({
      contents: readFileSync(path, "utf8").replace(
        "init(await createHarfBuzz());",
        "export const ready = createHarfBuzz().then(init);",
      ),
    }));
  },
};

/** ASCII is read without decoding. esbuild leaves other characters only in regular expressions, which take escapes. */
const asAscii = (code) =>
  code.replace(/[\u0080-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);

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
  const executables = { cli: "packages/cli/src/main.ts", wkhtmltopdf: "packages/cli/src/wkhtmltopdf-main.ts" };
  await build({
    ...common,
    entryPoints: executables,
    outdir: "dist",
    format: "cjs",
    outExtension: { ".js": ".cjs" },
    define: { "import.meta.url": "scriptUrl" },
    banner: { js: '"use strict"; const scriptUrl = require("node:url").pathToFileURL(__filename).href;' },
  });
  const result = await build({
    ...common,
    entryPoints: ["packages/cli/src/index.ts"],
    plugins: [inlineHarfBuzz, ...common.plugins],
    format: "cjs",
    write: false,
    minify: true,
    lineLimit: 200,
    define: { "import.meta.url": "scriptUrl" },
    banner: { js: '(function (require, scriptUrl, importModule) { "use strict"; const module = {};' },
    footer: { js: "return module.exports; })" },
  });
  // A script that is compiled from a cache cannot use `import()` itself.
  writeFileSync(SCRIPT, asAscii(result.outputFiles[0].text).replace(/(?<![\w#.])import\((?=\s*")/g, "importModule("));
  copyFileSync(join(dirname(HARFBUZZ), "harfbuzz.wasm"), "dist/harfbuzz.wasm");
  await writeCodeCache(common);
  return result;
}
