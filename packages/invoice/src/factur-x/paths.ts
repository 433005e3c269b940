import { XmlElement } from "@rgrove/parse-xml";

export const TRADE = "SupplyChainTradeTransaction";
export const AGREEMENT = `${TRADE}/ApplicableHeaderTradeAgreement`;
export const SETTLEMENT = `${TRADE}/ApplicableHeaderTradeSettlement`;
export const SUMMATION = `${SETTLEMENT}/SpecifiedTradeSettlementHeaderMonetarySummation`;
export const LINES = `${TRADE}/IncludedSupplyChainTradeLineItem`;
export const LINE_AMOUNT = "SpecifiedLineTradeSettlement/SpecifiedTradeSettlementLineMonetarySummation/LineTotalAmount";

export const localName = ({ name }: XmlElement) => name.slice(name.indexOf(":") + 1);

/** `path` is local names with slashes between. */
export function elementsAt(root: XmlElement, path: string): XmlElement[] {
  return path
    .split("/")
    .reduce(
      (found, step) =>
        found.flatMap(({ children }) =>
          children.filter((child) => child instanceof XmlElement).filter((child) => localName(child) === step),
        ),
      [root],
    );
}

/** Of the first match. Empty when there is none. */
export const textAt = (root: XmlElement, path: string) => elementsAt(root, path).at(0)?.text.trim() ?? "";
