import { type CounterStyleRule, parseCounterStyle } from "../counters/counter-style-rule.js";
import { NAMESPACES, type Namespace } from "../dom.js";
import { parseSelectorList } from "../selectors/parse.js";
import { type Selector, Vocabulary } from "../selectors/selector.js";
import { type RawDeclaration, type RawItem, type RawRule, scanRules } from "../syntax/rules.js";
import {
  literalToken,
  NestingTooDeep,
  parseTokens,
  serializeTokens,
  splitTokens,
  type Token,
} from "../syntax/tokens.js";
import { customIdent, Reader, string, urlText } from "../values/reader.js";
import { InitialContext } from "../values/units.js";
import { isSupported } from "./conditions.js";
import { type ContainerQuery, parseContainerQuery } from "./container-queries.js";
import { DeclarationBlock } from "./declarations.js";
import { type FontFaceRule, parseFontFace } from "./font-face.js";
import { type FinalFrame, parseFinalFrame } from "./keyframes.js";
import { type PageRule, parsePageRule } from "./page-rules.js";
import { type PropertyRule, parsePropertyRule } from "./property-rules.js";
import { RuleIndex } from "./rule-index.js";

/** The rules under one `@media`, `@container`, `@layer` or `@import`. The sheet itself is group 0. */
export interface Group {
  readonly parent: number;
  readonly media?: readonly Token[];
  /** The parts of a layer's name; empty for an anonymous layer. */
  readonly layer?: readonly string[];
  readonly container?: ContainerQuery;
  /** An at-rule whose condition cannot be evaluated: its rules raise a warning and do not apply. */
  readonly unsupported?: string;
}

export interface Grouped<Rule> {
  readonly rule: Rule;
  readonly group: number;
}

interface Position {
  readonly group: number;
  /** The selectors of the style rule around. */
  readonly selectors: readonly Selector[] | undefined;
  /** Those of the `@scope` rule around. */
  readonly scopeRoots?: readonly Selector[];
}

interface SheetOptions {
  readonly isQuirks: boolean;
  readonly maxDepth: number;
  readonly checkpoint?: () => void;
}

/** Matching recurses over compounds, which take far less of the stack than blocks and functions. */
const COMPOUNDS_PER_LEVEL = 10;

function lineBreaksIn(text: string): number[] {
  const offsets: number[] = [];
  for (let offset = text.indexOf("\n"); offset >= 0; offset = text.indexOf("\n", offset + 1)) offsets.push(offset);
  return offsets;
}

function layerName(tokens: readonly Token[]): string[] | undefined {
  const parts = splitTokens(tokens, ".");
  return parts.every((part) => part.length === 1 && part[0].type === "ident")
    ? parts.map(([{ text }]) => text)
    : undefined;
}

/** A parsed style sheet. It knows nothing of a document, a base URL or a medium, so any number of renders can share it. */
export class StyleSheet {
  readonly text: string;
  readonly groups: Group[] = [{ parent: -1 }];
  /** The groups that are `@import` rules. */
  readonly imports: Grouped<string>[] = [];
  readonly index = new RuleIndex();
  readonly vocabulary = new Vocabulary();
  readonly fontFaces: Grouped<FontFaceRule>[] = [];
  readonly pageRules: Grouped<PageRule>[] = [];
  readonly counterStyles: Grouped<CounterStyleRule>[] = [];
  readonly propertyRules: Grouped<PropertyRule>[] = [];
  readonly finalFrames: Grouped<FinalFrame>[] = [];
  hasAnonymousLayers = false;
  #lineBreaks: readonly number[] | undefined;

  constructor(text: string, options: SheetOptions) {
    this.text = text;
    new SheetReader(this, options).read();
  }

  /** Counts from 0. */
  lineAt(offset: number): number {
    this.#lineBreaks ??= lineBreaksIn(this.text);
    let [low, high] = [0, this.#lineBreaks.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.#lineBreaks[middle] < offset) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}

class SheetReader {
  readonly #sheet: StyleSheet;
  readonly #options: SheetOptions;
  readonly #namespaces = new Map<string, Namespace | undefined>();
  #ruleCount = 0;
  /** `@import` and `@namespace` count only before other rules. */
  #isInPreamble = true;

  constructor(sheet: StyleSheet, options: SheetOptions) {
    this.#sheet = sheet;
    this.#options = options;
  }

  read(): void {
    this.#addItems(scanRules(this.#sheet.text, this.#options.maxDepth), { group: 0, selectors: undefined });
  }

  #addItems(items: readonly RawItem[], position: Position): void {
    let declarations: RawDeclaration[] = [];
    for (const item of items) {
      if (item.kind === "declaration") {
        declarations.push(item);
        continue;
      }
      // Declarations that follow a nested rule keep their place after it.
      this.#addDeclarations(declarations, position);
      declarations = [];
      if (item.items) this.#addBlockRule(item, item.items, position);
      else this.#addStatement(item, position);
    }
    this.#addDeclarations(declarations, position);
  }

  #addDeclarations(declarations: readonly RawDeclaration[], { group, selectors }: Position): void {
    if (declarations.length === 0 || !selectors) return;
    const block = new DeclarationBlock(declarations, this.#options.isQuirks);
    const order = this.#ruleCount++;
    for (const selector of selectors) {
      if (selector.pseudoElement !== "other" || selector.unsupported)
        this.#sheet.index.add({ selector, block, group, order });
    }
  }

  #parseSelectors(tokens: readonly Token[], { selectors: parent, scopeRoots }: Position): Position["selectors"] {
    const { isQuirks, maxDepth } = this.#options;
    const { vocabulary } = this.#sheet;
    const selectors = parseSelectorList(tokens, {
      isQuirks,
      namespaces: this.#namespaces,
      parent,
      scopeRoots,
      vocabulary,
    });
    if (selectors?.some(({ depth }) => depth > maxDepth * COMPOUNDS_PER_LEVEL)) throw new NestingTooDeep();
    return selectors;
  }

  #addGroup(group: Omit<Group, "parent">, position: Position, items: readonly RawItem[] = []): number {
    const index = this.#sheet.groups.push({ ...group, parent: position.group }) - 1;
    if (group.layer?.length === 0) this.#sheet.hasAnonymousLayers = true;
    this.#addItems(items, { ...position, group: index });
    return index;
  }

  #addBlockRule(rule: RawRule, items: readonly RawItem[], position: Position): void {
    this.#options.checkpoint?.();
    const prelude = parseTokens(rule.prelude);
    if (rule.name === "") {
      const selectors = this.#parseSelectors(prelude, position);
      if (!selectors) return;
      this.#addItems(items, { ...position, selectors });
    } else if (rule.name === "media") {
      this.#addGroup({ media: prelude }, position, items);
    } else if (rule.name === "supports") {
      if (isSupported(prelude)) this.#addItems(items, position);
    } else if (rule.name === "layer") {
      const layer = prelude.length === 0 ? [] : layerName(prelude);
      if (layer) this.#addGroup({ layer }, position, items);
    } else if (rule.name === "container") {
      const container = parseContainerQuery(prelude);
      this.#addGroup(
        container ? { container } : { unsupported: `@container ${serializeTokens(prelude)}` },
        position,
        items,
      );
    } else if (rule.name === "scope") {
      this.#addScope(prelude, items, position);
    } else if (position.selectors || !this.#addDefinition(rule, position.group)) {
      return;
    }
    this.#isInPreamble = false;
  }

  /** A scope is nesting that adds no specificity. Limits (`to`) and implicit roots are not supported. */
  #addScope(prelude: readonly Token[], items: readonly RawItem[], position: Position): void {
    const roots = prelude[0]?.type === "(" ? this.#parseSelectors(prelude[0].children, position) : undefined;
    const scopeRoots = roots?.map((root) => ({ ...root, specificity: 0 }));
    const inside = { group: position.group, selectors: scopeRoots, scopeRoots };
    if (roots && prelude.length === 1) this.#addItems(items, inside);
    else this.#addGroup({ unsupported: `@scope ${serializeTokens(prelude)}`.trim() }, inside, items);
  }

  #addDefinition(raw: RawRule, group: number): boolean {
    const add = <Rule>(list: Grouped<Rule>[], ...rules: (Rule | undefined)[]) => {
      for (const rule of rules) if (rule) list.push({ rule, group });
      return true;
    };
    switch (raw.name) {
      case "font-face":
        return add(this.#sheet.fontFaces, parseFontFace(raw));
      case "page":
        return add(this.#sheet.pageRules, ...parsePageRule(raw, this.#options.isQuirks));
      case "counter-style":
        return add(this.#sheet.counterStyles, parseCounterStyle(raw));
      case "property":
        return add(this.#sheet.propertyRules, parsePropertyRule(raw));
      case "keyframes":
      case "-webkit-keyframes":
        return add(this.#sheet.finalFrames, parseFinalFrame(raw));
      default:
        return false;
    }
  }

  #addStatement({ name, prelude }: RawRule, position: Position): void {
    const input = new Reader(parseTokens(prelude), new InitialContext());
    if (name === "layer") {
      const layers = splitTokens(input.tokens, ",").map(layerName);
      if (layers.every(Boolean)) for (const layer of layers) this.#addGroup({ layer }, position);
    }
    if (!this.#isInPreamble || position.group !== 0 || position.selectors) return;
    if (name === "import" && this.#namespaces.size === 0) this.#addImport(input, position);
    if (name === "namespace") {
      const prefix = customIdent()(input) ?? "";
      const uri = string(input) ?? urlText(input);
      if (uri !== undefined && input.isDone) this.#namespaces.set(prefix, NAMESPACES.get(uri));
    }
  }

  /** https://drafts.csswg.org/css-cascade-5/#at-import */
  #addImport(input: Reader, position: Position): void {
    const argumentsOf = (name: string) => {
      const token = input.peek();
      return input.accept(token?.type === "function" && token.name === name ? token.children : undefined);
    };
    const reference = string(input) ?? urlText(input);
    const namedLayer = argumentsOf("layer");
    const layer = namedLayer ? layerName(namedLayer) : input.keyword("layer") && [];
    const supports = argumentsOf("supports");
    if (!reference || (supports && !isSupported([literalToken("(", "(", true, supports)]))) return;
    const group = this.#addGroup({ layer, media: input.tokens.slice(input.position) }, position);
    this.#sheet.imports.push({ rule: reference, group });
  }
}
