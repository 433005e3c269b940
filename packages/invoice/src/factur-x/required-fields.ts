// What each profile of Factur-X must hold.
import type { XmlElement } from "@rgrove/parse-xml";
import { parseDecimal } from "../decimal.js";
import { VAT_CATEGORIES, VAT_CATEGORY_CODES } from "../vat-categories.js";
import { AGREEMENT, elementsAt, LINE_AMOUNT, LINES, SETTLEMENT, SUMMATION, textAt } from "./paths.js";

/** Any one of the paths will do. */
type Need = readonly [rule: string, ...paths: string[]];

const SELLER = `${AGREEMENT}/SellerTradeParty`;
const BUYER = `${AGREEMENT}/BuyerTradeParty`;
const TAXES = `${SETTLEMENT}/ApplicableTradeTax`;
const TAX_ID = "SpecifiedTaxRegistration/ID";

const IN_EVERY_PROFILE: readonly Need[] = [
  ["BR-02", "ExchangedDocument/ID"],
  ["BR-03", "ExchangedDocument/IssueDateTime"],
  ["BR-04", "ExchangedDocument/TypeCode"],
  ["BR-05", `${SETTLEMENT}/InvoiceCurrencyCode`],
  ["BR-06", `${SELLER}/Name`],
  ["BR-07", `${BUYER}/Name`],
  ["BR-09", `${SELLER}/PostalTradeAddress/CountryID`],
  ["BR-13", `${SUMMATION}/TaxBasisTotalAmount`],
  ["BR-14", `${SUMMATION}/GrandTotalAmount`],
  ["BR-15", `${SUMMATION}/DuePayableAmount`],
  ["BR-CO-26", ...[TAX_ID, "SpecifiedLegalOrganization/ID", "ID", "GlobalID"].map((path) => `${SELLER}/${path}`)],
];

const BEYOND_MINIMUM: readonly Need[] = [
  ["BR-11", `${BUYER}/PostalTradeAddress/CountryID`],
  ["BR-12", `${SUMMATION}/LineTotalAmount`],
  ["BR-CO-18", TAXES],
];

const IN_XRECHNUNG: readonly Need[] = [
  ["BR-DE-1", `${SETTLEMENT}/SpecifiedTradeSettlementPaymentMeans`],
  ["BR-DE-3", `${SELLER}/PostalTradeAddress/CityName`],
  ["BR-DE-4", `${SELLER}/PostalTradeAddress/PostcodeCode`],
  ["BR-DE-5", `${SELLER}/DefinedTradeContact/PersonName`, `${SELLER}/DefinedTradeContact/DepartmentName`],
  ["BR-DE-6", `${SELLER}/DefinedTradeContact/TelephoneUniversalCommunication`],
  ["BR-DE-7", `${SELLER}/DefinedTradeContact/EmailURIUniversalCommunication`],
  ["BR-DE-8", `${BUYER}/PostalTradeAddress/CityName`],
  ["BR-DE-9", `${BUYER}/PostalTradeAddress/PostcodeCode`],
  ["BR-DE-15", `${AGREEMENT}/BuyerReference`],
];

const IN_LINE: readonly Need[] = [
  ["BR-21", "AssociatedDocumentLineDocument/LineID"],
  ["BR-25", "SpecifiedTradeProduct/Name"],
];

const IN_BILLED_LINE: readonly Need[] = [
  ["BR-22", "SpecifiedLineTradeDelivery/BilledQuantity"],
  ["BR-24", LINE_AMOUNT],
  ["BR-26", "SpecifiedLineTradeAgreement/NetPriceProductTradePrice/ChargeAmount"],
  ["BR-CO-04", "SpecifiedLineTradeSettlement/ApplicableTradeTax/CategoryCode"],
];

export const hasLines = (profile: string) => profile !== "MINIMUM" && profile !== "BASIC WL";

/** EXTENDED has lines that only group others, or only inform. */
export const isBilled = (line: XmlElement) =>
  !["GROUP", "INFORMATION"].includes(textAt(line, "AssociatedDocumentLineDocument/LineStatusReasonCode"));

function findMissing(owner: XmlElement, needs: readonly Need[], place = ""): string[] {
  return needs
    .filter(([, ...paths]) => !paths.some((path) => textAt(owner, path)))
    .map(
      ([rule, path]) =>
        `${rule}: ${path.replace(/^SupplyChainTradeTransaction\/(ApplicableHeader\w+\/)?/, "")} is missing${place}.`,
    );
}

function findMissingForTax(invoice: XmlElement, tax: XmlElement, index: number): string[] {
  const code = VAT_CATEGORY_CODES.find((known) => known === textAt(tax, "CategoryCode"));
  const category = code && VAT_CATEGORIES[code];
  const inTax: Need[] = [
    ["BR-45", "BasisAmount"],
    ["BR-46", "CalculatedAmount"],
    ["BR-47", "CategoryCode"],
  ];
  const inInvoice: Need[] = [];
  if (code !== "O") inTax.push(["BR-48", "RateApplicablePercent"]);
  if (category?.isExempt) inTax.push([`${category.rules}-10`, "ExemptionReason", "ExemptionReasonCode"]);
  if (category && code !== "O" && code !== "B") {
    inInvoice.push([
      `${category.rules}-02`,
      `${SELLER}/${TAX_ID}`,
      `${AGREEMENT}/SellerTaxRepresentativeTradeParty/${TAX_ID}`,
    ]);
  }
  if (code === "AE") inInvoice.push(["BR-AE-02", `${BUYER}/${TAX_ID}`, `${BUYER}/SpecifiedLegalOrganization/ID`]);
  if (code === "K") inInvoice.push(["BR-IC-02", `${BUYER}/${TAX_ID}`]);
  return [...findMissing(tax, inTax, ` in ApplicableTradeTax ${index + 1}`), ...findMissing(invoice, inInvoice)];
}

function findMissingInLine(line: XmlElement, index: number): string[] {
  const place = ` in line item ${index + 1}`;
  const missing = findMissing(line, isBilled(line) ? [...IN_LINE, ...IN_BILLED_LINE] : IN_LINE, place);
  const [quantity] = elementsAt(line, "SpecifiedLineTradeDelivery/BilledQuantity");
  return quantity && !quantity.attributes.unitCode
    ? [...missing, `BR-23: the unitCode of BilledQuantity is missing${place}.`]
    : missing;
}

export function findMissingFields(invoice: XmlElement, profile: string): string[] {
  const needs = [...IN_EVERY_PROFILE];
  if (profile !== "MINIMUM") needs.push(...BEYOND_MINIMUM);
  if (hasLines(profile)) needs.push(["BR-16", LINES]);
  if (profile === "XRECHNUNG") needs.push(...IN_XRECHNUNG);
  if (profile !== "MINIMUM" && parseDecimal(textAt(invoice, `${SUMMATION}/DuePayableAmount`))?.gt(0)) {
    needs.push([
      "BR-CO-25",
      ...["DueDateDateTime", "Description"].map((name) => `${SETTLEMENT}/SpecifiedTradePaymentTerms/${name}`),
    ]);
  }
  return [
    ...findMissing(invoice, needs),
    ...new Set(elementsAt(invoice, TAXES).flatMap((tax, index) => findMissingForTax(invoice, tax, index))),
    ...elementsAt(invoice, LINES).flatMap(findMissingInLine),
  ];
}
