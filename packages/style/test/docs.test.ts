import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { INTERNAL_KEYS } from "../src/properties/names.js";
import { SHORTHANDS } from "../src/properties/shorthands/index.js";
import { cssName, LONGHAND_KEYS } from "../src/properties/table.js";
import { UNSUPPORTED_PROPERTIES } from "../src/properties/unsupported.js";

const PAGE = readFileSync(new URL("../../../docs/css.md", import.meta.url), "utf8");

/** The names in those table rows, under a heading, that start with `rowStart`. */
function listed(heading: string, rowStart = "|"): string[] {
  const section = PAGE.split("\n## ").find((text) => text.startsWith(heading)) ?? "";
  const rows = section.split("\n").filter((line) => line.startsWith(rowStart));
  return [...rows.join("").matchAll(/`([^`]+)`/g)].map(([, name]) => name).sort();
}

test("docs/css.md lists exactly the supported properties", () => {
  const longhands = LONGHAND_KEYS.filter((key) => !INTERNAL_KEYS.includes(key)).map(cssName);
  expect(listed("Properties")).toEqual([...longhands, ...SHORTHANDS.keys()].sort());
});

test("docs/css.md lists exactly the properties that raise a warning", () => {
  expect(listed("Not supported", "| Properties")).toEqual([...UNSUPPORTED_PROPERTIES.keys()].sort());
});
