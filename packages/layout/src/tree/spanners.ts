// Divides a multi-column container's content at its spanners. https://drafts.csswg.org/css-multicol-1/#spanning-columns
import { deriveStyle } from "@fulgur/style";
import { isFormattingRoot } from "../block/formatting-root.js";
import { Box } from "../box.js";
import { anonymousBlock, fillBlock } from "./anonymous.js";

export function fillColumns(box: Box, children: readonly Box[]): Box {
  const content = fillBlock(anonymousBlock(box.style), children);
  // Blocks are told from formatting roots by their ancestors, so the content needs its own before it is searched.
  box.adopt([content]);
  return box.adopt(splitAtSpanners(content).filter((part) => part.extras?.spansColumns || part.children.length > 0));
}

/** Parts of the box and spanners in turn, starting and ending with a part. */
function splitAtSpanners(box: Box): Box[] {
  if (box.hasInlineChildren) return [box];
  const groups: Box[][] = [[]];
  const spanners: Box[] = [];
  for (const child of box.children) {
    piecesOf(child).forEach((piece, index) => {
      if (index % 2 === 0) groups[groups.length - 1].push(...(piece ? [piece] : []));
      else if (piece) {
        spanners.push(piece);
        groups.push([]);
      }
    });
  }
  if (spanners.length === 0) return [box];
  return groups.flatMap((group, index) => {
    const part = partOf(box, index === 0, index === spanners.length).adopt(group);
    return index < spanners.length ? [part, spanners[index]] : [part];
  });
}

function piecesOf(child: Box): readonly (Box | undefined)[] {
  if (child.placement !== "block") return [child];
  if (child.style.columnSpan === "all") {
    child.extend().spansColumns = true;
    return [undefined, child, undefined];
  }
  return isFormattingRoot(child) || child.style.transform.length > 0 ? [child] : splitAtSpanners(child);
}

/** The parts of a box that a spanner divides have its top and bottom edges only at its two ends. */
function partOf(box: Box, isFirst: boolean, isLast: boolean): Box {
  const top = isFirst ? {} : { marginTop: 0, borderTopWidth: 0, paddingTop: 0 };
  const bottom = isLast ? {} : { marginBottom: 0, borderBottomWidth: 0, paddingBottom: 0 };
  const part = new Box(
    "block",
    "block",
    deriveStyle(box.style, { ...top, ...bottom, height: "auto", minHeight: "auto" }),
    box.element,
  );
  if (isFirst) part.extras = box.extras;
  if (part.extras?.marker) part.extras.marker.parent = part;
  return part;
}
