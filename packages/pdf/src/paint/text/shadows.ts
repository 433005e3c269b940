// Shadows are drawn from the outlines of the glyphs, so that the text is not extracted twice.
import type { Job } from "@fulgur/api";
import type { Shadow } from "@fulgur/style";
import { type Canvas, type Color, inflate } from "../../canvas/index.js";
import { glyphOutlines } from "../../fonts/index.js";
import { type PlacedText, paintDecorations } from "./decorations.js";

const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));
const MAX_COPIES = 40;
/** What still shows through where every copy of a blurred shadow overlaps. */
const CORE_TRANSPARENCY = 0.2;

function paintSilhouette(canvas: Canvas, placed: PlacedText, color: Color): void {
  canvas.fill(glyphOutlines(placed.text.run, placed.x, placed.y), color);
  paintDecorations(canvas, placed, ["underline", "overline", "lineThrough"], () => color);
}

/** PDF cannot blur, so faint copies are scattered in a spiral whose density is the blur's bell curve. */
function paintBlurred(canvas: Canvas, placed: PlacedText, { blur, color }: Shadow): void {
  const { text, x, y } = placed;
  const bounds = inflate({ x, y, width: text.width, height: 0 }, 2 * text.style.fontSize);
  const count = Math.min(MAX_COPIES, Math.ceil(8 + 4 * blur));
  const faint = { ...color, a: 1 - CORE_TRANSPARENCY ** (1 / count) };
  canvas.group({ bounds: inflate(bounds, 2 * blur), opacity: color.a }, (group) => {
    const copy = group.createForm(bounds, (form) => paintSilhouette(form, placed, faint));
    for (let index = 0; index < count; index++) {
      const distance = (blur / 2) * Math.sqrt(-2 * Math.log(1 - (index + 0.5) / count));
      group.save();
      group.translate(distance * Math.cos(index * GOLDEN_ANGLE), distance * Math.sin(index * GOLDEN_ANGLE));
      group.drawForm(copy);
      group.restore();
    }
  });
}

export function paintTextShadows(canvas: Canvas, placed: PlacedText, job: Job): void {
  for (const shadow of placed.text.style.textShadow.toReversed()) {
    if (shadow.color.a === 0) continue;
    job.checkpoint();
    const moved = { ...placed, x: placed.x + shadow.x, y: placed.y + shadow.y };
    if (shadow.blur === 0) paintSilhouette(canvas, moved, shadow.color);
    else paintBlurred(canvas, moved, shadow);
  }
}
