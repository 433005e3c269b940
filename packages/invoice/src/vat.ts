// The VAT of each line, allowance and charge, and the breakdown of them all (BG-23).
import { type Decimal, percentOf, sum, ZERO } from "./decimal.js";
import type { ReadInvoice, ReadLine } from "./read/schema.js";
import type { Report } from "./report.js";
import { VAT_CATEGORIES, type VatCategoryCode } from "./vat-categories.js";

type GivenVat = Pick<ReadLine, "vatPercent" | "vatCategory" | "exemptionReason" | "exemptionCode">;
type Exemption = Pick<ReadInvoice, "exemptionReason" | "exemptionCode">;

export const TAXED_KINDS = ["lines", "allowances", "charges"] as const;
export type TaxedKind = (typeof TAXED_KINDS)[number];

export interface Vat extends Exemption {
  readonly category: VatCategoryCode;
  /** Category O has none. */
  readonly percent: Decimal | undefined;
}

export interface Tax extends Vat {
  readonly basis: Decimal;
  readonly amount: Decimal;
}

export const keyOf = ({ category, percent }: Vat) => `${category} ${percent}`;

/** Each category has a rule for lines, then one for allowances, then one for charges. */
export const ruleFor = (category: VatCategoryCode, first: number, kind: TaxedKind) =>
  `${VAT_CATEGORIES[category].rules}-0${first + TAXED_KINDS.indexOf(kind)}`;

const NEEDS_CATEGORY = { lines: "BR-CO-04", allowances: "BR-32", charges: "BR-37" };

export function resolveVat(given: GivenVat, kind: TaxedKind, path: string, report: Report): Vat {
  const { vatPercent, exemptionReason, exemptionCode } = given;
  const category = given.vatCategory ?? (vatPercent?.eq(0) ? "Z" : "S");
  const { rate, phrase, isExempt, rules } = VAT_CATEGORIES[category];
  const refuseRate = (problem: string) =>
    report.fault(
      category === "B" ? "BR-48" : ruleFor(category, 5, kind),
      `${path}.vatPercent ${problem} for ${kind} ${phrase}.`,
    );

  if (!vatPercent && !given.vatCategory)
    report.fault(NEEDS_CATEGORY[kind], `${path}.vatPercent or vatCategory is needed.`);
  else if (rate === "positive" && !vatPercent?.gt(0)) refuseRate("must be above 0");
  else if (rate === "any" && !vatPercent?.gte(0)) refuseRate("must be 0 or more");
  else if (rate === "zero" && vatPercent?.eq(0) === false) refuseRate("must be 0");
  else if (rate === "none" && vatPercent?.eq(0) === false) refuseRate("must be left out");
  if (vatPercent?.gt(100)) report.fault(undefined, `${path}.vatPercent is ${vatPercent}, which is more than 100%.`);
  if (!isExempt && (exemptionReason ?? exemptionCode)) {
    const field = `${path}.${exemptionReason ? "exemptionReason" : "exemptionCode"}`;
    const rule = category === "B" ? undefined : `${rules}-10`;
    report.fault(rule, `${field} is not allowed for ${kind} ${phrase}. Set vatCategory to E, AE, K, G or O.`);
  }
  return { category, percent: rate === "none" ? undefined : (vatPercent ?? ZERO), exemptionReason, exemptionCode };
}

export interface TaxedAmount {
  readonly vat: Vat;
  readonly path: string;
  /** Negative for an allowance. */
  readonly amount: Decimal;
}

const NO_EXEMPTION: Exemption = { exemptionReason: undefined, exemptionCode: undefined };

const distinct = (values: readonly (string | undefined)[]) =>
  [...new Set(values)].filter((value) => value !== undefined);

/** A category has one entry in the breakdown, and so one reason and one code. */
function exemptionOf(parts: readonly TaxedAmount[], fallback: Exemption, report: Report): Exemption {
  const [{ vat, path }] = parts;
  const { isExempt, rules, phrase, exemptionCode: ownCode } = VAT_CATEGORIES[vat.category];
  if (!isExempt) return NO_EXEMPTION;
  const codes = distinct(parts.map((part) => part.vat.exemptionCode));
  const exemptionReason =
    distinct(parts.map((part) => part.vat.exemptionReason)).join("; ") || fallback.exemptionReason;
  const exemptionCode = codes.at(0) ?? fallback.exemptionCode ?? ownCode;
  if (codes.length > 1) {
    const second = parts.find((part) => part.vat.exemptionCode === codes[1])?.path;
    report.fault(
      `${rules}-01`,
      `${second}.exemptionCode is ${codes[1]}, but the category already has ${codes[0]}. Give the reasons as text.`,
    );
  }
  report.need(
    `${rules}-10`,
    exemptionReason ?? exemptionCode,
    `${path}.exemptionReason or exemptionCode`,
    `for lines ${phrase}`,
  );
  return { exemptionReason, exemptionCode };
}

/** VAT is rounded once for each category and rate, and never for a line: BR-CO-17. */
export function breakDown(amounts: readonly TaxedAmount[], ofInvoice: Exemption, report: Report): Tax[] {
  const groups = new Map<string, TaxedAmount[]>();
  for (const part of amounts) {
    const key = keyOf(part.vat);
    if (!groups.get(key)?.push(part)) groups.set(key, [part]);
  }
  const hasCategoryE = amounts.some(({ vat }) => vat.category === "E");
  return [...groups.values()].map((parts) => {
    const { category, percent } = parts[0].vat;
    // One reason cannot be that of two categories, and only E has none of its own.
    const fallback = hasCategoryE && category !== "E" ? NO_EXEMPTION : ofInvoice;
    const basis = sum(parts.map(({ amount }) => amount));
    return {
      category,
      percent,
      basis,
      amount: percentOf(basis, percent ?? ZERO),
      ...exemptionOf(parts, fallback, report),
    };
  });
}
