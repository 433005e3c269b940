// Node.js spends more time finding and linking a library's many files than running them, so the libraries that most
// renders load are bundled with our code. The rest stay in node_modules: they are rare, or read files of their own.
import { readdirSync, readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { join } from "node:path";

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
    for (const { filter, trim } of TRIMMED) {
      build.onLoad({ filter }, ({ path }) => ({ contents: trim(readFileSync(path, "utf8")) }));
    }
  },
};

/** The licences of the libraries that went into a build, which must travel with their code. */
export function licencesOf(inputs) {
  const folders = new Set(inputs.flatMap((file) => libraryOf(file)?.[0] ?? []));
  const notices = [...folders].map((folder) => {
    const { name, version, license, author } = manifestIn(folder);
    const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
    const text = file ? readFileSync(join(folder, file), "utf8") : `By ${author?.name ?? author}.`;
    return `${name} ${version} (${license})\n\n${text.trim()}\n`;
  });
  return notices.sort().join(`\n${"-".repeat(80)}\n\n`);
}
