// An invoice as users write it. BT and BG are the business terms and groups of EN 16931-1.
// Any object may have further fields, which are the template's own. `null` and empty text count as left out.

/** A number, or its digits as text: `"6.40"`. */
type Decimal = number | string;
/** `"2026-03-31"`. A `Date`, or a time with an offset, is read in the option `timeZone`. */
type Day = string | Date;
/** Plain text, `"0088:4000001000005"` with a scheme in front, or the two apart. */
type Identifier = string | { scheme?: string; id: string };

export interface Period {
  start?: Day;
  end?: Day;
}

export interface Address {
  street?: string;
  street2?: string;
  postcode?: string;
  city?: string;
  region?: string;
  /** ISO 3166-1, such as `"FR"`. */
  country: string;
}

export interface Party extends Address {
  name: string;
  /** BT-28, BT-45. */
  tradingName?: string;
  /** BT-29, BT-46: a customer number or a GLN, for example. */
  id?: Identifier;
  /** BT-30, BT-47: the number in a register of companies. */
  legalId?: Identifier;
  /** BT-31, BT-48. */
  vatId?: string;
  /** BT-34, BT-49: an email address, or an identifier with its scheme. */
  electronicAddress?: Identifier;
  /** BG-6, BG-9. Text is the name. */
  contact?: string | { name?: string; phone?: string; email?: string };
}

export interface Seller extends Party {
  /** BT-32. */
  taxNumber?: string;
  /** BT-33: the share capital, for example. */
  legalInfo?: string;
}

export interface Taxed {
  /** BT-152: 19 for 19%. */
  vatPercent?: Decimal;
  /** BT-151. Default: S, or Z at a rate of 0. */
  vatCategory?: "S" | "Z" | "E" | "AE" | "K" | "G" | "O" | "L" | "M" | "B";
  /** BT-120. */
  exemptionReason?: string;
  /** BT-121, from the VATEX list. AE, K, G and O have theirs by default. */
  exemptionCode?: string;
}

/** An allowance or a charge: an amount or a percentage, and a reason or its code. */
export interface Adjustment {
  amount?: Decimal;
  percent?: Decimal;
  /** What `percent` is taken of. Default: the line before its adjustments, or the lines at the same VAT. */
  base?: Decimal;
  reason?: string;
  /** UNTDID 5189 for an allowance, and 7161 for a charge. */
  reasonCode?: string;
}

export interface Line extends Taxed {
  /** BT-126. Default: its place, from 1. */
  lineId?: string;
  /** BT-153. */
  item: string;
  /** BT-154. */
  description?: string;
  /** BT-127. */
  note?: string;
  /** BT-129. Negative for a return. */
  quantity: Decimal;
  /** BT-130: a code of UN/ECE Recommendation 20, or a name such as `"hour"`. Default: pieces. */
  unit?: string;
  /** BT-146, without VAT. */
  price: Decimal;
  /** BT-148: the price before a discount that `price` already has. */
  listPrice?: Decimal;
  /** BT-149: how many units the price is for. Default: 1. */
  baseQuantity?: Decimal;
  /** Short for one allowance, with the reason "discount". */
  discountPercent?: Decimal;
  /** BG-27. */
  allowances?: readonly Adjustment[];
  /** BG-28. */
  charges?: readonly Adjustment[];
  /** BT-131. It is calculated, and checked if it is given. */
  amount?: Decimal;
  /** BG-26. */
  period?: Period;
  /** BT-132. */
  orderLine?: string;
  /** BT-133. */
  accountingReference?: string;
  /** BT-155. */
  sellerItemId?: string;
  /** BT-156. */
  buyerItemId?: string;
  /** BT-157. */
  gtin?: string;
  /** BT-158, with a scheme of UNTDID 7143. */
  classifications?: readonly { scheme: string; code: string }[];
  /** BT-159. */
  originCountry?: string;
  /** BG-32. */
  attributes?: readonly { name: string; value: string }[];
}

type Note = string | { text: string; subject?: string };
type PrecedingInvoice = string | { number: string; issued?: Day };

/** The data of a template that is rendered with `eInvoice`. */
export interface Invoice extends Pick<Taxed, "exemptionReason" | "exemptionCode"> {
  /** BT-1. */
  number: string;
  /** BT-3: `"invoice"` (the default), `"credit-note"`, `"correction"`, `"prepayment"`, `"partial"`, `"self-billed"` or a code. */
  type?: string | number;
  /** BT-2. */
  issued: Day;
  /** BT-5. */
  currency: string;
  seller: Seller;
  buyer: Party;
  lines: readonly Line[];
  /** BG-20. Their VAT may be left out when all the lines have the same. */
  allowances?: readonly (Adjustment & Taxed)[];
  /** BG-21. */
  charges?: readonly (Adjustment & Taxed)[];
  /** BT-113. */
  prepaid?: Decimal;
  /** BT-114: added to the amount due, to round it. */
  rounding?: Decimal;
  /** They are calculated, and checked if they are given. */
  totals?: Partial<InvoiceTotals>;
  /** BG-1. The subject is a code of UNTDID 4451. */
  notes?: Note | readonly Note[];

  /** BT-9. */
  due?: Day;
  /** BT-20. */
  paymentTerms?: string;
  /** BT-81: `"transfer"`, `"sepa-transfer"`, `"direct-debit"`, `"sepa-direct-debit"`, `"card"`, `"cash"`, `"cheque"` or a code. */
  paymentMeans?: string | number;
  /** BT-82. */
  paymentMeansText?: string;
  /** BT-83. Default: `number`, if there is an account to pay into. */
  paymentReference?: string;
  /** BT-84. */
  iban?: string;
  /** BT-84, for an account that has no IBAN. */
  accountNumber?: string;
  /** BT-85. */
  accountName?: string;
  /** BT-86. */
  bic?: string;
  /** BG-19. The IBAN is the buyer's. */
  directDebit?: { mandate?: string; creditorId?: string; iban?: string };
  /** BG-18. Only the last digits of the number. */
  card?: { number: string; holder?: string };
  /** BG-10, if it is not the seller. */
  payee?: Pick<Party, "name" | "id" | "legalId">;

  /** BT-10: the Leitweg-ID, in XRechnung. */
  buyerReference?: string;
  /** BT-13. */
  order?: string;
  /** BT-14. */
  salesOrder?: string;
  /** BT-12. */
  contract?: string;
  /** BT-11. */
  project?: string;
  /** BT-17. */
  tender?: string;
  /** BT-16. */
  despatchAdvice?: string;
  /** BT-15. */
  receivingAdvice?: string;
  /** BT-19. */
  accountingReference?: string;
  /** BT-23. */
  businessProcess?: string;
  /** BG-3: what is credited or corrected, or was paid in advance. */
  precedingInvoices?: PrecedingInvoice | readonly PrecedingInvoice[];
  /** BG-24. */
  supportingDocuments?: readonly { id: string; description?: string; url?: string }[];

  /** BT-72. */
  delivered?: Day;
  /** BG-13. */
  delivery?: Partial<Address> & Partial<Pick<Party, "name" | "id">>;
  /** BG-14. */
  period?: Period;
  /** BT-7. */
  taxPoint?: Day;
  /** BT-8. */
  vatDueOn?: "invoice" | "delivery" | "payment";
  /** BT-6 and BT-111: the VAT in the currency in which the seller accounts for it. */
  accountingVat?: { currency: string; amount: Decimal };
  /** BG-11. */
  taxRepresentative?: Address & { name: string; vatId: string };
}

/** What the template gets as `totals`. An amount with more digits than a number holds is text. */
export interface InvoiceTotals {
  /** BT-131, in the order of the lines. Each line has its own as `amount` too. */
  lines: Decimal[];
  /** BT-106. */
  lineTotal: Decimal;
  /** BT-107. */
  allowances: Decimal;
  /** BT-108. */
  charges: Decimal;
  /** BT-109. */
  net: Decimal;
  /** BG-23, in the order of their first use. */
  taxes: {
    category: string;
    /** `null` for category O. */
    percent: Decimal | null;
    basis: Decimal;
    amount: Decimal;
    exemptionReason: string | null;
    exemptionCode: string | null;
  }[];
  /** BT-110. */
  vat: Decimal;
  /** BT-112. */
  total: Decimal;
  /** BT-113. */
  prepaid: Decimal;
  /** BT-114. */
  rounding: Decimal;
  /** BT-115. */
  due: Decimal;
}
