import type { PseudoStyles } from "../dom.js";
import { type ComputedStyle, LONGHANDS, type LonghandKey } from "../properties/table.js";
import type { PseudoElement } from "../selectors/selector.js";
import { deriveStyle } from "../style-object.js";
import { NO_ELEMENT, type Subject } from "./adjust.js";
import { Cascaded, HINT_LAYER, type MatchedBlock } from "./cascaded.js";
import { computeStyle, type Environment } from "./compute.js";
import type { Attributes } from "./custom-properties.js";
import type { Findings } from "./findings.js";
import type { Candidate } from "./rule-finder.js";

const TEXT_BOX_KEY = /^(?:background|textDecoration|opacity|verticalAlign)/;
const LETTER_BOX_KEY = /^(?:margin|padding|border|boxShadow|float|clear)/;
const isTextKey = (key: LonghandKey) => LONGHANDS[key].inherited;

/** The properties that apply to the pseudo-elements that do not take them all. */
const ALLOWED: Partial<Record<PseudoElement, (key: LonghandKey) => boolean>> = {
  marker: (key) => isTextKey(key) || key === "content" || key === "unicodeBidi",
  firstLine: (key) => (isTextKey(key) && !/^(?:direction|whiteSpace|textWrap)/.test(key)) || TEXT_BOX_KEY.test(key),
  firstLetter: (key) => (isTextKey(key) && key !== "direction") || TEXT_BOX_KEY.test(key) || LETTER_BOX_KEY.test(key),
};

interface ElementRequest {
  readonly subject: Subject;
  readonly parent: ComputedStyle;
  readonly environment: Environment;
  readonly findings: Findings;
  readonly attributes: Attributes;
}

/** Everything that one element, and all like it, is styled by. */
export class ElementRules {
  readonly own: Cascaded;
  /** The attributes that `attr()` reads, for the element or its pseudo-elements. */
  readonly attributes: readonly string[];
  readonly #rules: readonly Candidate[];
  readonly #pseudos = new Map<PseudoElement, Cascaded | undefined>();

  constructor(rules: readonly Candidate[], hints: readonly MatchedBlock[], inline: MatchedBlock | undefined) {
    this.#rules = rules;
    const own = this.#rulesFor(undefined);
    const [defaults, authored] = [
      own.filter(({ layer }) => layer < HINT_LAYER),
      own.filter(({ layer }) => layer > HINT_LAYER),
    ];
    this.own = new Cascaded([...defaults, ...hints, ...authored, ...(inline ? [inline] : [])]);
    const readers = rules.filter(({ selector, block }) => selector.pseudoElement && block.mayReadAttributes);
    const ofPseudos = readers.flatMap(({ selector: { pseudoElement } }) =>
      pseudoElement && pseudoElement !== "other" ? (this.#cascadeFor(pseudoElement)?.attributes ?? []) : [],
    );
    this.attributes = [...new Set([...this.own.attributes, ...ofPseudos])];
  }

  compute(request: ElementRequest): { style: ComputedStyle; pseudo: PseudoStyles | undefined } {
    const style = this.#withScrollbar(this.#computeOne(this.own, request), request);
    if (style.display === "none") return { style, pseudo: undefined };
    // A progress bar in the default theme has no parts to style.
    const hasParts = request.subject.tag !== "progress" || style.appearance === "none";
    for (const rule of this.#rules) {
      if (rule.unsupported && (hasParts || !rule.selector.unsupported))
        request.findings.ignoreRule(rule.unsupported, rule);
    }
    const environment = request.subject.isRoot ? { ...request.environment, root: style } : request.environment;
    const pseudo = this.#computePseudos(request.subject, {
      ...request,
      subject: NO_ELEMENT,
      parent: style,
      environment,
    });
    return { style, pseudo: Object.values(pseudo).some(Boolean) ? pseudo : undefined };
  }

  #withScrollbar(style: ComputedStyle, request: ElementRequest): ComputedStyle {
    const cascaded = style.overflowX !== "visible" && this.#cascadeFor("scrollbar");
    if (!cascaded) return style;
    const { display, width, height } = this.#computeOne(cascaded, { ...request, subject: NO_ELEMENT, parent: style });
    return display === "none" || width === 0 || height === 0 ? deriveStyle(style, { scrollbarWidth: "none" }) : style;
  }

  #computePseudos({ tag }: Subject, request: ElementRequest): PseudoStyles {
    const style = request.parent;
    const compute = (name: PseudoElement, parent = style) => {
      const cascaded = this.#cascadeFor(name);
      return cascaded && this.#computeOne(cascaded, { ...request, parent });
    };
    const generated = (name: PseudoElement) => {
      const box = this.#cascadeFor(name)?.winners("ltr").has("content") ? compute(name) : undefined;
      return typeof box?.content === "object" && box.display !== "none" ? box : undefined;
    };
    const firstLine = compute("firstLine");
    const isFootnote = style.float === "footnote";
    return {
      before: generated("before"),
      after: generated("after"),
      marker: style.isListItem ? compute("marker") : undefined,
      firstLetter: compute("firstLetter", firstLine),
      firstLine,
      placeholder: tag === "input" || tag === "textarea" ? compute("placeholder") : undefined,
      footnoteCall: isFootnote ? compute("footnoteCall") : undefined,
      footnoteMarker: isFootnote ? compute("footnoteMarker") : undefined,
    };
  }

  #computeOne(
    cascaded: Cascaded,
    { subject, parent, environment, findings, attributes }: ElementRequest,
  ): ComputedStyle {
    return computeStyle({ cascaded, subject, attributes, environment }, parent, findings);
  }

  #rulesFor(pseudoElement: PseudoElement | undefined): Candidate[] {
    return this.#rules.filter(
      (rule) => rule.selector.pseudoElement === pseudoElement && rule.unsupported === undefined,
    );
  }

  #cascadeFor(name: PseudoElement): Cascaded | undefined {
    if (!this.#pseudos.has(name)) {
      const rules = this.#rulesFor(name);
      const needsContent = name === "before" || name === "after";
      const applies = needsContent ? rules.some(({ block }) => block.mayGenerateContent) : rules.length > 0;
      this.#pseudos.set(name, applies ? new Cascaded(rules, ALLOWED[name]) : undefined);
    }
    return this.#pseudos.get(name);
  }
}
