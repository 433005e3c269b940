// XRechnung 3.0: https://github.com/itplr-kosit/xrechnung-schematron
import type { CalculatedInvoice } from "../calculate.js";
import type { Report } from "../report.js";
import { CREDIT_TRANSFERS } from "./core.js";
import { checkRoutingRules } from "./routing.js";

const TYPES = ["326", "380", "381", "384", "389", "875", "876", "877"];
const CARDS = ["48", "54", "55"];
const CASH_DISCOUNT = /^#SKONTO#TAGE=\d+#PROZENT=\d+\.\d\d(#BASISBETRAG=-?\d+\.\d\d)?#$/;

type RuleName = (number: number) => string;

function checkPayment(invoice: CalculatedInvoice, rule: RuleName, reason: string, report: Report): void {
  const { paymentMeans = "", card, directDebit } = invoice;
  report.need(rule(1), paymentMeans, "iban or paymentMeans", reason);
  const ways = [
    { number: 23, codes: CREDIT_TRANSFERS, path: "iban", given: invoice.iban ?? invoice.accountNumber },
    { number: 24, codes: CARDS, path: "card", given: card },
    { number: 25, codes: ["59"], path: "directDebit", given: directDebit },
  ];
  const chosen = ways.find(({ codes }) => codes.includes(paymentMeans));
  if (chosen) {
    report.need(rule(chosen.number), chosen.given, chosen.path, `for the payment means ${paymentMeans}`);
    for (const { path } of ways.filter((way) => way !== chosen && way.given)) {
      report.fault(
        rule(chosen.number),
        `${path} must be left out ${reason} when the payment means is ${paymentMeans}.`,
      );
    }
  }
  if (directDebit) {
    report.need("PEPPOL-EN16931-R061", directDebit.mandate, "directDebit.mandate", "for a direct debit");
    report.need(rule(30), directDebit.creditorId, "directDebit.creditorId", reason);
    report.need(rule(31), directDebit.iban, "directDebit.iban", reason);
  }
  const terms = invoice.paymentTerms?.split("\n").map((line) => line.trim()) ?? [];
  const lastMarked = terms.findLast((line) => /#.+#/.test(line));
  if (terms.some((line) => line.startsWith("#") && (!CASH_DISCOUNT.test(line) || !lastMarked?.endsWith("#")))) {
    report.fault(rule(18), "paymentTerms may only have # in lines such as #SKONTO#TAGE=14#PROZENT=2.00#.");
  }
}

/** Peppol has these rules too, under other names, for an invoice within Germany. */
export function checkGermanRules(invoice: CalculatedInvoice, rule: RuleName, reason: string, report: Report): void {
  const { seller, buyer, delivery } = invoice;
  const needs: [number, unknown, string][] = [
    [15, invoice.buyerReference, "buyerReference"],
    [3, seller.city, "seller.city"],
    [4, seller.postcode, "seller.postcode"],
    [8, buyer.city, "buyer.city"],
    [9, buyer.postcode, "buyer.postcode"],
  ];
  const { contact } = seller;
  if (!contact) needs.push([2, contact, "seller.contact, with a name, a phone and an email,"]);
  else {
    needs.push(
      [5, contact.name, "seller.contact.name"],
      [6, contact.phone, "seller.contact.phone"],
      [7, contact.email, "seller.contact.email"],
    );
  }
  if (delivery?.country) needs.push([10, delivery.city, "delivery.city"], [11, delivery.postcode, "delivery.postcode"]);
  for (const [number, value, path] of needs) report.need(rule(number), value, path, reason);
  checkPayment(invoice, rule, reason, report);

  if (!TYPES.includes(invoice.type)) report.doubt(`${rule(17)}: type should be one of ${TYPES.join(", ")} ${reason}.`);
  if (contact?.phone && contact.phone.replace(/\D/g, "").length < 3) {
    report.doubt(`${rule(27)}: seller.contact.phone should have three digits or more.`);
  }
  if (contact?.email && !/^[^@\s]+@[^@\s.]+(\.[^@\s.]+)+$/.test(contact.email)) {
    report.doubt(`${rule(28)}: seller.contact.email should be an email address.`);
  }
}

export function checkXRechnungRules(invoice: CalculatedInvoice, report: Report): void {
  checkGermanRules(invoice, (number) => `BR-DE-${number}`, "for XRechnung", report);
  checkRoutingRules(invoice, "for XRechnung", report);
}
