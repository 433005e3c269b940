import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, vi } from "vitest";
import { wkhtmltopdfCommand } from "../../packages/cli/src/wkhtmltopdf/command.js";
import { scratchFolder } from "../support/files.js";
import { readPdf } from "../support/read-pdf.js";

type Files = Record<string, string | Uint8Array>;

export const MM = 96 / 25.4;
export const NEXT_PAGE = '<div style="page-break-before: always"></div>';

/** Runs the command in this process. A string is split at spaces, and `@` stands for the folder that holds `files`. */
export async function run(args: string | readonly string[], files: Files = {}) {
  const folder = scratchFolder(files);
  const output = join(folder, "out.pdf");
  const words = (typeof args === "string" ? args.split(" ") : args).map((word) => word.replace("@/", `${folder}/`));
  const write = vi.spyOn(process.stderr, "write").mockReturnValue(true);
  try {
    const status = await wkhtmltopdfCommand([...words, output]);
    const stderr = write.mock.calls.map(([text]) => text).join("");
    return { status, stderr, hasOutput: existsSync(output), read: () => readPdf(readFileSync(output)) };
  } finally {
    write.mockRestore();
  }
}

/** Fails on any warning. */
export async function convert(args: string | readonly string[], files: Files = {}) {
  const { status, stderr, read } = await run(
    ["--log-level", "warn", ...(typeof args === "string" ? args.split(" ") : args)],
    files,
  );
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  return read();
}
