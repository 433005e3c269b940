// Tells a caller that renders again on change which files a render depends on.
const listeners = new Set<(path: string) => void>();

/** Call before looking at a file or folder, whether or not it exists. */
export function noteFileUse(path: string): void {
  for (const listener of listeners) listener(path);
}

/** Hears of every render in this thread for as long as `work` runs. */
export async function observeFileUses<Result>(
  listener: (path: string) => void,
  work: () => Promise<Result>,
): Promise<Result> {
  listeners.add(listener);
  try {
    return await work();
  } finally {
    listeners.delete(listener);
  }
}
