import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { PROJECT_ROOT } from "./files.js";

export const COMMAND = join(PROJECT_ROOT, "dist/cli.cjs");

export interface CommandSettings {
  cwd?: string;
  input?: string | Uint8Array;
  env?: Record<string, string>;
}

/** Runs the built `fulgur` command in a process of its own. */
export function fulgur(args: readonly string[], { cwd, input = "", env }: CommandSettings = {}) {
  if (!existsSync(COMMAND)) throw new Error("The command is not built: run npm run build");
  const options = { cwd, input, env: { ...process.env, ...env }, maxBuffer: 2 ** 30 };
  const { status, stdout, stderr } = spawnSync(process.execPath, [COMMAND, ...args], options);
  return { status, stdout, stderr: String(stderr) };
}
