// What stands for an image that did not load, sized as in Chromium. https://html.spec.whatwg.org/#images-3
import { anonymousStyle, type ComputedStyle, deriveStyle, type Element } from "@fulgur/style";
import { Box } from "../box.js";
import { fillBlock } from "./anonymous.js";
import { textBox } from "./generated-boxes.js";
import { hairline } from "./hairline.js";

const ICON_SIZE = 16;
/** The icon with the padding and border on one side. */
const SMALLEST_FRAME = 18;
const SILVER = { r: 192, g: 192, b: 192, a: 1 };
const FRAME = { ...hairline(SILVER), paddingTop: 1, paddingRight: 1, paddingBottom: 1, paddingLeft: 1 };

/** An image with a size keeps it, unless it has alternative text outside quirks mode. */
function keepsSize({ width, height, aspectRatio }: ComputedStyle, element: Element, isQuirks: boolean): boolean {
  const given = Number(width !== "auto") + Number(height !== "auto");
  return (
    (given === 2 || (given === 1 && (isQuirks || aspectRatio !== "auto"))) && (isQuirks || !element.attribute("alt"))
  );
}

export function missingImageStyle(element: Element, style: ComputedStyle, isQuirks: boolean): ComputedStyle {
  const isInline = style.display === "inline";
  const box = {
    display: isInline ? "inline-block" : style.display === "block" ? "flow-root" : style.display,
    overflowX: "visible",
    overflowY: "visible",
  } as const;
  const { width, height } = style;
  if (isQuirks && typeof width === "number" && height === "auto") return deriveStyle(style, { ...box, height: width });
  if (isQuirks && typeof height === "number" && width === "auto") return deriveStyle(style, { ...box, width: height });
  if (!isInline || keepsSize(style, element, isQuirks)) return deriveStyle(style, box);
  return deriveStyle(style, { ...box, width: "auto", height: "auto", aspectRatio: "auto" });
}

/** `style` comes from `missingImageStyle`. */
export function missingImageContent(element: Element, style: ComputedStyle, isQuirks: boolean): Box[] {
  const text = element.attribute("alt") ?? element.attribute("title");
  const isSomething = element.attribute("src") ? text !== "" : Boolean(text);
  const label = text ? [textBox(text, style)] : [];
  if (!keepsSize(style, element, isQuirks)) return isSomething ? [icon(style), ...label] : [];

  const { width, height } = style;
  const isFramed = [width, height].every((size) => typeof size !== "number" || size >= SMALLEST_FRAME);
  const frame = deriveStyle(anonymousStyle(style, "inline-block"), {
    ...(isFramed && FRAME),
    width,
    height,
    boxSizing: "border-box",
    overflowX: "hidden",
    overflowY: "hidden",
  });
  return [fillBlock(new Box("block", "inline", frame), isFramed ? [icon(style), ...label] : label)];
}

function icon(parent: ComputedStyle): Box {
  const float = parent.direction === "ltr" ? "left" : "right";
  const box = new Box("replaced", "float", deriveStyle(anonymousStyle(parent, "block"), { float }));
  const outline = { kind: "rect", x: 1.5, y: 0.5, width: ICON_SIZE - 3, height: ICON_SIZE - 1, radius: 0 } as const;
  box.extend().replaced = {
    kind: "shapes",
    natural: { width: ICON_SIZE, height: ICON_SIZE, ratio: undefined },
    draw: () => [{ ...outline, stroke: { color: SILVER, width: 1 } }],
  };
  return box;
}
