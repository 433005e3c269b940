import type { BoxFragment, Fragment, TextFragment } from "@fulgur/layout";
import { type Canvas, invert } from "../canvas/index.js";
import { paintOutline, paintRule } from "./box/border.js";
import { paintDecoration } from "./box/decoration.js";
import { PlacedBox } from "./box/placed-box.js";
import { clipToShape } from "./box/rounded-rect.js";
import { applyClipPath } from "./clip-path.js";
import { type Clip, commonClip } from "./clips.js";
import { buildDisplayList, type Item, Layer, linkOf } from "./display-list.js";
import { inkBounds } from "./ink-bounds.js";
import { paintReplaced } from "./replaced.js";
import type { Scene } from "./scene.js";
import { paintShapes } from "./shapes.js";
import { paintText, paintTextAsPicture } from "./text/text.js";
import { visiblePart } from "./text/visible-part.js";

/** The heights between which text belongs to this page. */
type TextRange = readonly [top: number, bottom: number];

const EVERYWHERE: TextRange = [Number.NEGATIVE_INFINITY, Number.POSITIVE_INFINITY];

/** Paints a display list into one canvas, changing the clip only where two items differ in it. */
class LayerPainter {
  readonly #canvas: Canvas;
  readonly #scene: Scene;
  readonly #textRange: TextRange;
  /** The clip that the canvas has now. Each link below the first has a saved graphics state. */
  #clip: Clip | undefined;

  constructor(canvas: Canvas, scene: Scene, textRange: TextRange, clip: Clip | undefined) {
    this.#canvas = canvas;
    this.#scene = scene;
    this.#textRange = textRange;
    this.#clip = clip;
  }

  /** Leaves the canvas as it was found. */
  paintAll(layer: Layer): void {
    const clip = this.#clip;
    this.#paintPhases(layer);
    this.#switchClip(clip);
    this.#scene.marker?.close(this.#canvas);
  }

  #paintPhases(layer: Layer): void {
    const stacked = layer.stacked.sort((a, b) => a.zIndex - b.zIndex);
    let next = 0;
    this.#paintEach(layer.own);
    while (next < stacked.length && stacked[next].zIndex < 0) this.#paintLayer(stacked[next++]);
    this.#paintEach(layer.blocks);
    this.#paintEach(layer.floats);
    this.#paintEach(layer.foreground);
    this.#paintEach(layer.outlines);
    while (next < stacked.length) this.#paintLayer(stacked[next++]);
  }

  #paintEach(entries: readonly (Item | Layer)[]): void {
    for (let index = 0; index < entries.length; index++) {
      const entry = entries[index];
      if (entry instanceof Layer) this.#paintLayer(entry);
      else this.#paintItem(entry);
    }
  }

  #paintLayer(layer: Layer): void {
    const { placed, transform } = layer;
    const { opacity = 1, mixBlendMode: blendMode = "normal", clipPath = "none" } = placed?.style ?? {};
    const isGroup = opacity < 1 || blendMode !== "normal" || layer.isolates;
    if (!placed || (!isGroup && !transform && clipPath === "none")) {
      this.#paintPhases(layer);
      return;
    }
    if (transform && !invert(transform)) return;
    const canvas = this.#canvas;
    const scene = this.#scene;
    scene.job.checkpoint();
    this.#switchClip(layer.clip);
    scene.marker?.close(canvas);
    canvas.save();
    if (transform) canvas.transform(transform);
    applyClipPath(canvas, placed, scene);
    const textRange = transform ? EVERYWHERE : this.#textRange;
    const paint = (target: Canvas) => new LayerPainter(target, scene, textRange, layer.clip).paintAll(layer);
    if (isGroup) canvas.group({ bounds: inkBounds(layer), opacity, blendMode }, paint);
    else paint(canvas);
    canvas.restore();
  }

  #paintItem(item: Item): void {
    const { fragment, x, y } = item;
    const canvas = this.#canvas;
    if (item.clip !== this.#clip) this.#switchClip(item.clip);
    this.#scene.marker?.select(item.owner);
    switch (fragment.kind) {
      case "text":
        if (item.clip) this.#paintClippedText(fragment, x, y);
        else this.#paintText(fragment, x, y);
        break;
      case "box":
        this.#paintBox(item, fragment);
        break;
      case "rule":
        this.#scene.marker?.artifact(canvas);
        paintRule(canvas, fragment, x, y);
        break;
      case "shapes":
        this.#scene.marker?.content(canvas);
        paintShapes(canvas, fragment.shapes, x, y);
        break;
    }
  }

  /** A tagged file keeps hidden text, which is often there for screen readers. */
  #paintClippedText(text: TextFragment, x: number, y: number): void {
    const keepsAll = this.#scene.marker !== undefined || paintsFarOff(text);
    const part = keepsAll ? text : visiblePart(text, x, y, this.#canvas.visibleBounds);
    if (part) this.#paintText(part, x + part.x - text.x, y);
  }

  /** A line that the edge of the page cuts shows on both pages, but is text on only one. */
  #paintText(text: TextFragment, x: number, y: number): void {
    const { ascent, descent } = text.font.metrics;
    const [top, bottom] = this.#textRange;
    const middle = y + (descent - ascent) / 2;
    if (middle >= top && middle < bottom) paintText(this.#canvas, text, x, Math.round(y), this.#scene);
    else if (y + descent > top && y - ascent < bottom) {
      paintTextAsPicture(this.#canvas, text, x, Math.round(y), this.#scene);
    }
  }

  #paintBox({ part, x, y }: Item, fragment: BoxFragment): void {
    const canvas = this.#canvas;
    const scene = this.#scene;
    const placed = new PlacedBox(fragment, x, y);
    if (part === "link") {
      const anchor = linkOf(fragment.box);
      if (anchor) scene.addLink(canvas, placed.rect, anchor);
    } else if (part === "content") {
      paintReplaced(canvas, placed, scene);
    } else {
      scene.marker?.artifact(canvas);
      if (part === "decoration") paintDecoration(canvas, placed, scene);
      else paintOutline(canvas, placed);
    }
  }

  #switchClip(target: Clip | undefined): void {
    if (target === this.#clip) return;
    const canvas = this.#canvas;
    this.#scene.marker?.close(canvas);
    const common = commonClip(this.#clip, target);
    for (let clip = this.#clip; clip && clip !== common; clip = clip.parent) canvas.restore();
    const entered: Clip[] = [];
    for (let clip = target; clip && clip !== common; clip = clip.parent) entered.push(clip);
    for (const { shape } of entered.reverse()) {
      canvas.save();
      clipToShape(canvas, shape);
    }
    this.#clip = target;
  }
}

/** A shadow, or a line that has been moved or thickened, may show although its text is clipped. */
function paintsFarOff({ style }: TextFragment): boolean {
  if (style.textShadow.length > 0) return true;
  return style.textDecorations.some(
    ({ thickness, underlineOffset }) => thickness !== "auto" || underlineOffset !== "auto",
  );
}

/** Paints fragments as one stacking context. */
export function paintFragments(
  canvas: Canvas,
  fragments: readonly Fragment[],
  scene: Scene,
  textRange: TextRange = EVERYWHERE,
): void {
  new LayerPainter(canvas, scene, textRange, undefined).paintAll(buildDisplayList(fragments));
}
