import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, existsSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { PROJECT_ROOT, scratchFolder } from "./support/files.js";
import { runProgram } from "./support/programs.js";
import { readPdf } from "./support/read-pdf.js";

const INSTALL_TIMEOUT_MS = 300_000;

const PROGRAM = `import { writeFileSync } from "node:fs";
import { DEFAULT_CSS, Engine, render } from "fulgur";
const template = "{{ 1.005 | currency('EUR') }} {{ '*text*' | markdown }} {{ 1 | qrcode }} {{ 1 | barcode }}";
writeFileSync("library.pdf", (await render({ template }, { css: DEFAULT_CSS })).pdf);
await new Engine().renderToFile({ markdown: "---\\ntitle: T\\n---\\n\`\`\`js\\nlet code\\n\`\`\`" }, "markdown.pdf");`;

const SERVER_PROGRAM = `import { writeFileSync } from "node:fs";
import { FulgurError } from "fulgur";
import { createServer, startWorker } from "fulgur/server";
const server = await createServer({ port: 0, jobs: 1 });
const body = new FormData();
body.append("files", new Blob(["Served"]), "index.html");
const response = await fetch(server.url + "/forms/chromium/convert/html", { method: "POST", body });
writeFileSync("served.pdf", await response.arrayBuffer().then(Buffer.from));
await server.close();
await startWorker({ redis: server.url.replace("http", "redis") }).catch((error) => console.log(error instanceof FulgurError, error.message));`;

const TYPED_PROGRAM = `import { type Block, Engine, FulgurError, render } from "fulgur";
import type { Session } from "fulgur/chromium";
import { type BatchResult, renderBatch } from "fulgur/server";
const batch: BatchResult = await renderBatch({ file: "a.html", records: [{}], merge: "a.pdf", options: { toc: true } });
const printed = async (session: Session): Promise<Uint8Array> => (await session.pdf({ footer: true })).pdf;
const blocks: Block[] = [{ type: "heading", text: "Title" }];
const pages: number = (await render({ blocks }, { filters: { shout: (text: string) => text + "!" } })).pageCount;
const engine: Engine = Engine.builder().pageSize("A4").title(new FulgurError("io", String(pages)).code).build();
// @ts-expect-error
await engine.render({ html: "" }, { pagesize: "A4" });`;

function run(cwd: string, program: string, ...args: string[]): string {
  // Left in, what `npm test` tells its scripts would point the inner npm back at the checkout.
  const env = Object.entries(process.env).filter(
    ([name]) => !/^npm_(config_local_prefix|package_|lifecycle_)/.test(name),
  );
  return execFileSync(program, args, { cwd, env: Object.fromEntries(env), encoding: "utf8", stdio: "pipe" });
}

/** The project as it would be committed now. */
function copyProject(): string {
  const copy = scratchFolder();
  const listing = runProgram("git", ["ls-files", "-z", "--cached", "--others", "--exclude-standard"], {
    cwd: PROJECT_ROOT,
  });
  for (const file of String(listing).split("\0")) {
    if (file && existsSync(join(PROJECT_ROOT, file))) cpSync(join(PROJECT_ROOT, file), join(copy, file));
  }
  return copy;
}

async function expectPreviewToServe(folder: string): Promise<void> {
  const preview = spawn(join(folder, "node_modules/.bin/fulgur"), ["preview", "page.html"], { cwd: folder });
  onTestFinished(() => void preview.kill());
  const url = /http\S+/.exec(String(await once(preview.stdout, "data")))?.[0];
  for (const name of ["", "page.css", "page.js", "pdf.min.mjs", "pdf.worker.min.mjs"]) {
    expect((await (await fetch(url + name)).text()).length, name).toBeGreaterThan(500);
  }
  expect(readFileSync(join(folder, "node_modules/fulgur/dist/third-party-licences.txt"), "utf8")).toContain(
    "pdfjs-dist",
  );
}

function expectServerToWork(folder: string): void {
  writeFileSync(join(folder, "records.csv"), "name\nbatch");
  writeFileSync(join(folder, "serve.js"), SERVER_PROGRAM);
  run(
    folder,
    join(folder, "node_modules/.bin/fulgur"),
    "batch",
    "page.html",
    "-d",
    "records.csv",
    "-o",
    "{{ name }}.pdf",
  );
  // The queue's packages are optional peers, so they are absent here.
  expect(run(folder, process.execPath, "serve.js")).toMatch(/^true .*npm install bullmq ioredis/);
  const texts = ["batch.pdf", "served.pdf"].map((name) => readPdf(readFileSync(join(folder, name))).text);
  expect(texts).toEqual(["₹ ✓", "Served"]);
}

async function expectToWorkWhenInstalled(specifier: string): Promise<void> {
  const files = {
    "package.json": '{ "type": "module" }',
    "page.html": "<p style='display: flex'>₹ ✓",
    "use.js": PROGRAM,
    "typed.ts": TYPED_PROGRAM,
  };
  const folder = scratchFolder(files);
  const textOf = (name: string) => readPdf(readFileSync(join(folder, name))).text;
  run(folder, "npm", "install", "--no-audit", "--no-fund", "--prefer-offline", specifier);
  run(
    folder,
    "npx",
    "--no",
    "fulgur",
    "render",
    "--strict",
    "--system-fonts",
    "never",
    "-o",
    "command.pdf",
    "page.html",
  );
  run(folder, process.execPath, "use.js");
  expect(["command.pdf", "library.pdf", "markdown.pdf"].map(textOf)).toEqual(["₹ ✓", "€1.01 text", "let code"]);
  run(folder, join(folder, "node_modules/.bin/fulgur-wkhtmltopdf"), "--footer-left", "[page]", "page.html", "old.pdf");
  expect(textOf("old.pdf")).toBe("₹ ✓ 1");
  await expectPreviewToServe(folder);
  expectServerToWork(folder);
  const compiler = join(PROJECT_ROOT, "node_modules/typescript/bin/tsc");
  expect(run(folder, process.execPath, compiler, "--strict", "--noEmit", "--module", "nodenext", "typed.ts")).toBe("");
}

test("the package works from a tarball, with its types", { timeout: INSTALL_TIMEOUT_MS }, async () => {
  const copy = copyProject();
  symlinkSync(join(PROJECT_ROOT, "node_modules"), join(copy, "node_modules"));
  await expectToWorkWhenInstalled(join(copy, run(copy, "npm", "pack", "--silent").trim()));
});

test("the package works from a git URL, with its types", { timeout: INSTALL_TIMEOUT_MS }, async () => {
  const copy = copyProject();
  const settings = ["-c", "user.name=test", "-c", "user.email=test@localhost", "-c", "commit.gpgsign=false"];
  for (const args of [["init"], ["add", "."], ["commit", "-m", "Copy"]])
    runProgram("git", [...settings, ...args], { cwd: copy });
  await expectToWorkWhenInstalled(`git+${pathToFileURL(copy)}`);
});
