import type { CalculatedInvoice } from "../calculate.js";
import type { ReadAddress, ReadInvoice } from "../read/schema.js";
import type { Identifier } from "../read/values.js";
import { type Child, leaf, parent } from "./elements.js";

const identified = (name: string, identifier: Identifier | undefined) =>
  leaf(name, identifier?.id, { schemeID: identifier?.scheme });
const identification = (id: Identifier | undefined) => parent("cac:PartyIdentification", identified("cbc:ID", id));
const partyName = (name: string | undefined) => parent("cac:PartyName", leaf("cbc:Name", name));

export const taxScheme = (name: string) => parent("cac:TaxScheme", leaf("cbc:ID", name));
const taxRegistration = (scheme: string, id: string | undefined) =>
  id && parent("cac:PartyTaxScheme", leaf("cbc:CompanyID", id), taxScheme(scheme));

const address = (name: string, given: ReadAddress = {}) =>
  parent(
    name,
    leaf("cbc:StreetName", given.street),
    leaf("cbc:AdditionalStreetName", given.street2),
    leaf("cbc:CityName", given.city),
    leaf("cbc:PostalZone", given.postcode),
    leaf("cbc:CountrySubentity", given.region),
    parent("cac:Country", leaf("cbc:IdentificationCode", given.country)),
  );

const party = (given: Partial<ReadInvoice["seller"]>, creditor?: Child) =>
  parent(
    "cac:Party",
    identified("cbc:EndpointID", given.electronicAddress),
    identification(given.id),
    creditor,
    partyName(given.tradingName),
    address("cac:PostalAddress", given),
    taxRegistration("VAT", given.vatId),
    taxRegistration("FC", given.taxNumber),
    parent(
      "cac:PartyLegalEntity",
      leaf("cbc:RegistrationName", given.name),
      identified("cbc:CompanyID", given.legalId),
      leaf("cbc:CompanyLegalForm", given.legalInfo),
    ),
    parent(
      "cac:Contact",
      leaf("cbc:Name", given.contact?.name),
      leaf("cbc:Telephone", given.contact?.phone),
      leaf("cbc:ElectronicMail", given.contact?.email),
    ),
  );

export function partiesOf({
  seller,
  buyer,
  payee,
  taxRepresentative,
  delivery,
  delivered,
  directDebit,
}: CalculatedInvoice): Child {
  const creditor = directDebit?.creditorId && identification({ scheme: "SEPA", id: directDebit.creditorId });
  // A payee has room for one identifier, and a seller for several.
  const isOfPayee = payee !== undefined && !payee.id;
  return [
    parent("cac:AccountingSupplierParty", party(seller, !isOfPayee && creditor)),
    parent("cac:AccountingCustomerParty", party(buyer)),
    payee &&
      parent(
        "cac:PayeeParty",
        identification(payee.id),
        isOfPayee && creditor,
        partyName(payee.name),
        parent("cac:PartyLegalEntity", identified("cbc:CompanyID", payee.legalId)),
      ),
    parent(
      "cac:TaxRepresentativeParty",
      partyName(taxRepresentative?.name),
      address("cac:PostalAddress", taxRepresentative),
      taxRegistration("VAT", taxRepresentative?.vatId),
    ),
    parent(
      "cac:Delivery",
      leaf("cbc:ActualDeliveryDate", delivered),
      parent("cac:DeliveryLocation", identified("cbc:ID", delivery?.id), address("cac:Address", delivery)),
      parent("cac:DeliveryParty", partyName(delivery?.name)),
    ),
  ];
}
