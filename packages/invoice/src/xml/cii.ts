// The Cross Industry Invoice, as EN 16931-3-3 binds it. The schema fixes the order of the elements.
import type { EInvoiceProfile } from "@fulgur/api";
import type { Adjustment, CalculatedInvoice, Line } from "../calculate.js";
import { type Decimal, money } from "../decimal.js";
import type { ReadPeriod } from "../read/schema.js";
import type { Tax, Vat } from "../vat.js";
import { tradeParty } from "./cii-parties.js";
import { always, leaf, parent, xmlDocument } from "./elements.js";
import {
  BILLING_PROCESS,
  DOCUMENT_TYPES,
  EN_16931,
  GTIN_SCHEME,
  paymentTermsOf,
  withRateFor,
  XRECHNUNG,
} from "./terms.js";

const UNECE = "urn:un:unece:uncefact:data:standard";
const NAMESPACES = {
  "xmlns:rsm": `${UNECE}:CrossIndustryInvoice:100`,
  "xmlns:ram": `${UNECE}:ReusableAggregateBusinessInformationEntity:100`,
  "xmlns:qdt": `${UNECE}:QualifiedDataType:100`,
  "xmlns:udt": `${UNECE}:UnqualifiedDataType:100`,
};
const SPECIFICATIONS = { "EN 16931": EN_16931, BASIC: `${EN_16931}#compliant#urn:factur-x.eu:1p0:basic`, XRECHNUNG };
/** UNTDID 2475. */
const VAT_DUE_CODES = { invoice: "5", delivery: "29", payment: "72" };

const amount = (name: string, value: Decimal | undefined | false, currencyID?: string) =>
  value && leaf(name, money(value), { currencyID });
const day = (name: string, value: string | undefined, type = "udt:DateTimeString") =>
  parent(name, leaf(type, value?.replaceAll("-", ""), { format: "102" }));
const reference = (name: string, id: string | undefined) => parent(name, leaf("ram:IssuerAssignedID", id));
const period = (given: ReadPeriod | undefined) =>
  parent("ram:BillingSpecifiedPeriod", day("ram:StartDateTime", given?.start), day("ram:EndDateTime", given?.end));
const account = (id: string | undefined) => parent("ram:ReceivableSpecifiedTradeAccountingAccount", leaf("ram:ID", id));
const chargeIndicator = (isCharge: boolean) => parent("ram:ChargeIndicator", leaf("udt:Indicator", String(isCharge)));

const VAT_TYPE = leaf("ram:TypeCode", "VAT");
const rate = ({ percent }: Vat) => leaf("ram:RateApplicablePercent", percent?.toFixed());
const category = (name: string, vat: Vat) => parent(name, VAT_TYPE, leaf("ram:CategoryCode", vat.category), rate(vat));

const adjustment = (given: Adjustment) =>
  parent(
    "ram:SpecifiedTradeAllowanceCharge",
    chargeIndicator(given.isCharge),
    leaf("ram:CalculationPercent", given.percent?.toFixed()),
    amount("ram:BasisAmount", given.base),
    amount("ram:ActualAmount", given.amount),
    leaf("ram:ReasonCode", given.reasonCode),
    leaf("ram:Reason", given.reason),
    given.vat && category("ram:CategoryTradeTax", given.vat),
  );

const product = (line: Line) =>
  parent(
    "ram:SpecifiedTradeProduct",
    leaf("ram:GlobalID", line.gtin, { schemeID: GTIN_SCHEME }),
    leaf("ram:SellerAssignedID", line.sellerItemId),
    leaf("ram:BuyerAssignedID", line.buyerItemId),
    leaf("ram:Name", line.item),
    leaf("ram:Description", line.description),
    line.attributes?.map(({ name, value }) =>
      parent("ram:ApplicableProductCharacteristic", leaf("ram:Description", name), leaf("ram:Value", value)),
    ),
    line.classifications?.map(({ scheme, code }) =>
      parent("ram:DesignatedProductClassification", leaf("ram:ClassCode", code, { listID: scheme })),
    ),
    parent("ram:OriginTradeCountry", leaf("ram:ID", line.originCountry)),
  );

function lineItem(line: Line) {
  const { price, listPrice, unit: unitCode } = line;
  const basis = leaf("ram:BasisQuantity", line.baseQuantity?.toFixed(), { unitCode });
  return parent(
    "ram:IncludedSupplyChainTradeLineItem",
    parent(
      "ram:AssociatedDocumentLineDocument",
      leaf("ram:LineID", line.lineId),
      parent("ram:IncludedNote", leaf("ram:Content", line.note)),
    ),
    product(line),
    parent(
      "ram:SpecifiedLineTradeAgreement",
      parent("ram:BuyerOrderReferencedDocument", leaf("ram:LineID", line.orderLine)),
      listPrice &&
        parent(
          "ram:GrossPriceProductTradePrice",
          amount("ram:ChargeAmount", listPrice),
          basis,
          parent(
            "ram:AppliedTradeAllowanceCharge",
            chargeIndicator(false),
            amount("ram:ActualAmount", listPrice.minus(price)),
          ),
        ),
      parent("ram:NetPriceProductTradePrice", amount("ram:ChargeAmount", price), basis),
    ),
    parent("ram:SpecifiedLineTradeDelivery", leaf("ram:BilledQuantity", line.quantity.toFixed(), { unitCode })),
    parent(
      "ram:SpecifiedLineTradeSettlement",
      category("ram:ApplicableTradeTax", line.vat),
      period(line.period),
      [...line.allowances, ...line.charges].map(adjustment),
      parent("ram:SpecifiedTradeSettlementLineMonetarySummation", amount("ram:LineTotalAmount", line.amount)),
      account(line.accountingReference),
    ),
  );
}

const additionalDocument = (type: string, id: string, name?: string, url?: string) =>
  parent(
    "ram:AdditionalReferencedDocument",
    leaf("ram:IssuerAssignedID", id),
    leaf("ram:URIID", url),
    leaf("ram:TypeCode", type),
    leaf("ram:Name", name),
  );

const agreement = (invoice: CalculatedInvoice) =>
  parent(
    "ram:ApplicableHeaderTradeAgreement",
    leaf("ram:BuyerReference", invoice.buyerReference),
    tradeParty("ram:SellerTradeParty", invoice.seller),
    tradeParty("ram:BuyerTradeParty", invoice.buyer),
    tradeParty("ram:SellerTaxRepresentativeTradeParty", invoice.taxRepresentative),
    reference("ram:SellerOrderReferencedDocument", invoice.salesOrder),
    reference("ram:BuyerOrderReferencedDocument", invoice.order),
    reference("ram:ContractReferencedDocument", invoice.contract),
    invoice.supportingDocuments?.map(({ id, description, url }) =>
      additionalDocument(DOCUMENT_TYPES.supporting, id, description, url),
    ),
    invoice.tender && additionalDocument(DOCUMENT_TYPES.tender, invoice.tender),
    // The schema wants a name, which EN 16931 does not have.
    parent("ram:SpecifiedProcuringProject", leaf("ram:ID", invoice.project), leaf("ram:Name", invoice.project)),
  );

const delivery = (invoice: CalculatedInvoice) =>
  always(
    "ram:ApplicableHeaderTradeDelivery",
    tradeParty("ram:ShipToTradeParty", invoice.delivery),
    parent("ram:ActualDeliverySupplyChainEvent", day("ram:OccurrenceDateTime", invoice.delivered)),
    reference("ram:DespatchAdviceReferencedDocument", invoice.despatchAdvice),
    reference("ram:ReceivingAdviceReferencedDocument", invoice.receivingAdvice),
  );

const paymentMeans = (invoice: CalculatedInvoice) =>
  parent(
    "ram:SpecifiedTradeSettlementPaymentMeans",
    leaf("ram:TypeCode", invoice.paymentMeans),
    leaf("ram:Information", invoice.paymentMeansText),
    parent(
      "ram:ApplicableTradeSettlementFinancialCard",
      leaf("ram:ID", invoice.card?.number),
      leaf("ram:CardholderName", invoice.card?.holder),
    ),
    parent("ram:PayerPartyDebtorFinancialAccount", leaf("ram:IBANID", invoice.directDebit?.iban)),
    parent(
      "ram:PayeePartyCreditorFinancialAccount",
      leaf("ram:IBANID", invoice.iban),
      leaf("ram:AccountName", invoice.accountName),
      leaf("ram:ProprietaryID", invoice.accountNumber),
    ),
    parent("ram:PayeeSpecifiedCreditorFinancialInstitution", leaf("ram:BICID", invoice.bic)),
  );

/** The tax point is the whole invoice's, and goes with the first entry only. */
const tradeTax = (tax: Tax, { taxPoint, vatDueOn }: Partial<CalculatedInvoice>) =>
  parent(
    "ram:ApplicableTradeTax",
    amount("ram:CalculatedAmount", tax.amount),
    VAT_TYPE,
    leaf("ram:ExemptionReason", tax.exemptionReason),
    amount("ram:BasisAmount", tax.basis),
    leaf("ram:CategoryCode", tax.category),
    leaf("ram:ExemptionReasonCode", tax.exemptionCode),
    day("ram:TaxPointDate", taxPoint, "udt:DateString"),
    leaf("ram:DueDateTypeCode", vatDueOn && VAT_DUE_CODES[vatDueOn]),
    rate(tax),
  );

const summation = ({ sums, currency, accountingVat, allowances, charges }: CalculatedInvoice) =>
  parent(
    "ram:SpecifiedTradeSettlementHeaderMonetarySummation",
    amount("ram:LineTotalAmount", sums.lineTotal),
    amount("ram:ChargeTotalAmount", charges.length > 0 && sums.charges),
    amount("ram:AllowanceTotalAmount", allowances.length > 0 && sums.allowances),
    amount("ram:TaxBasisTotalAmount", sums.net),
    amount("ram:TaxTotalAmount", sums.vat, currency),
    amount("ram:TaxTotalAmount", accountingVat?.amount, accountingVat?.currency),
    amount("ram:RoundingAmount", !sums.rounding.eq(0) && sums.rounding),
    amount("ram:GrandTotalAmount", sums.total),
    amount("ram:TotalPrepaidAmount", !sums.prepaid.eq(0) && sums.prepaid),
    amount("ram:DuePayableAmount", sums.due),
  );

const settlement = (invoice: CalculatedInvoice, profile: EInvoiceProfile) =>
  parent(
    "ram:ApplicableHeaderTradeSettlement",
    leaf("ram:CreditorReferenceID", invoice.directDebit?.creditorId),
    leaf("ram:PaymentReference", invoice.paymentReference),
    leaf("ram:TaxCurrencyCode", invoice.accountingVat?.currency),
    leaf("ram:InvoiceCurrencyCode", invoice.currency),
    tradeParty("ram:PayeeTradeParty", invoice.payee),
    paymentMeans(invoice),
    invoice.taxes.map((tax, index) => tradeTax(withRateFor(profile, tax), index === 0 ? invoice : {})),
    period(invoice.period),
    [...invoice.allowances, ...invoice.charges].map(adjustment),
    parent(
      "ram:SpecifiedTradePaymentTerms",
      leaf("ram:Description", paymentTermsOf(invoice)),
      day("ram:DueDateDateTime", invoice.due),
      leaf("ram:DirectDebitMandateID", invoice.directDebit?.mandate),
    ),
    summation(invoice),
    invoice.precedingInvoices?.map(({ number, issued }) =>
      parent(
        "ram:InvoiceReferencedDocument",
        leaf("ram:IssuerAssignedID", number),
        day("ram:FormattedIssueDateTime", issued, "qdt:DateTimeString"),
      ),
    ),
    account(invoice.accountingReference),
  );

export function writeCii(invoice: CalculatedInvoice, profile: EInvoiceProfile): string {
  const businessProcess = invoice.businessProcess ?? (profile === "XRECHNUNG" ? BILLING_PROCESS : undefined);
  const root = always(
    "rsm:CrossIndustryInvoice",
    parent(
      "rsm:ExchangedDocumentContext",
      parent("ram:BusinessProcessSpecifiedDocumentContextParameter", leaf("ram:ID", businessProcess)),
      parent("ram:GuidelineSpecifiedDocumentContextParameter", leaf("ram:ID", SPECIFICATIONS[profile])),
    ),
    parent(
      "rsm:ExchangedDocument",
      leaf("ram:ID", invoice.number),
      leaf("ram:TypeCode", invoice.type),
      day("ram:IssueDateTime", invoice.issued),
      invoice.notes?.map(({ text, subject }) =>
        parent("ram:IncludedNote", leaf("ram:Content", text), leaf("ram:SubjectCode", subject)),
      ),
    ),
    parent(
      "rsm:SupplyChainTradeTransaction",
      invoice.lines.map(lineItem),
      agreement(invoice),
      delivery(invoice),
      settlement(invoice, profile),
    ),
  );
  return xmlDocument(root, NAMESPACES);
}
