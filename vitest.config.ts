import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const packages = fileURLToPath(new URL("packages", import.meta.url));

export default defineConfig({
  cacheDir: ".cache/vite",
  resolve: { alias: [{ find: /^@fulgur\/(\w+)$/, replacement: `${packages}/$1/src/index.ts` }] },
  test: {
    include: ["packages/*/test/**/*.test.ts", "test/**/*.test.ts"],
    isolate: false,
    testTimeout: 60_000 * Math.max(1, Number(process.env.PROPERTY_SCALE ?? 1)),
    hookTimeout: 120_000,
  },
});
