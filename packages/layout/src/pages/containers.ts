// Styles inside a query container depend on its size, so a document that has any is laid out first to learn those.
// https://drafts.csswg.org/css-conditional-5/#container-queries

import type { Element, Viewport } from "@fulgur/style";
import { sumInsets } from "../core/box-model.js";
import type { Fragment } from "../fragment.js";
import type { LayoutSettings, StyledSource } from "../source.js";
import { startPass } from "./page-layout.js";
import { paginate } from "./paginate.js";
import { PreparedDocument } from "./prepared-document.js";

/** Each round settles at least one level of nested containers. */
const MAX_ROUNDS = 4;

type Sizes = Map<Element, Viewport>;

/** The document's boxes, with the styles that its containers call for at this scale. */
export async function prepareWithContainers(
  source: StyledSource,
  settings: LayoutSettings,
  scale: number,
): Promise<PreparedDocument> {
  let document = await PreparedDocument.of(source);
  let known: Sizes = new Map();
  for (let round = 0; source.hasContainers && round < MAX_ROUNDS; round++) {
    const sizes: Sizes = new Map();
    for (const layout of paginate(startPass(document, settings, scale))) {
      collectSizes(layout.commit().content.children, sizes);
      await source.job.pause();
    }
    if (areKnown(sizes, known)) break;
    known = sizes;
    await source.resizeContainers(sizes);
    document = await PreparedDocument.of(source);
  }
  return document;
}

function collectSizes(fragments: readonly Fragment[], sizes: Sizes): void {
  for (const fragment of fragments) {
    if ("children" in fragment) collectSizes(fragment.children, sizes);
    if (fragment.kind !== "box" || fragment.style.containerType === "normal") continue;
    const { element, kind, extras } = fragment.box;
    if (!element || extras?.pseudo || kind === "inline" || sizes.has(element)) continue;
    const { horizontal, vertical } = sumInsets(fragment.border, fragment.padding);
    const height = fragment.style.containerType === "size" ? fragment.height - vertical : 0;
    sizes.set(element, { width: fragment.width - horizontal, height });
  }
}

function areKnown(sizes: Sizes, known: Sizes): boolean {
  return [...sizes].every(([element, { width, height }]) => {
    const before = known.get(element);
    return before?.width === width && before.height === height;
  });
}
