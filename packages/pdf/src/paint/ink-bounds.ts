import { type Rect, union } from "@fulgur/layout";
import type { Shadow } from "@fulgur/style";
import { inflate, transformRect } from "../canvas/index.js";
import { type Item, Layer } from "./display-list.js";

/** In em: more than the flourishes of any ordinary font reach past its advance box. */
const GLYPH_OVERHANG = 3;

function shadowReach(shadows: readonly Shadow[]): number {
  return shadows.reduce(
    (reach, { x, y, blur, spread }) => Math.max(reach, Math.max(Math.abs(x), Math.abs(y)) + 2 * blur + spread),
    0,
  );
}

function boundsOfItem({ fragment, x, y }: Item): Rect | undefined {
  if (fragment.kind === "rule") return inflate({ x, y, width: fragment.width, height: fragment.height }, 1);
  if (fragment.kind !== "text" && fragment.kind !== "box") return undefined;
  const { style, width } = fragment;
  if (fragment.kind === "text") {
    const reach = GLYPH_OVERHANG * style.fontSize + style.webkitTextStrokeWidth + shadowReach(style.textShadow);
    return inflate({ x, y, width, height: 0 }, reach);
  }
  if (style.borderImageSource !== "none" || fragment.box.extras?.replaced?.kind === "svg") return undefined;
  const reach = Math.max(shadowReach(style.boxShadow), style.outlineWidth + style.outlineOffset);
  return inflate({ x, y, width, height: fragment.height }, reach + 1);
}

/**
 * A rectangle around all that a layer paints, before its own transform; undefined when that is not known.
 * Readers give a transparency group a buffer of its size, so a tight one makes the page faster to show.
 */
export function inkBounds(layer: Layer): Rect | undefined {
  let bounds: Rect | undefined;
  for (const list of [layer.own, layer.blocks, layer.floats, layer.foreground, layer.outlines, layer.stacked]) {
    for (const entry of list) {
      let ink = entry instanceof Layer ? inkBounds(entry) : boundsOfItem(entry);
      if (!ink) return undefined;
      if (ink.width === 0) continue;
      if (entry instanceof Layer && entry.transform) ink = transformRect(entry.transform, ink);
      bounds = bounds ? union(bounds, ink) : ink;
    }
  }
  return bounds ?? { x: 0, y: 0, width: 0, height: 0 };
}
