import { chmodSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { scratchFolder } from "../../../test/support/files.js";
import { findExecutable } from "../src/browser/find-executable.js";
import { launchFlags } from "../src/browser/flags.js";

test("the option comes before FULGUR_CHROMIUM, and that before PATH", () => {
  const names = ["mine", "ours", "google-chrome"];
  const folder = scratchFolder({ chromium: "not executable", ...Object.fromEntries(names.map((name) => [name, ""])) });
  const [mine, ours, usual] = names.map((name) => join(folder, name));
  for (const path of [mine, ours, usual]) chmodSync(path, 0o755);
  expect(findExecutable(mine, { PATH: folder, FULGUR_CHROMIUM: ours })).toBe(mine);
  expect(findExecutable(undefined, { PATH: folder, FULGUR_CHROMIUM: "ours" })).toBe(ours);
  expect(findExecutable(undefined, { PATH: folder })).toBe(usual);
  expect(() => findExecutable(undefined, { PATH: folder, FULGUR_CHROMIUM: "typo" })).toThrow(
    "FULGUR_CHROMIUM names typo",
  );
});

test.runIf(process.platform === "linux")("with no browser, the error says how to install one", () => {
  expect(() => findExecutable(undefined, { PATH: scratchFolder() })).toThrow("apt-get install chromium");
});

test.runIf(process.getuid).each([
  [1000, undefined, true],
  [1000, false, false],
  [0, undefined, false],
  [0, true, true],
])("user %i with sandbox %s is sandboxed: %s", (user, sandbox, isSandboxed) => {
  const getuid = vi.spyOn(process, "getuid").mockReturnValue(user);
  onTestFinished(() => getuid.mockRestore());
  expect(launchFlags({ sandbox }, {}).includes("--no-sandbox")).toBe(!isSandboxed);
});

test("CHROME_FLAGS is split as a shell would, and args come after it", () => {
  const flags = launchFlags({ args: ["--c"] }, { CHROME_FLAGS: ` --a  --b="x y"` });
  expect(flags.slice(-3)).toEqual(["--a", "--b=x y", "--c"]);
  expect(() => launchFlags({ args: ["--user-data-dir=x"] }, {})).toThrow("chromium.endpoint");
});
