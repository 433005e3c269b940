// Values that both syntaxes write alike.
import type { EInvoiceProfile } from "@fulgur/api";
import type { CalculatedInvoice } from "../calculate.js";
import { ZERO } from "../decimal.js";
import type { Tax } from "../vat.js";

export const EN_16931 = "urn:cen.eu:en16931:2017";
export const XRECHNUNG = `${EN_16931}#compliant#urn:xeinkauf.de:kosit:xrechnung_3.0`;
export const BILLING_PROCESS = "urn:fdc:peppol.eu:2017:poacc:billing:01:1.0";
/** In ISO 6523. */
export const GTIN_SCHEME = "0160";
/** In UNTDID 1001. */
export const DOCUMENT_TYPES = { tender: "50", supporting: "916" };

/** XRechnung wants a line break after the last #SKONTO#…# (BR-DE-18). */
export const paymentTermsOf = ({ paymentTerms }: CalculatedInvoice) =>
  paymentTerms?.endsWith("#") ? `${paymentTerms}\n` : paymentTerms;

/** Peppol takes one note (PEPPOL-EN16931-R002), and UBL has the subject inside the text. */
export const ublNoteOf = ({ notes }: CalculatedInvoice) =>
  notes?.map(({ text, subject }) => (subject ? `#${subject}#${text}` : text)).join("\n");

/** XRechnung wants a rate in the breakdown even of category O (BR-DE-14). */
export const withRateFor = (profile: EInvoiceProfile, tax: Tax): Tax =>
  profile === "XRECHNUNG" ? { ...tax, percent: tax.percent ?? ZERO } : tax;
