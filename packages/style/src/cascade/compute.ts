import { INITIAL_COLOR } from "../properties/longhand.js";
import { standardName } from "../properties/names.js";
import { type ComputedStyle, LONGHANDS, type LonghandKey } from "../properties/table.js";
import { isUnsupportedValue } from "../properties/unsupported.js";
import { containerSize, type QueryContainer } from "../sheets/container-queries.js";
import { type Declaration, expandDeclaration, hasSubstitution } from "../sheets/declarations.js";
import { heldAnimations } from "../sheets/keyframes.js";
import { draftChildOf, type StyleDraft, setLonghand } from "../style-object.js";
import type { RawDeclaration } from "../syntax/rules.js";
import { serializeTokens, type Token } from "../syntax/tokens.js";
import { nonNegativeNumber } from "../values/numeric.js";
import { type ParentValues, parseAll, type ValueContext } from "../values/reader.js";
import type { Color, Url } from "../values/types.js";
import {
  ABSOLUTE_UNITS,
  estimatedFontUnits,
  type FontUnits,
  fontUnit,
  measureFont,
  QUIRKY_EM,
  type Viewport,
  viewportUnit,
} from "../values/units.js";
import { adjustStyle, adoptCurrentColor, recolor, type Subject } from "./adjust.js";
import { type Cascaded, type MatchedBlock, USER_AGENT_LAYER, type Winner } from "./cascaded.js";
import { type Attributes, type SubstitutionRules, SubstitutionWork, substituteValue } from "./custom-properties.js";
import { changesPrint, Findings } from "./findings.js";
import { adjustFontSize, fontSizeBasisOf } from "./font-size.js";

export interface Environment extends SubstitutionRules {
  readonly viewport: Viewport;
  readonly container: QueryContainer | undefined;
  readonly isQuirks: boolean;
  /** The last frame of each `@keyframes` rule. */
  readonly finalFrames: ReadonlyMap<string, MatchedBlock>;
  /** The root element's style; undefined while that is computed. */
  readonly root: ComputedStyle | undefined;
  readonly fontUnits: ((style: ComputedStyle) => FontUnits) | undefined;
  url(reference: string, base: string): Url;
}

interface StyleRequest {
  readonly cascaded: Cascaded;
  readonly subject: Subject;
  readonly attributes: Attributes;
  readonly environment: Environment;
}

/** Other values depend on these, in this order. */
const FONT_KEYS: readonly LonghandKey[] = [
  "direction",
  "language",
  "fontFamily",
  "fontWeight",
  "fontStyle",
  "fontStretch",
];
const EARLY_KEYS = new Set<LonghandKey>([...FONT_KEYS, "zoom", "fontSize", "lineHeight", "color"]);
/** Chromium's bounds. */
const [MIN_ZOOM, MAX_ZOOM] = [1e-6, 1e6];
const BOX_DECORATION_KEY = /^(?:background|border(?!Collapse|Spacing))/;

/** Turns the winning declarations into one computed style: https://drafts.csswg.org/css-cascade/#computed */
class StyleComputation implements ValueContext {
  readonly #request: StyleRequest;
  readonly #parent: ComputedStyle;
  readonly #findings: Findings;
  readonly #style: StyleDraft;
  #winners: ReadonlyMap<LonghandKey, Winner>;
  /** What `em` refers to: the parent, until the font size is known. */
  #font: ComputedStyle;
  #base = "";
  #substituted: Map<RawDeclaration, readonly Declaration[] | undefined> | undefined;

  constructor(request: StyleRequest, parent: ComputedStyle, findings: Findings) {
    this.#request = request;
    this.#parent = parent;
    this.#findings = findings;
    this.#style = draftChildOf(parent);
    this.#font = parent;
    this.#winners = request.cascaded.winners("ltr");
  }

  run(): StyleDraft {
    const [style, parent, { cascaded, subject, attributes }] = [this.#style, this.#parent, this.#request];
    style.customProperties = cascaded.customPropertiesUnder(parent.customProperties, attributes);
    this.#apply("zoom");
    style.zoom = Math.min(Math.max(style.zoom, MIN_ZOOM / parent.effectiveZoom), MAX_ZOOM / parent.effectiveZoom);
    style.effectiveZoom *= style.zoom;
    for (const key of FONT_KEYS) this.#apply(key);
    this.#computeFontSize();
    this.#font = style;
    this.#computeLineHeight();
    this.#apply("color");
    adoptCurrentColor(style, parent);
    this.#winners = cascaded.winners(style.direction);
    for (const key of this.#winners.keys()) if (!EARLY_KEYS.has(key)) this.#apply(key);
    style.hasQuirkyMarginTop = this.#isQuirky("marginTop");
    style.hasQuirkyMarginBottom = this.#isQuirky("marginBottom");
    if (style.appearance === "auto" && this.#isRestyledControl()) {
      style.appearance = subject.tag === "select" ? "menulist-button" : "none";
    }
    adjustStyle(style, parent, subject);
    if (style.display !== "none") this.#reportUnsupported();
    return style;
  }

  unit(unit: string): number | undefined {
    const { viewport, container, root = this.#font, fontUnits } = this.#request.environment;
    const absolute = ABSOLUTE_UNITS.get(unit);
    if (absolute !== undefined) return absolute * this.#style.effectiveZoom;
    const relative = fontUnit(unit);
    if (!relative) {
      const pixels = viewportUnit(unit, unit.startsWith("cq") ? containerSize(container, viewport) : viewport);
      this.#findings.usesViewportUnits ||= pixels !== undefined;
      return pixels;
    }
    const font = relative.isOfRoot ? root : this.#font;
    const zoom = this.#style.effectiveZoom / font.effectiveZoom;
    if (relative.measure === "lh" && font.lineHeight !== "normal") return font.lineHeight * zoom;
    const measure = () => {
      this.#findings.usesFontUnits = true;
      return fontUnits?.(font) ?? estimatedFontUnits(font.fontSize);
    };
    return measureFont(relative.measure, font.fontSize, measure) * zoom;
  }

  currentColor(): Color {
    return this.#style.color;
  }

  parent(): ParentValues {
    return this.#parent;
  }

  url(reference: string): Url {
    return this.#request.environment.url(reference, this.#base);
  }

  /** Sets a property from its winner, and returns the tokens of the value unless it is inherited. */
  #apply(key: LonghandKey): readonly Token[] | undefined {
    const winner = this.#winners.get(key);
    if (!winner) return undefined;
    const declaration = winner.declaration.pending ? this.#resolvePending(winner) : winner.declaration;
    const longhand = LONGHANDS[key];
    if (!declaration || declaration.keyword) {
      const { keyword } = declaration ?? {};
      const inherits = keyword === "inherit" || (keyword !== "initial" && longhand.inherited);
      // The draft starts with the inherited or the initial value, whichever is the property's default.
      if (inherits !== longhand.inherited) {
        const [value, color] = inherits ? [this.#parent[key], this.#parent.color] : [longhand.initial, INITIAL_COLOR];
        setLonghand(this.#style, key, recolor(key, value, color, this.#style.color));
      }
      return inherits ? undefined : [];
    }
    this.#base = winner.origin.source.base;
    const constant = this.#style.effectiveZoom === 1 ? declaration.constant : undefined;
    const value = constant ?? parseAll<unknown>(declaration.tokens, longhand.parse, this);
    if (value !== undefined) setLonghand(this.#style, key, value);
    return declaration.tokens;
  }

  #substitute(tokens: readonly Token[]): readonly Token[] | undefined {
    const { environment, attributes } = this.#request;
    const { registered, limits, work } = environment;
    return substituteValue(tokens, { registered, limits, work, attributes, scope: this.#style.customProperties });
  }

  #resolvePending({ declaration: { source, tokens, pending }, origin }: Winner): Declaration | undefined {
    this.#substituted ??= new Map();
    if (!this.#substituted.has(source)) {
      const value = this.#substitute(tokens);
      const declarations = value && !hasSubstitution(value) ? expandDeclaration(source, value) : undefined;
      if (value && !declarations && isUnsupportedValue(standardName(source.name), serializeTokens(value))) {
        this.#findings.ignoreDeclaration(source, value, origin);
      }
      this.#substituted.set(source, declarations);
    }
    return this.#substituted.get(source)?.[pending?.index ?? 0];
  }

  #computeFontSize(): void {
    const style = this.#style;
    style.fontSize *= style.zoom;
    const tokens = this.#apply("fontSize");
    if (tokens) style.fontSizeBasis = fontSizeBasisOf(tokens, this.#parent);
    adjustFontSize(style, this.#parent, this.#request.environment.isQuirks);
  }

  #computeLineHeight(): void {
    const style = this.#style;
    if (style.lineHeight !== "normal") style.lineHeight *= style.zoom;
    const tokens = this.#apply("lineHeight");
    if (tokens) style.lineHeightFactor = parseAll(tokens, nonNegativeNumber, this);
    if (style.lineHeightFactor !== undefined) style.lineHeight = style.lineHeightFactor * style.fontSize;
  }

  #isQuirky(key: LonghandKey): boolean {
    return this.#winners.get(key)?.declaration.tokens[0]?.name === QUIRKY_EM;
  }

  /** https://drafts.csswg.org/css-ui/#appearance-disabling-properties; check boxes and radio buttons keep their look. */
  #isRestyledControl(): boolean {
    return [...this.#winners].some(
      ([key, { origin }]) => origin.layer !== USER_AGENT_LAYER && BOX_DECORATION_KEY.test(key),
    );
  }

  #reportUnsupported(): void {
    const [style, findings, { cascaded, subject }] = [this.#style, this.#findings, this.#request];
    const mask = style.mask !== "none" && subject.namespace !== "svg" && this.#winners.get("mask");
    if (mask) findings.ignoreDeclaration(mask.declaration.source, mask.declaration.tokens, mask.origin);
    for (const { declaration, origin } of cascaded.unsupported) {
      const tokens = this.#substitute(declaration.tokens);
      if (tokens && changesPrint(declaration.name, tokens, style, subject))
        findings.ignoreDeclaration(declaration.source, tokens, origin);
    }
  }
}

export function computeStyle(request: StyleRequest, parent: ComputedStyle, findings: Findings): ComputedStyle {
  const { cascaded, environment } = request;
  let style = new StyleComputation(request, parent, findings).run();
  const frames = heldAnimations(style).flatMap((name) => environment.finalFrames.get(name) ?? []);
  if (frames.length > 0)
    style = new StyleComputation({ ...request, cascaded: cascaded.beneath(frames) }, parent, findings).run();
  // A style may outlive its render in a cache, so it holds on to the render's fonts only if it needs them.
  const keepsFonts = findings.usesFontUnits || !environment.fontUnits;
  style.recompute = recomputer(
    keepsFonts ? request : { ...request, environment: { ...environment, fontUnits: undefined } },
  );
  return style;
}

function recomputer(request: StyleRequest): (parent: ComputedStyle) => ComputedStyle {
  let results: WeakMap<ComputedStyle, ComputedStyle> | undefined;
  return (parent) => {
    results ??= new WeakMap();
    const known = results.get(parent);
    if (known) return known;
    const environment = { ...request.environment, work: new SubstitutionWork() };
    const style = computeStyle({ ...request, environment }, parent, new Findings());
    results.set(parent, style);
    return style;
  };
}
