// Elements become graphics before anything is drawn, because gradients, clips and masks depend on bounding boxes.
import type { Rect } from "@fulgur/layout";
import type { Element } from "@fulgur/style";
import {
  type Canvas,
  type Color,
  contains,
  type FillRule,
  type GroupEffects,
  inflate,
  intersect,
  invert,
  isEmptyRect,
  type Matrix,
  multiply,
  Path,
  transformRect,
} from "../canvas/index.js";

export interface Link {
  readonly href: string;
  /** The `<a>`, if it is HTML. */
  readonly element?: Element;
  /** In the outermost viewport. */
  readonly area: Rect;
}

export interface Target {
  readonly canvas: Canvas;
  /** From user space to the outermost viewport. */
  readonly matrix: Matrix;
  readonly links: Link[];
}

export interface Region {
  readonly path: Path;
  readonly rule: FillRule;
}

export interface Tile {
  readonly area: Rect;
  readonly color: Color;
}

export interface Graphic {
  /** The object bounding box: the geometry alone. */
  readonly box: Rect;
  /** Around everything that is painted. */
  readonly reach: Rect;
  /** Within a clip path: all that the graphic covers, if one path can say so. */
  readonly region?: Region;
  /** Set when the graphic is no more than an opaque, upright rectangle. */
  readonly tile?: Tile;
  /** The graphic at an opacity, where its paint can take that and so spare a transparency group. */
  faded?(opacity: number): Graphic;
  draw(target: Target): void;
}

/** The reach of what cannot tell its extent before it is drawn. */
export const EVERYWHERE: Rect = { x: -1e7, y: -1e7, width: 2e7, height: 2e7 };

/** Paints nothing, but counts towards the bounding box of its group. */
export function invisible(box: Rect): Graphic {
  return { box, reach: box, faded: () => invisible(box), draw() {} };
}

export function transformed(graphic: Graphic, matrix: Matrix): Graphic | undefined {
  if (!invert(matrix)) return undefined;
  const { region, tile, faded } = graphic;
  const staysUpright = matrix[1] === 0 && matrix[2] === 0;
  return {
    box: transformRect(matrix, graphic.box),
    reach: transformRect(matrix, graphic.reach),
    region: region && { path: new Path().append(region.path, matrix), rule: region.rule },
    tile: tile && staysUpright ? { area: transformRect(matrix, tile.area), color: tile.color } : undefined,
    faded: faded && ((opacity) => transformed(faded(opacity), matrix) ?? graphic),
    draw(target) {
      target.canvas.save();
      target.canvas.transform(matrix);
      graphic.draw({ ...target, matrix: multiply(target.matrix, matrix) });
      target.canvas.restore();
    },
  };
}

export function clipped(graphic: Graphic, { path, rule }: Region): Graphic {
  const reach = intersect(graphic.reach, path.hull());
  return {
    box: graphic.box,
    reach,
    draw(target) {
      if (isEmptyRect(reach)) return;
      target.canvas.save();
      target.canvas.clip(path, rule);
      graphic.draw(target);
      target.canvas.restore();
    },
  };
}

export function clippedToRect(graphic: Graphic, area: Rect): Graphic {
  return contains(area, graphic.reach) ? graphic : clipped(graphic, { path: new Path().rect(area), rule: "nonzero" });
}

/** Drawn apart from the backdrop, and composited as a whole. */
export function grouped(graphic: Graphic, effects: (target: Target) => GroupEffects): Graphic {
  return {
    box: graphic.box,
    reach: graphic.reach,
    draw(target) {
      // A group's edge cuts anti-aliasing short unless there is a pixel to spare.
      const bounds = inflate(graphic.reach, 1 / target.canvas.scale);
      target.canvas.group({ bounds, ...effects(target) }, (canvas) => graphic.draw({ ...target, canvas }));
    },
  };
}

export function masked(graphic: Graphic, mask: Graphic | undefined, type: "luminosity" | "alpha"): Graphic {
  if (!mask) return invisible(graphic.box);
  const visible = { ...graphic, reach: intersect(graphic.reach, mask.reach) };
  return grouped(visible, ({ matrix }) => ({
    mask: { type, draw: (canvas) => mask.draw({ canvas, matrix, links: [] }) },
  }));
}

export function withOpacity(graphic: Graphic, opacity: number): Graphic {
  return opacity >= 1 ? graphic : (graphic.faded?.(opacity) ?? grouped(graphic, () => ({ opacity })));
}

export function linked(graphic: Graphic, href: string): Graphic {
  return {
    box: graphic.box,
    reach: graphic.reach,
    draw(target) {
      graphic.draw(target);
      target.links.push({ href, area: transformRect(target.matrix, graphic.box) });
    },
  };
}

/** From the unit square to the box, for `objectBoundingBox` units. */
export const boxMatrix = ({ x, y, width, height }: Rect): Matrix => [width, 0, 0, height, x, y];
