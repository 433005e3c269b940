import { accessSync, constants, statSync } from "node:fs";
import { homedir } from "node:os";
import { basename, delimiter, join, resolve } from "node:path";
import { FulgurError } from "@fulgur/api";

/** The headless shell comes first: it prints as the full browser does, and opens a page much sooner. */
const USUAL_NAMES = [
  "chromium-headless-shell",
  "chrome-headless-shell",
  "chromium",
  "chromium-browser",
  "google-chrome-stable",
  "google-chrome",
  "chrome",
  "microsoft-edge",
];
const MAC_APPLICATIONS = ["Chromium", "Google Chrome", "Microsoft Edge"];
const WINDOWS_PROGRAMS = [
  "Chromium/Application/chrome.exe",
  "Google/Chrome/Application/chrome.exe",
  "Microsoft/Edge/Application/msedge.exe",
];

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function placesOnPath(name: string, env: NodeJS.ProcessEnv): string[] {
  const file = process.platform === "win32" && !/\.exe$/i.test(name) ? `${name}.exe` : name;
  return (env.PATH ?? "").split(delimiter).flatMap((folder) => (folder ? [join(folder, file)] : []));
}

function usualPlaces(env: NodeJS.ProcessEnv): string[] {
  if (process.platform === "darwin") {
    const folders = ["/Applications", join(homedir(), "Applications")];
    return MAC_APPLICATIONS.flatMap((name) => folders.map((folder) => `${folder}/${name}.app/Contents/MacOS/${name}`));
  }
  const folders = [env.LOCALAPPDATA, env.PROGRAMFILES, env["PROGRAMFILES(X86)"]].filter(
    (folder) => folder !== undefined,
  );
  return WINDOWS_PROGRAMS.flatMap((program) => folders.map((folder) => join(folder, program)));
}

/** A browser that was named is never silently replaced by another. */
function findNamed(name: string, setting: string, env: NodeJS.ProcessEnv): string {
  const found = [...(basename(name) === name ? placesOnPath(name, env) : []), resolve(name)].find(isExecutable);
  if (found) return found;
  throw new FulgurError(
    "browser",
    `${setting} names ${name}, which is not a program that can be run. Install Chromium or Chrome, and give its path.`,
  );
}

export function findExecutable(executablePath: string | undefined, env = process.env): string {
  if (executablePath) return findNamed(executablePath, "chromium.executablePath", env);
  if (env.FULGUR_CHROMIUM) return findNamed(env.FULGUR_CHROMIUM, "FULGUR_CHROMIUM", env);
  const found = [...USUAL_NAMES.flatMap((name) => placesOnPath(name, env)), ...usualPlaces(env)].find(isExecutable);
  if (found) return found;
  throw new FulgurError(
    "browser",
    "No Chromium or Chrome was found. Install one (Debian: apt-get install chromium; Alpine: apk add chromium; " +
      "macOS: brew install --cask google-chrome; Windows: winget install Google.Chrome), " +
      "or give its path in FULGUR_CHROMIUM or chromium.executablePath (--chromium-path).",
  );
}
