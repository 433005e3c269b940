import type { Box } from "../box.js";
import { Frame } from "../core/frame.js";
import type { LayoutResult, Resume } from "../core/result.js";
import type { Space } from "../core/space.js";
import { ItemsToken, layoutItems } from "../items/finish-items.js";
import { absoluteArea } from "./absolute.js";
import { GridArrangement } from "./arrange.js";

export { gridWidths } from "./intrinsic.js";

export function layoutGrid(box: Box, space: Space, resume: Resume | undefined): LayoutResult {
  const frame = new Frame(box, space, resume);
  const token = resume?.content;
  const arrangement = token instanceof ItemsToken ? token.arrangement : new GridArrangement(frame);
  const result = layoutItems(frame, () => arrangement);
  if (box.extras?.hosted && arrangement instanceof GridArrangement) {
    const areaOf = (absolute: Box) => {
      const area = absoluteArea(arrangement, frame, absolute);
      return { ...area, y: area.y - frame.consumed };
    };
    result.fragment.extras = { ...result.fragment.extras, areaOf };
  }
  return result;
}
