import { type SpawnSyncOptions, spawnSync } from "node:child_process";
import { TestRunner } from "vitest";
import debianPackages from "./programs.json" with { type: "json" };

export type Program = keyof typeof debianPackages;

/** Skips the test, or fails it in CI. */
export function reportMissing(program: Program): never {
  const advice = `${program} is missing: install ${debianPackages[program]}`;
  if (!process.env.CI) TestRunner.getCurrentTest()?.context.skip(advice);
  throw new Error(advice);
}

/** Gives the program's output, and throws if it fails. */
export function runProgram(program: Program, args: readonly string[], options: SpawnSyncOptions = {}): Buffer {
  const { error, status, stdout, stderr } = spawnSync(program, args, { maxBuffer: 2 ** 30, ...options });
  if (error && "code" in error && error.code === "ENOENT") reportMissing(program);
  if (error || status !== 0)
    throw new Error(`${program} ${args.join(" ")} failed:\n${stderr}${stdout}`, { cause: error });
  return Buffer.from(stdout);
}
