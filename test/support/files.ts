import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";

export const PROJECT_ROOT = fileURLToPath(new URL("../..", import.meta.url));

const createFolder = () => realpathSync(mkdtempSync(join(tmpdir(), "fulgur-test-")));

/** A folder that holds these files, by relative path, until the current test ends. */
export function scratchFolder(files: Record<string, string | Uint8Array> = {}): string {
  const folder = createFolder();
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** Calls `use` with the path of a file that holds `bytes`. */
export function withFile<Result>(bytes: Uint8Array, use: (path: string) => Result): Result {
  const folder = createFolder();
  try {
    writeFileSync(join(folder, "document.pdf"), bytes);
    return use(join(folder, "document.pdf"));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
