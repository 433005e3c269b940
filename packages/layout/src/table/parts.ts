import type { Box } from "../box.js";

/** Only the first header group is the header, and likewise the footer: further ones are bodies. */
export function partsOf({ children }: Box) {
  const captions = children.filter((child) => child.kind === "block");
  const groups = children.filter((child) => child.kind === "row-group");
  const header = groups.find((group) => group.style.display === "table-header-group");
  const footer = groups.find((group) => group.style.display === "table-footer-group");
  return {
    topCaptions: captions.filter((caption) => caption.style.captionSide === "top"),
    header,
    bodies: groups.filter((group) => group !== header && group !== footer),
    footer,
    bottomCaptions: captions.filter((caption) => caption.style.captionSide === "bottom"),
  };
}

/** The caption or row group at the top of a table, or at its bottom. */
export function edgePart(table: Box, isTop: boolean): Box | undefined {
  const { topCaptions, header, bodies, footer, bottomCaptions } = partsOf(table);
  if (isTop) return topCaptions[0] ?? header ?? bodies[0] ?? footer ?? bottomCaptions[0];
  return bottomCaptions.at(-1) ?? footer ?? bodies.at(-1) ?? header ?? topCaptions.at(-1);
}
