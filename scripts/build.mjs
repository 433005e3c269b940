// Bundles the private packages into dist/.
import { rmSync } from "node:fs";
import { build } from "esbuild";
import { copyFonts } from "./copy-fonts.mjs";

rmSync("dist", { recursive: true, force: true });
await build({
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
  packages: "external",
  logLevel: "warning",
});
copyFonts("dist/fonts");
