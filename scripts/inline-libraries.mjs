// Node.js spends more time finding and linking a library's many files than running them, so the libraries that most
// renders load are bundled with our code. The rest stay in node_modules: they are rare, or read files of their own.
import { readdirSync, readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { join } from "node:path";
import { build as bundle } from "esbuild";

const INLINED = new Set([
  "big.js",
  "commander",
  "css-tree",
  "culori",
  "entities",
  "linebreak",
  "nunjucks",
  "parse5",
  "pdfkit",
  "svgpath",
  "yoga-layout",
]);

/** What libraries import for features that we never use: their own text and images, and subcommands. */
const UNUSED = {
  pdfkit: {
    fontkit: "export let create;",
    linebreak: "export let LineBreaker;",
    "png-js": "export default undefined;",
  },
  commander: { "node:child_process": "" },
};

/** Work that libraries do as they load, and that we do not need. Another version that does not match is only slower. */
const TRIMMED = [
  // Yoga would fetch its own WebAssembly from a data: URL, and so load all of Node's HTTP client.
  { filter: /yoga-wasm-base64-esm\.js$/, trim: (code) => `const fetch = undefined;\n${code}` },
  // The tables of pdfkit's AES take a megabyte. We encrypt with Node's.
  {
    filter: /pdfkit\.node\.mjs$/,
    trim: (code) => code.replace(/^(const (?:table..coding|cmac)) = .*;$/gm, "$1 = undefined;"),
  },
];

/** As `Encoder` in packages/template/src/codes/encoder.ts, in the library's spelling. */
const BARCODE_ENCODERS = "azteccode code128 code39 datamatrix ean13 ean8 gs1_128 gs1datamatrix itf14 pdf417 upca".split(
  " ",
);
const BARCODE_FILE = "barcodes.cjs";

/** Cuts the other encoders off from `raw`, the one function that we call, so that the bundler drops them. */
const keepOurEncoders = {
  name: "keep-our-encoders",
  setup(build) {
    build.onLoad({ filter: /bwip-js-gen\.mjs$/ }, ({ path }) => ({
      contents: `${readFileSync(path, "utf8")}\nexport { ToRaw };`,
    }));
    build.onLoad({ filter: /bwipp\.mjs$/ }, ({ path }) => ({
      contents: readFileSync(path, "utf8").replace(/case "(\w+)":\s*return bwipp_\1;/g, (choice, encoder) =>
        BARCODE_ENCODERS.includes(encoder) ? choice : "",
      ),
    }));
  },
};

/**
 * bwip-js installs 12 MB, for over a hundred encoders in five builds. We ship the few that we use, in a file that is
 * loaded with the first barcode. Gives the code of `importer`, changed to load that file.
 */
async function withSmallBarcodeLibrary(importer) {
  const [code, call] = [readFileSync(importer, "utf8"), 'requireOnUse("bwip-js")'];
  if (!code.includes(call)) throw new Error(`${importer} no longer has ${call}`);
  await bundle({
    stdin: { contents: 'export { ToRaw as raw } from "bwip-js/generic";', resolveDir: process.cwd() },
    outfile: join("dist", BARCODE_FILE),
    plugins: [keepOurEncoders],
    bundle: true,
    format: "cjs",
    target: "node20",
    minify: true,
    lineLimit: 200,
    logLevel: "error",
  });
  return code.replace(call, `requireOnUse("./${BARCODE_FILE}")`);
}

const PACKAGE_NAME = /^(?:@[^/]+\/)?[^/]+/;
const LIBRARY_FOLDER = /^.*node_modules\/((?:@[^/]+\/)?[^/]+)/;
const libraryOf = (file) => LIBRARY_FOLDER.exec(file.replaceAll("\\", "/"));

const manifestIn = (folder) => JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));

/** In the command's bundle a static import becomes `require`, which early Node.js 20 cannot use on an ES module. */
const isInlined = (name, kind) =>
  INLINED.has(name) || (kind === "import-statement" && manifestIn(join("node_modules", name)).type === "module");

export const inlineLibraries = {
  name: "inline-libraries",
  setup(build) {
    build.onResolve({ filter: /^[@a-z]/ }, ({ path, importer, kind }) => {
      if (kind === "entry-point" || path.startsWith("@fulgur/")) return undefined;
      const library = libraryOf(importer)?.[1];
      const standIn = UNUSED[library]?.[path];
      if (standIn !== undefined) return { path, namespace: "unused", pluginData: standIn };
      return library || isBuiltin(path) || isInlined(PACKAGE_NAME.exec(path)[0], kind) ? undefined : { external: true };
    });
    build.onLoad({ filter: /./, namespace: "unused" }, ({ pluginData }) => ({ contents: pluginData }));
    build.onLoad({ filter: /engine.src.template.fill\.ts$/ }, async ({ path }) => ({
      contents: await withSmallBarcodeLibrary(path),
      loader: "ts",
    }));
    for (const { filter, trim } of TRIMMED) {
      build.onLoad({ filter }, ({ path }) => ({ contents: trim(readFileSync(path, "utf8")) }));
    }
  },
};

/** The licences of the libraries that went into a build, which must travel with their code. */
export function licencesOf(inputs) {
  const folders = new Set([...inputs.flatMap((file) => libraryOf(file)?.[0] ?? []), "node_modules/bwip-js"]);
  const notices = [...folders].map((folder) => {
    const { name, version, license, author } = manifestIn(folder);
    const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
    const text = file ? readFileSync(join(folder, file), "utf8") : `By ${author?.name ?? author}.`;
    return `${name} ${version} (${license})\n\n${text.trim()}\n`;
  });
  return notices.sort().join(`\n${"-".repeat(80)}\n\n`);
}
