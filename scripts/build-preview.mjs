// Builds the page of `fulgur preview`. It needs two files of pdf.js, and copying them spares users the whole package
// with its native add-on.
import { copyFileSync } from "node:fs";
import { basename } from "node:path";
import { build } from "esbuild";

const PAGE = "packages/cli/preview-page";
const PDF_JS = ["pdf.min.mjs", "pdf.worker.min.mjs"].map((name) => `node_modules/pdfjs-dist/legacy/build/${name}`);

/** Gives the files that it took from libraries. */
export async function buildPreview(folder) {
  await build({
    entryPoints: [`${PAGE}/page.ts`],
    outdir: folder,
    bundle: true,
    format: "esm",
    alias: { "pdfjs-dist": "./pdf.min.mjs" },
    external: ["*.min.mjs"],
    logLevel: "warning",
  });
  for (const file of [`${PAGE}/index.html`, `${PAGE}/page.css`, ...PDF_JS]) {
    copyFileSync(file, `${folder}/${basename(file)}`);
  }
  return PDF_JS;
}
