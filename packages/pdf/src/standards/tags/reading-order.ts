// Builds the structure from the box tree, which has the document's order whatever the pages and the painting make of it.
import { languageTag } from "@fulgur/api";
import type { Box } from "@fulgur/layout";
import type { Element } from "@fulgur/style";
import { optionalText } from "../../document/info.js";
import { text } from "../../writer/index.js";
import type { Role, Slot, StructureNode } from "./node.js";
import { alternativeTextOf, controlSymbolOf, isDecorative, listNumberingOf, roleOf } from "./semantics.js";
import { addTableParts, isDataTable } from "./tables.js";

/** These hold paragraphs, never text itself. */
const GROUPING: ReadonlySet<Role> = new Set(["Document", "Art", "Sect", "Div", "BlockQuote"]);
/** These hold text, or paragraphs once they hold blocks. */
const MIXED: ReadonlySet<Role> = new Set(["TD", "TH", "LI", "LBody", "Caption", "Note"]);

/** The node under `parent` that may hold a kid of this role, since a list holds only items: ISO 14289-1, 7.6. */
function holderFor(role: Role | "content", parent: StructureNode): StructureNode {
  if (role === "LI") return parent.role === "L" ? parent : holderFor("L", parent).continue("L");
  if (parent.role === "L") return parent.continue("LI").continue("LBody");
  return parent.role === "LI" ? parent.continue("LBody") : parent;
}

/** White space, or the empty start of an inline that holds blocks. */
function isBlank(box: Box): boolean {
  if (box.kind === "text") return !box.extras && !/\S/.test(box.text);
  return box.extras?.lacksEnd === true && box.children.every(isBlank);
}

export class ReadingOrder {
  /** Where the content of each text box and picture goes. What has no slot is an artifact. */
  readonly slots = new Map<Box, Slot>();
  /** An element that is split into several boxes keeps one node. */
  readonly nodes = new Map<Element, StructureNode>();
  #language: string | undefined = undefined;

  /** Adds a box and all that is inside it. */
  add(box: Box, parent: StructureNode): void {
    const { element, extras } = box;
    if (box.kind === "text") this.#addText(box, parent);
    else if (element?.attribute("aria-hidden") === "true") return;
    else if (box.kind === "replaced") this.#addPicture(box, parent);
    else if (box.kind !== "leader") this.#addInside(box, this.#nodeFor(box, parent), parent);
    if (extras?.insert?.area === "footnote") this.#addNote(extras.insert.box, parent);
    else if (extras?.insert) this.add(extras.insert.box, parent);
  }

  #addText(box: Box, parent: StructureNode): void {
    if ((parent.role === "L" || GROUPING.has(parent.role)) && isBlank(box)) return;
    const holder = GROUPING.has(parent.role) ? parent.continue("P") : holderFor("content", parent);
    this.slots.set(box, holder.addSlot());
  }

  #addPicture(box: Box, parent: StructureNode): void {
    const { element, extras } = box;
    const isBullet =
      parent.role === "Lbl" && box.parent?.extras?.pseudo === "marker" && box.parent.children.length === 1;
    const symbol = isBullet ? "•" : element && controlSymbolOf(element);
    if (symbol) {
      const node = isBullet ? parent : holderFor("Span", parent).add("Span");
      this.slots.set(box, node.describe({ ActualText: text(symbol) }).addSlot());
    } else if (element && extras?.replaced?.kind !== "shapes" && !isDecorative(element)) {
      const figure = parent.role === "Figure" ? parent : this.#addNode("Figure", element, box, parent);
      this.slots.set(box, figure.addSlot());
    }
  }

  #addNote(box: Box, parent: StructureNode): void {
    const note = holderFor("Note", parent).add("Note");
    // The note's own element gives no further node.
    for (const child of box.children) this.#addInside(child, note, parent);
  }

  #nodeFor(box: Box, parent: StructureNode): StructureNode {
    const { element } = box;
    const pseudo = box.extras?.pseudo;
    if (pseudo === "marker") return (parent.role === "LI" ? parent : holderFor("Lbl", parent)).add("Lbl");
    if (pseudo === "footnote-marker") return parent.add("Lbl");
    if (pseudo === "footnote-call") return holderFor("Reference", parent).add("Reference");
    if (isDataTable(box)) return holderFor("Table", parent).add("Table");
    const role = element && !pseudo && parent.role !== "Figure" ? roleOf(element) : undefined;
    if (element && role) return this.nodes.get(element) ?? this.#addNode(role, element, box, parent);
    const isParagraph = box.hasInlineChildren && box.kind !== "inline" && !box.children.every(isBlank);
    if (isParagraph && (GROUPING.has(parent.role) || (MIXED.has(parent.role) && box.placement !== "inline"))) {
      return holderFor("P", parent).add("P");
    }
    const expansion = element?.tag === "abbr" ? element.attribute("title") : undefined;
    if (expansion)
      return holderFor("Span", parent)
        .add("Span")
        .describe({ E: text(expansion) });
    return parent;
  }

  #addNode(role: Role, element: Element, box: Box, parent: StructureNode): StructureNode {
    let node: StructureNode;
    if (role === "Lbl") node = holderFor("LI", parent).add("LI").add(role);
    else if (role === "LBody") node = holderFor("LI", parent).continue("LI").add(role);
    else if (role === "Note" && parent.role === "L") node = parent.add("LI").add("LBody").add(role);
    else node = holderFor(role, parent).add(role);
    if (role === "L") node.describe({ A: { O: "List", ListNumbering: listNumberingOf(element, box.style) } });
    if (role === "Figure") node.describe({ Alt: optionalText(alternativeTextOf(element)) });
    this.nodes.set(element, node);
    return node;
  }

  #addInside(box: Box, ownNode: StructureNode, parent: StructureNode | undefined): void {
    const outerLanguage = this.#language;
    const node = this.#withLanguage(box, ownNode, ownNode === parent);
    const { marker, legend } = box.extras ?? {};
    if (marker) this.add(marker, node);
    if (legend) this.add(legend, node);
    if (ownNode.role === "Table") addTableParts(box, node, (part, holder) => this.#addInside(part, holder, undefined));
    else for (const child of box.children) this.add(child, node);
    this.#language = outerLanguage;
  }

  /** The root's language is the file's. A change below it is marked, on a node of its own if need be. */
  #withLanguage({ element, style, kind }: Box, node: StructureNode, isShared: boolean): StructureNode {
    if (!element || style.language === this.#language) return node;
    const tag = this.#language === undefined ? undefined : languageTag(style.language);
    this.#language = style.language;
    if (!tag) return node;
    const isBlock = kind !== "inline" && (GROUPING.has(node.role) || MIXED.has(node.role));
    const role = isBlock ? "Div" : "Span";
    return (isShared ? holderFor(role, node).add(role) : node).describe({ Lang: text(tag) });
  }
}
