import { anonymousStyle, type ComputedStyle, deriveStyle, type Element } from "@fulgur/style";
import { Box } from "../box.js";
import { hasBackground } from "../core/box-model.js";
import type { Page } from "../page.js";
import { BoxBuilder } from "./build.js";
import { linkAncestors } from "./link-ancestors.js";
import type { TreeState } from "./state.js";

export interface DocumentTree {
  /** The initial containing block, around the root element's box. */
  readonly root: Box;
  readonly canvas: Page["canvas"];
}

export function buildDocumentTree(html: Element, state: TreeState): DocumentTree {
  const body = html.children.find((child): child is Element => child.kind === "element" && child.tag === "body");
  const shownBody = body?.style.display === "none" || body?.style.display === "contents" ? undefined : body;
  // https://drafts.csswg.org/css-overflow-3/#overflow-propagation
  const scroller =
    shownBody && html.style.overflowX === "visible" && html.style.overflowY === "visible" ? shownBody : html;
  const styles = new Map<Element, ComputedStyle>();
  if (scroller.style.overflowX !== "visible" || scroller.style.overflowY !== "visible") {
    styles.set(scroller, deriveStyle(scroller.style, { overflowX: "visible", overflowY: "visible" }));
  }
  // https://drafts.csswg.org/css-writing-modes-4/#principal-flow
  const { direction } = (shownBody ?? html).style;
  const rootStyle = styles.get(html) ?? html.style;
  if (direction !== rootStyle.direction) styles.set(html, deriveStyle(rootStyle, { direction }));

  const boxes: Box[] = [];
  new BoxBuilder(state, true, { styles }).addElement(html, boxes);
  const root = new Box("block", "block", anonymousStyle(styles.get(html) ?? html.style, "block")).adopt(boxes);
  linkAncestors(state);
  // https://drafts.csswg.org/css-backgrounds-3/#body-background
  const painter = shownBody && !hasBackground(html.style) ? shownBody : html;
  return { root, canvas: { element: painter, style: html.style.display === "none" ? root.style : painter.style } };
}
