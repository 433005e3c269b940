import { loadCachedScript } from "./cached-script.js";

/** The executables are CommonJS, which Node.js starts sooner than a module, and so cannot wait at the top level. */
export function launch(args: readonly string[]): void {
  const script = loadCachedScript<typeof import("./index.js")>(new URL("command.cjs", import.meta.url));
  // A command that never settles has not succeeded.
  process.exitCode = 1;
  script.exports.runCommand(args).then((code) => {
    process.exitCode = code;
  });
}
