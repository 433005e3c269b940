// Reads each field of ../model.ts, with the rules on single values.
import * as lists from "../code-lists.js";
import type { Adjustment, Invoice, InvoiceTotals, Line, Party, Seller } from "../model.js";
import { VAT_CATEGORY_CODES } from "../vat-categories.js";
import { beyondBasic, type Field, group, listOf, needed, type ValueOf } from "./field.js";
import { unit } from "./units.js";
import { amount, code, compactText, day, identifier, number, oneOf, percent, splitScheme, text } from "./values.js";

type FieldsOf<Shape> = Record<keyof Shape, Field<unknown>>;

const country = (rule = "BR-CL-14") => code(rule, 'a country code of ISO 3166-1, such as "FR"', lists.COUNTRIES);
const currency = (rule: string) => code(rule, 'a currency code of ISO 4217, such as "EUR"', lists.CURRENCIES);
const registered = (rule: string) =>
  identifier(code(rule, 'a code of ISO 6523, such as "0088"', lists.IDENTIFIER_SCHEMES));
const period = group({ start: day, end: day }, { aliases: { start: "from startDate", end: "to until endDate" } });

const electronicAddress = (rule: string) =>
  identifier(
    needed(rule, code("BR-CL-25", 'a code of the EAS list, such as "0088" or "EM"', lists.ADDRESS_SCHEMES)),
    (given) => {
      const { scheme, id } = splitScheme(given);
      return { scheme: scheme ?? (id.includes("@") ? "EM" : undefined), id };
    },
  );

const ADDRESS = { street: text, street2: text, postcode: text, city: text, region: text, country: country() };
const ADDRESS_ALIASES = {
  street: "address streetName",
  postcode: "zip zipCode postalCode",
  city: "town",
  country: "countryCode",
};
const PARTY_ALIASES = {
  ...ADDRESS_ALIASES,
  vatId: "vat vatNumber vatNo",
  electronicAddress: "endpoint endpointId peppolId",
};

const party = (rules: { name: string; country: string; scheme: string }) =>
  ({
    ...ADDRESS,
    name: needed(rules.name, text),
    country: needed(rules.country, country()),
    tradingName: text,
    id: registered("BR-CL-10"),
    legalId: registered("BR-CL-11"),
    vatId: compactText,
    electronicAddress: electronicAddress(rules.scheme),
    contact: beyondBasic(
      group(
        { name: text, phone: text, email: text },
        { short: "name", aliases: { phone: "telephone tel", email: "mail" } },
      ),
    ),
  }) satisfies FieldsOf<Party>;

const SELLER = {
  ...party({ name: "BR-06", country: "BR-09", scheme: "BR-62" }),
  taxNumber: text,
  legalInfo: beyondBasic(text),
} satisfies FieldsOf<Seller>;

const BUYER = { ...party({ name: "BR-07", country: "BR-11", scheme: "BR-63" }), tradingName: beyondBasic(text) };

const EXEMPTION = {
  exemptionReason: text,
  exemptionCode: code("BR-CL-22", 'a code of the VATEX list, such as "VATEX-EU-132"', lists.EXEMPTION_CODES),
};
const EXEMPTION_ALIASES = {
  exemptionReason: "vatExemptionReason vatExemption exemption",
  exemptionCode: "vatExemptionCode exemptionReasonCode",
};
const taxed = (rule: string) => ({
  vatPercent: percent,
  vatCategory: oneOf(rule, `one of ${VAT_CATEGORY_CODES.join(", ")}`, VAT_CATEGORY_CODES),
  ...EXEMPTION,
});
const TAXED_ALIASES = {
  ...EXEMPTION_ALIASES,
  vatPercent: "vatRate taxRate taxPercent",
  vatCategory: "taxCategory vatCode vatCategoryCode",
};

const ALLOWANCE_REASON = code("BR-CL-19", 'a code of UNTDID 5189, such as "95"', lists.ALLOWANCE_REASONS);
const CHARGE_REASON = code("BR-CL-20", 'a code of UNTDID 7161, such as "FC"', lists.CHARGE_REASONS);
const ADJUSTMENT_ALIASES = { percent: "percentage", base: "basis baseAmount" };

const adjustment = (reasonCode: Field<string>, amountRule: string, baseRule: string) =>
  ({
    amount: amount(amountRule),
    percent,
    base: amount(baseRule),
    reason: text,
    reasonCode,
  }) satisfies FieldsOf<Adjustment>;
const onLine = (...kind: Parameters<typeof adjustment>) =>
  listOf(group(adjustment(...kind), { aliases: ADJUSTMENT_ALIASES }));
const onInvoice = (...kind: Parameters<typeof adjustment>) =>
  listOf(
    group({ ...adjustment(...kind), ...taxed("BR-CL-17") }, { aliases: { ...ADJUSTMENT_ALIASES, ...TAXED_ALIASES } }),
  );

export const LINE_FIELDS = {
  lineId: text,
  item: needed("BR-25", text),
  description: beyondBasic(text),
  note: text,
  quantity: needed("BR-22", number),
  unit,
  price: needed("BR-26", number),
  listPrice: number,
  baseQuantity: number,
  discountPercent: percent,
  allowances: onLine(ALLOWANCE_REASON, "BR-DEC-24", "BR-DEC-25"),
  charges: onLine(CHARGE_REASON, "BR-DEC-27", "BR-DEC-28"),
  amount: number,
  ...taxed("BR-CL-18"),
  period,
  orderLine: beyondBasic(text),
  accountingReference: beyondBasic(text),
  sellerItemId: beyondBasic(text),
  buyerItemId: beyondBasic(text),
  gtin: text,
  classifications: beyondBasic(
    listOf(
      group({
        scheme: needed("BR-65", code("BR-CL-13", 'a code of UNTDID 7143, such as "HS"', lists.CLASSIFICATION_SCHEMES)),
        code: needed("", text),
      }),
    ),
  ),
  originCountry: beyondBasic(country("BR-CL-15")),
  attributes: beyondBasic(listOf(group({ name: needed("BR-54", text), value: needed("BR-54", text) }))),
} satisfies FieldsOf<Line>;

const LINE_ALIASES = {
  ...TAXED_ALIASES,
  unit: "unitCode units uom",
  baseQuantity: "priceQuantity pricePer",
  discountPercent: "discount discountRate discountPercentage",
  allowances: "discounts discountAmount",
  charges: "surcharge surcharges",
};

export const STATED_TOTALS = {
  lines: listOf(number),
  lineTotal: number,
  allowances: number,
  charges: number,
  net: number,
  taxes: listOf(group({ category: text, percent, basis: number, amount: number })),
  vat: number,
  total: number,
  prepaid: number,
  rounding: number,
  due: number,
} satisfies FieldsOf<InvoiceTotals>;

const TYPES = {
  invoice: "380",
  "credit-note": "381",
  correction: "384",
  prepayment: "386",
  partial: "326",
  "self-billed": "389",
};
const MEANS = {
  cash: "10",
  cheque: "20",
  transfer: "30",
  card: "48",
  "direct-debit": "49",
  "sepa-transfer": "58",
  "sepa-direct-debit": "59",
};
const namesOr = (names: object, list: string) =>
  `${Object.keys(names)
    .map((name) => `"${name}"`)
    .join(", ")} or a code of ${list}`;

const line = group(LINE_FIELDS, { aliases: LINE_ALIASES });

export const INVOICE_FIELDS = {
  number: needed("BR-02", text),
  type: code(
    "BR-CL-01",
    namesOr(TYPES, "UNTDID 1001"),
    new Set([...lists.INVOICE_TYPES, ...lists.CREDIT_NOTE_TYPES]),
    TYPES,
  ),
  issued: needed("BR-03", day),
  currency: needed("BR-05", currency("BR-CL-04")),
  seller: needed("BR-06", group(SELLER, { aliases: PARTY_ALIASES })),
  buyer: needed("BR-07", group(BUYER, { aliases: PARTY_ALIASES })),
  lines: needed("BR-16", listOf(line)),
  allowances: onInvoice(ALLOWANCE_REASON, "BR-DEC-01", "BR-DEC-02"),
  charges: onInvoice(CHARGE_REASON, "BR-DEC-05", "BR-DEC-06"),
  prepaid: amount("BR-DEC-16"),
  rounding: amount("BR-DEC-17"),
  totals: group(STATED_TOTALS),
  ...EXEMPTION,
  notes: listOf(
    group(
      {
        text: needed("", text),
        subject: code("BR-CL-08", 'a code of UNTDID 4451, such as "AAI"', lists.NOTE_SUBJECTS),
      },
      { short: "text" },
    ),
    { takesOne: true },
  ),

  due: day,
  paymentTerms: text,
  paymentMeans: code("BR-CL-16", namesOr(MEANS, "UNTDID 4461"), lists.PAYMENT_MEANS, MEANS),
  paymentMeansText: beyondBasic(text),
  paymentReference: text,
  iban: compactText,
  accountNumber: text,
  accountName: beyondBasic(text),
  bic: beyondBasic(compactText),
  directDebit: group(
    { mandate: text, creditorId: text, iban: compactText },
    { aliases: { mandate: "mandateId mandateReference" } },
  ),
  card: beyondBasic(group({ number: needed("BR-51", text), holder: text })),
  payee: group(
    { name: needed("BR-17", text), id: registered("BR-CL-10"), legalId: registered("BR-CL-11") },
    { short: "name" },
  ),

  buyerReference: text,
  order: text,
  salesOrder: beyondBasic(text),
  contract: text,
  project: beyondBasic(text),
  tender: beyondBasic(text),
  despatchAdvice: text,
  receivingAdvice: beyondBasic(text),
  accountingReference: text,
  businessProcess: text,
  precedingInvoices: listOf(
    group({ number: needed("BR-55", text), issued: day }, { short: "number", aliases: { issued: "date" } }),
    { takesOne: true },
  ),
  supportingDocuments: beyondBasic(listOf(group({ id: needed("BR-52", text), description: text, url: text }))),

  delivered: day,
  delivery: group({ name: text, id: registered("BR-CL-26"), ...ADDRESS }, { aliases: ADDRESS_ALIASES }),
  period,
  taxPoint: beyondBasic(day),
  vatDueOn: oneOf("BR-CL-06", '"invoice", "delivery" or "payment"', ["invoice", "delivery", "payment"] as const),
  accountingVat: group({
    currency: needed("BR-53", currency("BR-CL-05")),
    amount: needed("BR-53", amount("BR-DEC-15")),
  }),
  taxRepresentative: group(
    {
      ...ADDRESS,
      name: needed("BR-18", text),
      country: needed("BR-20", country()),
      vatId: needed("BR-56", compactText),
    },
    { aliases: ADDRESS_ALIASES },
  ),
} satisfies FieldsOf<Invoice>;

const INVOICE_ALIASES = {
  ...EXEMPTION_ALIASES,
  type: "typeCode invoiceType documentType creditNote isCreditNote",
  due: "dueDate",
  delivered: "deliveryDate",
  delivery: "shipTo deliveryAddress",
  order: "orderNumber purchaseOrder orderReference",
  buyerReference: "leitwegId",
  prepaid: "prepayment prepayments prepayed prepaidAmount amountPaid deposit",
  allowances: "discount discounts discountPercent discountAmount",
  charges: "surcharge surcharges shippingCost shippingFee",
  precedingInvoices: "corrects originalInvoice",
  paymentMeans: "paymentMethod",
};

/** An invoice that was made of a spreadsheet's rows has the columns of its first line too. */
const isOfFirstLine = (name: string, { lines }: Record<string, unknown>) =>
  Array.isArray(lines) && name in LINE_FIELDS && name in Object(lines[0]);

export const invoiceField = group(INVOICE_FIELDS, { aliases: INVOICE_ALIASES, isForeign: isOfFirstLine });

/** Every value is of its kind, and what is always needed is there. */
export type ReadInvoice = ValueOf<typeof invoiceField>;
export type ReadLine = ValueOf<typeof line>;
export type ReadParty = ReadInvoice["buyer"];
export type ReadPeriod = ValueOf<typeof period>;
export type ReadAddress = Partial<Pick<ReadParty, keyof typeof ADDRESS>>;
export type ReadAdjustment = NonNullable<ReadLine["allowances"]>[number];

/** The dotted paths that hold numbers. The items of a list add nothing to a path: `lines.price`. */
export const NUMBER_FIELDS: readonly string[] = invoiceField.numberPaths ?? [];
