// Installs what is missing: the npm dependencies and, with --test-programs, the programs that the tests run.
// All output goes to standard error, because `npm pack` runs this too and its own output is the name of the tarball.
import { spawnSync } from "node:child_process";
import { existsSync, lstatSync, readFileSync } from "node:fs";

const readText = (path) => (existsSync(path) ? readFileSync(path, "utf8") : undefined);
const isOnPath = (program) => spawnSync(program, ["--version"], { stdio: "ignore" }).error === undefined;
const isInstalled = (name) => (name.startsWith("/") ? existsSync(name) : isOnPath(name));

function run(program, args, env = {}) {
  const options = { stdio: ["ignore", 2, 2], shell: process.platform === "win32", env: { ...process.env, ...env } };
  if (spawnSync(program, args, options).status === 0) return;
  console.error(`Set-up failed at: ${program} ${args.join(" ")}`);
  process.exit(1);
}

function needsDependencies() {
  // A linked node_modules belongs to another checkout.
  if (lstatSync("node_modules", { throwIfNoEntry: false })?.isSymbolicLink()) return false;
  const { dependencies, devDependencies } = JSON.parse(readText("package.json"));
  const names = Object.keys({ ...dependencies, ...devDependencies });
  if (names.some((name) => !existsSync(`node_modules/${name}/package.json`))) return true;
  // There is no such file when npm has installed them, as it does for a git URL.
  const installedLock = readText("node_modules/.pnpm/lock.yaml");
  return installedLock !== undefined && installedLock !== readText("pnpm-lock.yaml");
}

function installTestPrograms() {
  const programs = Object.entries(JSON.parse(readText("test/support/programs.json")));
  const packages = [...new Set(programs.filter(([program]) => !isInstalled(program)).map(([, name]) => name))];
  if (packages.length === 0) return;
  if (process.getuid?.() !== 0 || !isOnPath("apt-get")) {
    console.error(`Some tests will be skipped. To run them, install these (Debian's names): ${packages.join(" ")}`);
    return;
  }
  console.error(`Installing the Debian packages that the tests need: ${packages.join(" ")}`);
  run("apt-get", ["update", "-qq"]);
  run("apt-get", ["install", "-y", "-qq", "--no-install-recommends", ...packages], {
    DEBIAN_FRONTEND: "noninteractive",
  });
}

if (needsDependencies()) {
  console.error("Installing the dependencies with pnpm");
  const flags = ["--frozen-lockfile", "--ignore-scripts", "--prod=false", "--config.confirmModulesPurge=false"];
  // `npm pack --dry-run` would pass its flag on to npx.
  run("npx", ["--yes", "pnpm@10", "install", ...flags], { npm_config_dry_run: "false" });
}
if (process.argv.includes("--test-programs")) installTestPrograms();
