// The QR code for a SEPA credit transfer, by the European Payments Council's guidelines EPC069-12.
import { Fault } from "../faults.js";
import type { Routine } from "../run/arguments.js";
import { quote } from "../values/text.js";
import { checkCreditorReference, checkIban, isInEea, isQrIban } from "./accounts.js";
import { checkSize, PaymentFields, paymentOf } from "./payment-fields.js";
import { drawQr } from "./qr.js";
import { toSvg } from "./svg.js";

const PARAMETERS = ["name", "amount", "reference", "text", "bic", "purpose", "information", "currency"] as const;
type Fields = PaymentFields<"iban" | (typeof PARAMETERS)[number]>;

/** The service, the version, UTF-8, and the kind of payment. */
const HEADER = ["BCD", "002", "1", "SCT"];
/** What a QR code of version 13 holds at level M. */
const MOST_BYTES = 331;

function bicOf(fields: Fields, iban: string): string {
  const bic = fields.code("bic");
  if (!bic && !isInEea(iban)) throw fields.fault("bic", "is needed for an account outside the European Economic Area");
  if (bic && !/^[A-Z\d]{4}[A-Z]{2}[A-Z\d]{2}(?:[A-Z\d]{3})?$/.test(bic))
    throw fields.fault("bic", `must be 8 or 11 letters and digits, as ABNANL2A is, not ${quote(bic)}`);
  return bic;
}

/** The guidelines allow a country's own kind of reference too. Only Belgium's shows by its form what it is. */
function referenceOf(fields: Fields): string {
  const code = fields.code("reference");
  if (code.startsWith("RF")) return checkCreditorReference(code);
  const reference = code && fields.text("reference", 35);
  if (/[^A-Za-z\d /?:().,'+-]/.test(reference))
    throw fields.fault("reference", `may have only letters, digits, spaces and / - ? : ( ) . , ' +`);
  const belgian = /^(?:\+{3})?\d{3}\/\d{4}\/\d{5}(?:\+{3})?$/.test(code) && code.replace(/\D/g, "");
  if (belgian && (Number(belgian.slice(0, 10)) % 97 || 97) !== Number(belgian.slice(10)))
    throw fields.fault("reference", `${quote(reference)} has wrong check digits`);
  return reference;
}

function payloadOf(fields: Fields): string {
  const iban = checkIban(fields.code("iban"));
  if (isQrIban(iban)) throw fields.fault("iban", "is a QR-IBAN, which takes payments only through swissqr");
  const [currency, purpose] = [fields.code("currency"), fields.code("purpose")];
  if (currency && currency !== "EUR") throw fields.fault("currency", `must be EUR, not ${quote(currency)}`);
  if (!/^[A-Z\d]{0,4}$/.test(purpose))
    throw fields.fault("purpose", `must be a code such as GDDS, not ${quote(purpose)}; give a message as text`);
  const [amount, reference, text] = [fields.amount("amount"), referenceOf(fields), fields.text("text", 140)];
  if (reference && text) throw new Fault("a transfer has a reference or a text, not both");
  const payee = [bicOf(fields, iban), fields.requiredText("name", 70), iban];
  const lines = [
    ...HEADER,
    ...payee,
    amount && `EUR${amount}`,
    purpose,
    reference,
    text,
    fields.text("information", 70),
  ];
  return checkSize(lines.join("\n").replace(/\n+$/, ""), MOST_BYTES);
}

export const epcqr: Routine = (run, subject, given, name) => {
  const payload = payloadOf(new PaymentFields(run, paymentOf(run, subject, given, name, PARAMETERS)));
  return toSvg(run, drawQr(run, payload, "M"), "qrcode epcqr", payload);
};
