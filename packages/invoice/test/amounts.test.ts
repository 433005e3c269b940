import { NUMBER_FIELDS, readFacturX } from "@fulgur/invoice";
import fc from "fast-check";
import { expect, test } from "vitest";
import { seeded } from "../../../test/support/property.js";
import { changed, FULL, LINE, make, PLAIN, withLine, xpath } from "./samples.js";

test("the example adds up, and its data is left as it was", () => {
  const before = structuredClone(PLAIN);
  const { totals, data, warnings } = make(PLAIN);
  expect(totals).toMatchObject({
    lines: [768, 416.5, 228, 426.5],
    taxes: [
      { category: "S", percent: 20, basis: 1412.5, amount: 282.5 },
      { percent: 5.5, basis: 426.5, amount: 23.46 },
    ],
    ...{ net: 1839, vat: 305.96, total: 2144.96, due: 2144.96 },
  });
  expect(data).toHaveProperty("lines.1.amount", 416.5);
  expect(warnings).toEqual([]);
  expect(PLAIN).toEqual(before);
});

test.each([
  [{ price: 1.005 }, 1.01],
  [{ price: "1.005", quantity: "-1" }, -1.01],
  [{ price: 1.15, quantity: 1.1 }, 1.27],
  [{ price: 0.1 + 0.2, quantity: 0.05 }, 0.02],
  [{ price: 10, baseQuantity: 3, quantity: 2 }, 6.67],
  [{ price: 1e-7, quantity: 1e9 }, 100],
  [{ price: 0.001, quantity: -1 }, 0],
  [{ price: 19.99, quantity: 3, discountPercent: "12.5 %" }, 52.47],
  [{ price: "12345678901234567.89" }, "12345678901234567.89"],
])("the line %j is %s", (line, amount) => {
  const { totals, text } = make(withLine(line));
  expect(totals.lines).toEqual([amount]);
  expect(text).not.toMatch(/>[-\d.]+e|>-0\.00</);
});

test("VAT is rounded once for a rate, however that is written", () => {
  const lines = [19, "19.0", "19%"].map((vatPercent) => ({ ...LINE, price: 0.03, vatPercent }));
  expect(make(changed({ lines })).totals.taxes).toMatchObject([{ basis: 0.09, amount: 0.02 }]);
});

test("allowances, charges, a prepayment and rounding go into the totals", () => {
  const { totals, data } = make(changed({ rounding: -0.1 }, FULL));
  expect(totals).toMatchObject({
    lines: [100, -7],
    lineTotal: 93,
    allowances: 10,
    charges: 5,
    net: 88,
    vat: 19,
    total: 107,
    due: 96.9,
  });
  expect(data).toMatchObject({ allowances: [{ base: 100, amount: 10 }], lines: [{ charges: [{ amount: 3 }] }, {}] });
});

test("an allowance takes the VAT that all lines have", () => {
  const data = withLine(
    { vatCategory: "AE", vatPercent: "" },
    { allowances: [{ reason: "a", amount: 5, vatPercent: 0 }] },
  );
  expect(make(data).totals.taxes).toMatchObject([{ category: "AE", basis: 95, exemptionCode: "VATEX-EU-AE" }]);
});

test("a rate of 0 is Z, and the invoice's exemption goes to category E alone", () => {
  const lines = [undefined, "E", "AE"].map((vatCategory) => ({ ...LINE, vatPercent: 0, vatCategory }));
  const { taxes } = make(changed({ lines, exemptionReason: "care" })).totals;
  expect(taxes.map((tax) => [tax.category, tax.exemptionReason])).toEqual([
    ["Z", null],
    ["E", "care"],
    ["AE", null],
  ]);
});

test("our own totals are accepted back", () => {
  const { data, text } = make(FULL);
  expect(make(data)).toMatchObject({ text, warnings: [] });
});

test("rows of a spreadsheet give a column to the invoice when they agree, and otherwise to the lines", () => {
  const group = (...starts: string[]) => {
    const rows = starts.map((start) => ({
      ...PLAIN,
      lines: undefined,
      ...LINE,
      discountPercent: 1,
      order: "",
      period: { start, end: "" },
    }));
    return make({ ...rows[0], lines: rows });
  };
  const places =
    "concat(count(//ApplicableHeaderTradeSettlement/BillingSpecifiedPeriod), count(//SpecifiedLineTradeSettlement/BillingSpecifiedPeriod))";
  expect(xpath(group("1.3.2026", "1.3.2026").xml, places)).toBe("10");
  expect(xpath(group("1.3.2026", "2.3.2026").xml, places)).toBe("02");
  expect(group("1.3.2026", "").warnings).toEqual([]);
});

test("the number fields are listed by their paths", () => {
  expect(NUMBER_FIELDS).toEqual(expect.arrayContaining(["lines.price", "lines.vatPercent", "prepaid", "totals.total"]));
  expect(NUMBER_FIELDS).not.toContain("number");
});

test("any invoice has the totals that integers give, and XML whose sums hold", () => {
  const line = fc.record({
    thousandths: fc.integer({ min: -99_999, max: 999_999 }),
    cents: fc.nat(999_999),
    permille: fc.constantFrom(0, 55, 70, 190),
  });
  const divide = (value: bigint, by: bigint) => (2n * value + (value < 0n ? -by : by)) / (2n * by);
  const property = fc.property(fc.array(line, { minLength: 1, maxLength: 8 }), (lines) => {
    const bases = new Map<number, bigint>();
    for (const { thousandths, cents, permille } of lines) {
      bases.set(permille, (bases.get(permille) ?? 0n) + divide(BigInt(thousandths) * BigInt(cents), 1000n));
    }
    const total = [...bases].reduce(
      (sum, [permille, basis]) => sum + basis + divide(basis * BigInt(permille), 1000n),
      0n,
    );
    const given = lines.map((each) => ({
      item: "a",
      quantity: each.thousandths / 1000,
      price: each.cents / 100,
      vatPercent: each.permille / 10,
    }));
    const { totals, xml } = make(changed({ lines: given }));
    expect(totals.total).toBe(Number(total) / 100);
    expect(readFacturX(xml).faults).toEqual([]);
  });
  fc.assert(property, seeded(200));
});
