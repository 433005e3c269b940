// Bundles the private packages into dist/: the library as ES modules, and the command as one script.
import { rmSync, writeFileSync } from "node:fs";
import { build } from "esbuild";
import { buildCommand } from "./build-command.mjs";
import { buildPreview } from "./build-preview.mjs";
import { copyFonts } from "./copy-fonts.mjs";
import { inlineLibraries, licencesOf } from "./inline-libraries.mjs";

const COMMON = {
  bundle: true,
  platform: "node",
  target: "node20",
  plugins: [inlineLibraries],
  metafile: true,
  logLevel: "warning",
};

rmSync("dist", { recursive: true, force: true });
const library = await build({
  ...COMMON,
  entryPoints: {
    index: "packages/engine/src/public.ts",
    chromium: "packages/engine/src/browser/public.ts",
    server: "packages/server/src/public.ts",
    "render-thread": "packages/server/src/pool/thread.ts",
  },
  outdir: "dist",
  splitting: true,
  format: "esm",
  // For the CommonJS libraries in the bundle.
  banner: {
    js: 'import { createRequire as makeRequire } from "node:module"; const require = makeRequire(import.meta.url);',
  },
});
copyFonts("dist/fonts");
const command = await buildCommand(COMMON);
const previewLibraries = await buildPreview("dist/preview");
const inputs = Object.keys({ ...library.metafile.inputs, ...command.metafile.inputs });
writeFileSync("dist/third-party-licences.txt", licencesOf([...inputs, ...previewLibraries]));
