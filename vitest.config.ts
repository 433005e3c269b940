import { availableParallelism } from "node:os";
import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const packages = fileURLToPath(new URL("packages", import.meta.url));

export default defineConfig({
  cacheDir: ".cache/vite",
  resolve: { alias: [{ find: /^@fulgur\/(\w+)$/, replacement: `${packages}/$1/src/index.ts` }] },
  test: {
    include: ["packages/*/test/**/*.test.ts", "test/**/*.test.ts"],
    isolate: false,
    // On two cores the default would be one, although many tests only wait for a browser or for npm.
    maxWorkers: Math.max(2, availableParallelism() - 1),
    testTimeout: 60_000 * Math.max(1, Number(process.env.PROPERTY_SCALE ?? 1)),
    hookTimeout: 120_000,
  },
});
