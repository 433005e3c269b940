// Wraps children in anonymous boxes until each formatting context has the kind of children that it expects.
// https://drafts.csswg.org/css2/#anonymous-block-level
import { anonymousStyle, type ComputedStyle, deriveStyle } from "@fulgur/style";
import { Box } from "../box.js";

const WHITE_SPACE = /^[ \t\r\n\f]*$/;

export function isWhiteSpace(box: Box): boolean {
  return box.kind === "text" && !box.extras && WHITE_SPACE.test(box.text);
}

function isCollapsedAway(box: Box): boolean {
  if (!isWhiteSpace(box)) return false;
  const mode = box.style.whiteSpaceCollapse;
  return mode === "collapse" || (mode === "preserve-breaks" && !box.text.includes("\n"));
}

/** Whether a box is more than white space that vanishes, a float or an out-of-flow box. */
function needsLine(box: Box): boolean {
  return box.placement === "inline" && !isCollapsedAway(box);
}

export function anonymousBlock(parent: ComputedStyle): Box {
  const { textOverflow, unicodeBidi } = parent;
  const plain = anonymousStyle(parent, "block");
  // These belong to the lines, wherever they end up.
  const isPlain =
    textOverflow === plain.textOverflow && unicodeBidi !== "plaintext" && !unicodeBidi.endsWith("override");
  return new Box("block", "block", isPlain ? plain : deriveStyle(plain, { textOverflow, unicodeBidi }));
}

function lineHolder(parent: Box, run: readonly Box[]): Box {
  const block = anonymousBlock(parent.style).adopt(run);
  block.hasInlineChildren = true;
  return block;
}

/** Gives a block container its children: all inline content, or all block-level. */
export function fillBlock(box: Box, children: readonly Box[]): Box {
  let hasBlock = false;
  let hasLine = false;
  for (const child of children) {
    if (child.placement === "block") hasBlock = true;
    else hasLine ||= needsLine(child);
  }
  box.hasInlineChildren = hasLine && !hasBlock;
  if (box.hasInlineChildren) return box.adopt(children);
  if (!hasLine) return box.adopt(children.filter((child) => child.placement !== "inline"));

  const blocks: Box[] = [];
  let run: Box[] = [];
  let isFirst = true;
  const endRun = () => {
    if (run.length === 0) return;
    const holder = lineHolder(box, run);
    if (!isFirst) holder.extend().continuesParent = true;
    blocks.push(holder);
    run = [];
  };
  for (const child of children) {
    if (child.placement === "block") {
      endRun();
      blocks.push(child);
      isFirst = false;
    } else if (run.length > 0 || needsLine(child)) run.push(child);
    else if (child.placement !== "inline") blocks.push(child);
  }
  endRun();
  return box.adopt(blocks);
}

/** Gives a flex or grid container its items. https://drafts.csswg.org/css-flexbox-1/#flex-items */
export function fillWithItems(box: Box, children: readonly Box[]): Box {
  const items: Box[] = [];
  let run: Box[] = [];
  const endRun = () => {
    if (!run.every(isWhiteSpace)) items.push(lineHolder(box, run));
    run = [];
  };
  for (const child of children) {
    const isText =
      child.kind === "text" || child.kind === "line-break" || child.kind === "word-break" || child.kind === "leader";
    if (isText || (child.kind === "inline" && (!child.element || box.style.display.startsWith("-webkit")))) {
      run.push(child);
      continue;
    }
    endRun();
    if (child.kind === "inline") items.push(lineHolder(box, [child]));
    else items.push(child);
    if (child.kind !== "inline" && child.placement !== "out-of-flow") child.placement = "block";
  }
  endRun();
  const orderOf = ({ style, placement }: Box) => {
    if (placement === "out-of-flow") return 0;
    return box.style.display.startsWith("-webkit") ? style.webkitBoxOrdinalGroup : style.order;
  };
  return box.adopt(items.sort((a, b) => orderOf(a) - orderOf(b)));
}

/** Adds an inline box to its parent's children, split around any blocks inside it. */
export function addInline(box: Box, children: readonly Box[], siblings: Box[]): void {
  box.hasInlineChildren = true;
  if (!children.some((child) => child.placement === "block")) {
    siblings.push(box.adopt(children));
    return;
  }
  let part = box;
  let index = 0;
  for (;;) {
    const blockStart = indexFrom(children, index, (child) => child.placement === "block");
    siblings.push(part.adopt(children.slice(index, blockStart)));
    if (blockStart === children.length) return;
    part.extend().lacksEnd = true;
    index = indexFrom(children, blockStart, (child) => child.placement === "inline" && !isCollapsedAway(child));
    while (children[index - 1].placement !== "block") index--;
    siblings.push(blocksOfInline(box, children.slice(blockStart, index)));
    part = new Box("inline", "inline", box.style, box.element);
    part.hasInlineChildren = true;
    part.extras = { pseudo: box.extras?.pseudo, lacksStart: true, firstPart: box };
  }
}

function indexFrom(boxes: readonly Box[], start: number, isWanted: (box: Box) => boolean): number {
  let index = start;
  while (index < boxes.length && !isWanted(boxes[index])) index++;
  return index;
}

/** The blocks still move, fade and link with the inline around them. */
function blocksOfInline({ style, element }: Box, blocks: readonly Box[]): Box {
  const { position, top, right, bottom, left, zIndex, opacity } = style;
  let container = element?.parent;
  while (container?.style.display === "inline") container = container.parent;
  const direction = (container?.style ?? style).direction;
  const plain = anonymousStyle(style, "block");
  const isPlain = position === "static" && opacity === 1 && direction === style.direction;
  const own = isPlain ? plain : deriveStyle(plain, { position, top, right, bottom, left, zIndex, opacity, direction });
  const wrapper = new Box("block", "block", own, element);
  wrapper.extend().wrapsBlocksOfInline = true;
  return fillBlock(wrapper, blocks);
}
