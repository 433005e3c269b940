// The Swiss QR Code, by version 2.3 of the Swiss Implementation Guidelines for the QR-bill.
// https://www.six-group.com/en/products-services/banking-services/payment-standardization/standards/qr-bill.html
import { Fault } from "../faults.js";
import type { Routine } from "../run/arguments.js";
import type { Run } from "../run/run.js";
import { isMapping } from "../values/collections.js";
import { isBlank } from "../values/kinds.js";
import { describe, quote } from "../values/text.js";
import { checkCreditorReference, checkIban, checkQrReference, isQrIban } from "./accounts.js";
import { isCountry } from "./countries.js";
import { checkSize, fieldsOf, PaymentFields, paymentOf, warnOfUnknownFields } from "./payment-fields.js";
import { drawQr, QR_MODULE_PX } from "./qr.js";
import { type Drawing, toSvg } from "./svg.js";

const PARAMETERS = [
  "creditor",
  "amount",
  "currency",
  "debtor",
  "reference",
  "text",
  "billing",
  "alternatives",
] as const;
type Fields = PaymentFields<"iban" | (typeof PARAMETERS)[number]>;
const ADDRESS_FIELDS = ["name", "street", "buildingNumber", "postcode", "city", "country"] as const;

/** The kind of code, the version, and UTF-8. */
const HEADER = ["SPC", "0200", "1"];
const NO_ADDRESS: readonly string[] = ["", "", "", "", "", "", ""];
/** All but the Latin letters of Europe, the signs of Latin-1, and the euro. */
const FORBIDDEN = /[^ -~\u00a0-\u017f\u0218-\u021b\u20ac]/u;
/** What a QR code of version 25 holds at level M. */
const MOST_BYTES = 997;
const LONGEST_INFORMATION = 140;
/** With one of these as its text, a bill for 0.00 is a notice. */
const NOTICES = [
  "DO NOT USE FOR PAYMENT",
  "NICHT ZUR ZAHLUNG VERWENDEN",
  "NE PAS UTILISER POUR LE PAIEMENT",
  "NON UTILIZZARE PER IL PAGAMENTO",
];

/** Versions 7 to 13 have an alignment pattern under the cross, and some readers fail without it. */
const FORM = { border: 0, minVersion: 14 };
const CODE_MM = 46;
const PX_PER_MM = 96 / 25.4;
/** In millimetres from its middle: a white square of 7, a black one of 6, and a cross in the flag's proportions. */
const CROSS =
  '<path d="M-3.5-3.5h7v7h-7z" fill="#fff"/><path d="M-3-3h6v6h-6z" fill="#000"/>' +
  '<path d="M-.585-1.95h1.17v3.9h-1.17zM-1.95-.585h3.9v1.17h-3.9z" fill="#fff"/>';

/** Version 2.3 has only the structured kind, "S". */
function addressOf(run: Run, payment: Fields, party: "creditor" | "debtor"): string[] {
  const given = payment.value(party);
  if (!isMapping(given))
    throw payment.fault(party, `must be a mapping with ${ADDRESS_FIELDS.join(", ")}, not ${describe(given)}`);
  const fields = new PaymentFields(run, fieldsOf(run, given, ADDRESS_FIELDS), FORBIDDEN, `${party}.`);
  const [street, buildingNumber] = [fields.text("street", 70), fields.text("buildingNumber", 16)];
  // A party may have fields of the template's own, unless one of them could be the part of the address that is absent.
  if (!street || !(buildingNumber || /\d/.test(street) || fields.value("buildingNumber") !== undefined))
    warnOfUnknownFields(run, given, ADDRESS_FIELDS, `The ${party}`);
  const [name, postcode] = [fields.requiredText("name", 70), fields.requiredText("postcode", 16)];
  if (/^(?:CH|FL|LI|[ADFI])-/i.test(postcode))
    throw fields.fault("postcode", `must be without its country, not ${quote(postcode)}`);
  const country = fields.code("country");
  if (!isCountry(country)) throw fields.fault("country", `must be a code such as CH (ISO 3166), not ${quote(country)}`);
  return ["S", name, street, buildingNumber, postcode, fields.requiredText("city", 35), country];
}

/** Its kind, and the reference. */
function referenceOf(fields: Fields, iban: string): string[] {
  const reference = fields.code("reference");
  if (isQrIban(iban)) return ["QRR", checkQrReference(reference)];
  if (/^\d{27}$/.test(reference))
    throw fields.fault("reference", "is a QR reference, which needs a QR-IBAN as the iban");
  return reference ? ["SCOR", checkCreditorReference(reference)] : ["NON", ""];
}

function billingOf(fields: Fields, text: string): string {
  const billing = fields.text("billing", LONGEST_INFORMATION);
  if (billing && !/^\/\/\w\w/.test(billing))
    throw fields.fault("billing", "must begin with the name of its syntax, such as //S1");
  const length = text.length + billing.length;
  if (length > LONGEST_INFORMATION)
    throw new Fault(`text and billing have ${length} characters together, and may have ${LONGEST_INFORMATION}`);
  return billing;
}

function alternativesOf(run: Run, payment: Fields): string[] {
  const lines: unknown[] = [payment.value("alternatives")].flat();
  if (lines.length > 2) throw payment.fault("alternatives", `has ${lines.length} items, and may have 2`);
  const fields = new PaymentFields(
    run,
    new Map(lines.map((line, index) => [`${index}`, line])),
    FORBIDDEN,
    "alternatives.",
  );
  return lines.map((_line, index) => fields.text(`${index}`, 100)).filter(Boolean);
}

function payloadOf(run: Run, fields: Fields): string {
  const iban = checkIban(fields.code("iban"));
  if (!/^(?:CH|LI)\d{7}/.test(iban)) throw fields.fault("iban", `must be of CH or LI, not ${quote(iban)}`);
  const currency = fields.code("currency") || "CHF";
  if (currency !== "CHF" && currency !== "EUR")
    throw fields.fault("currency", `must be CHF or EUR, not ${quote(currency)}`);
  const text = fields.text("text", LONGEST_INFORMATION);
  const lines = [
    ...HEADER,
    iban,
    ...addressOf(run, fields, "creditor"),
    // The ultimate creditor is reserved, and must be empty.
    ...NO_ADDRESS,
    fields.amount("amount", NOTICES.includes(text) ? "0" : undefined),
    currency,
    ...(isBlank(fields.value("debtor")) ? NO_ADDRESS : addressOf(run, fields, "debtor")),
    ...referenceOf(fields, iban),
    text,
    "EPD",
    billingOf(fields, text),
    ...alternativesOf(run, fields),
  ];
  return checkSize(lines.join("\n").replace(/\n$/, ""), MOST_BYTES);
}

/** The code is 46 mm wide whatever it holds. The bill's layout gives it its margin. */
function withCross(code: Drawing): Drawing {
  const [modules, sizePx] = [code.widthPx / QR_MODULE_PX, CODE_MM * PX_PER_MM];
  const cross = `<g transform="translate(${modules / 2} ${modules / 2}) scale(${modules / CODE_MM})">${CROSS}</g>`;
  return { ...code, widthPx: sizePx, heightPx: sizePx, shapes: code.shapes + cross };
}

export const swissqr: Routine = (run, subject, given, name) => {
  const payload = payloadOf(run, new PaymentFields(run, paymentOf(run, subject, given, name, PARAMETERS), FORBIDDEN));
  return toSvg(run, withCross(drawQr(run, payload, "M", FORM)), "swissqr", payload);
};
