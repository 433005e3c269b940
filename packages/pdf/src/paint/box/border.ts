// Borders, and the lines that look like them: outlines, collapsed table borders and column rules.
import { NO_EDGES, type RuleFragment } from "@fulgur/layout";
import type { BorderStyle, ComputedStyle } from "@fulgur/style";
import type { Canvas, Color } from "../../canvas/index.js";
import { type BorderSide, paintBorderSides } from "./border-sides.js";
import { type PlacedBox, snapRect } from "./placed-box.js";
import { evenEdges, inset } from "./rounded-rect.js";

const RELIEF_STYLES: ReadonlySet<BorderStyle> = new Set(["inset", "outset", "groove", "ridge"]);
/** What Chromium shades when a border in relief has no colour of its own, except in tables. */
const RELIEF_GREY: Color = { r: 238, g: 238, b: 238, a: 1 };
const SIDE_NAMES = ["top", "right", "bottom", "left"] as const;

function sideOf(owner: ComputedStyle, width: number, style: BorderStyle, color: Color): BorderSide {
  const isGrey = color === owner.color && RELIEF_STYLES.has(style) && !owner.display.includes("table");
  return { width, style, color: isGrey ? RELIEF_GREY : color };
}

export function paintBorder(canvas: Canvas, { fragment, style, shape }: PlacedBox): void {
  if (fragment.border === NO_EDGES) return;
  const { top, right, bottom, left } = fragment.border;
  if (!shape.radii && left === 0 && right === 0) {
    // Lines above and below, as in most tables, have no corners to work out.
    if ((top === 0 || style.borderTopStyle === "solid") && (bottom === 0 || style.borderBottomStyle === "solid")) {
      canvas.fillRect(shape.x, shape.y, shape.width, top, style.borderTopColor);
      canvas.fillRect(shape.x, shape.y + shape.height - bottom, shape.width, bottom, style.borderBottomColor);
      return;
    }
  }
  const sides = [
    sideOf(style, top, style.borderTopStyle, style.borderTopColor),
    sideOf(style, right, style.borderRightStyle, style.borderRightColor),
    sideOf(style, bottom, style.borderBottomStyle, style.borderBottomColor),
    sideOf(style, left, style.borderLeftStyle, style.borderLeftColor),
  ];
  paintBorderSides(canvas, { shape, sides });
}

/** https://drafts.csswg.org/css-ui/#outline-props */
export function paintOutline(canvas: Canvas, { style, shape }: PlacedBox): void {
  const { outlineWidth: width, outlineStyle, outlineColor: color } = style;
  const offset = Math.max(Math.trunc(style.outlineOffset), -Math.min(shape.width, shape.height) / 2);
  const side = { width, style: outlineStyle === "auto" ? "solid" : outlineStyle, color } as const;
  paintBorderSides(canvas, { shape: inset(shape, evenEdges(-offset - width)), sides: [side, side, side, side] });
}

export function paintRule(canvas: Canvas, rule: RuleFragment, x: number, y: number): void {
  const { style, color, side } = rule.stroke;
  const shape = snapRect(x, y, rule.width, rule.height);
  if (style === "solid") {
    canvas.fillRect(shape.x, shape.y, shape.width, shape.height, color);
    return;
  }
  if (style === "none" || style === "hidden") return;
  const width = side === "top" || side === "bottom" ? shape.height : shape.width;
  const sides = SIDE_NAMES.map((name) => ({ width: name === side ? width : 0, style, color }));
  paintBorderSides(canvas, { shape, sides });
}
