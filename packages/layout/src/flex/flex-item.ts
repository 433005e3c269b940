import type { Box } from "../box.js";
import { clamp } from "../geometry.js";
import { type SelfAlignment, selfAlignment } from "../items/alignment.js";
import { Item } from "../items/item.js";
import { alignSelfOf, type FlexContainer } from "./container.js";

export class FlexItem extends Item {
  readonly grow: number;
  readonly shrink: number;
  readonly alignment: SelfAlignment;
  /** Its cross size is that of its line. */
  readonly fillsLine: boolean;
  /** Along the main axis. */
  mainMargins = 0;
  mainInset = 0;
  baseSize = 0;
  hasDefiniteBasis = false;
  minSize = 0;
  maxSize = Infinity;
  mainSize = 0;

  constructor(box: Box, index: number, container: FlexContainer) {
    super(box, index);
    const { style } = box;
    this.grow = container.isWebkitBox ? style.webkitBoxFlex : style.flexGrow;
    this.shrink = container.isWebkitBox ? style.webkitBoxFlex : style.flexShrink;
    this.alignment = selfAlignment(alignSelfOf(style, container), style, container.cross);
    this.fillsLine = this.alignment.fill !== undefined && (container.isRow ? style.height : style.width) === "auto";
  }

  get hypotheticalSize(): number {
    return clamp(this.baseSize, this.minSize, this.maxSize);
  }
}

/** `width` and `height` are those of the container's content box. */
export function collectItems(box: Box, container: FlexContainer, width: number, height?: number): FlexItem[] {
  const items: FlexItem[] = [];
  for (let index = 0; index < box.children.length; index++) {
    const child = box.children[index];
    if (child.placement === "out-of-flow") continue;
    const item = new FlexItem(child, index, container);
    item.setArea(width, height);
    item.mainMargins = container.isRow ? item.marginWidth : item.marginHeight;
    item.mainInset = container.isRow ? item.insets.horizontal : item.insets.vertical;
    items.push(item);
  }
  return items;
}
