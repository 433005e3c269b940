// The sums of XML that the user brings, with the slack that the Schematron of EN 16931 gives them.
import type { XmlElement } from "@rgrove/parse-xml";
import { type Decimal, decimal, money, parseDecimal, percentOf, sum, ZERO } from "../decimal.js";
import { VAT_CATEGORIES, VAT_CATEGORY_CODES } from "../vat-categories.js";
import { elementsAt, LINE_AMOUNT, LINES, SETTLEMENT, SUMMATION, textAt } from "./paths.js";
import { hasLines, isBilled } from "./required-fields.js";

interface Taxed {
  readonly key: string;
  readonly amount: Decimal;
}

/** Some round the VAT of each line, so the rules allow a whole unit (BR-CO-17). */
const VAT_SLACK = decimal(1);
const CENT = decimal("0.01");

const totalOf = (parts: readonly Taxed[]) => sum(parts.map(({ amount }) => amount));

class Sums {
  readonly faults: string[] = [];
  readonly #invoice: XmlElement;

  constructor(invoice: XmlElement) {
    this.#invoice = invoice;
  }

  number(owner: XmlElement, path: string): Decimal | undefined {
    const text = textAt(owner, path);
    const value = parseDecimal(text);
    if (text && !value) this.faults.push(`${path.split("/").at(-1)} is "${text.slice(0, 40)}", which is no number.`);
    return value;
  }

  total(name: string): Decimal | undefined {
    return this.number(this.#invoice, `${SUMMATION}/${name}`);
  }

  keyOf(tax: XmlElement | undefined): string {
    return tax ? `${textAt(tax, "CategoryCode")} at ${this.number(tax, "RateApplicablePercent") ?? 0}%` : "";
  }

  taxed(owner: XmlElement, amountPath: string, taxPath: string): Taxed {
    return { key: this.keyOf(elementsAt(owner, taxPath).at(0)), amount: this.number(owner, amountPath) ?? ZERO };
  }

  compare(rule: string, name: string, stated: Decimal | undefined, ours: Decimal | undefined, slack = ZERO): void {
    if (!stated || !ours || stated.minus(ours).abs().lte(slack)) return;
    this.faults.push(`${rule}: ${name} is ${money(stated)}, but its parts give ${money(ours)}.`);
  }
}

function readParts(invoice: XmlElement, sums: Sums) {
  const adjustments = elementsAt(invoice, `${SETTLEMENT}/SpecifiedTradeAllowanceCharge`);
  const isCharge = (element: XmlElement) => ["true", "1"].includes(textAt(element, "ChargeIndicator"));
  const adjusted = (element: XmlElement) => sums.taxed(element, "ActualAmount", "CategoryTradeTax");
  const freight = elementsAt(invoice, `${SETTLEMENT}/SpecifiedLogisticsServiceCharge`);
  return {
    lines: elementsAt(invoice, LINES)
      .filter(isBilled)
      .map((line) => sums.taxed(line, LINE_AMOUNT, "SpecifiedLineTradeSettlement/ApplicableTradeTax")),
    allowances: adjustments.filter((element) => !isCharge(element)).map(adjusted),
    charges: [
      ...adjustments.filter(isCharge).map(adjusted),
      ...freight.map((element) => sums.taxed(element, "AppliedAmount", "AppliedTradeTax")),
    ],
  };
}

/** `parts` is absent in a profile without lines. */
function checkBreakdown(
  taxes: readonly XmlElement[],
  parts: readonly Taxed[] | undefined,
  slack: Decimal,
  sums: Sums,
): void {
  const bases = taxes.map((tax) => ({ key: sums.keyOf(tax), amount: sums.number(tax, "BasisAmount") ?? ZERO }));
  for (const [index, tax] of taxes.entries()) {
    const { key, amount: basis } = bases[index];
    const vat = percentOf(basis, sums.number(tax, "RateApplicablePercent") ?? ZERO);
    sums.compare(
      "BR-CO-17",
      `The VAT of category ${key}`,
      sums.number(tax, "CalculatedAmount"),
      vat,
      vat.eq(0) ? CENT : VAT_SLACK,
    );
  }
  if (!parts || taxes.length === 0) return;
  for (const key of new Set([...bases, ...parts].map((part) => part.key))) {
    const code = VAT_CATEGORY_CODES.find((known) => key.startsWith(`${known} `));
    if (!code) {
      if (/^\S/.test(key)) sums.faults.push(`BR-CL-18: the VAT category ${key} is not known.`);
      continue;
    }
    const within = (all: readonly Taxed[]) => totalOf(all.filter((part) => part.key === key));
    sums.compare(
      `${VAT_CATEGORIES[code].rules}-08`,
      `The BasisAmount of category ${key}`,
      within(bases),
      within(parts),
      slack,
    );
  }
}

export function findWrongSums(invoice: XmlElement, profile: string): string[] {
  const sums = new Sums(invoice);
  const { lines, allowances, charges } = readParts(invoice, sums);
  const taxes = elementsAt(invoice, `${SETTLEMENT}/ApplicableTradeTax`);
  // EXTENDED allows a cent for each amount that goes into a sum.
  const slack = profile === "EXTENDED" ? CENT.times(lines.length + allowances.length + charges.length) : ZERO;
  const check = (rule: string, name: string, ours: Decimal | undefined, absent?: Decimal) =>
    sums.compare(rule, name, sums.total(name) ?? absent, ours, slack);
  const optional = (name: string) => sums.total(name) ?? ZERO;

  const currency = textAt(invoice, `${SETTLEMENT}/InvoiceCurrencyCode`);
  const vatElement = elementsAt(invoice, `${SUMMATION}/TaxTotalAmount`).find(
    ({ attributes }) => (attributes.currencyID ?? currency) === currency,
  );
  const vat = parseDecimal(vatElement?.text.trim() ?? "") ?? ZERO;
  check("BR-CO-15", "GrandTotalAmount", sums.total("TaxBasisTotalAmount")?.plus(vat));
  // MINIMUM has no place for what was prepaid, so its amount due may be anything.
  if (profile === "MINIMUM") return sums.faults;

  if (lines.length > 0) check("BR-CO-10", "LineTotalAmount", totalOf(lines));
  check("BR-CO-11", "AllowanceTotalAmount", totalOf(allowances), ZERO);
  check("BR-CO-12", "ChargeTotalAmount", totalOf(charges), ZERO);
  check(
    "BR-CO-13",
    "TaxBasisTotalAmount",
    sums.total("LineTotalAmount")?.minus(optional("AllowanceTotalAmount")).plus(optional("ChargeTotalAmount")),
  );
  sums.compare(
    "BR-CO-14",
    "TaxTotalAmount",
    vat,
    sum(taxes.map((tax) => sums.number(tax, "CalculatedAmount") ?? ZERO)),
    slack,
  );
  check(
    "BR-CO-16",
    "DuePayableAmount",
    sums.total("GrandTotalAmount")?.minus(optional("TotalPrepaidAmount")).plus(optional("RoundingAmount")),
  );
  const deductions = allowances.map(({ key, amount }) => ({ key, amount: amount.neg() }));
  checkBreakdown(
    taxes,
    hasLines(profile) && lines.length > 0 ? [...lines, ...deductions, ...charges] : undefined,
    slack,
    sums,
  );
  return sums.faults;
}
