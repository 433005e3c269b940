import { INITIAL_COLOR } from "../properties/longhand.js";
import type { ParentValues, ValueContext } from "./reader.js";
import type { Color, Url } from "./types.js";

export interface Viewport {
  readonly width: number;
  readonly height: number;
}

/** Of the first available font, in px at the style's size. */
export interface FontUnits {
  readonly xHeight: number;
  readonly capHeight: number;
  /** The advance of "0". */
  readonly zeroAdvance: number;
  /** What `line-height: normal` comes to. */
  readonly normalLineHeight: number;
}

export const ABSOLUTE_UNITS: ReadonlyMap<string, number> = new Map(
  Object.entries({ px: 1, in: 96, cm: 96 / 2.54, mm: 96 / 25.4, q: 96 / 101.6, pt: 96 / 72, pc: 16 }),
);

/** An `em` that marks a default margin which quirks mode drops at the edges of the body and of cells. */
export const QUIRKY_EM = "__qem";

const FONT_UNIT = /^(r?)(em|ex|ch|cap|ic|lh)$/;
const VIEWPORT_UNIT = /^(?:[sld]?v|cq)(w|h|i|b|min|max)$/;

export function fontUnit(unit: string): { isOfRoot: boolean; measure: string } | undefined {
  const match = FONT_UNIT.exec(unit === QUIRKY_EM ? "em" : unit);
  return match ? { isOfRoot: match[1] === "r", measure: match[2] } : undefined;
}

export function viewportUnit(unit: string, { width, height }: Viewport): number | undefined {
  const side = VIEWPORT_UNIT.exec(unit)?.[1];
  if (side === undefined) return undefined;
  if (side === "min" || side === "max") return Math[side](width, height) / 100;
  return (side === "w" || side === "i" ? width : height) / 100;
}

/** The specification's stand-ins for when no font is at hand. */
export function estimatedFontUnits(fontSize: number): FontUnits {
  return {
    xHeight: fontSize / 2,
    capHeight: fontSize * 0.7,
    zeroAdvance: fontSize / 2,
    normalLineHeight: fontSize * 1.15,
  };
}

export function measureFont(measure: string, fontSize: number, units: () => FontUnits): number {
  if (measure === "em" || measure === "ic") return fontSize;
  const { xHeight, zeroAdvance, capHeight, normalLineHeight } = units();
  if (measure === "ex" || measure === "ch") return measure === "ex" ? xHeight : zeroAdvance;
  return measure === "cap" ? capHeight : normalLineHeight;
}

/** The context of values outside any element. It notes whether a value asked for something that an element could change. */
export class InitialContext implements ValueContext {
  wasConsulted = false;
  readonly #viewport: Viewport;

  constructor(viewport: Viewport = { width: 100, height: 100 }) {
    this.#viewport = viewport;
  }

  unit(unit: string): number | undefined {
    const absolute = ABSOLUTE_UNITS.get(unit);
    if (absolute !== undefined) return absolute;
    const font = fontUnit(unit);
    const pixels = font
      ? measureFont(font.measure, 16, () => estimatedFontUnits(16))
      : viewportUnit(unit, this.#viewport);
    this.wasConsulted ||= pixels !== undefined;
    return pixels;
  }

  currentColor(): Color {
    this.wasConsulted = true;
    return INITIAL_COLOR;
  }

  parent(): ParentValues {
    this.wasConsulted = true;
    return { bodyColor: INITIAL_COLOR, fontWeight: 400, textAlign: "start", direction: "ltr" };
  }

  url(reference: string): Url {
    this.wasConsulted = true;
    return { reference, base: "" };
  }
}
