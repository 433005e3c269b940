import type { Box } from "../box.js";
import { Frame } from "../core/frame.js";
import type { LayoutResult, Resume } from "../core/result.js";
import type { Space } from "../core/space.js";
import { layoutItems } from "../items/finish-items.js";
import { arrangeFlex } from "./arrange.js";

export { flexWidths } from "./intrinsic.js";
export { loadYoga as loadFlexLayout } from "./yoga.js";

export function layoutFlex(box: Box, space: Space, resume: Resume | undefined): LayoutResult {
  return layoutItems(new Frame(box, space, resume), arrangeFlex);
}
