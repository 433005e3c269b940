import type { ComputedStyle, Element, FontFaceRule, FontUnits, StyledDocument } from "@fulgur/style";
import type { Font, FontRequest, FontSet, FontFaceRule as TextFontFaceRule } from "@fulgur/text";
import { fontRequestOf } from "./font-request.js";

/** A styled tree whose text has to be printed. */
export interface StyledTree {
  readonly root: Element;
  readonly styled: StyledDocument;
}

/** Styles outlive a render in their engine's cache, and their requests with them. */
const requests = new WeakMap<ComputedStyle, { readonly request: FontRequest; readonly key: string }>();

function keyedRequestOf(style: ComputedStyle): { readonly request: FontRequest; readonly key: string } {
  let known = requests.get(style);
  if (!known) {
    const request = fontRequestOf(style);
    known = { request, key: JSON.stringify(request) };
    requests.set(style, known);
  }
  return known;
}

/** The font of each style. Styles that ask for the same font get the same object, so text is shaped across them. */
export class DocumentFonts {
  readonly #fonts: FontSet;
  readonly #declared = new Set<FontFaceRule>();
  readonly #byStyle = new Map<ComputedStyle, Font>();
  readonly #byRequest = new Map<string, Font>();

  constructor(fonts: FontSet) {
    this.#fonts = fonts;
  }

  readonly fontOf = (style: ComputedStyle): Font => {
    let font = this.#byStyle.get(style);
    if (!font) {
      const { request, key } = keyedRequestOf(style);
      font = this.#byRequest.get(key) ?? this.#fonts.fontFor(request);
      this.#byRequest.set(key, font);
      this.#byStyle.set(style, font);
    }
    return font;
  };

  readonly unitsOf = (style: ComputedStyle): FontUnits => {
    // The cascade asks with a style that it has not finished, so that one cannot be a key.
    const font = this.#fonts.fontFor(fontRequestOf(style));
    const { xHeight, capHeight, lineSpacing } = font.metrics;
    return { xHeight, capHeight, zeroAdvance: font.zeroWidth, normalLineHeight: lineSpacing };
  };

  /** Loads the `@font-face` faces that the trees use, and tells whether that added any. */
  async load(trees: readonly StyledTree[], extraText: string): Promise<boolean> {
    for (const rule of trees.flatMap(({ styled }) => styled.fontFaces)) {
      if (!this.#declared.has(rule)) this.#fonts.declare([convertRule(rule)]);
      this.#declared.add(rule);
    }
    if (!this.#fonts.hasRules) return false;
    const styles = trees.flatMap(({ styled }) => [...styled.styles]);
    const hasAdded = await this.#fonts.load({
      requests: styles.map(fontRequestOf),
      characters: () => charactersOf(trees, styles, extraText),
    });
    this.#byStyle.clear();
    this.#byRequest.clear();
    return hasAdded;
  }
}

function convertRule(rule: FontFaceRule): TextFontFaceRule {
  return {
    family: rule.family,
    sources: rule.sources.map((source) => (source.type === "local" ? { local: source.name } : source.url)),
    weight: rule.weight,
    stretch: rule.stretch,
    isItalic: rule.style === "italic" || rule.style === "oblique",
    unicodeRange: rule.unicodeRanges,
    features: rule.featureSettings,
    variations: rule.variationSettings,
    sizeAdjust: rule.sizeAdjust,
    overrides: { ascent: rule.ascentOverride, descent: rule.descentOverride, lineGap: rule.lineGapOverride },
  };
}

/** What layout may add of its own: spaces, numbers, hyphens, ellipses and quotation marks. */
const GENERATED_CHARACTERS = " 0.-\u2010…“”‘’«»";
const TEXT_ATTRIBUTES = new Set(["alt", "value", "placeholder", "label"]);

function charactersOf(trees: readonly StyledTree[], styles: readonly ComputedStyle[], extraText: string): number[] {
  const characters = new Set<string>(GENERATED_CHARACTERS + extraText);
  const add = (text: string) => {
    for (const character of text) characters.add(character);
  };
  const visit = (element: Element) => {
    if (element.style.display === "none") return;
    for (const { name, value } of element.attributes) if (TEXT_ATTRIBUTES.has(name)) add(value);
    if (element.tag === "img") add(element.attribute("title") ?? "");
    for (const child of element.children) {
      if (child.kind === "text") add(child.text);
      else visit(child);
    }
  };
  for (const { root } of trees) visit(root);
  for (const { content, listStyleType } of styles) {
    add(trees[0].styled.counterStyles.marker(1, listStyleType));
    if (typeof content !== "string") for (const item of content) if ("text" in item) add(item.text);
  }
  const written = [...characters].join("");
  add(written.toUpperCase() + written.toLowerCase());
  return [...characters].map((character) => character.codePointAt(0) ?? 0);
}
