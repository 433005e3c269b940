import type { Token } from "../syntax/tokens.js";

export type CustomProperties = ReadonlyMap<string, readonly Token[] | undefined>;
