// Writes the public types as one file, since the packages that declare them are not published.
import { rmSync, writeFileSync } from "node:fs";
import { generateDtsBundle } from "dts-bundle-generator";
import ts from "typescript";

const WORK_FOLDER = ".cache/types";
const ENTRY_POINTS = { index: "engine/src/public", chromium: "engine/src/browser/public", server: "server/src/public" };

// Given sources, the bundler would type-check the whole engine, which is the job of `npm run typecheck`.
rmSync(WORK_FOLDER, { recursive: true, force: true });
const { config } = ts.readConfigFile("tsconfig.base.json", ts.sys.readFile);
const { options } = ts.parseJsonConfigFileContent(config, ts.sys, process.cwd());
const emitOptions = { declaration: true, emitDeclarationOnly: true, noCheck: true, rootDir: ".", outDir: WORK_FOLDER };
const sources = Object.values(ENTRY_POINTS).map((entry) => `packages/${entry}.ts`);
ts.createProgram(sources, { ...options, ...emitOptions }).emit();

const compilerOptions = { ...config.compilerOptions, paths: { "@fulgur/*": ["./packages/*/src/index.d.ts"] } };
writeFileSync(`${WORK_FOLDER}/tsconfig.json`, JSON.stringify({ compilerOptions }));
for (const [name, entry] of Object.entries(ENTRY_POINTS)) {
  const [declarations] = generateDtsBundle(
    [{ filePath: `${WORK_FOLDER}/packages/${entry}.d.ts`, output: { noBanner: true, exportReferencedTypes: false } }],
    { preferredConfigPath: `${WORK_FOLDER}/tsconfig.json` },
  );
  writeFileSync(`dist/${name}.d.ts`, declarations);
}
