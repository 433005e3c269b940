import { expect, test } from "vitest";
import { STRESS_DOCUMENTS } from "../../../bench/stress-documents.mjs";
import { layOutWithWarnings } from "./support.js";

async function workFor(html: string): Promise<number> {
  let work = 0;
  await layOutWithWarnings(html, { height: 300, onWork: () => work++ });
  return work;
}

test.each(Object.entries(STRESS_DOCUMENTS))(
  "ten times as much takes about ten times the work: %s",
  async (_name, make) => {
    const ratio = (await workFor(make(2))) / (await workFor(make(0.2)));
    expect(ratio).toBeLessThan(12);
  },
);
