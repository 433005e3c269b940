import type { ReadInvoice } from "../read/schema.js";
import type { Identifier } from "../read/values.js";
import { leaf, parent } from "./elements.js";

const identified = (name: string, identifier: Identifier | undefined) =>
  leaf(name, identifier?.id, { schemeID: identifier?.scheme });
const taxRegistration = (schemeID: string, id: string | undefined) =>
  parent("ram:SpecifiedTaxRegistration", leaf("ram:ID", id, { schemeID }));

/** Every role has some of the seller's fields. */
export function tradeParty(name: string, party: Partial<ReadInvoice["seller"]> = {}) {
  const { id, contact } = party;
  return parent(
    name,
    identified(id?.scheme ? "ram:GlobalID" : "ram:ID", id),
    leaf("ram:Name", party.name),
    leaf("ram:Description", party.legalInfo),
    parent(
      "ram:SpecifiedLegalOrganization",
      identified("ram:ID", party.legalId),
      leaf("ram:TradingBusinessName", party.tradingName),
    ),
    parent(
      "ram:DefinedTradeContact",
      leaf("ram:PersonName", contact?.name),
      parent("ram:TelephoneUniversalCommunication", leaf("ram:CompleteNumber", contact?.phone)),
      parent("ram:EmailURIUniversalCommunication", leaf("ram:URIID", contact?.email)),
    ),
    parent(
      "ram:PostalTradeAddress",
      leaf("ram:PostcodeCode", party.postcode),
      leaf("ram:LineOne", party.street),
      leaf("ram:LineTwo", party.street2),
      leaf("ram:CityName", party.city),
      leaf("ram:CountryID", party.country),
      leaf("ram:CountrySubDivisionName", party.region),
    ),
    parent("ram:URIUniversalCommunication", identified("ram:URIID", party.electronicAddress)),
    taxRegistration("VA", party.vatId),
    taxRegistration("FC", party.taxNumber),
  );
}
