import { boolean, choice, either, kind, object } from "../check.js";
import { invalidOption } from "../errors.js";
import {
  E_INVOICE_PROFILES,
  E_INVOICE_SYNTAXES,
  type EInvoice,
  type EInvoiceProfile,
  type EInvoiceSyntax,
  type Options,
} from "./options.js";

export interface ResolvedEInvoice {
  readonly profile: EInvoiceProfile;
  readonly syntax: EInvoiceSyntax;
}

const fold = (name: string) => name.toUpperCase().replace(/[\s_-]/g, "");
const findProfile = (name: unknown) =>
  E_INVOICE_PROFILES.find((profile) => typeof name === "string" && fold(profile) === fold(name));

export const checkEInvoice = either(
  object<EInvoice>({
    profile: kind(choice(...E_INVOICE_PROFILES).expected, (name) => findProfile(name) !== undefined),
    syntax: choice(...E_INVOICE_SYNTAXES),
  }),
  boolean,
);

export function resolveEInvoice({ eInvoice, facturX }: Options): ResolvedEInvoice | undefined {
  if (!eInvoice) return undefined;
  if (facturX !== undefined)
    throw invalidOption("eInvoice makes the XML, so it cannot go with facturX. Leave out one.");
  const { profile: name, syntax = "cii" }: EInvoice = eInvoice === true ? {} : eInvoice;
  const profile = findProfile(name) ?? "EN 16931";
  if (profile === "BASIC" && syntax === "ubl") {
    throw invalidOption('eInvoice cannot be BASIC in UBL: BASIC is a profile of Factur-X, whose syntax is "cii".');
  }
  return { profile, syntax };
}
