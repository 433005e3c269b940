import type { Job, Limits } from "@fulgur/api";
import { CounterStyles } from "../counters/counter-styles.js";
import { type Element, isOutermostSvg, type PseudoStyles } from "../dom.js";
import { type Hint, presentationalHints } from "../html/hints.js";
import type { ComputedStyle } from "../properties/table.js";
import { SelectorMatcher } from "../selectors/matcher.js";
import { DeclarationBlock } from "../sheets/declarations.js";
import { withinCssDepth } from "../sheets/depth.js";
import { INHERITED_KEYS, INITIAL_STYLE } from "../style-object.js";
import { scanDeclarations } from "../syntax/rules.js";
import type { Viewport } from "../values/units.js";
import { UrlTable } from "../values/url-table.js";
import type { ActiveRules } from "./active-rules.js";
import { HINT_LAYER, INLINE_LAYER, type MatchedBlock, type Source } from "./cascaded.js";
import type { Environment } from "./compute.js";
import { type Attributes, NO_ATTRIBUTES, SubstitutionWork } from "./custom-properties.js";
import { ElementRules } from "./element-rules.js";
import { Findings } from "./findings.js";
import { type Candidate, type Lineage, RuleFinder } from "./rule-finder.js";
import { Trie } from "./trie.js";

/** Stands for one set of inherited values. Elements whose parents differ only in other values share their styles. */
type Heritage = Trie<never>;

/** The styles of an element and of all like it. */
export interface Styled {
  readonly style: ComputedStyle;
  readonly pseudo: PseudoStyles | undefined;
  readonly findings: Findings;
  readonly heritage: Heritage;
}

/** One walk over one tree. */
export interface Pass {
  /** The styles that depend on this pass's fonts or viewport, by where the cascade would have kept them. */
  readonly ownStyles: Map<Trie<Styled>, Styled>;
  readonly matcher: SelectorMatcher;
  /** It changes on the way down the tree, at the root and at each query container. */
  environment: Environment;
}

interface Variant {
  readonly rules: ElementRules;
  readonly styles: Trie<Styled>;
  /** The last lookup, which most elements repeat. */
  lastParent: Styled | undefined;
  last: Styled | undefined;
}

interface Match {
  readonly rules: readonly Candidate[];
  /** By presentational hints and `style` attribute. */
  readonly variants: Trie<Variant>;
}

export type ElementLineage = Lineage<Match>;

interface CascadeSettings {
  readonly baseUrl: string;
  readonly isQuirks: boolean;
  readonly limits: Limits;
}

/**
 * Computes styles for one list of sheets on one medium. It holds nothing of any tree, so the next document that uses the
 * same sheets finds its styles ready.
 */
export class Cascade {
  readonly rules: ActiveRules;
  readonly counterStyles: CounterStyles;
  /** What the root element inherits from. */
  readonly top: Styled = {
    style: INITIAL_STYLE,
    pseudo: undefined,
    findings: new Findings(),
    heritage: new Trie(),
  };
  readonly #environment: Omit<Environment, "viewport" | "root" | "fontUnits" | "container" | "work">;
  readonly #settings: CascadeSettings;
  readonly #finder: RuleFinder<Match>;
  readonly #attributeSource: Source;
  readonly #attributeBlocks = new Trie<DeclarationBlock>();
  #size = 0;

  constructor(rules: ActiveRules, settings: CascadeSettings) {
    const { baseUrl, isQuirks, limits } = settings;
    const urls = new UrlTable();
    this.rules = rules;
    this.counterStyles = new CounterStyles(rules.counterStyles);
    this.#environment = {
      registered: rules.registered,
      finalFrames: rules.finalFrames,
      isQuirks,
      limits,
      url: urls.intern,
    };
    this.#settings = settings;
    this.#finder = new RuleFinder(rules, (matched) => ({ rules: matched, variants: new Trie() }));
    this.#attributeSource = { base: baseUrl, locate: () => ({}) };
  }

  /** Roughly, the kilobytes held. */
  get size(): number {
    return this.#size + this.#finder.size;
  }

  startPass({ checkpoint }: Job, viewport: Viewport, fontUnits?: Environment["fontUnits"]): Pass {
    const work = new SubstitutionWork();
    const environment = { ...this.#environment, work, viewport, fontUnits, root: undefined, container: undefined };
    return { ownStyles: new Map(), matcher: new SelectorMatcher(this.#settings.isQuirks, checkpoint), environment };
  }

  /** Long substituted values stay with the styles that hold them. */
  endPass({ environment }: Pass): void {
    this.#size += environment.work.copiedTokens >> 7;
  }

  lineageOf(element: Element, parent: ElementLineage | undefined, { matcher }: Pass): ElementLineage {
    return this.#finder.lineageOf(element, parent ?? this.#finder.top, matcher);
  }

  style(element: Element, lineage: ElementLineage, parent: Styled, pass: Pass): Styled {
    const variant = this.#variantOf(
      element,
      this.#finder.match(element, lineage, pass.matcher, pass.environment.container),
    );
    const { rules, last } = variant;
    if (last && variant.lastParent === parent && rules.attributes.length === 0) return last;
    let node = variant.styles.step(parent.heritage);
    for (const key of rules.own.askedOfParent) node = node.step(parent.style[key]);
    for (const name of rules.attributes) node = node.step(attributeOf(element, name));
    const styled = node.value ?? pass.ownStyles.get(node) ?? this.#compute(element, rules, parent, pass);
    if (styled.findings.usesFontUnits || styled.findings.usesViewportUnits) {
      pass.ownStyles.set(node, styled);
    } else {
      node.value = styled;
      variant.lastParent = parent;
      variant.last = styled;
    }
    return styled;
  }

  #variantOf(element: Element, match: Match): Variant {
    const hints = presentationalHints(element);
    const inline = element.attribute("style");
    let node = match.variants;
    for (const [name, value] of hints) node = node.step(name).step(value);
    if (inline) node = node.step(undefined).step(inline);
    node.value ??= {
      rules: new ElementRules(
        match.rules,
        hints.map((hint) => this.#hintBlock(hint, element)),
        inline ? this.#inlineBlock(inline, element) : undefined,
      ),
      styles: new Trie(),
      lastParent: undefined,
      last: undefined,
    };
    return node.value;
  }

  /** Outside HTML, attributes take lengths without units, as quirks mode does. */
  #attributeBlock(key: string, text: string, element: Element, create: (isQuirks: boolean) => DeclarationBlock) {
    const isQuirks = this.#settings.isQuirks || element.namespace !== "html";
    const node = this.#attributeBlocks.step(isQuirks).step(key).step(text);
    if (!node.value) {
      node.value = withinCssDepth(this.#settings.limits, `An attribute of <${element.tag}>`, () => create(isQuirks));
      this.#size += 2 + (text.length >> 8);
    }
    return node.value;
  }

  #hintBlock([name, value]: Hint, element: Element): MatchedBlock {
    const block = this.#attributeBlock(name, value, element, (isQuirks) => {
      if (name === "lang") return DeclarationBlock.ofLanguage(value);
      const declarations = scanDeclarations(`${name}:${value}`, this.#settings.limits.maxCssDepth);
      // An attribute holds one value: it cannot add declarations or be important.
      return new DeclarationBlock(
        declarations.length === 1 && !/!\s*important/i.test(value) ? declarations : [],
        isQuirks,
      );
    });
    return { block, layer: HINT_LAYER, source: this.#attributeSource };
  }

  #inlineBlock(css: string, element: Element): MatchedBlock {
    const { maxCssDepth } = this.#settings.limits;
    const create = (isQuirks: boolean) => new DeclarationBlock(scanDeclarations(css, maxCssDepth), isQuirks);
    return {
      block: this.#attributeBlock("style", css, element, create),
      layer: INLINE_LAYER,
      source: this.#attributeSource,
    };
  }

  #compute(element: Element, rules: ElementRules, parent: Styled, pass: Pass): Styled {
    const findings = new Findings();
    const isRoot = parent === this.top;
    const { style, pseudo } = rules.compute({
      subject: { tag: element.tag, namespace: element.namespace, isRoot, isOutermostSvg: isOutermostSvg(element) },
      parent: parent.style,
      environment: pass.environment,
      findings,
      attributes: attributesOf(element, rules.attributes),
    });
    this.#size += pseudo ? 8 : 4;
    // Descendants depend on the root through `rem` as well, so its heritage is never shared.
    let heritage: Heritage = isRoot ? new Trie() : parent.heritage;
    for (const key of INHERITED_KEYS) {
      if (style[key] !== parent.style[key]) heritage = heritage.step(key).step(style[key]);
    }
    return { style, pseudo, findings, heritage };
  }
}

function attributesOf(element: Element, names: readonly string[]): Attributes {
  return names.length === 0 ? NO_ATTRIBUTES : new Map(names.map((name) => [name, attributeOf(element, name)]));
}

function attributeOf(element: Element, name: string): string | undefined {
  return element.attribute(name) ?? element.attribute(name.toLowerCase());
}
