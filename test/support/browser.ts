import { spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, existsSync, mkdirSync, readFileSync, symlinkSync } from "node:fs";
import type { RequestListener } from "node:http";
import { join } from "node:path";
import { Engine, type Options, type Source } from "@fulgur/engine";
import { afterAll, beforeEach, expect, onTestFinished } from "vitest";
import { findExecutable } from "../../packages/chromium/src/browser/find-executable.js";
import { PROJECT_ROOT, scratchFolder } from "./files.js";
import { runProgram } from "./programs.js";
import { ReadPdf } from "./read-pdf.js";
import { serve } from "./server.js";

/** For `expect.poll`: browsers start and end slowly on a busy machine. */
export const PATIENTLY = { timeout: 30_000 };

/** Skips the file's tests where there is no browser, and gives them one engine. */
export function useBrowser() {
  const engine = new Engine({ backend: "chromium" });
  beforeEach(() => {
    try {
      findExecutable(undefined);
    } catch {
      runProgram("chromium", ["--version"]);
    }
  });
  afterAll(() => engine.close());

  /** A string is HTML. */
  async function printWithWarnings(source: Source | string, options?: Options) {
    const result = await engine.render(typeof source === "string" ? { html: source } : source, options);
    return { ...result, pdf: new ReadPdf(result.pdf) };
  }
  /** Fails on any warning. */
  async function print(source: Source | string, options?: Options): Promise<ReadPdf> {
    const { pdf, warnings } = await printWithWarnings(source, options);
    expect(warnings).toEqual([]);
    return pdf;
  }
  return { print, printWithWarnings };
}

/** Serves HTML, or what a listener writes, by path. Other paths give 404. */
export async function serveSite(pages: Record<string, string | RequestListener>) {
  const site = await serve((request, response) => {
    const page = pages[new URL(request.url ?? "", "http://site").pathname];
    if (typeof page === "function") return page(request, response);
    response.writeHead(page === undefined ? 404 : 200, { "content-type": "text/html; charset=utf-8" });
    response.end(`<!DOCTYPE html>${page ?? "Not found"}`);
  });
  return { ...site, url: `${site.origin}/` };
}

export const square = (color: string) =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="40" height="40"><rect width="40" height="40" fill="${color}"/></svg>`;

/** Answers after `delayMs`. */
export const reply =
  (type: string, body: string, { delayMs = 0, headers = {} } = {}): RequestListener =>
  (_request, response) => {
    setTimeout(() => response.writeHead(200, { "content-type": type, ...headers }).end(body), delayMs);
  };

export function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

/** The real browser behind a script that notes each start. Its `pid` is that of the browser's process group too. */
export function recordedBrowser() {
  const folder = scratchFolder({
    browser: `#!/bin/sh\necho "$$ $*" >> "$0.log"\nexec "${findExecutable(undefined)}" "$@"\n`,
    "browser.log": "",
  });
  const executablePath = join(folder, "browser");
  chmodSync(executablePath, 0o755);
  const starts = () =>
    [...readFileSync(`${executablePath}.log`, "utf8").matchAll(/^(\d+) --user-data-dir=(\S+) (.*)$/gm)].map(
      ([, pid, profile, flags]) => ({ pid: Number(pid), profile, flags: flags.split(" ") }),
    );
  const leftovers = () => starts().filter(({ pid, profile }) => isRunning(-pid) || existsSync(profile));
  return { executablePath, starts, leftovers };
}

/** Runs Node.js without blocking this process, which may be serving its pages. */
export function runNode(args: readonly string[], { cwd = PROJECT_ROOT, env = {} } = {}) {
  const child = spawn(process.execPath, args, { cwd, env: { ...process.env, ...env } });
  onTestFinished(() => void child.kill("SIGKILL"));
  const output = { stdout: "", stderr: "" };
  child.stdout.on("data", (data) => (output.stdout += data));
  child.stderr.on("data", (data) => (output.stderr += data));
  const ended = once(child, "close").then(([status, signal]) => ({ status, signal, ...output }));
  return { child, ended };
}

/** Runs a module that imports the built package. */
export function runScript(code: string, env: Record<string, string> = {}) {
  const cwd = scratchFolder({ "script.mjs": code });
  mkdirSync(join(cwd, "node_modules"));
  symlinkSync(PROJECT_ROOT, join(cwd, "node_modules/fulgur"));
  return runNode(["script.mjs"], { cwd, env });
}
