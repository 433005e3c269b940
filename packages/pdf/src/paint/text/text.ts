import type { Fragment, TextFragment } from "@fulgur/layout";
import { runWith } from "@fulgur/text";
import { type Canvas, type Color, Path } from "../../canvas/index.js";
import { glyphOutlines } from "../../fonts/index.js";
import { dropsBackgrounds } from "../box/background.js";
import type { PlacedBox } from "../box/placed-box.js";
import { colorForWhitePaper } from "../colors.js";
import type { Scene } from "../scene.js";
import { type PlacedText, paintDecorations } from "./decorations.js";
import { paintTextShadows } from "./shadows.js";

function inkFor(color: Color, { style }: TextFragment, scene: Scene): Color {
  return dropsBackgrounds(style, scene) ? colorForWhitePaper(color) : color;
}

function drawSpaceAfter(canvas: Canvas, text: TextFragment, x: number, y: number, scene: Scene): void {
  const { pieces } = text.font.shape(" ", false);
  const run = runWith(text.run, pieces, undefined);
  scene.fonts.draw(canvas, run, x + text.width, y);
}

function paintGlyphs(canvas: Canvas, text: TextFragment, x: number, y: number, scene: Scene): void {
  const { webkitTextFillColor: fill, webkitTextStrokeWidth: strokeWidth, webkitTextStrokeColor } = text.style;
  scene.marker?.content(canvas);
  if (fill.a > 0) canvas.setColor(inkFor(fill, text, scene));
  if (strokeWidth === 0 || webkitTextStrokeColor.a === 0) {
    // Transparent text, as over `background-clip: text`, can still be found and copied.
    scene.fonts.draw(canvas, text.run, x, y, fill.a > 0 ? "fill" : "invisible");
  } else {
    canvas.setColor(inkFor(webkitTextStrokeColor, text, scene), "stroke");
    canvas.setStroke({ width: strokeWidth });
    scene.fonts.draw(canvas, text.run, x, y, fill.a > 0 ? "fill-stroke" : "stroke");
  }
  if (scene.marker?.needsSpaceAfter(text)) drawSpaceAfter(canvas, text, x, y, scene);
}

/** https://drafts.csswg.org/css-text-decor/#painting-order */
function paintWithEffects(canvas: Canvas, placed: PlacedText, scene: Scene, paintLetters: () => void): void {
  const ink = (color: Color) => inkFor(color, placed.text, scene);
  scene.marker?.artifact(canvas);
  if (!dropsBackgrounds(placed.text.style, scene)) paintTextShadows(canvas, placed, scene.job);
  paintDecorations(canvas, placed, ["underline", "overline"], ink);
  paintLetters();
  scene.marker?.artifact(canvas);
  paintDecorations(canvas, placed, ["lineThrough"], ink);
}

/** `x` and `y` are the left end of the baseline. */
export function paintText(canvas: Canvas, text: TextFragment, x: number, y: number, scene: Scene): void {
  const { textDecorations, textShadow } = text.style;
  if (textDecorations.length === 0 && textShadow.length === 0) paintGlyphs(canvas, text, x, y, scene);
  else
    paintWithEffects(canvas, { text, x, y, inkFinder: scene.inkFinder }, scene, () =>
      paintGlyphs(canvas, text, x, y, scene),
    );
}

/** Looks like `paintText`, but gives a reader no text to extract. */
export function paintTextAsPicture(canvas: Canvas, text: TextFragment, x: number, y: number, scene: Scene): void {
  const color = inkFor(text.style.webkitTextFillColor, text, scene);
  paintWithEffects(canvas, { text, x, y, inkFinder: scene.inkFinder }, scene, () =>
    canvas.fill(glyphOutlines(text.run, x, y), color),
  );
}

/** The shape of all text in a box, for `background-clip: text`. */
export function outlinesOfText({ fragment, x, y }: PlacedBox): Path {
  const path = new Path();
  const addAll = (children: readonly Fragment[], originX: number, originY: number) => {
    for (const child of children) {
      const [childX, childY] = [originX + child.x, originY + child.y];
      if (child.kind === "text") path.append(glyphOutlines(child.run, childX, Math.round(childY)));
      else if (child.kind === "box" || child.kind === "line") addAll(child.children, childX, childY);
    }
  };
  addAll(fragment.children, x, y);
  return path;
}
