// What a command that renders one document says on standard error.
import { debuglog } from "node:util";
import { FulgurError } from "@fulgur/api";

export function describeError(error: unknown): { code: string; message: string } {
  if (error instanceof FulgurError) return { code: error.code, message: error.message };
  return {
    code: "internal",
    message: `Fulgur failed unexpectedly (${error}). Run with NODE_DEBUG=fulgur for details.`,
  };
}

/** A message may quote the data, which must not be able to steer a terminal. */
const withoutControls = (message: string) => message.replace(/[^\P{Cc}\n]/gu, " ");

export function reportError(error: unknown, asJson = false): void {
  const described = describeError(error);
  process.stderr.write(
    `${asJson ? JSON.stringify({ error: described }) : `error: ${withoutControls(described.message)}`}\n`,
  );
  debuglog("fulgur")("%O", error);
}
