import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { reportMissing, runProgram } from "../../../test/support/programs.js";

const JINJA = "/usr/lib/python3/dist-packages/jinja2";

/** What the real Jinja prints for each template, or null where it fails. */
export function askJinja(templates: readonly string[], data: object, files: object = {}): (string | null)[] {
  if (!existsSync(JINJA)) reportMissing(JINJA);
  const script = fileURLToPath(new URL("ask-jinja.py", import.meta.url));
  const input = JSON.stringify({ templates, data: JSON.stringify(data), files });
  return JSON.parse(runProgram("/usr/bin/python3", ["-W", "ignore", script], { input }).toString());
}

export const DATA = {
  n: 6,
  zero: 0,
  price: 19.5,
  yes: true,
  no: false,
  nothing: null,
  name: "ada STONE-smith",
  blank: "",
  html: '<b>"Fish" & chips</b>',
  empty: [],
  counts: [3, 1, 2, 3],
  words: ["pear", "Apple", "fig", "apple"],
  pairs: [
    ["a", 1],
    ["b", 2],
  ],
  buyer: { name: "Ada", city: "Bern", items: 2 },
  rates: { low: 7, High: 19, none: 0 },
  lines: [
    { item: "Desk", qty: 2, price: 150, vat: 19, tags: ["wood"], maker: { name: "Oak" } },
    { item: "Void", qty: 0, price: 9.5, vat: 0, tags: [], maker: { name: "Elm" } },
    { item: "lamp", qty: 3, price: 20.25, vat: 19, tags: ["led", "desk"], maker: { name: "Ash" }, note: "Fragile" },
  ],
  tree: [
    { name: "a", kids: [{ name: "b", kids: [{ name: "c", kids: [] }] }] },
    { name: "d", kids: [] },
  ],
};
