// Sorts fragments into the order of painting: https://drafts.csswg.org/css2/#elaborate-stacking-contexts
import { type Box, type BoxFragment, type Fragment, NO_EDGES, transformOf } from "@fulgur/layout";
import type { Element } from "@fulgur/style";
import { IDENTITY, type Matrix, multiply, translation } from "../canvas/index.js";
import { hasCollapsedBorders, PlacedBox } from "./box/placed-box.js";
import { Clip, canClipOverflow, clipOfOutOfFlow, clipPropertyShape, commonClip, overflowShape } from "./clips.js";
import { CLIPS, DECORATED, HIDDEN, OUTLINED, POSITIONED, STACKS, StyleTraits, TRANSFORMED } from "./traits.js";

/** Which part of a box an item paints. Other fragments have only `content`. */
export type Part = "decoration" | "content" | "outline" | "link";

export class Item {
  readonly part: Part;
  readonly fragment: Fragment;
  readonly x: number;
  readonly y: number;
  readonly clip: Clip | undefined;
  /** The box whose content this is, unless it has been shown before, as a repeated table header has. */
  owner: Box | undefined = undefined;

  constructor(part: Part, fragment: Fragment, x: number, y: number, clip: Clip | undefined) {
    this.part = part;
    this.fragment = fragment;
    this.x = x;
    this.y = y;
    this.clip = clip;
  }
}

/** A box that is painted as a whole: a stacking context, a positioned box, a float, an atomic inline or an item. */
export class Layer {
  /** Set on a stacking context, whose effects it gives. */
  placed: PlacedBox | undefined = undefined;
  transform: Matrix | undefined = undefined;
  /** What clips everything inside. */
  clip: Clip | undefined = undefined;
  zIndex = 0;
  /** Something inside blends with its backdrop, which must end here. */
  isolates = false;
  /** The stacking context that this layer belongs to. */
  readonly parentContext: Layer | undefined;
  /** The stacking context that its positioned descendants belong to. */
  readonly context: Layer;
  // In the order of painting, except that `stacked` layers with a negative z-index come second.
  readonly own: Item[] = [];
  readonly blocks: Item[] = [];
  readonly floats: Layer[] = [];
  readonly foreground: (Item | Layer)[] = [];
  readonly outlines: Item[] = [];
  readonly stacked: Layer[] = [];

  constructor(parentContext: Layer | undefined, isContext: boolean) {
    this.parentContext = parentContext;
    this.context = isContext || !parentContext ? this : parentContext;
  }
}

const isLink = (element: Element) => element.tag === "a" && element.attribute("href") !== undefined;

/** The `<a href>` that a box is, or that it stands in without being held by the link's own box, as an image is. */
export function linkOf(box: Box): Element | undefined {
  const { element } = box;
  if (!element || box.extras?.pseudo) return undefined;
  if (isLink(element)) return element;
  if (box.kind === "inline" || (box.placement === "block" && box.parent?.extras?.wrapsBlocksOfInline)) return undefined;
  for (let parent = element.parent; parent; parent = parent.parent) {
    if (parent.style.display !== "inline" && parent.style.display !== "contents") break;
    if (isLink(parent)) return parent;
  }
  return undefined;
}

function isFlexOrGridItem({ parent, placement }: Box): boolean {
  return placement !== "out-of-flow" && (parent?.kind === "flex" || parent?.kind === "grid");
}

class Collector {
  readonly #traits = new StyleTraits();
  layer = new Layer(undefined, true);
  #clip: Clip | undefined = undefined;
  /** How many of the boxes around are repeats. */
  #repeats = 0;

  addAll(fragments: readonly Fragment[], originX: number, originY: number, parent?: Box): void {
    for (let index = 0; index < fragments.length; index++) {
      const fragment = fragments[index];
      const x = originX + fragment.x;
      const y = originY + fragment.y;
      switch (fragment.kind) {
        case "box":
          if (fragment.extras?.isRepeat) this.#repeats++;
          this.#addBox(fragment, x, y);
          if (fragment.extras?.isRepeat) this.#repeats--;
          break;
        case "line":
          this.addAll(fragment.children, x, y, parent);
          break;
        case "text":
          if (!(this.#traits.of(fragment.style) & HIDDEN)) this.#addContent(fragment, x, y, fragment.box);
          break;
        case "shapes":
          this.#addContent(fragment, x, y, parent);
          break;
        case "rule":
          this.layer.blocks.push(new Item("content", fragment, x, y, this.#clip));
          break;
      }
    }
  }

  #addContent(fragment: Fragment, x: number, y: number, owner: Box | undefined): void {
    const item = new Item("content", fragment, x, y, this.#clip);
    if (this.#repeats === 0) item.owner = owner;
    this.layer.foreground.push(item);
  }

  #addBox(fragment: BoxFragment, x: number, y: number): void {
    const { box } = fragment;
    const isInline = box.kind === "inline";
    const traits = this.#traits.of(fragment.style) & (isInline ? ~TRANSFORMED : ~0);
    const isInFlow = isInline || (box.placement === "block" && !isFlexOrGridItem(box));
    if (isInFlow && !(traits & (POSITIONED | STACKS | TRANSFORMED))) {
      this.#addParts(fragment, x, y, traits, isInline ? this.layer.foreground : this.layer.blocks);
      return;
    }
    const outerLayer = this.layer;
    const outerClip = this.#clip;
    this.#addLayer(fragment, x, y, traits);
    this.layer = outerLayer;
    this.#clip = outerClip;
  }

  #addLayer(fragment: BoxFragment, x: number, y: number, traits: number): void {
    const { box, style } = fragment;
    const outer = this.layer;
    const zIndex = traits & POSITIONED || isFlexOrGridItem(box) ? style.zIndex : "auto";
    const isContext = zIndex !== "auto" || (traits & (STACKS | TRANSFORMED)) !== 0;
    const layer = new Layer(outer.context, isContext);
    if (isContext || traits & POSITIONED) outer.context.stacked.push(layer);
    else if (box.placement === "float" && !isFlexOrGridItem(box)) outer.floats.push(layer);
    else outer.foreground.push(layer);
    if (zIndex !== "auto") layer.zIndex = zIndex;
    if (style.mixBlendMode !== "normal") outer.context.isolates = true;
    if (box.placement === "out-of-flow") this.#escapeClips(box);
    layer.clip = this.#clip;
    this.layer = layer;

    let placed = new PlacedBox(fragment, x, y);
    if (traits & TRANSFORMED) placed = applyTransform(layer, placed);
    if (isContext) layer.placed = placed;
    const clipShape = box.placement === "out-of-flow" ? clipPropertyShape(placed) : undefined;
    if (clipShape) this.#clip = new Clip(this.#clip, clipShape);
    this.#addParts(fragment, placed.x, placed.y, traits, layer.own);
  }

  #escapeClips(box: Box): void {
    const clip = clipOfOutOfFlow(box, this.#clip);
    if (clip === this.#clip) return;
    this.#clip = clip;
    for (let context: Layer | undefined = this.layer.context; context; context = context.parentContext) {
      context.clip = commonClip(context.clip, clip);
    }
  }

  #addParts(fragment: BoxFragment, x: number, y: number, traits: number, decorations: (Item | Layer)[]): void {
    const { box } = fragment;
    const { layer } = this;
    const clip = this.#clip;
    const isShown = !(traits & HIDDEN) && !fragment.extras?.isBare;
    if (isShown) {
      if (traits & DECORATED || (fragment.border !== NO_EDGES && !hasCollapsedBorders(box))) {
        decorations.push(new Item("decoration", fragment, x, y, clip));
      }
      if (box.kind === "replaced") this.#addContent(fragment, x, y, box);
      if (linkOf(box)) layer.outlines.push(new Item("link", fragment, x, y, clip));
    }
    if (fragment.children.length > 0 && (isShown || box.kind !== "replaced")) {
      if (traits & CLIPS && canClipOverflow(box)) {
        this.#clip = new Clip(clip, overflowShape(new PlacedBox(fragment, x, y)), box);
      }
      this.addAll(fragment.children, x, y, box);
      this.#clip = clip;
    }
    if (isShown && traits & OUTLINED) layer.outlines.push(new Item("outline", fragment, x, y, clip));
  }
}

/** As in Chromium, a box that is scaled or turned first moves to a whole px, so that snapping does not distort it. */
function applyTransform(layer: Layer, placed: PlacedBox): PlacedBox {
  const matrix = transformOf(placed.fragment) ?? IDENTITY;
  const isTranslation = matrix.slice(0, 4).every((value, index) => value === IDENTITY[index]);
  const aligned = isTranslation ? placed : new PlacedBox(placed.fragment, Math.round(placed.x), Math.round(placed.y));
  layer.transform = multiply(translation(aligned.x, aligned.y), multiply(matrix, translation(-aligned.x, -aligned.y)));
  return aligned;
}

/** The root stacking context of some fragments. */
export function buildDisplayList(fragments: readonly Fragment[]): Layer {
  const collector = new Collector();
  collector.addAll(fragments, 0, 0);
  return collector.layer;
}
