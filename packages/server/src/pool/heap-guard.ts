// V8 ends the whole process, not the thread, when one allocation takes a heap more than 16 MiB past its limit. So a
// thread's limit is checked here, and V8's own lies far above it.
import { getHeapStatistics, setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";

/** How far V8's limit lies above ours: its largest string or array. */
export const HEADROOM_MB = 1024;
/** Garbage may take the heap this far past the limit, or a heap that is nearly full would be collected at every check. */
const GARBAGE_MB = 64;

const usedMb = () => getHeapStatistics().used_heap_size / 2 ** 20;

function collectGarbage(): void {
  setFlagsFromString("--expose-gc");
  runInNewContext("gc()");
}

export function isHeapPast(limitMb: number): boolean {
  if (usedMb() <= limitMb + GARBAGE_MB) return false;
  collectGarbage();
  return usedMb() > limitMb;
}
