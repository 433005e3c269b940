// Marked content: ISO 32000-1, 14.6 and 14.8.2.2.
import type { Box, Page, Rect, TextFragment } from "@fulgur/layout";
import { type Canvas, transformRect } from "../../canvas/index.js";
import type { Sheet } from "../../document/sheet.js";
import type { ContentMarker } from "../../paint/scene.js";
import { findLineEnds } from "./line-ends.js";
import type { MarkedStream, Slot } from "./node.js";
import type { StructureTree } from "./structure-tree.js";

/** Marks everything as an artifact of one kind. */
export class ArtifactMarker implements ContentMarker {
  readonly #opening: string;
  protected open: Slot | "artifact" | undefined = undefined;

  constructor(opening = "/Artifact BMC\n") {
    this.#opening = opening;
  }

  select(_box: Box | undefined): void {}

  needsSpaceAfter(_text: TextFragment): boolean {
    return false;
  }

  content(canvas: Canvas): void {
    this.artifact(canvas);
  }

  artifact(canvas: Canvas): void {
    if (this.open === "artifact") return;
    this.close(canvas);
    canvas.operator(this.#opening);
    this.open = "artifact";
  }

  close(canvas: Canvas): void {
    if (this.open) canvas.operator("EMC\n");
    this.open = undefined;
  }
}

export const PAGINATION = "/Artifact<</Type/Pagination>>BDC\n";

/** Marks the content of one page, and ties each mark to its place in the structure. */
export class PageMarker extends ArtifactMarker {
  readonly #tree: StructureTree;
  readonly #sheet: Sheet;
  readonly #slots: ReadonlyMap<Box, Slot>;
  readonly #lineEnds: ReadonlySet<TextFragment>;
  readonly #streams = new Map<Canvas, MarkedStream>();
  #selected: Slot | undefined = undefined;

  constructor(tree: StructureTree, sheet: Sheet, page: Page, slots: ReadonlyMap<Box, Slot>) {
    super();
    this.#tree = tree;
    this.#sheet = sheet;
    this.#slots = slots;
    this.#lineEnds = findLineEnds(page.content);
  }

  override select(box: Box | undefined): void {
    this.#selected = box && this.#slots.get(box);
  }

  override needsSpaceAfter(text: TextFragment): boolean {
    return this.#lineEnds.has(text);
  }

  override content(canvas: Canvas, picture?: Rect): void {
    const slot = this.#selected;
    if (!slot) {
      this.artifact(canvas);
      return;
    }
    if (slot === this.open) return;
    this.close(canvas);
    const { node } = slot;
    const stream = this.#streams.get(canvas) ?? this.#addStream(canvas);
    const id = stream.owners.push(node) - 1;
    slot.fill({ stream, id });
    canvas.operator("/");
    canvas.bytes.ascii(node.role);
    canvas.bytes.ascii("<</MCID ");
    canvas.bytes.bareNumber(id, 0);
    canvas.bytes.ascii(">>BDC\n");
    this.open = slot;
    if (picture && node.role === "Figure") {
      node.describe({ A: { O: "Layout", BBox: this.#sheet.rectangle(transformRect(canvas.sheetMatrix, picture)) } });
    }
  }

  #addStream(canvas: Canvas): MarkedStream {
    const sheet = this.#sheet;
    const form = canvas.isPage ? undefined : this.#tree.file.reserve();
    const stream = { page: sheet.ref, form, owners: [] };
    const StructParents = this.#tree.register(stream);
    if (form) canvas.form = { ref: form, entries: { StructParents } };
    else sheet.entries = { ...sheet.entries, StructParents };
    this.#streams.set(canvas, stream);
    return stream;
  }
}
