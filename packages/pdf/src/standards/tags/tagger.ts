import type { Page } from "@fulgur/layout";
import type { Element } from "@fulgur/style";
import type { DocumentSource, DocumentTagger } from "../../document/document-sink.js";
import type { Link } from "../../document/links.js";
import type { Sheet } from "../../document/sheet.js";
import type { ContentMarker } from "../../paint/scene.js";
import { type Dictionary, type Ref, text } from "../../writer/index.js";
import { conformanceError } from "../restrictions.js";
import { ArtifactMarker, PAGINATION, PageMarker } from "./markers.js";
import { StructureNode } from "./node.js";
import { ReadingOrder } from "./reading-order.js";
import { linkDescriptionOf } from "./semantics.js";
import type { StructureTree } from "./structure-tree.js";

const LONGEST_QUOTED_VALUE = 60;

function startTagOf(element: Element): string {
  const name = ["id", "src", "class"].find((each) => element.attribute(each));
  const value = name && element.attribute(name);
  if (!value) return `<${element.tag}>`;
  return `<${element.tag} ${name}="${value.length > LONGEST_QUOTED_VALUE ? `${value.slice(0, 30)}…` : value}">`;
}

/** Tags one document. */
export class Tagger implements DocumentTagger {
  readonly #tree: StructureTree;
  readonly #source: DocumentSource;
  readonly #document = new StructureNode("Document", undefined);
  readonly #order = new ReadingOrder();
  #hasReadBoxes = false;

  constructor(tree: StructureTree, source: DocumentSource) {
    this.#tree = tree;
    this.#source = source;
  }

  tagPage(sheet: Sheet, page: Page): ContentMarker {
    if (!this.#hasReadBoxes) this.#order.add(page.content.box, this.#document);
    this.#hasReadBoxes = true;
    // Links are visited in the order of the structure: ISO 14289-1, 7.18.3.
    sheet.entries = { Tabs: "S" };
    return new PageMarker(this.#tree, sheet, page, this.#order.slots);
  }

  tagMargins(): ContentMarker {
    return new ArtifactMarker(PAGINATION);
  }

  /** Every link must be in the structure and be described, even one in a footer: ISO 14289-1, 7.18.5. */
  describeLink({ sheet, element, href }: Link, annotation: Ref): Dictionary {
    const node = (element && this.#order.nodes.get(element)) ?? this.#document.continue("Div").add("Link");
    node.addSlot().fill({ page: sheet.ref, annotation });
    return { StructParent: this.#tree.register(node), Contents: text((element && linkDescriptionOf(element)) ?? href) };
  }

  finish(): void {
    if (this.#tree.isAccessible) this.#requireAlternativeTexts();
    this.#tree.addDocument(this.#document);
  }

  /** ISO 14289-1, 7.3. */
  #requireAlternativeTexts(): void {
    for (const [element, { role, isUsed, entries }] of this.#order.nodes) {
      if (role !== "Figure" || !isUsed || entries?.Alt) continue;
      const { file } = this.#source;
      const place = `${element.line ? ` on line ${element.line}` : ""}${file ? ` of ${file}` : ""}`;
      const advice =
        element.tag === "img"
          ? 'Give it an alt attribute, or alt="" if it is decoration.'
          : 'Give it an aria-label, or aria-hidden="true" if it is decoration.';
      throw conformanceError(`${startTagOf(element)}${place} has no alternative text, which PDF/UA-1 needs. ${advice}`);
    }
  }
}
