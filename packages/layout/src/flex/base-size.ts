// Each item's flex base size and its limits. https://drafts.csswg.org/css-flexbox-1/#algo-main-item

import type { ComputedStyle } from "@fulgur/style";
import {
  type ContentKeyword,
  definiteSize,
  heightFromWidth,
  isContentKeyword,
  isScrollContainer,
  ratioOf,
  type SizeValue,
  widthFromHeight,
} from "../core/box-model.js";
import type { LayoutContext } from "../core/context.js";
import { isField } from "../core/controls.js";
import { styledHeight } from "../core/heights.js";
import { type WidthQuery, widthOfValue, withinTransferredLimits } from "../core/widths.js";
import { naturalBoxSize } from "../replaced/size.js";
import { captionsHeight } from "../table/captions.js";
import type { FlexContainer } from "./container.js";
import type { FlexItem } from "./flex-item.js";

/** An item's sizes along the main axis, each found only when it is asked for. */
interface MainSizes {
  readonly size: SizeValue;
  readonly min: SizeValue;
  readonly max: SizeValue;
  /** Undefined where the value acts as `auto` or `none`. */
  resolve(value: SizeValue): number | undefined;
  maxContent(): number;
  minContent(): number;
}

export function sizeRowItem(item: FlexItem, container: FlexContainer, query: WidthQuery): void {
  const { width: size, minWidth: min, maxWidth: max } = item.box.style;
  applySizes(item, container, {
    size,
    min,
    max,
    resolve: (value) => (isContentKeyword(value) ? contentWidth(value, query) : widthOfValue(value, query)),
    maxContent: () => contentWidth("max-content", query),
    minContent: () => {
      // https://drafts.csswg.org/css-sizing-3/#min-content-zero
      if (typeof size === "object" && isField(query.box)) return query.insets.horizontal;
      const width = contentWidth("min-content", query);
      if (query.box.kind === "replaced" || query.height === undefined || !ratioOf(query.box)) return width;
      return Math.max(width, contentWidth("min-content", { ...query, height: undefined }));
    },
  });
}

/** The height that an item of a row has before its width is known, if any. */
export function heightBeforeFlexing(item: FlexItem): number | undefined {
  return item.fixedHeight ?? styledHeight(item.box, item.areaHeight, item.insets.vertical);
}

function contentWidth(keyword: ContentKeyword, query: WidthQuery): number {
  const { box, insets, height, availableWidth } = query;
  const ratio = ratioOf(box);
  if (ratio && height !== undefined) return widthFromHeight(height, ratio, insets);
  const width =
    box.kind === "replaced"
      ? naturalBoxSize(box, insets, ratio, query.percentWidth === undefined ? undefined : availableWidth).width
      : (widthOfValue(keyword, query) ?? 0);
  return ratio ? withinTransferredLimits(width, ratio, query) : width;
}

export function sizeColumnItem(item: FlexItem, container: FlexContainer, context: LayoutContext): void {
  const { box, insets, areaHeight } = item;
  const { style } = box;
  item.heightMode = "content";
  const ratio = box.kind === "replaced" ? undefined : ratioOf(box);
  const measured = () => item.assumedHeight ?? item.layOut(context).fragment.height;
  const content = ratio
    ? () => heightFromWidth(item.fixedWidth ?? item.layOut(context).fragment.width, ratio, insets)
    : measured;
  applySizes(item, container, {
    size: style.height,
    min: style.minHeight,
    max: style.maxHeight,
    resolve: (value) => {
      if (isContentKeyword(value)) return content();
      if (value !== "stretch") {
        const height = definiteSize(style, value, areaHeight, insets.vertical);
        // A table's `height` leaves its captions out.
        return height === undefined || box.kind !== "table"
          ? height
          : height + captionsHeight(box, item.fixedWidth ?? 0, context);
      }
      return areaHeight === undefined ? undefined : Math.max(insets.vertical, areaHeight - item.marginHeight);
    },
    maxContent: content,
    minContent: measured,
  });
}

function applySizes(item: FlexItem, container: FlexContainer, sizes: MainSizes): void {
  const { style, kind } = item.box;
  const basis = container.isWebkitBox || style.flexBasis === "auto" ? sizes.size : style.flexBasis;
  const resolved = basis === "content" ? undefined : sizes.resolve(basis);
  item.hasDefiniteBasis = resolved !== undefined && (typeof basis !== "string" || basis === "stretch");
  item.baseSize = resolved ?? sizes.maxContent();
  item.maxSize = sizes.resolve(sizes.max) ?? Infinity;
  const isAutomatic = sizes.min === "auto" && hasAutomaticMinimum(style, container);
  item.minSize = isAutomatic ? automaticMinimum(item, sizes) : (sizes.resolve(sizes.min) ?? item.mainInset);
  if (kind === "table") item.minSize = Math.max(item.minSize, sizes.minContent());
}

export function hasAutomaticMinimum(style: ComputedStyle, container: FlexContainer): boolean {
  return !container.isWebkitBox && !isScrollContainer(style);
}

/** https://drafts.csswg.org/css-flexbox-1/#min-size-auto */
function automaticMinimum(item: FlexItem, sizes: MainSizes): number {
  const ceiling = Math.min(sizes.resolve(sizes.size) ?? Infinity, item.maxSize);
  // An item that cannot get below the ceiling need not be measured.
  if (item.shrink === 0 && item.baseSize >= ceiling) return item.mainInset;
  return Math.max(item.mainInset, Math.min(ceiling, sizes.minContent()));
}
