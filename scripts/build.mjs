// Bundles the private packages into dist/.
import { rmSync, writeFileSync } from "node:fs";
import { build } from "esbuild";
import { copyFonts } from "./copy-fonts.mjs";
import { inlineLibraries, licencesOf } from "./inline-libraries.mjs";

rmSync("dist", { recursive: true, force: true });
const { metafile } = await build({
  entryPoints: {
    index: "packages/engine/src/public.ts",
    chromium: "packages/engine/src/browser/public.ts",
    cli: "packages/cli/src/main.ts",
  },
  outdir: "dist",
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20",
  plugins: [inlineLibraries],
  // For the CommonJS libraries in the bundle.
  banner: {
    js: 'import { createRequire as makeRequire } from "node:module"; const require = makeRequire(import.meta.url);',
  },
  metafile: true,
  logLevel: "warning",
});
copyFonts("dist/fonts");
writeFileSync("dist/third-party-licences.txt", licencesOf(metafile));
