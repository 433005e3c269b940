import { E_INVOICE_PROFILES } from "@fulgur/api";
import { readFacturX } from "@fulgur/invoice";
import { describe, expect, test } from "vitest";
import { changed, FULL, make, PLAIN, ROUTED, validate, withLine, xpath } from "./samples.js";

const DEBIT = {
  iban: null,
  directDebit: { mandate: "mandate-1", creditorId: "FR72ZZZ123456", iban: "DE89 3704 0044 0532 0130 00" },
};
const CARD = { iban: null, card: { number: "1234", holder: "Bob" } };
const NO_VAT = { seller: { vatId: null, legalId: "0002:123456789" }, buyer: { vatId: null } };
const ofCategory = (vatCategory: string, others = {}) =>
  changed({ lines: [{ item: "a", quantity: 1, price: 9, vatCategory }], ...others }, ROUTED);

const SAMPLES = Object.entries({
  plain: ROUTED,
  full: FULL,
  "credit note": changed({ type: "credit-note" }, FULL),
  "direct debit": changed({ ...DEBIT, delivered: null, vatDueOn: "payment" }, ROUTED),
  card: changed(CARD, ROUTED),
  "reverse charge": ofCategory("AE"),
  export: ofCategory("G"),
  "intra-community": ofCategory("K", { delivery: { country: "BE", city: "Gent", postcode: "9000" } }),
  "no VAT": ofCategory("O", NO_VAT),
});

describe.each(E_INVOICE_PROFILES)("%s", (profile) => {
  test.each(SAMPLES)("%s is valid by the schema of Factur-X", (_name, data) => {
    const { xml } = make(data, { profile });
    expect(validate(xml, profile)).toContain("CrossIndustryInvoice");
    expect(readFacturX(xml)).toEqual({ label: { profile, issued: "2026-03-31" }, faults: [] });
  });
});

test("the validator can fail", () => {
  expect(() => validate(make(FULL).xml, "BASIC")).toThrow(/not expected/);
});

const textsOf = (value: unknown): string[] =>
  typeof value === "object" ? Object.values(value ?? {}).flatMap(textsOf) : typeof value === "string" ? [value] : [];

test.each([
  ["cii", "invoice"],
  ["ubl", "invoice"],
  ["ubl", "credit-note"],
] as const)("%s has every text of a full %s", (syntax, type) => {
  const { text, warnings } = make(changed({ type }, FULL), { syntax });
  const asWritten = (given: string) =>
    (syntax === "cii" ? given.replace(/^(\d{4})-(\d\d)-/, "$1$2") : given).replace(/^\d{4}:/, "");
  expect(textsOf(FULL).filter((given) => !text.includes(asWritten(given).replace("&", "&amp;")))).toEqual([]);
  expect(text).not.toContain("/>");
  expect(warnings).toEqual([]);
});

test("BASIC names what it has no place for", () => {
  const { warnings, text, xml } = make(FULL, { profile: "BASIC" });
  expect(warnings).toMatchObject([
    {
      code: "omitted-field",
      message: expect.stringMatching(
        /seller\.contact.*buyer\.tradingName.*lines\[\]\.description.*bic.*project.*discountPercent/,
      ),
    },
  ]);
  expect(text).not.toContain("item text");
  expect(xpath(xml, "count(//SpecifiedLineTradeSettlement//CalculationPercent)")).toBe("0");
  expect(make(PLAIN, { profile: "BASIC" }).warnings).toEqual([]);
});

test.each(["cii", "ubl"] as const)("text stays text in %s", (syntax) => {
  const item = `</a> & "b" ]]> 'c'\r\n😀`;
  const { xml } = make(changed({ lines: withLine({ item }).lines }, ROUTED), { syntax });
  expect(xpath(xml, "//SpecifiedTradeProduct/Name | //Item/Name")).toBe(item);
});

test.each([
  ["/Invoice/CustomizationID", "urn:cen.eu:en16931:2017#compliant#urn:fdc:peppol.eu:2017:poacc:billing:3.0"],
  ["//AccountingCustomerParty//EndpointID/@schemeID", "0208"],
  ["//LegalMonetaryTotal/PayableAmount", "97.00"],
  ["sum(//InvoiceLine/LineExtensionAmount) = //LegalMonetaryTotal/LineExtensionAmount", "true"],
  ["sum(//TaxSubtotal/TaxableAmount) = //TaxExclusiveAmount", "true"],
  ["//TaxTotal[not(TaxSubtotal)]/TaxAmount/@currencyID", "SEK"],
  ["//Price/AllowanceCharge/BaseAmount - //Price/AllowanceCharge/Amount = //PriceAmount", "true"],
  ["count(/Invoice/Note)", "1"],
])("in UBL, %s is %s", (expression, value) => {
  expect(xpath(make(FULL, { syntax: "ubl" }).xml, expression)).toBe(value);
});

test("a credit note in UBL is a document of its own, with its due date among the payment means", () => {
  const { xml } = make(changed({ type: 381, iban: null }, ROUTED), { syntax: "ubl" });
  const parts =
    "/CreditNote/CreditNoteTypeCode, ' ', //PaymentMeansCode, ' ', //PaymentDueDate, ' ', //CreditNoteLine/CreditedQuantity";
  expect(xpath(xml, `concat(${parts})`)).toBe("381 1 2026-04-30 120");
});

test.each([
  [undefined, "Party"],
  ["Bank", "PayeeParty"],
  [{ name: "Bank", id: "1" }, "Party"],
])("in UBL, with the payee %j, the creditor's identifier is the %s's", (payee, owner) => {
  const { xml } = make(changed({ ...DEBIT, payee }, ROUTED), { syntax: "ubl" });
  expect(xpath(xml, "local-name(//ID[@schemeID='SEPA']/../..)")).toBe(owner);
});

test("XRechnung gets a line break after a cash discount, and a rate for category O", () => {
  const { xml } = make(ofCategory("O", { ...NO_VAT, paymentTerms: "#SKONTO#TAGE=14#PROZENT=2.00#" }), {
    profile: "XRECHNUNG",
  });
  expect(xpath(xml, "//SpecifiedTradePaymentTerms/Description")).toMatch(/#\n$/);
  expect(xpath(xml, "count(//RateApplicablePercent)")).toBe("1");
});

describe("XML that the user brings", () => {
  const faultsAfter = (from: string | RegExp, to: string, data: object = FULL) =>
    readFacturX(new TextEncoder().encode(make(data).text.replace(from, to))).faults.join("\n");

  test.each([
    [/<ram:ID>F-2026-0142<.*/, "", "BR-02: ExchangedDocument/ID is missing"],
    ["20260331", "31.03.2026", "BR-03"],
    ["<ram:Name>item two</ram:Name>", "", "BR-25: SpecifiedTradeProduct/Name is missing in line item 2"],
    [/<ram:ExemptionReason.*/g, "", "BR-E-10"],
    [
      "LineTotalAmount>100.00",
      "LineTotalAmount>100.01",
      "BR-CO-10: LineTotalAmount is 93.00, but its parts give 93.01",
    ],
    ["ActualAmount>10.00", "ActualAmount>11.00", "BR-CO-11"],
    ["ActualAmount>5.00", "ActualAmount>6.00", "BR-CO-12"],
    ["TaxBasisTotalAmount>88.00", "TaxBasisTotalAmount>89.00", "BR-CO-13"],
    ["CalculatedAmount>19.00", "CalculatedAmount>19.01", "BR-CO-14"],
    ["GrandTotalAmount>107.00", "GrandTotalAmount>107.01", "BR-CO-15"],
    ["DuePayableAmount>97.00", "DuePayableAmount>107.00", "BR-CO-16"],
    ["DuePayableAmount>97.00", "DuePayableAmount>97,00", '"97,00", which is no number'],
    [/RateApplicablePercent>20/g, "RateApplicablePercent>10", "BR-CO-17"],
    ["BasisAmount>95.00", "BasisAmount>95.01", "BR-S-08"],
  ])("with %s as %j has the fault %s", (from, to, fault) => {
    expect(faultsAfter(from, to)).toContain(fault);
  });

  test("needs lines only in a profile that has them", () => {
    const lines = /(urn:cen.eu:en16931:2017)(.*?)<ram:IncludedSupply.*TradeLineItem>/s;
    expect(faultsAfter(lines, "$1$2", PLAIN)).toContain("BR-16");
    expect(faultsAfter(lines, "urn:factur-x.eu:1p0:basicwl$2", PLAIN)).toBe("");
  });
});
