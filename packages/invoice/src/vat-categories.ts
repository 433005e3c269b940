// The VAT categories of EN 16931-1, 6.4.3.

interface VatCategory {
  /** As in BR-S-02. */
  readonly rules: string;
  /** Goes after "lines". */
  readonly phrase: string;
  readonly rate: "positive" | "zero" | "none" | "any";
  readonly isExempt?: boolean;
  /** The one code of the VATEX list that means this category. */
  readonly exemptionCode?: string;
}

const CATEGORIES = {
  S: { rules: "BR-S", phrase: "at the standard rate", rate: "positive" },
  Z: { rules: "BR-Z", phrase: "at the zero rate", rate: "zero" },
  E: { rules: "BR-E", phrase: "that are exempt from VAT", rate: "zero", isExempt: true },
  AE: { rules: "BR-AE", phrase: "under reverse charge", rate: "zero", isExempt: true, exemptionCode: "VATEX-EU-AE" },
  K: {
    rules: "BR-IC",
    phrase: "of an intra-community supply",
    rate: "zero",
    isExempt: true,
    exemptionCode: "VATEX-EU-IC",
  },
  G: {
    rules: "BR-G",
    phrase: "of an export outside the EU",
    rate: "zero",
    isExempt: true,
    exemptionCode: "VATEX-EU-G",
  },
  O: {
    rules: "BR-O",
    phrase: "that are not subject to VAT",
    rate: "none",
    isExempt: true,
    exemptionCode: "VATEX-EU-O",
  },
  L: { rules: "BR-AF", phrase: "under the Canary Islands' IGIC", rate: "any" },
  M: { rules: "BR-AG", phrase: "under Ceuta and Melilla's IPSI", rate: "any" },
  B: { rules: "BR-B", phrase: "under Italy's split payment", rate: "any" },
} as const;

export type VatCategoryCode = keyof typeof CATEGORIES;
export const VAT_CATEGORIES: Readonly<Record<VatCategoryCode, VatCategory>> = CATEGORIES;
export const VAT_CATEGORY_CODES = Object.keys(CATEGORIES) as VatCategoryCode[];
