// Works out every amount of an invoice: EN 16931-1, 6.5.12. Each is rounded to cents before it goes into a sum.
import { CREDIT_NOTE_TYPES } from "./code-lists.js";
import { centsOfQuotient, type Decimal, money, percentOf, sum, ZERO } from "./decimal.js";
import type { ReadAdjustment, ReadInvoice, ReadLine } from "./read/schema.js";
import { PIECE } from "./read/units.js";
import type { Report } from "./report.js";
import { breakDown, keyOf, resolveVat, type Vat } from "./vat.js";

export interface Adjustment extends ReadAdjustment {
  readonly isCharge: boolean;
  readonly amount: Decimal;
  readonly path: string;
  /** Only on the whole invoice. */
  readonly vat?: Vat;
}

/** For an amount that is missing, and for a reason. */
const RULES = {
  line: { allowances: ["BR-41", "BR-42"], charges: ["BR-43", "BR-44"] },
  invoice: { allowances: ["BR-31", "BR-33"], charges: ["BR-36", "BR-38"] },
} as const;
type AdjustmentKind = "allowances" | "charges";

const DISCOUNT = { reason: undefined, reasonCode: "95", amount: undefined, base: undefined };

const totalOf = (parts: readonly { amount: Decimal }[]) => sum(parts.map(({ amount }) => amount));

interface Place {
  readonly level: keyof typeof RULES;
  readonly kind: AdjustmentKind;
  readonly path: string;
}

function adjust(given: ReadAdjustment, defaultBase: Decimal, { level, kind, path }: Place, report: Report): Adjustment {
  const [amountRule, reasonRule] = RULES[level][kind];
  const { percent } = given;
  if (!given.amount && !percent) report.fault(amountRule, `${path}.amount or percent is needed.`);
  if (!given.reason && !given.reasonCode) report.fault(reasonRule, `${path}.reason or reasonCode is needed.`);
  if (given.base && !percent) report.fault(undefined, `${path}.percent is needed, since it has a base.`);
  const base = percent && (given.base ?? defaultBase);
  const share = base && percent && percentOf(base, percent);
  if (share && base && given.amount && !share.eq(given.amount)) {
    report.fault(
      undefined,
      `${path}.amount is ${money(given.amount)}, but ${percent}% of ${money(base)} is ${money(share)}.`,
    );
  }
  if (kind === "allowances" && (percent?.lt(0) || (given.amount?.lt(0) && defaultBase.gt(0)))) {
    report.doubt(`${path} is negative, so it adds to the total. An allowance is subtracted: write it without a minus.`);
  }
  return { ...given, base, amount: share ?? given.amount ?? ZERO, isCharge: kind === "charges", path };
}

function calculateLine(line: ReadLine, index: number, report: Report) {
  const path = `lines[${index}]`;
  const { quantity, price, baseQuantity, discountPercent } = line;
  const isDivisible = baseQuantity?.gt(0) ?? true;
  if (!isDivisible) report.fault(undefined, `${path}.baseQuantity must be above 0.`);
  const gross = centsOfQuotient(quantity.times(price), (isDivisible && baseQuantity) || 1);
  const adjustAll = (kind: AdjustmentKind) =>
    (line[kind] ?? []).map((given, place) =>
      adjust(given, gross, { level: "line", kind, path: `${path}.${kind}[${place}]` }, report),
    );
  const [allowances, charges] = [adjustAll("allowances"), adjustAll("charges")];
  if (discountPercent && !discountPercent.eq(0)) {
    const place = { level: "line", kind: "allowances", path: `${path}.discountPercent` } as const;
    allowances.push(adjust({ ...DISCOUNT, percent: discountPercent }, gross, place, report));
  }
  return {
    ...line,
    path,
    lineId: line.lineId ?? String(index + 1),
    unit: line.unit ?? PIECE,
    vat: resolveVat(line, "lines", path, report),
    allowances,
    charges,
    statedAmount: line.amount,
    amount: gross.minus(totalOf(allowances)).plus(totalOf(charges)),
  };
}

export type Line = ReturnType<typeof calculateLine>;

function adjustInvoice(invoice: ReadInvoice, kind: AdjustmentKind, lines: readonly Line[], report: Report) {
  return (invoice[kind] ?? []).map((given, index) => {
    const path = `${kind}[${index}]`;
    const { category, percent } = lines[0].vat;
    const takesVatOfLines =
      !given.vatCategory &&
      lines.every((line) => keyOf(line.vat) === keyOf(lines[0].vat)) &&
      (!given.vatPercent || given.vatPercent.eq(percent ?? 0));
    const vat = resolveVat(
      takesVatOfLines ? { ...given, vatCategory: category, vatPercent: percent } : given,
      kind,
      path,
      report,
    );
    const taxedAlike = lines.filter((line) => keyOf(line.vat) === keyOf(vat));
    if (given.percent && !given.base && taxedAlike.length === 0) {
      report.fault(undefined, `${path}.base is needed, since no line has the same VAT.`);
    }
    return { ...adjust(given, totalOf(taxedAlike), { level: "invoice", kind, path }, report), vat };
  });
}

function defaultPaymentMeans({ directDebit, card, iban, accountNumber, currency }: ReadInvoice): string | undefined {
  if (directDebit) return currency === "EUR" ? "59" : "49";
  if (card) return "48";
  if (iban && currency === "EUR") return "58";
  return (iban ?? accountNumber) ? "30" : undefined;
}

/** The invoice with its defaults and its amounts, which is what both the XML and the page are made of. */
export function calculate(invoice: ReadInvoice, report: Report) {
  const lines = invoice.lines.map((line, index) => calculateLine(line, index, report));
  const allowances = adjustInvoice(invoice, "allowances", lines, report);
  const charges = adjustInvoice(invoice, "charges", lines, report);
  const deductions = allowances.map((allowance) => ({ ...allowance, amount: allowance.amount.neg() }));
  const taxes = breakDown([...lines, ...deductions, ...charges], invoice, report);

  const { prepaid = ZERO, rounding = ZERO, type = "380" } = invoice;
  const parts = { lineTotal: totalOf(lines), allowances: totalOf(allowances), charges: totalOf(charges) };
  const net = parts.lineTotal.minus(parts.allowances).plus(parts.charges);
  const vat = totalOf(taxes);
  const total = net.plus(vat);
  const isCreditNote = CREDIT_NOTE_TYPES.has(type);
  const hasAccount = (invoice.iban ?? invoice.accountNumber) !== undefined;
  return {
    ...invoice,
    ...{ type, isCreditNote, lines, allowances, charges, taxes },
    paymentMeans: invoice.paymentMeans ?? defaultPaymentMeans(invoice),
    paymentReference: invoice.paymentReference ?? (hasAccount ? invoice.number : undefined),
    sums: { ...parts, net, vat, total, prepaid, rounding, due: total.minus(prepaid).plus(rounding) },
  };
}

export type CalculatedInvoice = ReturnType<typeof calculate>;
