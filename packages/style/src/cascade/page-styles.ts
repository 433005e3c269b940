import type { ComputedStyle } from "../properties/table.js";
import type { PageDescription, PageRule } from "../sheets/page-rules.js";
import { deriveStyle } from "../style-object.js";
import type { Placed } from "./active-rules.js";
import { NO_ELEMENT } from "./adjust.js";
import { Cascaded, type MatchedBlock, USER_AGENT_LAYER } from "./cascaded.js";
import { computeStyle, type Environment } from "./compute.js";
import { NO_ATTRIBUTES } from "./custom-properties.js";
import type { Findings } from "./findings.js";
import { Trie } from "./trie.js";

const MARGIN_BOXES = [
  "top-left-corner",
  "top-left",
  "top-center",
  "top-right",
  "top-right-corner",
  "right-top",
  "right-middle",
  "right-bottom",
  "bottom-right-corner",
  "bottom-right",
  "bottom-center",
  "bottom-left",
  "bottom-left-corner",
  "left-bottom",
  "left-middle",
  "left-top",
] as const;

const MARGIN_KEYS = ["marginTop", "marginRight", "marginBottom", "marginLeft"] as const;

export type MarginBoxName = (typeof MARGIN_BOXES)[number];

export interface PageStyle {
  /** A margin that no `@page` rule sets is `auto`. */
  readonly style: ComputedStyle;
  /** The boxes that have content, in painting order. */
  readonly marginBoxes: ReadonlyMap<MarginBoxName, ComputedStyle>;
  readonly footnote: ComputedStyle;
}

/** https://drafts.csswg.org/css-page/#cascading-and-page-context */
export class PageStyles {
  readonly #rules: readonly Placed<PageRule>[];
  readonly #environment: Environment;
  readonly #root: ComputedStyle;
  readonly #findings: Findings;
  readonly #styles = new Trie<PageStyle>();

  constructor(rules: readonly Placed<PageRule>[], environment: Environment, root: ComputedStyle, findings: Findings) {
    // Chromium compares the specificity of page selectors only within a sheet.
    this.#rules = rules.toSorted(
      (a, b) => a.layer - b.layer || a.topOrder - b.topOrder || a.rule.specificity - b.rule.specificity,
    );
    this.#environment = environment;
    this.#root = root;
    this.#findings = findings;
  }

  /** Pages that match the same rules get the same object. */
  of(page: PageDescription): PageStyle {
    return this.#styleFor(this.#matching(page));
  }

  /** The style of the page box alone. */
  boxStyleOf(page: PageDescription): ComputedStyle {
    return this.#computeBox(this.#matching(page));
  }

  /** A page for each rule, which between them use every image and font that a real page can. */
  *samples(): Generator<PageStyle> {
    const general = this.#rules.filter(({ rule }) => rule.tests.length === 0);
    yield this.#styleFor(general);
    for (const placed of this.#rules) if (placed.rule.tests.length > 0) yield this.#styleFor([...general, placed]);
  }

  #matching(page: PageDescription): Placed<PageRule>[] {
    return this.#rules.filter(({ rule }) => rule.tests.every((test) => test(page)));
  }

  #styleFor(rules: readonly Placed<PageRule>[]): PageStyle {
    const node = rules.reduce((parent, rule) => parent.step(rule), this.#styles);
    node.value ??= this.#computePage(rules);
    return node.value;
  }

  #computeBox(rules: readonly Placed<PageRule>[]): ComputedStyle {
    const blocks = rules.map(({ rule, layer, source }) => ({ block: rule.block, layer, source }));
    return withoutAutoMargins(this.#compute(blocks, this.#root), blocks);
  }

  #computePage(rules: readonly Placed<PageRule>[]): PageStyle {
    const style = this.#computeBox(rules);
    const areas = new Map<string, MatchedBlock[]>();
    for (const { rule, layer, source } of rules) {
      for (const [name, block] of rule.areas) {
        const blocks = areas.get(name) ?? [];
        blocks.push({ block, layer, source });
        areas.set(name, blocks);
      }
    }
    const marginBoxes = new Map<MarginBoxName, ComputedStyle>();
    for (const name of MARGIN_BOXES) {
      const matched = areas.get(name) ?? [];
      const box = matched.some(({ block }) => block.mayGenerateContent) ? this.#compute(matched, style) : undefined;
      if (typeof box?.content === "object") marginBoxes.set(name, box);
    }
    return { style, marginBoxes, footnote: this.#compute(areas.get("footnote") ?? [], style) };
  }

  #compute(matched: readonly MatchedBlock[], parent: ComputedStyle): ComputedStyle {
    const request = {
      cascaded: new Cascaded(matched),
      subject: NO_ELEMENT,
      attributes: NO_ATTRIBUTES,
      environment: this.#environment,
    };
    return computeStyle(request, parent, this.#findings);
  }
}

/** The page area fills the page, so a margin that the author sets to `auto` gets no room. */
function withoutAutoMargins(style: ComputedStyle, blocks: readonly MatchedBlock[]): ComputedStyle {
  const automatic = MARGIN_KEYS.filter((key) => style[key] === "auto");
  if (automatic.length === 0) return style;
  const authored = new Cascaded(blocks.filter(({ layer }) => layer !== USER_AGENT_LAYER)).winners(style.direction);
  const keys = automatic.filter((key) => authored.has(key));
  return keys.length === 0 ? style : deriveStyle(style, Object.fromEntries(keys.map((key) => [key, 0])));
}
