import { contains, IDENTITY, inflate, transformRect } from "../canvas/index.js";
import type { Ref } from "../writer/index.js";
import { EVERYWHERE, type Graphic, type Link, type Target } from "./graphic.js";

/** In px on paper. A larger graphic is mostly out of sight, and drawn in place it is cut down to what shows. */
const LARGEST_SIDE = 16_000;

/** The graphic, which from its second drawing on is a form XObject. It must be drawn in one file only. */
export function asForm(graphic: Graphic): Graphic {
  const { reach } = graphic;
  if (!contains(EVERYWHERE, reach)) return graphic;
  /** By the decimals of their coordinates. */
  const forms = new Map<number, { object: Ref; links: Link[] }>();
  let isDrawn = false;
  const drawForm = ({ canvas, matrix, links }: Target) => {
    let form = forms.get(canvas.decimals);
    if (!form) {
      // Whole numbers, of which PDF/A-1 allows larger ones, with room for anti-aliasing.
      const { x, y, width, height } = inflate(reach, 1 + Math.min(1 / canvas.scale, LARGEST_SIDE));
      const bounds = { x: Math.round(x), y: Math.round(y), width: Math.ceil(width), height: Math.ceil(height) };
      const own: Link[] = [];
      const object = canvas.createForm(bounds, (inner) =>
        graphic.draw({ canvas: inner, matrix: IDENTITY, links: own }),
      );
      form = { object, links: own };
      forms.set(canvas.decimals, form);
    }
    canvas.drawForm(form.object);
    for (const link of form.links) links.push({ ...link, area: transformRect(matrix, link.area) });
  };
  return {
    ...graphic,
    draw(target) {
      if (isDrawn && Math.max(reach.width, reach.height) * target.canvas.scale < LARGEST_SIDE) drawForm(target);
      else graphic.draw(target);
      isDrawn = true;
    },
  };
}
