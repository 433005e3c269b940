// UBL 2.1, as Peppol BIS Billing 3 binds it: https://docs.peppol.eu/poacc/billing/3.0/syntax/ubl-invoice/tree/
// A credit note is a document of its own, with other names and a slightly different order.
import type { EInvoiceProfile } from "@fulgur/api";
import type { Adjustment, CalculatedInvoice, Line } from "../calculate.js";
import { type Decimal, money } from "../decimal.js";
import type { ReadPeriod } from "../read/schema.js";
import type { Vat } from "../vat.js";
import { always, type Child, leaf, parent, xmlDocument } from "./elements.js";
import {
  BILLING_PROCESS,
  DOCUMENT_TYPES,
  EN_16931,
  GTIN_SCHEME,
  paymentTermsOf,
  ublNoteOf,
  withRateFor,
  XRECHNUNG,
} from "./terms.js";
import { partiesOf, taxScheme } from "./ubl-parties.js";

const OASIS = "urn:oasis:names:specification:ubl:schema:xsd";
const PEPPOL = `${EN_16931}#compliant#urn:fdc:peppol.eu:2017:poacc:billing:3.0`;
/** UNTDID 2005. */
const VAT_DUE_CODES = { invoice: "3", delivery: "35", payment: "432" };
/** What Peppol prescribes where UBL wants a value that EN 16931 does not have. */
const NOT_APPLICABLE = "NA";
const UNDEFINED_PAYMENT_MEANS = "1";

const amount = (name: string, value: Decimal | undefined | false, currencyID: string) =>
  value && leaf(name, money(value), { currencyID });
const reference = (name: string, id: string | undefined, ...rest: Child[]) =>
  id && parent(name, leaf("cbc:ID", id), rest);
const period = (given: ReadPeriod | undefined, code?: string) =>
  parent(
    "cac:InvoicePeriod",
    leaf("cbc:StartDate", given?.start),
    leaf("cbc:EndDate", given?.end),
    leaf("cbc:DescriptionCode", code),
  );

const category = (name: string, vat: Vat, ...exemption: Child[]) =>
  reference(name, vat.category, leaf("cbc:Percent", vat.percent?.toFixed()), exemption, taxScheme("VAT"));

const adjustments = (
  { allowances, charges }: Record<"allowances" | "charges", readonly Adjustment[]>,
  currency: string,
) =>
  [...allowances, ...charges].map((given) =>
    parent(
      "cac:AllowanceCharge",
      leaf("cbc:ChargeIndicator", String(given.isCharge)),
      leaf("cbc:AllowanceChargeReasonCode", given.reasonCode),
      leaf("cbc:AllowanceChargeReason", given.reason),
      leaf("cbc:MultiplierFactorNumeric", given.percent?.toFixed()),
      amount("cbc:Amount", given.amount, currency),
      amount("cbc:BaseAmount", given.base, currency),
      given.vat && category("cac:TaxCategory", given.vat),
    ),
  );

const item = (line: Line) =>
  parent(
    "cac:Item",
    leaf("cbc:Description", line.description),
    leaf("cbc:Name", line.item),
    reference("cac:BuyersItemIdentification", line.buyerItemId),
    reference("cac:SellersItemIdentification", line.sellerItemId),
    parent("cac:StandardItemIdentification", leaf("cbc:ID", line.gtin, { schemeID: GTIN_SCHEME })),
    parent("cac:OriginCountry", leaf("cbc:IdentificationCode", line.originCountry)),
    line.classifications?.map(({ scheme, code }) =>
      parent("cac:CommodityClassification", leaf("cbc:ItemClassificationCode", code, { listID: scheme })),
    ),
    category("cac:ClassifiedTaxCategory", line.vat),
    line.attributes?.map(({ name, value }) =>
      parent("cac:AdditionalItemProperty", leaf("cbc:Name", name), leaf("cbc:Value", value)),
    ),
  );

function documentLine(line: Line, { currency, isCreditNote }: CalculatedInvoice) {
  const { price, listPrice, unit: unitCode } = line;
  return reference(
    isCreditNote ? "cac:CreditNoteLine" : "cac:InvoiceLine",
    line.lineId,
    leaf("cbc:Note", line.note),
    leaf(isCreditNote ? "cbc:CreditedQuantity" : "cbc:InvoicedQuantity", line.quantity.toFixed(), { unitCode }),
    amount("cbc:LineExtensionAmount", line.amount, currency),
    leaf("cbc:AccountingCost", line.accountingReference),
    period(line.period),
    parent("cac:OrderLineReference", leaf("cbc:LineID", line.orderLine)),
    adjustments(line, currency),
    item(line),
    parent(
      "cac:Price",
      amount("cbc:PriceAmount", price, currency),
      leaf("cbc:BaseQuantity", line.baseQuantity?.toFixed(), { unitCode }),
      listPrice &&
        parent(
          "cac:AllowanceCharge",
          leaf("cbc:ChargeIndicator", "false"),
          amount("cbc:Amount", listPrice.minus(price), currency),
          amount("cbc:BaseAmount", listPrice, currency),
        ),
    ),
  );
}

function heading(invoice: CalculatedInvoice): Child {
  const note = leaf("cbc:Note", ublNoteOf(invoice));
  const taxPoint = leaf("cbc:TaxPointDate", invoice.taxPoint);
  return [
    leaf("cbc:ID", invoice.number),
    leaf("cbc:IssueDate", invoice.issued),
    invoice.isCreditNote
      ? [taxPoint, leaf("cbc:CreditNoteTypeCode", invoice.type), note]
      : [leaf("cbc:DueDate", invoice.due), leaf("cbc:InvoiceTypeCode", invoice.type), note, taxPoint],
    leaf("cbc:DocumentCurrencyCode", invoice.currency),
    leaf("cbc:TaxCurrencyCode", invoice.accountingVat?.currency),
    leaf("cbc:AccountingCost", invoice.accountingReference),
    leaf("cbc:BuyerReference", invoice.buyerReference),
    period(invoice.period, invoice.vatDueOn && VAT_DUE_CODES[invoice.vatDueOn]),
  ];
}

function references(invoice: CalculatedInvoice): Child {
  const { order, salesOrder, project } = invoice;
  const tender = reference("cac:OriginatorDocumentReference", invoice.tender);
  const contract = reference("cac:ContractDocumentReference", invoice.contract);
  const documents = invoice.supportingDocuments?.map(({ id, description, url }) =>
    reference(
      "cac:AdditionalDocumentReference",
      id,
      leaf("cbc:DocumentDescription", description),
      parent("cac:Attachment", parent("cac:ExternalReference", leaf("cbc:URI", url))),
    ),
  );
  return [
    reference("cac:OrderReference", order ?? (salesOrder && NOT_APPLICABLE), leaf("cbc:SalesOrderID", salesOrder)),
    invoice.precedingInvoices?.map(({ number, issued }) =>
      parent("cac:BillingReference", reference("cac:InvoiceDocumentReference", number, leaf("cbc:IssueDate", issued))),
    ),
    reference("cac:DespatchDocumentReference", invoice.despatchAdvice),
    reference("cac:ReceiptDocumentReference", invoice.receivingAdvice),
    invoice.isCreditNote
      ? [
          contract,
          documents,
          reference("cac:AdditionalDocumentReference", project, leaf("cbc:DocumentTypeCode", DOCUMENT_TYPES.tender)),
          tender,
        ]
      : [tender, contract, documents, reference("cac:ProjectReference", project)],
  ];
}

function payment(invoice: CalculatedInvoice): Child {
  const { card, directDebit } = invoice;
  const details = [
    leaf("cbc:PaymentDueDate", invoice.isCreditNote ? invoice.due : undefined),
    leaf("cbc:PaymentID", invoice.paymentReference),
    card &&
      parent(
        "cac:CardAccount",
        leaf("cbc:PrimaryAccountNumberID", card.number),
        leaf("cbc:NetworkID", NOT_APPLICABLE),
        leaf("cbc:HolderName", card.holder),
      ),
    reference(
      "cac:PayeeFinancialAccount",
      invoice.iban ?? invoice.accountNumber,
      leaf("cbc:Name", invoice.accountName),
      reference("cac:FinancialInstitutionBranch", invoice.bic),
    ),
    parent(
      "cac:PaymentMandate",
      leaf("cbc:ID", directDebit?.mandate),
      reference("cac:PayerFinancialAccount", directDebit?.iban),
    ),
  ];
  const code = invoice.paymentMeans ?? (details.some(Boolean) ? UNDEFINED_PAYMENT_MEANS : undefined);
  return [
    parent("cac:PaymentMeans", leaf("cbc:PaymentMeansCode", code, { name: invoice.paymentMeansText }), details),
    parent("cac:PaymentTerms", leaf("cbc:Note", paymentTermsOf(invoice))),
  ];
}

function totals(
  { sums, taxes, currency, accountingVat, allowances, charges }: CalculatedInvoice,
  profile: EInvoiceProfile,
): Child {
  const total = (name: string, value: Decimal | false) => amount(name, value, currency);
  const subtotals = taxes.map((tax) =>
    parent(
      "cac:TaxSubtotal",
      total("cbc:TaxableAmount", tax.basis),
      total("cbc:TaxAmount", tax.amount),
      category(
        "cac:TaxCategory",
        withRateFor(profile, tax),
        leaf("cbc:TaxExemptionReasonCode", tax.exemptionCode),
        leaf("cbc:TaxExemptionReason", tax.exemptionReason),
      ),
    ),
  );
  return [
    parent("cac:TaxTotal", total("cbc:TaxAmount", sums.vat), subtotals),
    accountingVat && parent("cac:TaxTotal", amount("cbc:TaxAmount", accountingVat.amount, accountingVat.currency)),
    parent(
      "cac:LegalMonetaryTotal",
      total("cbc:LineExtensionAmount", sums.lineTotal),
      total("cbc:TaxExclusiveAmount", sums.net),
      total("cbc:TaxInclusiveAmount", sums.total),
      total("cbc:AllowanceTotalAmount", allowances.length > 0 && sums.allowances),
      total("cbc:ChargeTotalAmount", charges.length > 0 && sums.charges),
      total("cbc:PrepaidAmount", !sums.prepaid.eq(0) && sums.prepaid),
      total("cbc:PayableRoundingAmount", !sums.rounding.eq(0) && sums.rounding),
      total("cbc:PayableAmount", sums.due),
    ),
  ];
}

export function writeUbl(invoice: CalculatedInvoice, profile: EInvoiceProfile): string {
  const name = invoice.isCreditNote ? "CreditNote" : "Invoice";
  const root = always(
    name,
    leaf("cbc:CustomizationID", profile === "XRECHNUNG" ? XRECHNUNG : PEPPOL),
    leaf("cbc:ProfileID", invoice.businessProcess ?? BILLING_PROCESS),
    heading(invoice),
    references(invoice),
    partiesOf(invoice),
    payment(invoice),
    adjustments(invoice, invoice.currency),
    totals(invoice, profile),
    invoice.lines.map((line) => documentLine(line, invoice)),
  );
  return xmlDocument(root, {
    xmlns: `${OASIS}:${name}-2`,
    "xmlns:cac": `${OASIS}:CommonAggregateComponents-2`,
    "xmlns:cbc": `${OASIS}:CommonBasicComponents-2`,
  });
}
