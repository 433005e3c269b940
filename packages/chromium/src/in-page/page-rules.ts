import type { Rule, StyleSheet, Window } from "./dom.js";

declare const window: Window;

export interface Margin {
  readonly px: number;
  readonly percent: number;
}

export interface PageRule {
  /** Empty for a rule that applies to every page. */
  readonly selector: string;
  /** Empty if it is not set. */
  readonly size: string;
  readonly margin: Readonly<Partial<Record<"top" | "right" | "bottom" | "left", Margin>>>;
}

/** The `@page` rules in force, in order. A sheet from another origin is read from `texts`, or else listed as unread. */
export function readPageRules(texts: Readonly<Record<string, string>>): { rules: PageRule[]; unread: string[] } {
  const rules: PageRule[] = [];
  const unread: string[] = [];
  const toMargin = (value: string) => {
    try {
      const [px, percent, em, rem] = window.CSSNumericValue.parse(value).toSum("px", "percent", "em", "rem").values;
      return { px: px.value + 16 * (em.value + rem.value), percent: percent.value };
    } catch {
      return undefined;
    }
  };
  const rulesOf = (sheet: StyleSheet): Iterable<Rule> => {
    try {
      return sheet.cssRules;
    } catch {
      const href = sheet.href ?? "";
      if (!(href in texts)) unread.push(href);
      const copy = new window.CSSStyleSheet();
      copy.replaceSync(texts[href] ?? "");
      return copy.cssRules;
    }
  };
  const applies = ({ media }: Rule | StyleSheet) => !media?.mediaText || window.matchMedia(media.mediaText).matches;
  const visit = (rule: Rule) => {
    const kind = rule.constructor.name;
    if (kind === "CSSStyleRule" || !applies(rule)) return;
    if (kind === "CSSSupportsRule" && !window.CSS.supports(rule.conditionText ?? "")) return;
    if (kind !== "CSSPageRule") {
      for (const child of rule.styleSheet ? rulesOf(rule.styleSheet) : (rule.cssRules ?? [])) visit(child);
      return;
    }
    const read = (name: string) => rule.style?.getPropertyValue(name) ?? "";
    const sides = ["top", "right", "bottom", "left"].map((side) => [side, toMargin(read(`margin-${side}`))]);
    const margin = Object.fromEntries(sides.filter(([, value]) => value));
    rules.push({ selector: rule.selectorText ?? "", size: read("size"), margin });
  };
  for (const sheet of [...window.document.styleSheets, ...window.document.adoptedStyleSheets]) {
    if (!sheet.disabled && applies(sheet)) for (const rule of rulesOf(sheet)) visit(rule);
  }
  return { rules, unread };
}
