// Tells a caller that renders again on change which files a render depends on.
import { channel } from "node:diagnostics_channel";

const uses = channel("fulgur:file-use");

/** Call before looking at a file or folder, whether or not it exists. */
export function noteFileUse(path: string): void {
  if (uses.hasSubscribers) uses.publish(path);
}

/** Hears of every render in this thread for as long as `work` runs. */
export async function observeFileUses(listener: (path: string) => void, work: () => Promise<void>): Promise<void> {
  const subscriber = (path: unknown) => listener(String(path));
  uses.subscribe(subscriber);
  try {
    await work();
  } finally {
    uses.unsubscribe(subscriber);
  }
}
