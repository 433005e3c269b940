import { FulgurError } from "@fulgur/api";

const REASONS = new Map([
  ["ENOENT", "there is no such file or folder"],
  ["ENOTDIR", "a part of the path is not a folder"],
  ["EEXIST", "a file has that name"],
  ["EISDIR", "it is a folder"],
  ["EACCES", "permission is denied"],
  ["EPERM", "permission is denied"],
  ["EROFS", "the file system is read-only"],
  ["ENOSPC", "the disk is full"],
  ["EDQUOT", "the disk quota is used up"],
  ["EPIPE", "the reader closed the pipe"],
  ["EADDRINUSE", "another program is using it"],
  ["EBUSY", "another program has it open"],
  ["EFBIG", "it is larger than this system allows"],
  ["ELOOP", "its symbolic links form a loop"],
  ["ENAMETOOLONG", "the name is too long"],
]);

export function reasonOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  return ("code" in error && REASONS.get(String(error.code))) || error.message;
}

/** `action` is such as "read the font Body.ttf". */
export function ioError(action: string, cause: unknown): FulgurError {
  return cause instanceof FulgurError
    ? cause
    : new FulgurError("io", `Cannot ${action}: ${reasonOf(cause)}.`, { cause });
}
