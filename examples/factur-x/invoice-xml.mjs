// A domestic invoice at standard and reduced rates of VAT, as a Cross Industry Invoice in the profile EN 16931.
const UNECE = "urn:un:unece:uncefact:data:standard";

const text = (value) => String(value).replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
const money = (amount) => amount.toFixed(2);
const day = (date) => `<udt:DateTimeString format="102">${text(date.replaceAll("-", ""))}</udt:DateTimeString>`;

const party = ({ name, street, postcode, city, country, vatId }) => `
        <ram:Name>${text(name)}</ram:Name>
        <ram:PostalTradeAddress>
          <ram:PostcodeCode>${text(postcode)}</ram:PostcodeCode>
          <ram:LineOne>${text(street)}</ram:LineOne>
          <ram:CityName>${text(city)}</ram:CityName>
          <ram:CountryID>${text(country)}</ram:CountryID>
        </ram:PostalTradeAddress>
        <ram:SpecifiedTaxRegistration><ram:ID schemeID="VA">${text(vatId)}</ram:ID></ram:SpecifiedTaxRegistration>
      `;

const line = ({ item, quantity, price, vatPercent, amount }, index) => `
    <ram:IncludedSupplyChainTradeLineItem>
      <ram:AssociatedDocumentLineDocument><ram:LineID>${index + 1}</ram:LineID></ram:AssociatedDocumentLineDocument>
      <ram:SpecifiedTradeProduct><ram:Name>${text(item)}</ram:Name></ram:SpecifiedTradeProduct>
      <ram:SpecifiedLineTradeAgreement>
        <ram:NetPriceProductTradePrice><ram:ChargeAmount>${text(price)}</ram:ChargeAmount></ram:NetPriceProductTradePrice>
      </ram:SpecifiedLineTradeAgreement>
      <ram:SpecifiedLineTradeDelivery>
        <ram:BilledQuantity unitCode="H87">${text(quantity)}</ram:BilledQuantity>
      </ram:SpecifiedLineTradeDelivery>
      <ram:SpecifiedLineTradeSettlement>
        <ram:ApplicableTradeTax>
          <ram:TypeCode>VAT</ram:TypeCode>
          <ram:CategoryCode>S</ram:CategoryCode>
          <ram:RateApplicablePercent>${text(vatPercent)}</ram:RateApplicablePercent>
        </ram:ApplicableTradeTax>
        <ram:SpecifiedTradeSettlementLineMonetarySummation>
          <ram:LineTotalAmount>${money(amount)}</ram:LineTotalAmount>
        </ram:SpecifiedTradeSettlementLineMonetarySummation>
      </ram:SpecifiedLineTradeSettlement>
    </ram:IncludedSupplyChainTradeLineItem>`;

const tax = ({ percent, basis, amount }) => `
      <ram:ApplicableTradeTax>
        <ram:CalculatedAmount>${money(amount)}</ram:CalculatedAmount>
        <ram:TypeCode>VAT</ram:TypeCode>
        <ram:BasisAmount>${money(basis)}</ram:BasisAmount>
        <ram:CategoryCode>S</ram:CategoryCode>
        <ram:RateApplicablePercent>${text(percent)}</ram:RateApplicablePercent>
      </ram:ApplicableTradeTax>`;

export const invoiceXml = (invoice) => `<?xml version="1.0" encoding="UTF-8"?>
<rsm:CrossIndustryInvoice xmlns:rsm="${UNECE}:CrossIndustryInvoice:100"
  xmlns:ram="${UNECE}:ReusableAggregateBusinessInformationEntity:100"
  xmlns:udt="${UNECE}:UnqualifiedDataType:100">
  <rsm:ExchangedDocumentContext>
    <ram:GuidelineSpecifiedDocumentContextParameter>
      <ram:ID>urn:cen.eu:en16931:2017</ram:ID>
    </ram:GuidelineSpecifiedDocumentContextParameter>
  </rsm:ExchangedDocumentContext>
  <rsm:ExchangedDocument>
    <ram:ID>${text(invoice.number)}</ram:ID>
    <ram:TypeCode>380</ram:TypeCode>
    <ram:IssueDateTime>${day(invoice.issued)}</ram:IssueDateTime>
  </rsm:ExchangedDocument>
  <rsm:SupplyChainTradeTransaction>${invoice.lines.map(line).join("")}
    <ram:ApplicableHeaderTradeAgreement>
      <ram:SellerTradeParty>${party(invoice.seller)}</ram:SellerTradeParty>
      <ram:BuyerTradeParty>${party(invoice.buyer)}</ram:BuyerTradeParty>
      <ram:BuyerOrderReferencedDocument>
        <ram:IssuerAssignedID>${text(invoice.order)}</ram:IssuerAssignedID>
      </ram:BuyerOrderReferencedDocument>
    </ram:ApplicableHeaderTradeAgreement>
    <ram:ApplicableHeaderTradeDelivery>
      <ram:ActualDeliverySupplyChainEvent>
        <ram:OccurrenceDateTime>${day(invoice.delivered)}</ram:OccurrenceDateTime>
      </ram:ActualDeliverySupplyChainEvent>
    </ram:ApplicableHeaderTradeDelivery>
    <ram:ApplicableHeaderTradeSettlement>
      <ram:PaymentReference>${text(invoice.number)}</ram:PaymentReference>
      <ram:InvoiceCurrencyCode>${text(invoice.currency)}</ram:InvoiceCurrencyCode>
      <ram:SpecifiedTradeSettlementPaymentMeans>
        <ram:TypeCode>58</ram:TypeCode>
        <ram:PayeePartyCreditorFinancialAccount>
          <ram:IBANID>${text(invoice.iban)}</ram:IBANID>
        </ram:PayeePartyCreditorFinancialAccount>
      </ram:SpecifiedTradeSettlementPaymentMeans>${invoice.taxes.map(tax).join("")}
      <ram:SpecifiedTradePaymentTerms>
        <ram:DueDateDateTime>${day(invoice.due)}</ram:DueDateDateTime>
      </ram:SpecifiedTradePaymentTerms>
      <ram:SpecifiedTradeSettlementHeaderMonetarySummation>
        <ram:LineTotalAmount>${money(invoice.net)}</ram:LineTotalAmount>
        <ram:TaxBasisTotalAmount>${money(invoice.net)}</ram:TaxBasisTotalAmount>
        <ram:TaxTotalAmount currencyID="${text(invoice.currency)}">${money(invoice.vat)}</ram:TaxTotalAmount>
        <ram:GrandTotalAmount>${money(invoice.total)}</ram:GrandTotalAmount>
        <ram:DuePayableAmount>${money(invoice.total)}</ram:DuePayableAmount>
      </ram:SpecifiedTradeSettlementHeaderMonetarySummation>
    </ram:ApplicableHeaderTradeSettlement>
  </rsm:SupplyChainTradeTransaction>
</rsm:CrossIndustryInvoice>
`;
