import { createRequire } from "node:module";

/**
 * Loads a library when it is first needed, synchronously: template filters, includes and Markdown rules cannot await
 * an `import()`.
 */
export const requireOnUse: <Library>(name: string) => Library = createRequire(import.meta.url);
