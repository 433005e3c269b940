import { BoundedCache } from "@fulgur/api";
import type { CompiledTemplate } from "./compile/compiler.js";

/** What a token retains once it is compiled, roughly. */
export const BYTES_PER_TOKEN = 200;

/** What an engine keeps for its templates. */
export class TemplateCache {
  /** By name and source text. */
  readonly compiled = new BoundedCache<string, CompiledTemplate>(
    32 * 2 ** 20,
    ({ tokenCount }, key) => 2 * key.length + tokenCount * BYTES_PER_TOKEN,
  );
  /** Making a formatter costs as much as using it fifty times. */
  readonly formatters = new BoundedCache<string, object>(200);
}
