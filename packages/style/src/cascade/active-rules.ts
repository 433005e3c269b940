import type { CounterStyleRule } from "../counters/counter-style-rule.js";
import { Vocabulary } from "../selectors/selector.js";
import type { ContainerQuery } from "../sheets/container-queries.js";
import { type FontFaceRule, rebaseFontFace } from "../sheets/font-face.js";
import type { LoadedSheet } from "../sheets/load.js";
import { type Medium, matchesMedia } from "../sheets/media-queries.js";
import type { PageRule } from "../sheets/page-rules.js";
import type { PropertyRule } from "../sheets/property-rules.js";
import type { Grouped, StyleSheet } from "../sheets/style-sheet.js";
import { INLINE_LAYER, type MatchedBlock, type Source, USER_AGENT_LAYER } from "./cascaded.js";
import { Trie } from "./trie.js";

class Layer {
  rank = 0;
  readonly #sublayers = new Map<string | symbol, Layer>();

  /** An empty name makes a new anonymous layer. */
  descend(name: readonly string[]): Layer {
    let layer: Layer = this;
    for (const part of name.length > 0 ? name : [Symbol()]) {
      const sublayer = layer.#sublayers.get(part) ?? new Layer();
      layer.#sublayers.set(part, sublayer);
      layer = sublayer;
    }
    return layer;
  }

  /** A layer's own rules beat those of its sublayers: https://drafts.csswg.org/css-cascade-5/#layer-ordering */
  assignRanks(): void {
    const pending: Layer[] = [this];
    const descending: Layer[] = [];
    for (let layer = pending.pop(); layer; layer = pending.pop()) {
      descending.push(layer);
      for (const sublayer of layer.#sublayers.values()) pending.push(sublayer);
    }
    for (const [rank, layer] of descending.reverse().entries()) layer.rank = rank;
  }
}

interface ActiveGroup {
  readonly layer: Layer;
  /** The at-rule that keeps its rules from applying. */
  readonly unsupported: string | undefined;
  /** Those of the `@container` rules around, which must all hold. */
  readonly containers: readonly ContainerQuery[] | undefined;
}

type ActiveGroups = readonly (ActiveGroup | undefined)[];

export interface ActiveSheet {
  readonly sheet: StyleSheet;
  readonly source: Source;
  readonly order: number;
  /** The place of the sheet that the document itself names, which a sheet shares with those that it imports. */
  readonly topOrder: number;
  /** Undefined for a group whose media do not match. */
  readonly groups: ActiveGroups;
}

export interface Placed<Rule> {
  readonly rule: Rule;
  readonly layer: number;
  readonly topOrder: number;
  readonly source: Source;
}

function sourceOf({ sheet, base, file, firstLine }: LoadedSheet): Source {
  return {
    base,
    locate: (offset) => ({
      ...(file !== undefined && { file }),
      ...(firstLine !== undefined && { line: firstLine + sheet.lineAt(offset) }),
    }),
  };
}

/** The rules of a document's sheets that apply on one medium, with their cascade layers settled. */
export class ActiveRules {
  readonly sheets: readonly ActiveSheet[];
  readonly fontFaces: readonly FontFaceRule[];
  readonly pageRules: readonly Placed<PageRule>[];
  readonly counterStyles: readonly CounterStyleRule[];
  readonly registered: ReadonlyMap<string, PropertyRule>;
  readonly finalFrames: ReadonlyMap<string, MatchedBlock>;
  readonly #medium: Medium;
  /** By sheet, base and layer. */
  readonly #copies = new Trie<ActiveSheet>();
  readonly #active = new Set<ActiveSheet>();
  #count = 0;

  constructor(userAgent: readonly LoadedSheet[], author: readonly LoadedSheet[], medium: Medium) {
    this.#medium = medium;
    const userAgentLayer = new Layer();
    userAgentLayer.rank = USER_AGENT_LAYER;
    for (const sheet of userAgent) this.#activate(sheet, userAgentLayer);
    const unlayered = new Layer();
    for (const sheet of author) if (matchesMedia(sheet.media, medium)) this.#activate(sheet, unlayered);
    unlayered.assignRanks();
    this.sheets = [...this.#active];
    this.fontFaces = this.#collect("fontFaces").map(({ rule, source }) => rebaseFontFace(rule, source.base));
    this.pageRules = this.#collect("pageRules");
    this.counterStyles = this.#collect("counterStyles").map(({ rule }) => rule);
    this.registered = new Map(this.#collect("propertyRules").map(({ rule }) => [rule.name, rule]));
    this.finalFrames = new Map(
      this.#collect("finalFrames").map(({ rule: { name, block }, source }) => [
        name,
        { block, layer: INLINE_LAYER, source },
      ]),
    );
  }

  /** All that the sheets' selectors mention. */
  vocabulary(): Vocabulary {
    const all = new Vocabulary();
    for (const { vocabulary } of new Set(this.sheets.map(({ sheet }) => sheet))) {
      for (const id of vocabulary.ids) all.ids.add(id);
      for (const name of vocabulary.classes) all.classes.add(name);
      for (const [name, needsValue] of vocabulary.attributes) all.addAttribute(name, needsValue);
    }
    return all;
  }

  /** Of the copies of a sheet in one layer, the last overrides all that the others say, so it alone is kept. */
  #activate(loaded: LoadedSheet, rootLayer: Layer, topOrder = this.#count): void {
    const { sheet, base, imports } = loaded;
    const copy = this.#copies.step(sheet).step(base).step(rootLayer);
    const earlier = sheet.hasAnonymousLayers ? undefined : copy.value;
    const groups = earlier?.groups ?? this.#activateGroups(loaded, rootLayer, topOrder);
    if (earlier) {
      this.#active.delete(earlier);
      for (const [index, imported] of imports) {
        const group = groups[index];
        if (group) this.#activate(imported, group.layer, topOrder);
      }
    }
    copy.value = { sheet, source: sourceOf(loaded), order: this.#count++, topOrder, groups };
    this.#active.add(copy.value);
  }

  /** Imports are activated on the way, since layers are ranked in the order in which they appear. */
  #activateGroups(loaded: LoadedSheet, rootLayer: Layer, topOrder: number): ActiveGroups {
    const groups: (ActiveGroup | undefined)[] = [];
    for (const [index, { parent, media, layer, unsupported, container }] of loaded.sheet.groups.entries()) {
      const outer = parent < 0 ? { layer: rootLayer, unsupported, containers: undefined } : groups[parent];
      const isActive = outer && (!media || matchesMedia(media, this.#medium));
      const group = isActive
        ? {
            layer: layer ? outer.layer.descend(layer) : outer.layer,
            unsupported: unsupported ?? outer.unsupported,
            containers: container ? [...(outer.containers ?? []), container] : outer.containers,
          }
        : undefined;
      groups.push(group);
      const imported = loaded.imports.get(index);
      if (group && imported) this.#activate(imported, group.layer, topOrder);
    }
    return groups;
  }

  /** In ascending order of precedence. */
  #collect<Kind extends "fontFaces" | "pageRules" | "counterStyles" | "propertyRules" | "finalFrames">(
    kind: Kind,
  ): Placed<StyleSheet[Kind][number]["rule"]>[] {
    const placed = this.sheets.flatMap(({ sheet, source, groups, topOrder }) => {
      const rules: readonly Grouped<StyleSheet[Kind][number]["rule"]>[] = sheet[kind];
      return rules.flatMap(({ rule, group }) => {
        const active = groups[group];
        return active ? [{ rule, layer: active.layer.rank, topOrder, source }] : [];
      });
    });
    return placed.sort((a, b) => a.layer - b.layer);
  }
}
