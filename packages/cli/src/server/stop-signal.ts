const SIGNALS = ["SIGINT", "SIGTERM"] as const;

/** Aborts, with the signal's name as its reason, at the first SIGINT or SIGTERM. A second one ends the process. */
export function stopSignal(): AbortSignal {
  const controller = new AbortController();
  const stop = (name: string) => {
    // Later, because the browser's own handler ends the process if it finds itself alone.
    for (const each of SIGNALS) setImmediate(() => process.off(each, stop));
    controller.abort(name);
  };
  for (const each of SIGNALS) process.on(each, stop);
  return controller.signal;
}
