import type { Box } from "../box.js";
import { staticContentHeight } from "../core/widths.js";
import { Item } from "./item.js";

/**
 * The content height of an item that is stretched over a container whose own height the styles settle, for percentages
 * met while measuring widths. https://drafts.csswg.org/css-flexbox-1/#definite-sizes
 */
export function staticStretchedHeight(box: Box): number | undefined {
  const { parent, style } = box;
  if (parent?.kind !== "flex" || box.placement !== "block" || style.height !== "auto") return undefined;
  const { flexDirection, flexWrap, alignItems } = parent.style;
  if (flexWrap !== "nowrap" || !flexDirection.startsWith("row")) return undefined;
  const { position } = style.alignSelf.position === "auto" ? alignItems : style.alignSelf;
  if (position !== "normal" && position !== "stretch") return undefined;
  const room = style.marginTop === "auto" || style.marginBottom === "auto" ? undefined : staticContentHeight(parent);
  if (room === undefined) return undefined;
  const item = new Item(box, 0);
  item.setArea(0, room);
  return item.stretchedHeight(room) - item.insets.vertical;
}
