import { expect, test } from "vitest";
import { NameTable } from "../src/batch/name-table.js";

test("every name keeps its owner as the table grows", () => {
  const table = new NameTable();
  const owners = Array.from({ length: 5000 }, (_, index) => index + 1);
  const claimAll = (prefix: string) =>
    owners.map((owner) => table.claim(prefix + owner, prefix === "É" ? owner : -owner));
  expect(claimAll("É")).toEqual(owners.map(() => ({})));
  expect(claimAll("e\u0301")).toEqual(owners.map((alike) => ({ alike })));
  expect(claimAll("É")).toEqual(owners.map((same) => ({ same })));
  expect(claimAll("e\u0301")).toEqual(owners.map((owner) => ({ same: -owner })));
});
