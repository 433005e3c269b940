// Peppol BIS Billing 3: https://docs.peppol.eu/poacc/billing/3.0/rules/ubl-peppol/
import type { CalculatedInvoice } from "../calculate.js";
import type { Identifier } from "../read/values.js";
import type { Report } from "../report.js";
import { VAT_CATEGORIES, VAT_CATEGORY_CODES } from "../vat-categories.js";
import { isAustralianNumber, isBelgianNumber, isGln, isNorwegianNumber, isSwedishNumber } from "./check-digits.js";
import { checkNationalRules } from "./peppol-national.js";
import { checkRoutingRules, peppolRule } from "./routing.js";

const INVOICE_TYPES =
  "71 80 82 84 102 218 219 331 380 382 383 386 388 393 395 553 575 623 780 817 870 875 876 877".split(" ");
const TYPES_WITHIN_GERMANY = ["326", "384"];
const CREDIT_NOTE_TYPES = ["81", "83", "381", "396", "532"];

const CHECKED_SCHEMES = new Map<
  string | undefined,
  readonly [rule: string, name: string, isValid: (id: string) => boolean]
>([
  ["0088", ["R040", "GLN", isGln]],
  ["0192", ["R041", "Norwegian organisation number", isNorwegianNumber]],
  ["0184", ["R042", "Danish CVR number", (id) => /^(DK)?\d{8}$/.test(id)]],
  ["0208", ["R043", "Belgian enterprise number", isBelgianNumber]],
  ["0007", ["R049", "Swedish organisation number", isSwedishNumber]],
  ["0151", ["R050", "Australian Business Number", isAustralianNumber]],
]);

/** In the order of the rules P0104 to P0111. */
const CODES_OF_ONE_CATEGORY = ["G", "O", "IC", "AE", "D", "F", "I", "J"].map((name) => `VATEX-EU-${name}`);

function checkIdentifier(identifier: Identifier | undefined, path: string, report: Report): void {
  const [rule, name, isValid] = CHECKED_SCHEMES.get(identifier?.scheme) ?? [];
  if (identifier && isValid?.(identifier.id) === false)
    report.fault(`PEPPOL-COMMON-${rule}`, `${path} is no valid ${name}.`);
}

function checkIdentifiers({ seller, buyer, payee }: CalculatedInvoice, report: Report): void {
  for (const [path, party] of Object.entries({ seller, buyer, payee })) {
    checkIdentifier(party?.id, `${path}.id`, report);
    checkIdentifier(party?.legalId, `${path}.legalId`, report);
  }
  for (const [path, { electronicAddress: address }] of Object.entries({ seller, buyer })) {
    checkIdentifier(address, `${path}.electronicAddress`, report);
    if (address && !/^\d+$/.test(address.scheme ?? "")) {
      report.fault(
        peppolRule("CL008"),
        `${path}.electronicAddress must be a Peppol identifier, such as "0208:0123456749".`,
      );
    }
  }
}

export function checkPeppolRules(invoice: CalculatedInvoice, report: Report): void {
  const { type, isCreditNote, businessProcess } = invoice;
  const isWithinGermany = invoice.seller.country === "DE" && invoice.buyer.country === "DE";
  report.need(peppolRule("R003"), invoice.buyerReference ?? invoice.order, "buyerReference or order", "for Peppol");
  checkRoutingRules(invoice, "for Peppol", report);
  checkIdentifiers(invoice, report);
  const types = isCreditNote ? CREDIT_NOTE_TYPES : [...INVOICE_TYPES, ...(isWithinGermany ? TYPES_WITHIN_GERMANY : [])];
  if (!types.includes(type)) {
    const advice = type === "384" ? " Send a credit note and a new invoice." : "";
    report.fault(peppolRule(isCreditNote ? "P0101" : "P0100"), `type cannot be ${type} in Peppol.${advice}`);
  }
  if (businessProcess && !/^urn:fdc:peppol\.eu:2017:poacc:billing:\d\d:1\.0$/.test(businessProcess)) {
    report.fault(peppolRule("R007"), "businessProcess must be such as urn:fdc:peppol.eu:2017:poacc:billing:01:1.0.");
  }
  for (const { category, exemptionCode = "" } of invoice.taxes) {
    const index = CODES_OF_ONE_CATEGORY.indexOf(exemptionCode);
    const wanted = VAT_CATEGORY_CODES.find((other) => VAT_CATEGORIES[other].exemptionCode === exemptionCode) ?? "E";
    if (index >= 0 && category !== wanted) {
      report.fault(
        peppolRule(`P0${104 + index}`),
        `exemptionCode ${exemptionCode} needs the vatCategory ${wanted}, not ${category}.`,
      );
    }
  }
  checkNationalRules(invoice, report);
}
