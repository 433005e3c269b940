import type { Element } from "@fulgur/style";
import type { Dictionary, Ref } from "../../writer/index.js";

/** The standard structure types that HTML maps to: ISO 32000-1, 14.8.4. */
export type Role =
  | "Document"
  | "Art"
  | "Sect"
  | "Div"
  | "BlockQuote"
  | "Caption"
  | "P"
  | `H${number}`
  | "L"
  | "LI"
  | "Lbl"
  | "LBody"
  | "Table"
  | "THead"
  | "TBody"
  | "TFoot"
  | "TR"
  | "TH"
  | "TD"
  | "Span"
  | "Quote"
  | "Code"
  | "Link"
  | "Reference"
  | "Note"
  | "Figure";

/** A content stream that holds marked content: a page's own, or a transparency group's on that page. */
export interface MarkedStream {
  readonly page: Ref;
  readonly form: Ref | undefined;
  /** By MCID. */
  readonly owners: StructureNode[];
}

export type ContentReference =
  | { readonly stream: MarkedStream; readonly id: number }
  | { readonly page: Ref; readonly annotation: Ref };

/** The place of one box's content in the reading order, which fills as pages are painted. */
export class Slot {
  readonly node: StructureNode;
  readonly references: ContentReference[] = [];

  constructor(node: StructureNode) {
    this.node = node;
  }
}

export class StructureNode {
  role: Role;
  readonly parent: StructureNode | undefined;
  readonly element: Element | undefined;
  readonly kids: (StructureNode | Slot)[] = [];
  /** Further entries of its dictionary, such as Alt and Lang. */
  entries: Dictionary | undefined = undefined;
  /** Set when it is written. */
  ref: Ref | undefined = undefined;
  /** Something inside has been printed. Other nodes are left out, unless a table needs them for its shape. */
  isUsed = false;

  constructor(role: Role, parent: StructureNode | undefined, element?: Element) {
    this.role = role;
    this.parent = parent;
    this.element = element;
  }

  add(role: Role, element?: Element): StructureNode {
    const child = new StructureNode(role, this, element);
    this.kids.push(child);
    return child;
  }

  addSlot(): Slot {
    const slot = new Slot(this);
    this.kids.push(slot);
    return slot;
  }

  /** The last kid if it has this role, so that neighbours can share it, or else a new one. */
  continue(role: Role): StructureNode {
    const last = this.kids.at(-1);
    return last instanceof StructureNode && last.role === role ? last : this.add(role);
  }

  describe(entries: Dictionary): this {
    this.entries = { ...this.entries, ...entries };
    return this;
  }

  markUsed(): void {
    for (let node: StructureNode | undefined = this; node && !node.isUsed; node = node.parent) node.isUsed = true;
  }
}
