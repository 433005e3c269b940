// Account numbers and payment references, with their check digits.
import { Fault } from "../faults.js";
import { quote } from "../values/text.js";

/** The countries of SEPA, each with the length of its IBANs. https://www.swift.com/standards/data-standards/iban */
const IN_EEA =
  "AT20 BE16 BG22 CY28 CZ24 DE22 DK18 EE20 ES24 FI18 FR27 GR27 HR21 HU28 IE22 IS26 IT27 LI21 LT20 LU20 LV21 MT31 " +
  "NL18 NO15 PL28 PT25 RO24 SE24 SI19 SK24";
const OUTSIDE_EEA = "AD24 AL28 CH21 GB22 GI23 MC27 MD24 ME22 MK19 RS22 SM27 VA22";

export const isInEea = (iban: string) => IN_EEA.includes(iban.slice(0, 2));

/** MOD 97-10 of ISO 7064, which IBANs and creditor references share. It never gives 00, 01 or 99. */
function hasRightCheckDigits(code: string): boolean {
  const digits = (code.slice(4) + code.slice(0, 4)).replace(/[A-Z]/g, (letter) => `${Number.parseInt(letter, 36)}`);
  return !/^..(?:00|01|99)/.test(code) && BigInt(digits) % 97n === 1n;
}

export function checkIban(iban: string): string {
  if (!iban) throw new Fault("iban is needed");
  const refuse = (problem: string) => new Fault(`iban ${quote(iban)} ${problem}`);
  if (!/^[A-Z]{2}\d{2}[A-Z\d]+$/.test(iban)) throw refuse("must be two letters, two digits, then letters and digits");
  const country = iban.slice(0, 2);
  const length = new RegExp(`${country}(\\d+)`).exec(`${IN_EEA} ${OUTSIDE_EEA}`)?.[1];
  if (!length) throw refuse("is not of a country in SEPA");
  if (iban.length !== Number(length))
    throw refuse(`has ${iban.length} characters, and one of ${country} has ${length}`);
  if (!hasRightCheckDigits(iban)) throw refuse("has wrong check digits");
  return iban;
}

/** Its bank's number is from 30000 to 31999. */
export const isQrIban = (iban: string) => /^(?:CH|LI)\d\d3[01]/.test(iban);

/** ISO 11649. */
export function checkCreditorReference(reference: string): string {
  if (!/^RF\d{2}[A-Z\d]{1,21}$/.test(reference))
    throw new Fault(
      `reference ${quote(reference)} must be RF, two check digits and up to 21 letters and digits (ISO 11649); ` +
        "give anything else as text",
    );
  if (!hasRightCheckDigits(reference)) throw new Fault(`reference ${quote(reference)} has wrong check digits`);
  return reference;
}

/** "Modulo 10, recursive": annex B of the Swiss guidelines. */
const CARRIES = [0, 9, 4, 6, 8, 2, 7, 1, 3, 5];

export function checkQrReference(reference: string): string {
  if (!/^\d{27}$/.test(reference) || !/[1-9]/.test(reference))
    throw new Fault(`reference must be a QR reference of 27 digits, as the iban is a QR-IBAN, not ${quote(reference)}`);
  if ([...reference].reduce((carry, digit) => CARRIES[(carry + Number(digit)) % 10], 0) !== 0)
    throw new Fault(`reference ${quote(reference)} has a wrong check digit`);
  return reference;
}
