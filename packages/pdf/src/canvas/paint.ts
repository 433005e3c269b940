import type { Rect } from "@fulgur/layout";
import type { Color } from "@fulgur/style";
import type { Canvas } from "./canvas.js";
import type { Matrix, Point } from "./matrix.js";

export type { Color };

export interface ColorStop {
  readonly offset: number;
  readonly color: Color;
}

export type ShadingGeometry =
  | { readonly kind: "linear"; readonly from: Point; readonly to: Point }
  | {
      readonly kind: "radial";
      readonly from: Point;
      readonly fromRadius: number;
      readonly to: Point;
      readonly toRadius: number;
    }
  /** One clockwise turn around the origin, starting upwards. */
  | { readonly kind: "conic" };

export interface Shading {
  readonly kind: "shading";
  readonly geometry: ShadingGeometry;
  /** At least one, in order, from 0 to 1. Channels and alpha are interpolated apart, as in SVG. */
  readonly stops: readonly ColorStop[];
  /** What lies before offset 0 and after 1. */
  readonly spread: "pad" | "repeat" | "reflect";
  /** From the geometry's space to user space. */
  readonly matrix: Matrix;
}

export interface Tiling {
  readonly kind: "tiling";
  /** What is kept of the drawing. */
  readonly cell: Rect;
  readonly stepX: number;
  readonly stepY: number;
  /** From the cell's space to user space. */
  readonly matrix: Matrix;
  draw(cell: Canvas): void;
}

export type Paint = Color | Shading | Tiling;

export const isColor = (paint: Paint): paint is Color => !("kind" in paint);

export interface Stroke {
  readonly width: number;
  readonly cap?: "butt" | "round" | "square";
  readonly join?: "miter" | "round" | "bevel";
  /** Default: 4, as in SVG. */
  readonly miterLimit?: number;
  readonly dashes?: readonly number[];
  readonly dashOffset?: number;
}

export interface Mask {
  readonly type: "luminosity" | "alpha";
  draw(mask: Canvas): void;
}

export interface GroupEffects {
  /** Clips the group. Default: all that is visible. */
  readonly bounds?: Rect;
  readonly opacity?: number;
  /** As CSS spells it. */
  readonly blendMode?: string;
  readonly mask?: Mask;
}

export function mixColors(from: Color, to: Color, share: number): Color {
  return {
    r: from.r + (to.r - from.r) * share,
    g: from.g + (to.g - from.g) * share,
    b: from.b + (to.b - from.b) * share,
    a: from.a + (to.a - from.a) * share,
  };
}
