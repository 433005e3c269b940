import { expect, test } from "vitest";
import { changed, LINE, make, PLAIN, ROUTED, withLine } from "./samples.js";

const exempt = (vatCategory: string, others = {}) => withLine({ vatCategory, vatPercent: 0 }, others);
const NO_SELLER_VAT = { seller: { vatId: "", legalId: "1" } };

test.each<[string, object]>([
  ["BR-02: number is needed", changed({ number: " " })],
  ["BR-06: seller is needed", changed({ seller: null })],
  ["BR-11: buyer.country is needed", changed({ buyer: { country: "" } })],
  ["BR-16: lines is needed", changed({ lines: [] })],
  ["lines[1] has none of the fields", changed({ lines: [LINE, null] })],
  ["BR-17: payee", changed({ payee: PLAIN.seller.name })],
  ["BR-21: lines[1].lineId", changed({ lines: [LINE, { ...LINE, lineId: 1 }] })],
  ["BR-22: lines[0].quantity is needed", withLine({ quantity: "" })],
  ["BR-27: lines[0].price cannot be negative", withLine({ price: -1 })],
  ["BR-29: period.end", changed({ period: { start: "2026-03-02", end: "2026-03-01" } })],
  ["BR-32: allowances[0].vatPercent", changed({ allowances: [{ reason: "a", amount: 1 }] })],
  ["BR-38: charges[0].reason", changed({ charges: [{ amount: 1, vatPercent: 20 }] })],
  ["BR-41: lines[0].allowances[0].amount", withLine({ allowances: [{ reason: "a" }] })],
  ["BR-51: card.number", changed({ card: { number: "4111111111111111" } })],
  ["BR-57: delivery.country", changed({ delivery: { city: "Lyon" } })],
  ["BR-61: iban", changed({ iban: null, paymentMeans: "transfer" })],
  ["BR-63: buyer.electronicAddress.scheme", changed({ buyer: { electronicAddress: "12345" } })],
  ["BR-CO-03: taxPoint", changed({ taxPoint: "2026-03-01", vatDueOn: "payment" })],
  ["BR-CO-04: lines[0].vatPercent", withLine({ vatPercent: null })],
  ["BR-CO-09: buyer.vatId", changed({ buyer: { vatId: "61987654321" } })],
  ["BR-CO-15: totals.total is 2144.95, but the invoice gives 2144.96", changed({ totals: { total: "2144.95" } })],
  ["BR-CO-15: total is 1.00", changed({ total: 1 })],
  ["BR-CO-17: totals.taxes[0].amount", withLine({}, { totals: { taxes: [{ percent: 20, amount: 19 }] } })],
  ["BR-CO-17: vatPercent is 0.2", withLine({ vatPercent: 0.2, price: 1000 })],
  ["BR-24: lines[0].amount is 120.00", withLine({ amount: 120 })],
  ["BR-CO-25: due or paymentTerms", changed({ due: null })],
  ["BR-CO-26: seller.vatId", changed({ seller: { vatId: null, taxNumber: "1" } })],
  ["BR-S-02: seller.vatId is needed for lines at the standard rate", changed({ seller: { vatId: null } })],
  ["BR-S-05: lines[0].vatPercent", exempt("S")],
  ["BR-Z-02: seller.vatId", withLine({ vatPercent: 0 }, NO_SELLER_VAT)],
  ["BR-Z-10: lines[0].exemptionReason", withLine({ vatPercent: 0, exemptionReason: "a" })],
  ["BR-E-10: lines[0].exemptionReason", exempt("E")],
  [
    "BR-E-01: lines[1].exemptionCode",
    changed({
      lines: ["D", "F"].map((name) => ({
        ...LINE,
        vatPercent: 0,
        vatCategory: "E",
        exemptionCode: `VATEX-EU-${name}`,
      })),
    }),
  ],
  ["BR-AE-02: buyer.vatId", exempt("AE", { buyer: { vatId: null } })],
  ["BR-AE-05: lines[0].vatPercent must be 0", withLine({ vatCategory: "AE" })],
  [
    "BR-AE-07: charges[0].vatPercent",
    changed({ charges: [{ reason: "a", amount: 1, vatCategory: "AE", vatPercent: 1 }] }),
  ],
  ["BR-IC-11: delivered", exempt("K", { delivered: null })],
  ["BR-IC-12: delivery.country", exempt("K")],
  ["BR-G-02: seller.vatId", exempt("G", { seller: { vatId: null, taxNumber: "1", id: "1" } })],
  ["BR-O-02: seller.vatId must be left out", exempt("O")],
  ["BR-O-12: lines[0].vatCategory", changed({ lines: [LINE, { ...LINE, vatCategory: "O", vatPercent: null }] })],
  ["BR-B-01: seller.country", withLine({ vatCategory: "B" })],
  ["BR-CL-01: type", changed({ type: "quote" })],
  ["BR-CL-04: currency", changed({ currency: "€" })],
  ["BR-CL-14: seller.country", changed({ seller: { country: "UK" } })],
  ["BR-CL-19: lines[0].allowances[0].reasonCode", withLine({ allowances: [{ amount: 1, reasonCode: "FC" }] })],
  ["BR-CL-23: lines[0].unit", withLine({ unit: "Stk" })],
  ["BR-DEC-16: prepaid", changed({ prepaid: 1.001 })],
  ['lines[0].price must be a number, such as 1234.5, not "1,50"', withLine({ price: "1,50" })],
  ["lines[0].quantity must be a number", withLine({ quantity: Number.NaN })],
  ["lines[0].baseQuantity must be above 0", withLine({ baseQuantity: 0 })],
  ["lines[0].item has the character U+000B", withLine({ item: "a\vb" })],
  ['lines[0].currency is "USD"', withLine({ currency: "USD" })],
  ["issued must be a date", changed({ issued: "2026-02-30" })],
  ["due must be a date", changed({ due: "03/04/2026" })],
])("%s", (message, data) => {
  expect(() => make(data)).toThrow(message);
});

test("one error names every fault, and a wrong value is not also called missing", () => {
  expect(() => make(withLine({ price: "x", item: "" }))).toThrow(
    /^lines\[0\]\.price must be [^\n]*\n {2}BR-25: lines\[0\]\.item is needed\.$/,
  );
});

test("BASIC refuses a rounding, which its sums would lack", () => {
  expect(() => make(changed({ rounding: 0.04 }), { profile: "BASIC" })).toThrow("rounding has no place");
});

test.each<[string, object]>([
  ["BR-DE-1: iban", { iban: null }],
  ["BR-DE-6: seller.contact.phone", { seller: { contact: { phone: "" } } }],
  ["BR-DE-10: delivery.city", { delivery: { country: "FR" } }],
  ["BR-DE-15: buyerReference", { buyerReference: null }],
  ["BR-DE-18: paymentTerms", { paymentTerms: "#SKONTO#TAGE=14#PROZENT=2#" }],
  ["BR-DE-25: iban must be left out", { directDebit: { mandate: "1" } }],
  ["PEPPOL-EN16931-R010: buyer.electronicAddress", { buyer: { electronicAddress: null } }],
])("XRechnung: %s", (message, changes) => {
  expect(() => make(changed(changes, ROUTED), { profile: "XRECHNUNG" })).toThrow(message);
});

const peppol = (changes: object) => make(changed(changes, ROUTED), { syntax: "ubl" });

test.each<[string, object]>([
  ["R003: buyerReference or order", { buyerReference: null, order: null }],
  ["R061: directDebit.mandate", { paymentMeans: 59 }],
  [
    "R110: lines[0].period.start",
    { period: { start: "2026-03-02" }, lines: [{ ...LINE, period: { start: "2026-03-01" } }] },
  ],
  ["CL008: seller.electronicAddress", { seller: { electronicAddress: "a@morel.example" } }],
  ["P0100: type cannot be 384", { type: "correction" }],
  ["P0107: exemptionCode", { lines: [{ ...LINE, vatPercent: 0, vatCategory: "E", exemptionCode: "VATEX-EU-AE" }] }],
  ["BR-CL-08: notes", { notes: "Orders #12 #13" }],
  ["DE-R-015: buyerReference", { buyerReference: null, seller: { country: "DE" }, buyer: { country: "DE" } }],
  ["NL-R-001: precedingInvoices", { type: "credit-note", seller: { country: "NL" } }],
  ["IT-R-003: seller.city", { seller: { vatId: "IT00743110157", city: null } }],
  ["NO-R-001: seller.vatId", { seller: { vatId: "NO974760673" } }],
  ["DK-R-002: seller.legalId", { seller: { country: "DK" } }],
  [
    "DK-R-010: paymentReference",
    { paymentMeans: 93, seller: { country: "DK", legalId: "0184:DK12345678" }, buyer: { country: "DK" } },
  ],
  ["IS-R-002: seller.legalId", { seller: { country: "IS" } }],
  ["SE-R-006: vatPercent", { seller: { country: "SE", vatId: "SE556036079301" } }],
])("Peppol: %s", (message, changes) => {
  expect(() => peppol(changes)).toThrow(message);
});

test.each(["0088:4000001000005", "0192:974760673", "0208:0123456749", "0007:5560360793", "0151:51824753556"])(
  "Peppol checks the digits of %s",
  (id) => {
    expect(peppol({ buyer: { electronicAddress: id } }).warnings).toEqual([]);
    expect(() => peppol({ buyer: { electronicAddress: `${id.slice(0, -1)}1` } })).toThrow("PEPPOL-COMMON-R0");
  },
);

test("Peppol's rules that are not checked are told of", () => {
  expect(peppol({ seller: { vatId: "EL094259216" } }).warnings).toMatchObject([{ code: "unchecked-rules" }]);
});

const ROW = { ...PLAIN, lines: undefined, ...LINE };

test.each<[string, object]>([
  [
    'lines[].discount is no field of an invoice, so the XML and the totals do not have it. Did you mean "discountPercent"?',
    withLine({ discount: 5 }),
  ],
  ['"vatCategory"', withLine({ vatPercent: 0, vat_category: "AE" })],
  ['"allowances"', changed({ allowance: [{ amount: 5 }] })],
  ['"prepaid"', { ...ROW, prepayment: 5, lines: [{ ...ROW, prepayment: 5 }] }],
  ['"postcode"', changed({ buyer: { postcode: null, zip: "1" } })],
  ["vatCategory counts only on a line", withLine({ vatPercent: 0 }, { vatCategory: "AE" })],
  ["seller.iban is not in the XML", changed({ iban: null, seller: { iban: PLAIN.iban } })],
  ["lines[1].buyer.name differs", { ...ROW, lines: [ROW, changed({ buyer: { name: "Other" } }, ROW)] }],
  ["totals.gross cannot be checked", changed({ totals: { gross: 1 } })],
  ["Prices are without VAT", changed({ pricesIncludeVat: true })],
  ["net is 5.00", changed({ net: 5 })],
  ["iban is no valid IBAN", changed({ iban: "FR7630006000011234567890188" })],
  ["credit note's total is negative", withLine({ quantity: -1 }, { type: "credit-note" })],
  ["allowances[0] is negative", withLine({}, { allowances: [{ reason: "a", amount: -5 }] })],
  ["does not say which invoice", changed({ type: "correction" })],
  ["JPY is printed without decimals", changed({ currency: "JPY" })],
])("warns: %s", (message, data) => {
  expect(make(data).messages).toEqual([expect.stringContaining(message)]);
});

test("the template's own fields raise no warning", () => {
  const data = withLine(
    { sku: "1", colour: "red", notes: "a" },
    {
      note: "Thanks",
      total: 120,
      contact: "Anne",
      language: "fr",
      logo: "a.png",
      dueDate: "soon",
      seller: { web: "a" },
    },
  );
  expect(make(data).warnings).toEqual([]);
});
