// https://drafts.csswg.org/css2/#inline-replaced-width and https://drafts.csswg.org/css2/#min-max-widths

import type { Box } from "../box.js";
import {
  definiteSize,
  heightFromWidth,
  type Insets,
  isContentKeyword,
  type PreferredRatio,
  ratioOf,
  type SizeValue,
  widthFromHeight,
} from "../core/box-model.js";
import { clamp, snap } from "../geometry.js";

const DEFAULT_WIDTH = 300;
const DEFAULT_HEIGHT = 150;

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface ReplacedRoom {
  readonly percentWidth: number | undefined;
  readonly percentHeight: number | undefined;
  /** For the border box; unknown while measuring intrinsic widths. */
  readonly availableWidth?: number;
  /** Sizes that the parent has settled. */
  readonly width?: number;
  readonly height?: number;
  /** Acts as if `height`, `min-height` and `max-height` were not set. */
  readonly ignoresHeight?: boolean;
}

interface Axis {
  readonly size: number | undefined;
  readonly min: number;
  readonly max: number;
}

/** The border-box size of a replaced box. */
export function replacedSize(box: Box, insets: Insets, room: ReplacedRoom): Size {
  const ratio = ratioOf(box);
  const natural = naturalBoxSize(box, insets, ratio, room.availableWidth);
  const vertical = heightAxis(box, insets, room);
  const horizontal = widthAxis(box, insets, room, () =>
    ratio && vertical.size !== undefined ? widthFromHeight(vertical.size, ratio, insets) : natural.width,
  );
  const width = horizontal.size ?? clamp(natural.width, horizontal.min, horizontal.max);
  const height = vertical.size ?? clamp(natural.height, vertical.min, vertical.max);
  if (!ratio || (horizontal.size !== undefined && vertical.size !== undefined)) return { width, height };
  if (vertical.size !== undefined) {
    return { width: clamp(widthFromHeight(height, ratio, insets), horizontal.min, horizontal.max), height };
  }
  if (horizontal.size !== undefined) {
    return { width, height: clamp(heightFromWidth(width, ratio, insets), vertical.min, vertical.max) };
  }
  // With both sizes automatic, each direction's limits carry over to the other, and its own then win.
  const transferred = clamp(
    natural.width,
    widthFromHeight(vertical.min, ratio, insets),
    widthFromHeight(vertical.max, ratio, insets),
  );
  const limited = clamp(transferred, horizontal.min, horizontal.max);
  const fromWidth = limited === natural.width ? natural.height : heightFromWidth(limited, ratio, insets);
  return { width: limited, height: clamp(fromWidth, vertical.min, vertical.max) };
}

function heightAxis({ style }: Box, { vertical }: Insets, room: ReplacedRoom): Axis {
  if (room.height !== undefined) return { size: room.height, min: room.height, max: room.height };
  if (room.ignoresHeight) return { size: undefined, min: vertical, max: Infinity };
  const resolve = (value: SizeValue) => definiteSize(style, value, room.percentHeight, vertical);
  return axis(resolve(style.height), resolve(style.minHeight) ?? vertical, resolve(style.maxHeight));
}

function widthAxis({ style }: Box, { horizontal }: Insets, room: ReplacedRoom, contentWidth: () => number): Axis {
  if (room.width !== undefined) return { size: room.width, min: room.width, max: room.width };
  const resolve = (value: SizeValue) => {
    if (value === "stretch") return room.availableWidth;
    if (isContentKeyword(value)) return contentWidth();
    return definiteSize(style, value, room.percentWidth, horizontal);
  };
  return axis(resolve(style.width), resolve(style.minWidth) ?? horizontal, resolve(style.maxWidth));
}

function axis(size: number | undefined, min: number, max = Infinity): Axis {
  return { size: size === undefined ? undefined : clamp(size, min, max), min, max: Math.max(min, max) };
}

/** The size that the box has when no size is set. */
export function naturalBoxSize(
  box: Box,
  insets: Insets,
  ratio: PreferredRatio | undefined,
  availableWidth?: number,
): Size {
  const natural = box.style.contain.size ? containedSize(box) : box.extras?.replaced?.natural;
  const width = snap(natural?.width ?? DEFAULT_WIDTH) + insets.horizontal;
  const height = snap(natural?.height ?? DEFAULT_HEIGHT) + insets.vertical;
  if (!ratio) return { width, height };
  if (natural?.width !== undefined) return { width, height: heightFromWidth(width, ratio, insets) };
  if (natural?.height !== undefined) return { width: widthFromHeight(height, ratio, insets), height };
  // A ratio alone, as of an SVG with only a viewBox, fills the room. Under a percentage it measures as the default.
  const measured = typeof box.style.width === "object" ? width : insets.horizontal;
  const filled = Math.max(insets.horizontal, availableWidth ?? measured);
  return { width: filled, height: heightFromWidth(filled, ratio, insets) };
}

function containedSize({ style }: Box): Size {
  const { containIntrinsicWidth: width, containIntrinsicHeight: height } = style;
  return { width: typeof width === "number" ? width : 0, height: typeof height === "number" ? height : 0 };
}
