import { namedColor } from "../values/color.js";

/** https://html.spec.whatwg.org/#rules-for-parsing-integers */
export function integerValue(text: string | undefined): number | undefined {
  const digits = /^\s*([+-]?\d{1,10})/.exec(text ?? "")?.[1];
  return digits === undefined ? undefined : Number(digits);
}

export function pixelValue(text: string | undefined): string | undefined {
  const pixels = integerValue(text);
  return pixels === undefined || pixels < 0 ? undefined : `${pixels}px`;
}

/** https://html.spec.whatwg.org/#rules-for-parsing-dimension-values */
export function dimensionValue(text: string | undefined): string | undefined {
  const match = /^\s*(\d+(?:\.\d+)?)\.?([%*]?)/.exec(text ?? "");
  return match && match[2] !== "*" ? match[1] + (match[2] || "px") : undefined;
}

export function nonZeroDimensionValue(text: string): string | undefined {
  const dimension = dimensionValue(text);
  return dimension && Number.parseFloat(dimension) > 0 ? dimension : undefined;
}

/** https://html.spec.whatwg.org/#rules-for-parsing-a-legacy-colour-value */
export function colorValue(written: string): string | undefined {
  const text = written.trim().toLowerCase();
  if (text === "" || text === "transparent") return undefined;
  if (namedColor(text) || /^#[\da-f]{3}$/.test(text)) return text;
  const digits = text
    .slice(0, 128)
    .replace(/^#/, "")
    .replace(/[^\da-f]/g, "0");
  const size = Math.max(Math.ceil(digits.length / 3), 1);
  let channels = [0, 1, 2].map((index) =>
    digits
      .slice(index * size, (index + 1) * size)
      .padEnd(size, "0")
      .slice(-8),
  );
  while (channels[0].length > 2 && channels.every((channel) => channel.startsWith("0"))) {
    channels = channels.map((channel) => channel.slice(1));
  }
  return `#${channels.map((channel) => channel.slice(0, 2).padStart(2, "0")).join("")}`;
}

const FONT_SIZES = ["x-small", "small", "medium", "large", "x-large", "xx-large", "xxx-large"];

/** https://html.spec.whatwg.org/#rules-for-parsing-a-legacy-font-size */
export function fontSizeValue(text: string): string | undefined {
  const amount = integerValue(text);
  if (amount === undefined) return undefined;
  const size = /^\s*[+-]/.test(text) ? 3 + amount : amount;
  return FONT_SIZES[Math.min(Math.max(size, 1), 7) - 1];
}

export function urlValue(text: string): string | undefined {
  const reference = text.trim().replace(/[\n\r\f]/g, "");
  return reference ? `url("${reference.replace(/["\\]/g, "\\$&")}")` : undefined;
}
